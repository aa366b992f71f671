//! Partner institutions: how they join, are reviewed, and keep their details.

pub mod agreement;
mod dossier;
mod edit;
mod form;
mod identifiers;
pub mod joining;
mod lookalikes;
mod review;

pub use dossier::{Dossier, dossier};
pub use edit::{AdminForm, add, create, revise, save_defaults, save_details};
pub use form::DetailsForm;
pub use identifiers::is_code;
pub use review::{Decision, Ruling, decide};

use super::{Actor, Error, Registry, Result};
use crate::i18n::Message;
use crate::store::Db;
use crate::store::entities::{self, Entity};

/// The command line, working for the entity with this code.
pub async fn operator_for(registry: &Registry, code: &str) -> Result<Actor> {
    let entity = entities::by_code(&registry.store, code).await?;
    let unknown = || Error::refused(Message::new("error-unknown-entity").with("code", code));
    let entity = entity.ok_or_else(unknown)?;
    if !entity.is_admitted() {
        return Err(Error::refused("problem-entity-not-admitted"));
    }
    Ok(Actor::operator(Some(entity)))
}

/// Applicants included.
pub async fn all(registry: &Registry, actor: &Actor) -> Result<Vec<Entity>> {
    actor.require_admin()?;
    Ok(entities::all(&registry.store).await?)
}

pub async fn by_code(registry: &Registry, actor: &Actor, code: &str) -> Result<Entity> {
    reviewed(&registry.store, actor, code).await
}

async fn reviewed(db: &Db, actor: &Actor, code: &str) -> Result<Entity> {
    actor.require_admin()?;
    entities::by_code(db, code).await?.ok_or(Error::NotFound)
}
