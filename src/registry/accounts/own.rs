//! What everyone may do with their own account.

use serde::Deserialize;
use validator::Validate;

use super::guess::Guess;
use super::{password, tickets};
use crate::i18n::Locale;
use crate::record::text;
use crate::registry::audit::{Event, Topic};
use crate::registry::mail::{self, Mail};
use crate::registry::{Actor, Error, Problems, Registry, Result, secret};
use crate::store::users::{self, User};
use crate::store::{Tx, sessions};

#[derive(Deserialize, Validate)]
pub struct Preferences {
    #[serde(default)]
    #[validate(length(max = 200, code = "details-too-long"))]
    pub name: String,
    pub language: Locale,
}

pub async fn save_preferences(registry: &Registry, actor: &Actor, form: &Preferences) -> Result<()> {
    let id = actor.require_user()?.id;
    Problems::of(form).into_result()?;
    let tx = registry.store.write().await?;
    let user = users::find(&tx, id).await?.ok_or(Error::NotFound)?;
    let name = text::clean(&form.name);
    if name != user.name {
        Event::new(Topic::Account, "user-renamed").user(&user).detail(&name).record(&tx, actor).await?;
    }
    users::update(&tx, User { name, locale: form.language, ..user }).await?;
    Ok(tx.commit().await?)
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct PasswordChange {
    current_password: String,
    password: String,
    password_again: Option<String>,
}

/// Ends every session but the one with this token.
pub async fn change_password(
    registry: &Registry,
    actor: &Actor,
    token: &str,
    form: &PasswordChange,
) -> Result<()> {
    let user = actor.require_user()?;
    let mut problems = check_current_password(registry, actor, &form.current_password).await?;
    password::check_chosen(&mut problems, &form.password, form.password_again.as_deref(), &user.email)
        .await?;
    problems.into_result()?;

    let hash = password::hash(&form.password).await?;
    let tx = registry.store.write().await?;
    replace_password(&tx, actor, as_signed_in(&tx, user).await?, hash, Some(token)).await?;
    Ok(tx.commit().await?)
}

/// Whoever finds a session open must not be able to make the account theirs.
pub(super) async fn check_current_password(
    registry: &Registry,
    actor: &Actor,
    typed: &str,
) -> Result<Problems> {
    let user = actor.require_user()?;
    let guess = Guess::new(actor, &user.email);
    guess.check(&registry.store).await?;
    let is_right = password::verify(typed, user.password_hash.as_deref()).await?;
    let mut problems = Problems::default();
    let tx = registry.store.write().await?;
    guess.check(&tx).await?;
    if !is_right {
        guess.count_as_wrong(&tx).await?;
        problems.add("current_password", "problem-current-password");
    }
    tx.commit().await?;
    Ok(problems)
}

/// The user as stored, unless a reset came in between: that has ended this session, and stands.
pub(super) async fn as_signed_in(tx: &Tx, user: &User) -> Result<User> {
    let stored = users::find(tx, user.id).await?;
    stored.filter(|stored| stored.password_hash == user.password_hash).ok_or(Error::SignInNeeded)
}

/// Whoever knew the old password, or holds a link, is shut out; the owner is told.
pub(super) async fn replace_password(
    tx: &Tx,
    actor: &Actor,
    user: User,
    hash: String,
    kept_session: Option<&str>,
) -> Result<User> {
    sessions::delete_of_user(tx, user.id, kept_session.map(secret::digest).as_deref()).await?;
    tickets::revoke_for(tx, user.id).await?;
    let action = if user.is_invited() { "invitation-accepted" } else { "password-changed" };
    Event::new(Topic::Account, action).user(&user).record(tx, actor).await?;
    if user.signed_in_at.is_some() {
        let notice = Mail::new("mail-password-changed").say("mail-password-changed.body").link("/password");
        mail::to_user(tx, user.id, &notice).await?;
    }
    Ok(users::update(tx, User { password_hash: Some(hash), ..user }).await?)
}

pub async fn end_other_sessions(registry: &Registry, actor: &Actor, token: &str) -> Result<()> {
    let user = actor.require_user()?;
    let tx = registry.store.write().await?;
    sessions::delete_of_user(&tx, user.id, Some(&secret::digest(token))).await?;
    Event::new(Topic::Access, "sessions-ended").user(user).record(&tx, actor).await?;
    Ok(tx.commit().await?)
}
