//! Making entities and changing them.

use serde::Deserialize;

use super::form::{Asked, DetailsForm};
use super::{identifiers, reviewed};
use crate::i18n::{Locale, Message};
use crate::record::{Choices, Profile};
use crate::registry::audit::{Event, Topic};
use crate::registry::quality::Regrade;
use crate::registry::restamp::Restamp;
use crate::registry::{Actor, Error, Problems, Registry, Result, jobs};
use crate::store::entities::{self, Entity, EntityId, Status};
use crate::store::{Db, Json, Tx};
use crate::tiers::Copyright;

/// The details, and what only administrators decide.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct AdminForm {
    pub code: String,
    pub profile: Profile,
    #[serde(flatten)]
    pub details: DetailsForm,
}

impl AdminForm {
    pub fn of(entity: &Entity) -> Self {
        Self { code: entity.code.clone(), profile: entity.profile, details: DetailsForm::of(entity) }
    }
}

/// With a name and nothing more. Approved at once.
pub async fn add(
    registry: &Registry,
    actor: &Actor,
    code: &str,
    name: &str,
    profile: Profile,
) -> Result<Entity> {
    let details = DetailsForm { name: name.to_owned(), ..DetailsForm::default() };
    create(registry, actor, &AdminForm { code: code.to_owned(), profile, details }).await
}

/// Approved at once.
pub async fn create(registry: &Registry, actor: &Actor, form: &AdminForm) -> Result<Entity> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let mut problems = Problems::default();
    let code = read_code(&tx, &form.code, None, &mut problems).await?;
    let (name, details) = form.details.read(Asked::NameOnly, Locale::default(), &mut problems);
    problems.into_result()?;
    let entity = entities::insert(&tx, &code, &name, form.profile, Status::Approved).await?;
    let entity = entities::update(&tx, Entity { details: Json(details), ..entity }).await?;
    Event::new(Topic::Entity, "entity-created").entity(entity.id).record(&tx, actor).await?;
    tx.commit().await?;
    Ok(entity)
}

pub async fn revise(registry: &Registry, actor: &Actor, code: &str, form: &AdminForm) -> Result<Entity> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let before = reviewed(&tx, actor, code).await?;
    let mut problems = Problems::default();
    let code = read_code(&tx, &form.code, Some(before.id), &mut problems).await?;
    let (name, details) = form.details.read(Asked::NameOnly, before.details.locale, &mut problems);
    problems.into_result()?;
    let after = Entity { code, name, profile: form.profile, details: Json(details), ..before.clone() };
    save(&tx, actor, &before, &after, "entity-edited").await?;
    tx.commit().await?;
    Ok(after)
}

pub async fn save_details(registry: &Registry, actor: &Actor, form: &DetailsForm) -> Result<()> {
    let own = actor.managed_entity()?;
    let mut problems = Problems::default();
    let (name, details) = form.read(Asked::NameOnly, own.details.locale, &mut problems);
    problems.into_result()?;
    let change = |entity| Entity { name, details: Json(details), ..entity };
    change_own(registry, actor, "entity-edited", change).await
}

/// Records that exist keep the values that they have.
pub async fn save_defaults(
    registry: &Registry,
    actor: &Actor,
    defaults: Choices,
    copyright_term: i64,
) -> Result<()> {
    if !Copyright::TERMS.contains(&copyright_term) {
        return Err(Error::invalid("copyright_term", "public-domain.wrong-term"));
    }
    let change = |entity| Entity { defaults: Json(defaults), copyright_term, ..entity };
    change_own(registry, actor, "defaults-changed", change).await
}

async fn change_own(
    registry: &Registry,
    actor: &Actor,
    action: &'static str,
    change: impl FnOnce(Entity) -> Entity,
) -> Result<()> {
    let id = actor.managed_entity()?.id;
    let tx = registry.store.write().await?;
    let before = entities::find(&tx, id).await?.ok_or(Error::NotFound)?;
    save(&tx, actor, &before, &change(before.clone()), action).await?;
    Ok(tx.commit().await?)
}

pub(super) async fn read_code(
    db: &Db,
    typed: &str,
    owner: Option<EntityId>,
    problems: &mut Problems,
) -> Result<String> {
    let code = typed.trim();
    if !identifiers::is_code(code) {
        problems.add("code", "details-code.wrong");
    } else if let Some(other) = entities::by_code(db, code).await?.filter(|other| Some(other.id) != owner) {
        problems.add("code", Message::new("details-code.taken").with("code", code).with("name", other.name));
    }
    Ok(code.to_owned())
}

/// Stores and logs an edit, if it changes anything.
pub(super) async fn save(
    tx: &Tx,
    actor: &Actor,
    before: &Entity,
    after: &Entity,
    action: &'static str,
) -> Result<()> {
    if before == after {
        return Ok(());
    }
    let names = [
        (before.name.clone(), after.name.clone()),
        (before.code.clone(), after.code.clone()),
        (before.profile.to_string(), after.profile.to_string()),
    ];
    let renamed: Vec<_> =
        names.iter().filter(|(old, new)| old != new).map(|(old, new)| format!("{old} → {new}")).collect();
    Event::new(Topic::Entity, action).entity(before.id).detail(renamed.join("\n")).record(tx, actor).await?;
    replace(tx, before, after).await
}

/// Harvesters and the search index hear of whatever shows in the entity's records.
pub(super) async fn replace(tx: &Tx, before: &Entity, after: &Entity) -> Result<()> {
    let shown = |entity: &Entity| (entity.name.clone(), entity.code.clone(), entity.profile, entity.status);
    if before.is_admitted() && shown(before) != shown(after) {
        jobs::enqueue(tx, Restamp(after.id)).await?;
    }
    if before.copyright_term != after.copyright_term {
        jobs::enqueue(tx, Regrade(Some(after.id))).await?;
    }
    entities::update(tx, after.clone()).await?;
    Ok(())
}
