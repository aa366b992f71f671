//! Keeps this server's index up with the change feed, and rebuilds it when it cannot be trusted.
//!
//! Indexing is blocking work, so it has a thread of its own, which blocks on the database too.

use std::collections::HashMap;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use tokio::runtime::Handle;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::{Published, entry, failure};
use crate::registry::{Registry, Result, blocking, secret};
use crate::search::{Index, Position};
use crate::store::records::{self, RecordRow};
use crate::store::{entities, feed};

const BATCH: u64 = 500;
/// Other processes' commits are only seen by asking.
const POLL: Duration = Duration::from_millis(200);
/// Each commit makes a segment, so a stream of changes is gathered for this long.
const GATHERING: Duration = Duration::from_millis(350);
const RETRY: Duration = Duration::from_secs(1);

/// Runs until `stop`. Whatever was not committed by then is read from the feed again.
pub async fn follow(registry: Registry, stop: CancellationToken) {
    registry.search.is_followed.store(true, Ordering::Relaxed);
    while !stop.is_cancelled() {
        let (registry, ending) = (registry.clone(), stop.clone());
        if let Err(error) = blocking(move || Follower::open(registry)?.run(&ending)).await.flatten() {
            tracing::error!(%error, "the search index cannot follow the change feed");
            stop.run_until_cancelled(sleep(RETRY)).await;
        }
    }
}

struct Follower {
    registry: Registry,
    index: Index,
    /// As in [`Published`].
    sequence: i64,
    sequence_by_hand: i64,
    is_rebuilding: bool,
}

impl Follower {
    fn open(registry: Registry) -> Result<Self> {
        let latest = wait(feed::latest(&registry.store))?.sequence;
        let mut index = Index::open(&registry.settings.data_dir.join("index")).map_err(failure)?;
        if !is_of_this_database(&registry, index.position())? {
            tracing::warn!("the search index was made from other data and will be rebuilt");
            index = index.emptied().map_err(failure)?;
        }
        let sequence = index.position().sequence;
        Ok(Self { registry, index, sequence, sequence_by_hand: latest, is_rebuilding: true })
    }

    /// Also ends when the index must be opened again, which checks its files and its database.
    fn run(mut self, stop: &CancellationToken) -> Result<()> {
        while !stop.is_cancelled() {
            match self.step() {
                Ok(true) => {}
                outcome => return self.index.close().map_err(failure).and(outcome).map(drop),
            }
        }
        Ok(())
    }

    /// Says whether the index can still be trusted.
    fn step(&mut self) -> Result<bool> {
        let registry = self.registry.clone();
        let service = &registry.search;
        let mut commits = registry.store.commits();
        let latest = wait(feed::latest(&registry.store))?.sequence;
        if latest < self.sequence
            || !self.index.is_on_disk()
            || service.is_suspect.swap(false, Ordering::Relaxed)
        {
            return Ok(false);
        }
        let was_idle = latest == self.sequence;
        if !was_idle {
            self.advance(latest)?;
        }
        self.is_rebuilding &= self.sequence < latest;
        service.published.send_replace(Some(Published {
            snapshot: self.index.snapshot(),
            sequence: self.sequence,
            sequence_by_hand: self.sequence_by_hand,
            is_rebuilding: self.is_rebuilding,
        }));
        if self.sequence >= latest {
            wait(async {
                tokio::select! {
                    () = sleep(POLL) => {}
                    () = service.hurry.notified() => {}
                    // A lot commits many times a second, and is not worth a segment each time.
                    _ = commits.changed(), if was_idle => {}
                }
            });
        }
        Ok(true)
    }

    /// Indexes the feed for a moment, or to its end, and commits.
    fn advance(&mut self, latest: i64) -> Result<()> {
        let started = Instant::now();
        let mut position = self.index.position().clone();
        let mut is_at_the_end = false;
        while !is_at_the_end && started.elapsed() < GATHERING {
            let rows = wait(records::changed_since(&self.registry.store, position.sequence, BATCH))?;
            is_at_the_end = rows.last().is_none_or(|last| last.sequence >= latest);
            position = rows.last().map_or(position, |row| position_at(&self.registry, row));
            self.put(&rows)?;
        }
        self.sequence = position.sequence.max(if is_at_the_end { latest } else { 0 });
        self.sequence_by_hand = self.sequence_by_hand.max(self.sequence);
        if !is_at_the_end {
            self.let_people_go_first()?;
        }
        self.index.commit(position).map_err(failure)
    }

    /// A cataloguer's save does not wait behind a lot. It is indexed again when its turn comes.
    fn let_people_go_first(&mut self) -> Result<()> {
        let store = &self.registry.store;
        let latest = wait(feed::latest(store))?.sequence;
        self.put(&wait(records::changed_by_hand(store, self.sequence_by_hand + 1..=latest, BATCH))?)?;
        self.sequence_by_hand = latest;
        Ok(())
    }

    fn put(&self, rows: &[RecordRow]) -> Result<()> {
        let entities = wait(entities::all(&self.registry.store))?;
        let entities: HashMap<_, _> = entities.iter().map(|entity| (entity.id, entity)).collect();
        let changed = rows.iter().filter(|row| row.version > 1).map(|row| row.number).collect();
        let lots = wait(records::versions::lots_of(&self.registry.store, changed))?;
        for row in rows {
            // Entities are never deleted, and were read after the rows.
            let Some(entity) = entities.get(&row.entity_id) else { continue };
            match entry::of(row, entity, lots.get(&row.number).map_or(&[], Vec::as_slice)) {
                Ok(entry) => self.index.put(entry).map_err(failure)?,
                Err(error) => tracing::error!(number = %row.number, %error, "a record cannot be indexed"),
            }
        }
        Ok(())
    }
}

/// The last record indexed must still be as it was, or have changed since. In another database, or in
/// an older copy of this one, it is not.
fn is_of_this_database(registry: &Registry, position: &Position) -> Result<bool> {
    if position.sequence == 0 {
        return Ok(true);
    }
    let row = wait(records::find(&registry.store, position.number))?;
    Ok(position.installation == *registry.installation.id()
        && row
            .is_some_and(|row| row.sequence > position.sequence || position_at(registry, &row) == *position))
}

fn position_at(registry: &Registry, row: &RecordRow) -> Position {
    Position {
        installation: registry.installation.id().to_string(),
        sequence: row.sequence,
        number: row.number,
        digest: secret::digest(format!("{} {}", row.changed_at, row.document)),
    }
}

fn wait<T>(future: impl Future<Output = T>) -> T {
    Handle::current().block_on(future)
}
