//! Proving who one is: by a password, and then by a code if the account has a second factor.

use std::time::Duration;

use super::guess::Guess;
use super::{normal_email, password, second_factor, sessions, tickets};
use crate::registry::audit::{Event, Topic};
use crate::registry::limits::Limit;
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::Tx;
use crate::store::people::tickets::{Purpose, revoke};
use crate::store::users::{self, User};

/// By account alone, since only someone who has the password gets to try a code. A new password does not
/// lift the limit.
const WRONG_CODES: Limit = Limit::new("second-step", 10, Duration::from_hours(1));

pub enum Admission {
    /// With the new session's token.
    SignedIn(String),
    /// With the secret path that takes the code.
    CodeNeeded(String),
}

/// A new session replaces the browser's `previous` one.
pub async fn sign_in(
    registry: &Registry,
    actor: &Actor,
    email: &str,
    typed: &str,
    previous: Option<&str>,
) -> Result<Admission> {
    let email = normal_email(email);
    let guess = Guess::new(actor, &email);
    guess.check(&registry.store).await?;
    let hash = users::by_email(&registry.store, &email).await?.and_then(|user| user.password_hash);
    let is_right = password::verify(typed, hash.as_deref()).await?;

    let tx = registry.store.write().await?;
    guess.check(&tx).await?;
    let refusal = match users::by_email(&tx, &email).await? {
        Some(user) if is_right && user.password_hash == hash && !user.disabled => {
            if sessions::may_enter(&tx, &user).await? {
                let admission = admit(&tx, actor, user, previous).await?;
                tx.commit().await?;
                return Ok(admission);
            }
            Event::new(Topic::Access, "sign-in-suspended").user(&user).record(&tx, actor).await?;
            "problem-entity-suspended"
        }
        known => {
            guess.count_as_wrong(&tx).await?;
            // An unknown name is not logged: it may be a password typed in the wrong box.
            let failure = known.iter().fold(Event::new(Topic::Access, "sign-in-failed"), Event::user);
            failure.record(&tx, actor).await?;
            "problem-sign-in"
        }
    };
    tx.commit().await?;
    Err(Error::invalid("", refusal))
}

/// For a user who has just given the right password, or chosen a new one.
pub(super) async fn admit(tx: &Tx, actor: &Actor, user: User, previous: Option<&str>) -> Result<Admission> {
    Guess::new(actor, &user.email).forgive_account(tx).await?;
    match user.second_factor {
        Some(_) => tickets::issue(tx, Purpose::SecondStep(user.id)).await.map(Admission::CodeNeeded),
        None => sessions::start(tx, actor, user, previous).await.map(Admission::SignedIn),
    }
}

/// Takes a code from the app or a recovery code, and returns the new session's token. Fails with
/// [`Error::SignInNeeded`] when the password must be given again.
pub async fn give_code(
    registry: &Registry,
    actor: &Actor,
    token: &str,
    code: &str,
    previous: Option<&str>,
) -> Result<String> {
    let Some(purpose @ Purpose::SecondStep(id)) = tickets::purpose(&registry.store, token).await? else {
        return Err(Error::SignInNeeded);
    };
    let tx = registry.store.write().await?;
    let mut user = users::find(&tx, id).await?.ok_or(Error::SignInNeeded)?;
    if tickets::purpose(&tx, token).await?.is_none() || !sessions::may_enter(&tx, &user).await? {
        return Err(Error::SignInNeeded);
    }
    WRONG_CODES.check(&tx, &user.email).await?;
    if !second_factor::spend(&tx, &mut user, code).await? {
        WRONG_CODES.count(&tx, &user.email).await?;
        Event::new(Topic::Access, "code-failed").user(&user).record(&tx, actor).await?;
        tx.commit().await?;
        return Err(Error::invalid("code", "problem-code"));
    }
    revoke(&tx, purpose).await?;
    let session = sessions::start(&tx, actor, user, previous).await?;
    tx.commit().await?;
    Ok(session)
}
