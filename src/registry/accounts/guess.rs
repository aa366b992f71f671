//! The limits on trying passwords.

use std::time::Duration;

use crate::registry::limits::{self, Limit};
use crate::registry::{Actor, Result};
use crate::store::{Db, Tx};

/// By address as well as account, so that a stranger cannot lock its owner out.
const FAILURES: Limit = Limit::new("sign-in", 10, Duration::from_mins(15));
const FAILURES_ON_ANY_ACCOUNT: Limit = Limit::new("sign-in-any", 100, Duration::from_mins(15));
/// Too high for one address to reach alone. An owner who is locked out can still use a reset link.
const FAILURES_FROM_ANYWHERE: Limit = Limit::new("sign-in-for", 100, Duration::from_hours(1));

/// A try at an account's password.
pub(super) struct Guess {
    /// Each limit, with this try's key in it. The first two are the account's, and the last the client's.
    limits: [(Limit, String); 3],
}

impl Guess {
    pub fn new(actor: &Actor, email: &str) -> Self {
        let client = limits::client(actor.address);
        let limits = [
            (FAILURES, format!("{client} {email}")),
            (FAILURES_FROM_ANYWHERE, email.to_owned()),
            (FAILURES_ON_ANY_ACCOUNT, client),
        ];
        Self { limits }
    }

    /// Ask before hashing, to spare the work; and again under the lock, so that guesses sent together
    /// learn no more than guesses sent in turn.
    pub async fn check(&self, db: &Db) -> Result<()> {
        for (limit, key) in &self.limits {
            limit.check(db, key).await?;
        }
        Ok(())
    }

    pub async fn count_as_wrong(&self, tx: &Tx) -> Result<()> {
        for (limit, key) in &self.limits {
            limit.count(tx, key).await?;
        }
        Ok(())
    }

    /// Signing in to one account does not excuse a client's tries at others.
    pub async fn forgive_account(&self, tx: &Tx) -> Result<()> {
        for (limit, key) in &self.limits[..2] {
            limit.forget(tx, key).await?;
        }
        Ok(())
    }
}
