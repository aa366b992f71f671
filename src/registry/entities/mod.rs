//! Partner institutions.

use super::{Actor, Error, Registry, Result};
use crate::i18n::Message;
use crate::record::Profile;
use crate::store::entities::{self, Partner, Status};

/// Approved at once.
pub async fn add(
    registry: &Registry,
    actor: &Actor,
    code: &str,
    name: &str,
    profile: Profile,
) -> Result<Partner> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let entity = entities::insert(&tx, code, name, profile, Status::Approved).await?;
    tx.commit().await?;
    Ok(entity)
}

/// The command line, working for the entity with this code.
pub async fn operator_for(registry: &Registry, code: &str) -> Result<Actor> {
    let entity = entities::by_code(&registry.store, code).await?;
    let unknown = || Error::refused(Message::new("error-unknown-entity").with("code", code));
    Ok(Actor::operator(Some(entity.ok_or_else(unknown)?)))
}

pub async fn all(registry: &Registry, actor: &Actor) -> Result<Vec<Partner>> {
    actor.require_admin()?;
    Ok(entities::all(&registry.store).await?)
}
