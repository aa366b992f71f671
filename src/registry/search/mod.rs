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
    is_rebuilding: bool,
}

impl Service {
    /// The index once it has `sequence`, or as it is when patience runs out.
    async fn at(&self, sequence: i64, patience: Duration) -> Option<Published> {
        let has_it =
            |published: &Option<Published>| published.as_ref().is_some_and(|it| it.sequence >= sequence);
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
    let published = registry.search.at(sequence, patience).await;
    Ok(published.filter(|published| published.sequence >= sequence).map(|published| published.snapshot))
}

/// Asks the index something off the request threads. A failure has the index checked for damage.
pub async fn ask<T: Send + 'static>(
    registry: &Registry,
    question: impl FnOnce() -> Result<T, search::Error> + Send + 'static,
) -> Result<T> {
    let answer = on_disk(question).await;
    if answer.is_err() {
        registry.search.is_suspect.store(true, Ordering::Relaxed);
    }
    answer
}

async fn on_disk<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, search::Error> + Send + 'static,
) -> Result<T> {
    blocking(work).await?.map_err(|error| Error::Io(std::io::Error::other(error)))
}
