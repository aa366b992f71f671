//! Rate limits. They are counted in the database, so every server enforces the same ones.

mod address;

use std::collections::HashMap;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

pub use address::{client, client_address};

use super::{Error, Registry, Result, secret};
use crate::i18n::Message;
use crate::store::people::tallies::{self, Tally};
use crate::store::{Db, Time, Tx};

/// At most so many uses for each key, in a window that opens with the first.
pub struct Limit {
    name: &'static str,
    most: i64,
    window: Duration,
    block: i64,
}

impl Limit {
    pub const fn new(name: &'static str, most: i64, window: Duration) -> Self {
        Self { name, most, window, block: 1 }
    }

    /// For busy routes: [`take`](Self::take) counts this many uses at once, and hands them out from memory.
    pub const fn in_blocks_of(self, block: i64) -> Self {
        Self { block, ..self }
    }

    /// Counts one use, or fails with [`Error::TooManyRequests`].
    pub async fn take(&self, registry: &Registry, key: &str) -> Result<()> {
        let stored_key = self.stored_key(key);
        if Spare::take(&stored_key) {
            return Ok(());
        }
        // A client that is over its limit never gets to hold the write lock.
        self.check(&registry.store, key).await?;
        let tx = registry.store.write().await?;
        // Requests that queued for the lock together share the block of the first.
        if Spare::take(&stored_key) {
            return Ok(());
        }
        let spare = self.add(&tx, key, self.block).await?;
        spare.keep(stored_key);
        Ok(tx.commit().await?)
    }

    /// Fails when no use is left, and counts nothing.
    pub(super) async fn check(&self, db: &Db, key: &str) -> Result<()> {
        self.open_tally(db, key).await.map(drop)
    }

    /// As [`take`](Self::take), within a transaction.
    pub(super) async fn count(&self, tx: &Tx, key: &str) -> Result<()> {
        self.add(tx, key, 1).await.map(drop)
    }

    pub(super) async fn forget(&self, tx: &Tx, key: &str) -> Result<()> {
        Ok(tallies::delete(tx, &self.stored_key(key)).await?)
    }

    async fn add(&self, tx: &Tx, key: &str, wanted: i64) -> Result<Spare> {
        let tally = self.open_tally(tx, key).await?;
        let granted = wanted.min(self.most - tally.used);
        let spare = Spare { uses: granted - 1, expires_at: tally.expires_at };
        tallies::save(tx, Tally { used: tally.used + granted, ..tally }).await?;
        Ok(spare)
    }

    async fn open_tally(&self, db: &Db, key: &str) -> Result<Tally> {
        let (key, now) = (self.stored_key(key), Time::now());
        match tallies::find(db, &key, now).await? {
            Some(tally) if tally.used >= self.most => Err(self.refusal(tally.expires_at.0.abs_diff(now.0))),
            Some(tally) => Ok(tally),
            None => Ok(Tally { key, used: 0, expires_at: now + self.window }),
        }
    }

    fn refusal(&self, seconds_left: u64) -> Error {
        let limit = Message::new("error-limit")
            .with("most", self.most)
            .with("window", self.window.as_secs() / 60)
            .with("wait", seconds_left.div_ceil(60));
        Error::TooManyRequests(Duration::from_secs(seconds_left), limit)
    }

    /// Hashed, since a key may be whatever a stranger typed.
    fn stored_key(&self, key: &str) -> String {
        format!("{} {}", self.name, secret::digest(key))
    }
}

/// Uses that this process has counted and not yet handed out.
struct Spare {
    uses: i64,
    expires_at: Time,
}

impl Spare {
    fn all() -> MutexGuard<'static, HashMap<String, Self>> {
        static ALL: LazyLock<Mutex<HashMap<String, Spare>>> = LazyLock::new(Mutex::default);
        ALL.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn is_usable(&self, now: Time) -> bool {
        self.uses > 0 && self.expires_at > now
    }

    fn take(key: &str) -> bool {
        let mut all = Self::all();
        let usable = all.get_mut(key).filter(|spare| spare.is_usable(Time::now()));
        usable.map(|spare| spare.uses -= 1).is_some()
    }

    fn keep(self, key: String) {
        let (mut all, now) = (Self::all(), Time::now());
        all.insert(key, self);
        all.retain(|_, spare| spare.is_usable(now));
    }
}
