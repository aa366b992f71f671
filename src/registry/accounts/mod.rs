//! Users and their sessions.

use argon2::Argon2;
use argon2::password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash};

use super::{Actor, Error, Registry, Result, blocking, secret};
use crate::store::entities::{self, EntityId};
use crate::store::sessions;
use crate::store::users::{self, Role, User};

pub fn add_jobs(_kinds: &mut super::jobs::Kinds) {}

/// While the registry has no administrator, a fresh one-time link for making the first.
pub async fn setup_link(_registry: &Registry) -> Result<Option<String>> {
    Ok(None)
}

pub async fn add(
    registry: &Registry,
    actor: &Actor,
    email: &str,
    role: Role,
    entity: Option<EntityId>,
    password: String,
) -> Result<User> {
    actor.require_admin()?;
    let hash =
        blocking(move || Argon2::default().hash_password(password.as_bytes()).map(|hash| hash.to_string()))
            .await?
            .map_err(std::io::Error::other)?;
    let tx = registry.store.write().await?;
    let user = users::insert(&tx, email, role, entity, hash).await?;
    tx.commit().await?;
    Ok(user)
}

/// Returns the new session's token.
pub async fn sign_in(registry: &Registry, email: &str, password: String) -> Result<String> {
    let user = users::by_email(&registry.store, email).await?.ok_or(Error::Forbidden)?;
    let hash = PasswordHash::new(&user.password_hash).map_err(std::io::Error::other)?;
    blocking(move || Argon2::default().verify_password(password.as_bytes(), &hash))
        .await?
        .map_err(|_| Error::Forbidden)?;
    let token = secret::generate();
    let tx = registry.store.write().await?;
    sessions::insert(&tx, secret::digest(&token), user.id).await?;
    tx.commit().await?;
    Ok(token)
}

/// Who a session's token stands for: a visitor, unless the session is alive.
pub async fn actor_for(registry: &Registry, token: &str) -> Result<Actor> {
    let Some(session) = sessions::find(&registry.store, &secret::digest(token)).await? else {
        return Ok(Actor::visitor());
    };
    let user = users::find(&registry.store, session.user_id).await?.ok_or(Error::NotFound)?;
    let entity = match session.acting_entity_id.or(user.entity_id) {
        Some(id) => entities::find(&registry.store, id).await?,
        None => None,
    };
    Ok(Actor::signed_in(user, entity))
}
