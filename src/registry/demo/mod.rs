//! A registry to try things on: invented partners, an applicant, well-known old works, and a lot to upload.
//!
//! Every start adds whatever is missing, and leaves alone what visitors have done.

mod applicant;
mod works;

use std::io;
use std::path::PathBuf;

use super::catalogue::{self, Outcome};
use super::{Actor, Error, Problems, Registry, Result, accounts, entities, secret};
use crate::export::marc::describe;
use crate::marc::{Dialect, Tag, iso2709};
use crate::record::{Link, Profile, Record, RecordNumber};
use crate::store;
use crate::store::entities::Entity;
use crate::store::records::{self, Key};
use crate::store::users::{self, Role};

struct Institution {
    code: &'static str,
    name: &'static str,
    profile: Profile,
    staff: &'static [Role],
    works: &'static str,
}

const INSTITUTIONS: [Institution; 3] = [
    Institution {
        code: "lodao",
        name: "Biblioteca Municipal de Vale do Lódão",
        profile: Profile::Rnod,
        staff: &[Role::Manager, Role::Cataloguer],
        works: include_str!("lodao.txt"),
    },
    Institution {
        code: "vilaserena",
        name: "Biblioteca de l'Ateneu de Vilaserena",
        profile: Profile::Mdc,
        staff: &[Role::Manager],
        works: include_str!("vilaserena.txt"),
    },
    Institution {
        code: "ribeira",
        name: "Arquivo e Museu de Ribeira Velha",
        profile: Profile::Rnod,
        staff: &[Role::Manager],
        works: include_str!("ribeira.txt"),
    },
];

/// Fills the registry, gives its users new passwords, and returns the lines to print.
pub async fn prepare(registry: &Registry) -> Result<Vec<String>> {
    let mut lines = vec!["Demo sign-ins, new at every start:".to_owned()];
    lines.push(sign_in(registry, Role::Admin, None).await?);
    for institution in &INSTITUTIONS {
        let entity = partner(registry, institution).await?;
        for &role in institution.staff {
            lines.push(sign_in(registry, role, Some(&entity)).await?);
        }
        let works = works::records(institution.works, institution.code, &entity, &registry.settings);
        let actor = Actor::operator(Some(entity));
        for record in &works {
            catalogue_work(registry, &actor, record).await?;
        }
    }
    applicant::add(registry).await?;
    lines.push(format!("A sample lot to upload: {}", write_lot(registry).await?.display()));
    Ok(lines)
}

async fn partner(registry: &Registry, institution: &Institution) -> Result<Entity> {
    let Institution { code, name, profile, .. } = *institution;
    match store::entities::by_code(&registry.store, code).await? {
        Some(known) => Ok(known),
        None => entities::add(registry, &Actor::operator(None), code, name, profile).await,
    }
}

async fn sign_in(registry: &Registry, role: Role, entity: Option<&Entity>) -> Result<String> {
    let email = match entity {
        Some(entity) => format!("{role}@{}.example.org", entity.code),
        None => format!("{role}@example.org"),
    };
    // Letters and digits only, so that a double click selects it whole.
    let password: String = secret::generate().chars().filter(char::is_ascii_alphanumeric).take(20).collect();
    let operator = Actor::operator(None);
    if users::by_email(&registry.store, &email).await?.is_some() {
        accounts::set_password(registry, &operator, &email, password.clone()).await?;
    } else {
        accounts::add(registry, &operator, &email, role, entity.map(|entity| entity.id), password.clone())
            .await?;
    }
    Ok(format!("  {email:<32} {password}  {}", entity.map_or("all entities", |entity| &entity.name)))
}

async fn catalogue_work(registry: &Registry, actor: &Actor, record: &Record) -> Result<()> {
    let origin_id = record.origin_id.as_deref();
    let stored =
        records::by_keys(&registry.store, actor.working_entity()?.id, Key::OriginId, origin_id.as_slice());
    match stored.await?.pop() {
        Some(row) if row.withdrawn.is_none() => follow_address(registry, actor, row.number).await,
        Some(_) => Ok(()),
        None => match catalogue::create(registry, actor, "demo", record, Problems::default()).await? {
            Outcome::Invalid(problems) => Err(Error::Invalid(problems)),
            _ => Ok(()),
        },
    }
}

/// This site serves the thumbnails itself, and may have been started on another port.
async fn follow_address(registry: &Registry, actor: &Actor, number: RecordNumber) -> Result<()> {
    let opened = catalogue::open(registry, actor, number, None).await?;
    let thumbnail = opened.record.links.thumbnail.as_ref();
    if let Some((_, picture)) = thumbnail.and_then(|link| link.as_str().split_once(works::PICTURES)) {
        let mut record = opened.record.clone();
        record.links.thumbnail =
            Link::parse(&registry.settings.url(&format!("{}{picture}", works::PICTURES)));
        catalogue::update(registry, actor, &opened, &record, Problems::default()).await?;
    }
    Ok(())
}

/// ISO 2709, as a library system would export it: one record has no title, and one is another partner's too.
async fn write_lot(registry: &Registry) -> Result<PathBuf> {
    let [sender, ..] = &INSTITUTIONS;
    let entity = partner(registry, sender).await?;
    let mut bytes = Vec::new();
    for record in works::records(include_str!("lot.txt"), "lote", &entity, &registry.settings) {
        let mut marc = describe(&record, Dialect::Unimarc);
        marc.push_control(Tag::new(1), record.origin_id.as_deref().unwrap_or_default());
        marc.sort_by_tag(|tag| tag);
        iso2709::write(&marc, &mut bytes).map_err(io::Error::other)?;
    }
    let path = std::path::absolute(registry.settings.data_dir.join("sample-lot.mrc"))?;
    tokio::fs::write(&path, bytes).await?;
    Ok(path)
}
