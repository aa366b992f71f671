//! Getting in by a link: as the first administrator, on an invitation, or after forgetting a password.

use std::time::Duration;

use serde::Deserialize;
use validator::Validate;

use super::sign_in::{Admission, admit};
use super::{check_email, normal_email, own, password, sessions, staff, tickets};
use crate::i18n::{Locale, Message};
use crate::record::{Coded, text};
use crate::registry::audit::{Event, Topic};
use crate::registry::limits::{self, Limit};
use crate::registry::mail::{self, Mail};
use crate::registry::{Actor, Error, Problems, Registry, Result};
use crate::store::people::tickets::{Purpose, revoke};
use crate::store::users::{self, Role, User};
use crate::store::{Db, Tx, entities};

const RESETS_BY_A_CLIENT: Limit = Limit::new("reset-from", 20, Duration::from_hours(1));
const RESETS_OF_AN_ACCOUNT: Limit = Limit::new("reset-for", 5, Duration::from_hours(1));

/// While the registry has no administrator, a fresh one-time link for making the first.
pub async fn setup_link(registry: &Registry) -> Result<Option<String>> {
    let tx = registry.store.write().await?;
    if !users::active_admins(&tx).await?.is_empty() {
        return Ok(None);
    }
    let path = tickets::issue(&tx, Purpose::FirstAdmin).await?;
    tx.commit().await?;
    Ok(Some(registry.settings.url(&path)))
}

/// Answers alike whether or not the address has an account.
pub async fn ask_for_reset(registry: &Registry, actor: &Actor, email: &str) -> Result<()> {
    let (email, mut problems) = (normal_email(email), Problems::default());
    check_email(&mut problems, "email", &email);
    problems.into_result()?;
    RESETS_BY_A_CLIENT.take(registry, &limits::client(actor.address)).await?;

    let tx = registry.store.write().await?;
    RESETS_OF_AN_ACCOUNT.count(&tx, &email).await?;
    if let Some(user) = users::by_email(&tx, &email).await?
        && sessions::may_enter(&tx, &user).await?
    {
        mail_link(&tx, &user, None).await?;
        Event::new(Topic::Account, "reset-asked").user(&user).record(&tx, actor).await?;
    }
    Ok(tx.commit().await?)
}

/// Mails the way to choose a password: an invitation if the user has never had one, else a reset.
/// An invitation may follow on from the `opening` of another mail.
pub(super) async fn mail_link(tx: &Tx, user: &User, opening: Option<Mail>) -> Result<Purpose> {
    let (purpose, letter, closing) = if user.is_invited() {
        let entity = match user.entity_id {
            Some(id) => entities::find(tx, id).await?,
            None => None,
        };
        let body = match entity {
            Some(entity) => Message::new("mail-invitation.staff").with("entity", entity.name),
            None => Message::new("mail-invitation.admin"),
        };
        let opening = opening.unwrap_or_else(|| Mail::new("mail-invitation"));
        let letter = opening.say(body.with("role", user.role.message()));
        (Purpose::Invitation(user.id), letter, "mail-invitation.closing")
    } else {
        (Purpose::Reset(user.id), Mail::new("mail-reset").say("mail-reset.body"), "mail-reset.closing")
    };
    mail::to_user(tx, user.id, &letter.secret_link(purpose.clone()).say(closing)).await?;
    Ok(purpose)
}

/// Whom a link lets in.
pub enum Welcome {
    FirstAdmin,
    Invited(User),
    Returning(User),
}

/// `None` when the link no longer works.
pub async fn welcome(registry: &Registry, token: &str) -> Result<Option<Welcome>> {
    look_up(&registry.store, token).await
}

async fn look_up(db: &Db, token: &str) -> Result<Option<Welcome>> {
    let (id, is_invitation) = match tickets::purpose(db, token).await? {
        Some(Purpose::FirstAdmin) => {
            return Ok(users::active_admins(db).await?.is_empty().then_some(Welcome::FirstAdmin));
        }
        Some(Purpose::Invitation(id)) => (id, true),
        Some(Purpose::Reset(id)) => (id, false),
        _ => return Ok(None),
    };
    let Some(user) = users::find(db, id).await?.filter(|user| user.is_invited() == is_invitation) else {
        return Ok(None);
    };
    let welcome = if is_invitation { Welcome::Invited } else { Welcome::Returning };
    Ok(sessions::may_enter(db, &user).await?.then(|| welcome(user)))
}

#[derive(Default, Deserialize, Validate)]
#[serde(default)]
pub struct Entrance {
    /// Asked only of the first administrator.
    pub email: String,
    #[validate(length(max = 200, code = "details-too-long"))]
    pub name: String,
    password: String,
    password_again: Option<String>,
}

/// Uses the link up, sets the password and signs in. A link does not stand in for a second factor.
pub async fn enter(
    registry: &Registry,
    actor: &Actor,
    token: &str,
    form: &Entrance,
    locale: Locale,
    previous_session: Option<&str>,
) -> Result<Admission> {
    let mut problems = Problems::of(form);
    let email = match look_up(&registry.store, token).await?.ok_or(Error::NotFound)? {
        Welcome::FirstAdmin => normal_email(&form.email),
        Welcome::Invited(user) | Welcome::Returning(user) => user.email,
    };
    check_email(&mut problems, "email", &email);
    password::check_chosen(&mut problems, &form.password, form.password_again.as_deref(), &email).await?;
    problems.into_result()?;
    let (name, hash) = (text::clean(&form.name), password::hash(&form.password).await?);

    let tx = registry.store.write().await?;
    let user = match look_up(&tx, token).await?.ok_or(Error::NotFound)? {
        Welcome::FirstAdmin => {
            revoke(&tx, Purpose::FirstAdmin).await?;
            let password_hash = Some(hash);
            let admin = users::New { email, name, role: Role::Admin, entity_id: None, password_hash, locale };
            staff::create(&tx, actor, admin).await?
        }
        Welcome::Invited(user) => {
            own::replace_password(&tx, actor, User { name, locale, ..user }, hash, None).await?
        }
        Welcome::Returning(user) => own::replace_password(&tx, actor, user, hash, None).await?,
    };
    let admission = admit(&tx, actor, user, previous_session).await?;
    tx.commit().await?;
    Ok(admission)
}
