//! Search for the public and for partners, on this server's index of the change feed.

mod entry;
mod finder;
mod follower;
mod selection;

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tokio::sync::{Notify, watch};

pub use finder::{Finder, Found, Results};
pub use follower::follow;
pub use selection::Selection;

use super::{Error, Registry, Result, blocking};
use crate::search::{self, Snapshot};
use crate::store::feed;

/// What the follower and the searches share.
#[derive(Default)]
pub struct Service {
    /// `None` until the index is open, and always outside `serve`.
    published: watch::Sender<Option<Published>>,
    is_followed: AtomicBool,
    /// A search failed, so the index's files need checking.
    is_suspect: AtomicBool,
    hurry: Notify,
}

#[derive(Clone)]
struct Published {
    snapshot: Snapshot,
    /// Every change up to this one is in the snapshot.
    sequence: i64,
    /// And so is every change up to this one that no lot made.
    sequence_by_hand: i64,
    is_rebuilding: bool,
}

impl Service {
    /// The index once it is good enough, or as it is when patience runs out.
    async fn once(&self, patience: Duration, is_enough: impl Fn(&Published) -> bool) -> Option<Published> {
        let has_it = |published: &Option<Published>| published.as_ref().is_some_and(&is_enough);
        let mut published = self.published.subscribe();
        if self.is_followed.load(Ordering::Relaxed) && !has_it(&published.borrow()) {
            self.hurry.notify_one();
            drop(tokio::time::timeout(patience, published.wait_for(has_it)).await);
        }
        published.borrow().clone()
    }
}

/// The index with every change committed so far. `None` if it does not get there in time, and in a
/// process that keeps no index.
pub async fn caught_up(registry: &Registry, patience: Duration) -> Result<Option<Snapshot>> {
    let sequence = feed::latest(&registry.store).await?.sequence;
    let has_it = |published: &Published| published.sequence >= sequence;
    Ok(registry.search.once(patience, has_it).await.filter(has_it).map(|published| published.snapshot))
}

/// As [`caught_up`], but an index that is still behind a lot or a rebuild will do.
pub async fn at_best(registry: &Registry, patience: Duration) -> Result<Option<Snapshot>> {
    let sequence = feed::latest(&registry.store).await?.sequence;
    let published = registry.search.once(patience, |published| published.sequence_by_hand >= sequence).await;
    Ok(published.map(|published| published.snapshot))
}

/// Asks the index something off the request threads. A failure has the index checked for damage.
pub async fn ask<T: Send + 'static>(
    registry: &Registry,
    question: impl FnOnce() -> Result<T, search::Error> + Send + 'static,
) -> Result<T> {
    let answer = blocking(question).await.and_then(|answer| answer.map_err(failure));
    if answer.is_err() {
        registry.search.is_suspect.store(true, Ordering::Relaxed);
    }
    answer
}

fn failure(error: search::Error) -> Error {
    Error::Io(std::io::Error::other(error))
}
