//! Managing other people's accounts: a manager those of their entity, an administrator any.

use std::time::Duration;

use super::{check_email, links, normal_email, own, password, tickets};
use crate::i18n::{Locale, Message};
use crate::record::Coded;
use crate::registry::audit::{Event, Topic};
use crate::registry::limits::Limit;
use crate::registry::mail::Mail;
use crate::registry::{Actor, Error, Problems, Registry, Result};
use crate::store::entities::{self, EntityId};
use crate::store::users::{self, Role, User, UserId};
use crate::store::{Db, Tx, sessions};

/// A stolen manager's account must not make the registry a source of spam.
const LINKS_BY_A_MANAGER: Limit = Limit::new("invitations", 100, Duration::from_hours(24));

pub struct Invitation {
    pub email: String,
    pub name: String,
    pub role: Role,
    pub entity: Option<EntityId>,
    pub locale: Locale,
}

/// A link that is on its way.
pub struct Sent {
    pub email: String,
    /// Without a mail server, for whoever asked to pass on.
    pub link: Option<String>,
}

pub async fn all(registry: &Registry, actor: &Actor) -> Result<Vec<User>> {
    actor.require_admin()?;
    Ok(users::all(&registry.store).await?)
}

pub async fn of_entity(registry: &Registry, actor: &Actor, entity: EntityId) -> Result<Vec<User>> {
    actor.require_manager_of(entity)?;
    Ok(users::of_entity(&registry.store, entity).await?)
}

pub async fn find(registry: &Registry, actor: &Actor, id: UserId) -> Result<User> {
    managed(&registry.store, actor, id).await
}

pub async fn by_email(registry: &Registry, actor: &Actor, email: &str) -> Result<User> {
    actor.require_admin()?;
    let unknown = || Error::refused(Message::new("problem-unknown-user").with("email", email));
    users::by_email(&registry.store, &normal_email(email)).await?.ok_or_else(unknown)
}

/// Only administrators learn which ids exist.
async fn managed(db: &Db, actor: &Actor, id: UserId) -> Result<User> {
    let user = users::find(db, id).await?;
    require_charge_of(actor, user.as_ref().and_then(|user| user.entity_id))?;
    user.ok_or(Error::NotFound)
}

fn require_charge_of(actor: &Actor, entity: Option<EntityId>) -> Result<()> {
    entity.map_or_else(|| actor.require_admin(), |entity| actor.require_manager_of(entity))
}

/// With a password already chosen.
pub async fn add(
    registry: &Registry,
    actor: &Actor,
    email: &str,
    role: Role,
    entity: Option<EntityId>,
    password: String,
) -> Result<User> {
    actor.require_admin()?;
    let email = normal_email(email);
    let password_hash = Some(checked_hash(&password, &email).await?);
    let (name, locale) = (String::new(), Locale::default());
    let tx = registry.store.write().await?;
    let entity_id = place(&tx, actor, role, entity).await?;
    let user = create(&tx, actor, users::New { email, name, role, entity_id, password_hash, locale }).await?;
    tx.commit().await?;
    Ok(user)
}

/// Ends all of the user's sessions.
pub async fn set_password(registry: &Registry, actor: &Actor, email: &str, password: String) -> Result<()> {
    let user = by_email(registry, actor, email).await?;
    let hash = checked_hash(&password, &user.email).await?;
    let tx = registry.store.write().await?;
    own::replace_password(&tx, actor, managed(&tx, actor, user.id).await?, hash, None).await?;
    Ok(tx.commit().await?)
}

async fn checked_hash(password: &str, email: &str) -> Result<String> {
    match password::fault(password, email) {
        Some(fault) => Err(Error::invalid("password", fault)),
        None => password::hash(password).await,
    }
}

/// The entity of a user in this role, provided that the actor may put one there.
async fn place(tx: &Tx, actor: &Actor, role: Role, entity: Option<EntityId>) -> Result<Option<EntityId>> {
    let entity = entity.filter(|_| role != Role::Admin);
    require_charge_of(actor, entity)?;
    match entity {
        None if role != Role::Admin => Err(Error::invalid("entity", "problem-entity-needed")),
        Some(id) if !entities::find(tx, id).await?.is_some_and(|entity| entity.is_admitted()) => {
            Err(Error::invalid("entity", "problem-entity-not-admitted"))
        }
        _ => Ok(entity),
    }
}

pub(super) async fn create(tx: &Tx, actor: &Actor, new: users::New) -> Result<User> {
    let mut problems = Problems::default();
    check_email(&mut problems, "email", &new.email);
    if users::by_email(tx, &new.email).await?.is_some() {
        problems.add("email", Message::new("problem-email-taken").with("email", &new.email));
    }
    problems.into_result()?;
    let user = users::insert(tx, new).await?;
    let action = if user.is_invited() { "user-invited" } else { "user-added" };
    Event::new(Topic::Account, action).user(&user).detail(user.role.code()).record(tx, actor).await?;
    Ok(user)
}

pub async fn invite(registry: &Registry, actor: &Actor, invitation: Invitation) -> Result<Sent> {
    let tx = registry.store.write().await?;
    let sent = invite_within(&tx, registry, actor, invitation, None).await?;
    tx.commit().await?;
    Ok(sent)
}

pub async fn invite_within(
    tx: &Tx,
    registry: &Registry,
    actor: &Actor,
    invitation: Invitation,
    opening: Option<Mail>,
) -> Result<Sent> {
    let Invitation { email, name, role, entity, locale } = invitation;
    let entity_id = place(tx, actor, role, entity).await?;
    let new = users::New { email: normal_email(&email), name, role, entity_id, password_hash: None, locale };
    send(tx, registry, actor, create(tx, actor, new).await?, opening).await
}

/// A fresh invitation, or for someone who has accepted theirs a password reset. Earlier links stop working.
pub async fn send_link(registry: &Registry, actor: &Actor, id: UserId) -> Result<Sent> {
    let tx = registry.store.write().await?;
    let user = managed(&tx, actor, id).await?;
    // The link may be shown to the sender, and a manager must not be able to sign in as a colleague.
    if !user.is_invited() {
        actor.require_admin()?;
    }
    tickets::revoke_for(&tx, id).await?;
    Event::new(Topic::Account, "link-sent").user(&user).record(&tx, actor).await?;
    let sent = send(&tx, registry, actor, user, None).await?;
    tx.commit().await?;
    Ok(sent)
}

async fn send(
    tx: &Tx,
    registry: &Registry,
    actor: &Actor,
    user: User,
    opening: Option<Mail>,
) -> Result<Sent> {
    if !super::sessions::may_enter(tx, &user).await? {
        return Err(Error::invalid("", "problem-cannot-enter"));
    }
    if let Some(manager) = actor.user_id().filter(|_| !actor.is_admin()) {
        LINKS_BY_A_MANAGER.count(tx, &manager.to_string()).await?;
    }
    let purpose = links::mail_link(tx, &user, opening).await?;
    let link = match registry.settings.smtp_url {
        Some(_) => None,
        None => Some(registry.settings.url(&tickets::issue(tx, purpose).await?)),
    };
    Ok(Sent { email: user.email, link })
}

pub async fn set_disabled(registry: &Registry, actor: &Actor, id: UserId, disabled: bool) -> Result<()> {
    let tx = registry.store.write().await?;
    let user = managed(&tx, actor, id).await?;
    let event = Event::new(Topic::Account, if disabled { "user-disabled" } else { "user-enabled" });
    alter(&tx, actor, &user, User { disabled, ..user.clone() }, event).await?;
    Ok(tx.commit().await?)
}

pub async fn change_role(
    registry: &Registry,
    actor: &Actor,
    id: UserId,
    role: Role,
    entity: Option<EntityId>,
) -> Result<()> {
    let tx = registry.store.write().await?;
    let user = managed(&tx, actor, id).await?;
    let entity_id = place(&tx, actor, role, entity).await?;
    let event = Event::new(Topic::Account, "role-changed").detail(role.code());
    alter(&tx, actor, &user, User { role, entity_id, ..user.clone() }, event).await?;
    Ok(tx.commit().await?)
}

/// Changes what a user may do. Sessions and links that were given on the old terms end.
async fn alter(tx: &Tx, actor: &Actor, before: &User, after: User, event: Event) -> Result<()> {
    if *before == after {
        return Ok(());
    }
    // Since managers cannot demote or disable themselves, they never leave their entity without one.
    if actor.user_id() == Some(before.id) && !actor.is_admin() {
        return Err(Error::refused("problem-own-account"));
    }
    if matches!(users::active_admins(tx).await?.as_slice(), [last] if last.id == before.id) {
        return Err(Error::refused("problem-last-admin"));
    }
    sessions::delete_of_user(tx, before.id, None).await?;
    tickets::revoke_for(tx, before.id).await?;
    event.user(&users::update(tx, after).await?).record(tx, actor).await
}
