//! The tokens with which a library system acts for its entity. Only their hashes are kept.

use std::time::Duration;

use super::audit::{Event, Topic};
use super::{Actor, Error, Registry, Result, secret};
use crate::record::{coded, text};
use crate::store::entities::{self, Entity};
use crate::store::tokens::{self, Token, TokenId};
use crate::store::users::{self, Role, User};
use crate::store::{Db, Time};

/// Lets people and secret scanners tell what a stray token is.
const PREFIX: &str = "rnod_";
pub const LONGEST_NAME: usize = 100;
/// A use is recorded no more often, so that following a lot does not write each time.
const USE_PRECISION: Duration = Duration::from_mins(10);

coded! {
    pub enum Standing in "token" {
        Live = "live",
        /// The token's maker has seen it, and may no longer make one.
        Orphaned = "orphaned",
        Revoked = "revoked",
    }
}

pub struct Listed {
    pub token: Token,
    pub maker: User,
    pub standing: Standing,
}

/// The working entity's, the newest first.
pub async fn list(registry: &Registry, actor: &Actor) -> Result<Vec<Listed>> {
    let entity = actor.managed_entity()?;
    let mut listed = Vec::new();
    for token in tokens::of(&registry.store, entity.id).await? {
        listed.push(with_standing(&registry.store, token, entity).await?);
    }
    Ok(listed)
}

/// Returns the token, which can never be seen again.
pub async fn create(registry: &Registry, actor: &Actor, name: &str) -> Result<String> {
    let (entity, maker) = (actor.managed_entity()?, actor.require_user()?);
    let name = text::clean(name);
    if !(1..=LONGEST_NAME).contains(&name.chars().count()) {
        return Err(Error::invalid("name", "token-needs-name"));
    }
    let token = format!("{PREFIX}{}", secret::generate());
    let tx = registry.store.write().await?;
    // This also keeps a reloaded page from making a second one.
    if tokens::of(&tx, entity.id).await?.iter().any(|other| other.name == name && other.revoked_at.is_none())
    {
        return Err(Error::invalid("name", "token-name-taken"));
    }
    tokens::insert(&tx, entity.id, maker.id, &name, secret::digest(&token)).await?;
    Event::new(Topic::Access, "token-created").entity(entity.id).about(name).record(&tx, actor).await?;
    tx.commit().await?;
    Ok(token)
}

/// Harmless when repeated.
pub async fn revoke(registry: &Registry, actor: &Actor, id: TokenId) -> Result<()> {
    actor.require_user()?;
    let tx = registry.store.write().await?;
    let token = tokens::find(&tx, id).await?.ok_or(Error::NotFound)?;
    actor.require_manager_of(token.entity_id)?;
    if token.revoked_at.is_none() {
        tokens::revoke(&tx, id).await?;
        let event = Event::new(Topic::Access, "token-revoked").entity(token.entity_id).about(token.name);
        event.record(&tx, actor).await?;
    }
    Ok(tx.commit().await?)
}

/// Who a live token stands for: its maker, with only a cataloguer's powers and only in its entity.
pub async fn actor_for(registry: &Registry, presented: &str) -> Result<Option<Actor>> {
    let db = &registry.store;
    let Some(token) = tokens::by_hash(db, &secret::digest(presented)).await? else { return Ok(None) };
    let entity = entities::find(db, token.entity_id).await?.ok_or(Error::NotFound)?;
    let Listed { token, maker, standing } = with_standing(db, token, &entity).await?;
    if standing != Standing::Live || !entity.is_approved() {
        return Ok(None);
    }
    if token.used_at.is_none_or(|used| used + USE_PRECISION < Time::now()) {
        let tx = registry.store.write().await?;
        tokens::mark_used(&tx, token.id).await?;
        tx.commit().await?;
    }
    let user = User { role: Role::Cataloguer, entity_id: Some(entity.id), ..maker };
    Ok(Some(Actor::signed_in(user, Some(entity))))
}

async fn with_standing(db: &Db, token: Token, entity: &Entity) -> Result<Listed> {
    let maker = users::find(db, token.user_id).await?.ok_or(Error::NotFound)?;
    let manages =
        maker.role == Role::Admin || (maker.role == Role::Manager && maker.entity_id == Some(entity.id));
    let standing = match token.revoked_at {
        Some(_) => Standing::Revoked,
        None if manages && maker.is_active() => Standing::Live,
        None => Standing::Orphaned,
    };
    Ok(Listed { token, maker, standing })
}
