//! Signing in with an authenticator app as well as a password: switching that on and off.

mod codes;
mod requirement;

use serde::Deserialize;

pub use codes::Key;
pub use requirement::{RequiredOf, is_owed_by, require_of, required_of};

use super::{own, tickets};
use crate::i18n::Message;
use crate::registry::audit::{Event, Topic};
use crate::registry::mail::{self, Mail};
use crate::registry::{Actor, Error, Registry, Result, secret};
use crate::store::users::{self, SecondFactor, User, UserId};
use crate::store::{Json, Tx, sessions};
use codes::Spent;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Proof {
    current_password: String,
    /// From the app, when switching on.
    code: String,
}

/// Returns the recovery codes, which are never shown again.
pub async fn switch_on(
    registry: &Registry,
    actor: &Actor,
    session: &str,
    key: &Key,
    proof: &Proof,
) -> Result<Vec<String>> {
    let mut problems = own::check_current_password(registry, actor, &proof.current_password).await?;
    let tx = registry.store.write().await?;
    let user = own::as_signed_in(&tx, actor.require_user()?).await?;
    if user.second_factor.is_some() {
        return Err(Error::refused("two-step.already"));
    }
    let Some((factor, recovery_codes)) = key.confirm(&proof.code, tx.now()) else {
        problems.add("code", "problem-code");
        return Err(Error::Invalid(problems));
    };
    problems.into_result()?;
    replace(&tx, actor, user, Some(factor), Some(session)).await?;
    tx.commit().await?;
    Ok(recovery_codes)
}

pub async fn switch_off(registry: &Registry, actor: &Actor, session: &str, proof: &Proof) -> Result<()> {
    own::check_current_password(registry, actor, &proof.current_password).await?.into_result()?;
    let tx = registry.store.write().await?;
    replace(&tx, actor, own::as_signed_in(&tx, actor.require_user()?).await?, None, Some(session)).await?;
    Ok(tx.commit().await?)
}

/// For someone who has lost both the app and the recovery codes.
pub async fn remove(registry: &Registry, actor: &Actor, id: UserId) -> Result<()> {
    actor.require_admin()?;
    // Administrators switch their own off as anyone does, by giving the password.
    if actor.user_id() == Some(id) {
        return Err(Error::refused("two-step.own"));
    }
    let tx = registry.store.write().await?;
    replace(&tx, actor, users::find(&tx, id).await?.ok_or(Error::NotFound)?, None, None).await?;
    Ok(tx.commit().await?)
}

/// Sessions and links that were given on the old terms end, and the owner is told.
async fn replace(
    tx: &Tx,
    actor: &Actor,
    user: User,
    factor: Option<SecondFactor>,
    kept_session: Option<&str>,
) -> Result<()> {
    let action = match (&user.second_factor, &factor) {
        (None, None) => return Ok(()),
        (_, Some(_)) => "two-step-on",
        (_, None) => "two-step-off",
    };
    sessions::delete_of_user(tx, user.id, kept_session.map(secret::digest).as_deref()).await?;
    tickets::revoke_for(tx, user.id).await?;
    Event::new(Topic::Account, action).user(&user).record(tx, actor).await?;
    notify(tx, &user, Message::new(format!("mail-two-step.{action}"))).await?;
    users::update(tx, User { second_factor: factor.map(Json), ..user }).await?;
    Ok(())
}

/// Whether the code is right. If so, `user` no longer takes it, and is for the caller to store.
pub(super) async fn spend(tx: &Tx, user: &mut User, code: &str) -> Result<bool> {
    let Some(factor) = &mut user.second_factor else { return Ok(false) };
    let spent = codes::spend(factor, code, tx.now());
    if spent == Some(Spent::RecoveryCode) {
        let news = Message::new("mail-two-step.recovered").with("count", factor.recovery_digests.len());
        notify(tx, user, news).await?;
    }
    Ok(spent.is_some())
}

async fn notify(tx: &Tx, user: &User, news: Message) -> Result<()> {
    let notice = Mail::new("mail-two-step").say(news).say("mail-two-step.closing").link("/password");
    mail::to_user(tx, user.id, &notice).await
}
