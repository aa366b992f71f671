//! A registry to try things on: invented partners, an applicant, well-known old works, and lots.
//!
//! Every start adds whatever is missing, and leaves alone what visitors have done.

mod applicant;
mod catalogued;
mod files;
mod works;

use super::{Actor, Registry, Result, accounts, entities, secret};
use crate::record::Profile;
use crate::store;
use crate::store::entities::Entity;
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

/// Paths, and what each shows to the first institution's staff.
const TOUR: [(&str, &str); 6] = [
    ("/search?q=herculano", "a work and its volumes"),
    ("/search?q=cadernos", "a series, with editions and notes"),
    ("/lots", "a MARC 21 lot to undo, and a sheet that waits with questions and a duplicate"),
    ("/records/new", "the form, with templates and Europeana's tiers"),
    ("/quality", "what would lift the most records"),
    ("/check", "check before you scan"),
];

/// Fills the registry, gives its users new passwords, and returns the lines to print.
pub async fn prepare(registry: &Registry) -> Result<Vec<String>> {
    let mut lines = vec!["Demo sign-ins, new at every start:".to_owned()];
    lines.push(sign_in(registry, Role::Admin, None).await?);
    let [host, others @ ..] = &INSTITUTIONS;
    let staff = settle(registry, host, &mut lines).await?;
    catalogued::add_templates(registry, &staff).await?;
    files::apply_lot(registry, &staff).await?;
    for institution in others {
        settle(registry, institution, &mut lines).await?;
    }
    files::preview_lot(registry, &staff).await?;
    applicant::add(registry).await?;

    lines.push(format!("To try, signed in for {}:", host.name));
    lines.extend(TOUR.map(|(path, sight)| format!("  {:<42} {sight}", registry.settings.url(path))));
    lines.extend(files::save_samples(registry, staff.working_entity()?).await?);
    Ok(lines)
}

/// Adds an institution with its records and staff, and returns an actor who works for it.
async fn settle(registry: &Registry, institution: &Institution, sign_ins: &mut Vec<String>) -> Result<Actor> {
    let entity = partner(registry, institution).await?;
    for &role in institution.staff {
        sign_ins.push(sign_in(registry, role, Some(&entity)).await?);
    }
    let actor = Actor::operator(Some(entity));
    catalogued::add_records(registry, &actor, institution.works).await?;
    Ok(actor)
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
