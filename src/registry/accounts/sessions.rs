//! Sessions: how they start and end, and who they stand for.

use std::time::Duration;

use crate::registry::audit::{Event, Topic};
use crate::registry::{Actor, Error, Registry, Result, secret};
use crate::store::entities::{self, EntityId};
use crate::store::sessions::{self, Session};
use crate::store::users::{self, Role, User};
use crate::store::{Db, Time, Tx};

pub(super) const LONGEST_SESSION: Duration = Duration::from_hours(12);
const LONGEST_IDLE: Duration = Duration::from_mins(30);
/// Activity is noted no more often, so that reading pages does not take the write lock.
const NOTED_EVERY: Duration = Duration::from_mins(5);

pub(super) async fn may_enter(db: &Db, user: &User) -> Result<bool> {
    Ok(match user.entity_id {
        _ if user.disabled => false,
        Some(entity) => entities::find(db, entity).await?.is_some_and(|entity| entity.is_approved()),
        None => true,
    })
}

/// For a user who has just proved who they are. Stores `user` as it is given.
pub(super) async fn start(tx: &Tx, actor: &Actor, user: User, previous: Option<&str>) -> Result<String> {
    let token = secret::generate();
    sessions::insert(tx, secret::digest(&token), user.id, actor.address_text()).await?;
    if let Some(previous) = previous
        && let Some(previous) = sessions::find(tx, &secret::digest(previous)).await?
    {
        sessions::delete(tx, &previous.token_hash).await?;
        // An administrator who was idle too long may have a form still to send for that entity.
        if previous.user_id == user.id {
            sessions::act_for(tx, &secret::digest(&token), previous.acting_entity_id).await?;
        }
    }
    let user = users::update(tx, User { signed_in_at: Some(tx.now()), ..user }).await?;
    let event = Event::new(Topic::Access, "signed-in").user(&user);
    event.record(tx, &Actor::signed_in(user, None).at(actor.address)).await?;
    Ok(token)
}

pub async fn sign_out(registry: &Registry, actor: &Actor, token: &str) -> Result<()> {
    let Some(user) = &actor.user else { return Ok(()) };
    let tx = registry.store.write().await?;
    sessions::delete(&tx, &secret::digest(token)).await?;
    Event::new(Topic::Access, "signed-out").user(user).record(&tx, actor).await?;
    Ok(tx.commit().await?)
}

fn is_alive(session: &Session, now: Time) -> bool {
    now < session.created_at + LONGEST_SESSION && now < session.seen_at + LONGEST_IDLE
}

/// Who a session's token stands for: a visitor, unless the session is alive.
pub async fn actor_for(registry: &Registry, token: &str) -> Result<Actor> {
    let (db, now) = (&registry.store, Time::now());
    let session = sessions::find(db, &secret::digest(token)).await?;
    let Some(session) = session.filter(|session| is_alive(session, now)) else {
        return Ok(Actor::visitor());
    };
    let Some(user) = users::find(db, session.user_id).await?.filter(User::is_active) else {
        return Ok(Actor::visitor());
    };
    let is_admin = user.role == Role::Admin;
    let entity = match if is_admin { session.acting_entity_id } else { user.entity_id } {
        Some(id) => entities::find(db, id).await?,
        None => None,
    };
    if !is_admin && !entity.as_ref().is_some_and(|entity| entity.is_approved()) {
        return Ok(Actor::visitor());
    }
    // Pages can still be read when the disk is full.
    if now >= session.seen_at + NOTED_EVERY
        && let Err(error) = touch(registry, &session).await
    {
        tracing::warn!(%error, "cannot note a session's activity");
    }
    Ok(Actor::signed_in(user, entity))
}

async fn touch(registry: &Registry, session: &Session) -> Result<()> {
    let tx = registry.store.write().await?;
    sessions::touch(&tx, &session.token_hash).await?;
    Ok(tx.commit().await?)
}

/// Makes an administrator's session work on an entity's behalf, or with `None` stop doing so.
pub async fn act_for(
    registry: &Registry,
    actor: &Actor,
    token: &str,
    entity: Option<EntityId>,
) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    if let Some(id) = entity.filter(|&id| actor.entity.as_ref().is_none_or(|present| present.id != id)) {
        if !entities::find(&tx, id).await?.ok_or(Error::NotFound)?.is_admitted() {
            return Err(Error::refused("problem-entity-not-admitted"));
        }
        Event::new(Topic::Access, "acted-for").entity(id).record(&tx, actor).await?;
    }
    sessions::act_for(&tx, &secret::digest(token), entity).await?;
    Ok(tx.commit().await?)
}

pub struct OpenSession {
    pub session: Session,
    pub is_current: bool,
}

pub async fn open_sessions(registry: &Registry, actor: &Actor, token: &str) -> Result<Vec<OpenSession>> {
    let (current, now) = (secret::digest(token), Time::now());
    let own = sessions::of_user(&registry.store, actor.require_user()?.id).await?;
    let alive = own.into_iter().filter(|session| is_alive(session, now));
    Ok(alive.map(|session| OpenSession { is_current: session.token_hash == current, session }).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::users::UserId;

    #[test]
    fn a_session_ends_when_idle_and_at_last_however_busy() {
        let at = |minutes: i64| Time(minutes * 60);
        let seen = |minutes| Session {
            token_hash: String::new(),
            user_id: UserId(1),
            acting_entity_id: None,
            address: String::new(),
            created_at: at(0),
            seen_at: at(minutes),
        };
        assert!(is_alive(&seen(0), at(29)));
        assert!(!is_alive(&seen(0), at(30)));
        assert!(is_alive(&seen(715), at(719)));
        assert!(!is_alive(&seen(715), at(720)));
    }
}
