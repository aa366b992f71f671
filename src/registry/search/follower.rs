//! Keeps this server's index up with the change feed, and rebuilds it when it cannot be trusted.

use std::collections::HashMap;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::{Published, entry, on_disk};
use crate::registry::{Registry, Result, secret};
use crate::search::{Index, Position};
use crate::store::records::{self, Row};
use crate::store::{entities, feed};

const BATCH: u64 = 500;
/// Other processes' commits are only seen by asking.
const POLL: Duration = Duration::from_millis(200);
/// Each commit makes a segment, so a stream of changes is gathered for this long.
const GATHERING: Duration = Duration::from_millis(400);
const GATHERING_WHILE_REBUILDING: Duration = Duration::from_secs(2);
const RETRY: Duration = Duration::from_secs(1);

/// Runs until `stop`. Whatever was not committed by then is read from the feed again.
pub async fn follow(registry: Registry, stop: CancellationToken) {
    registry.search.is_followed.store(true, Ordering::Relaxed);
    let following = async {
        loop {
            if let Err(error) = follow_until_in_doubt(&registry).await {
                tracing::error!(%error, "the search index fell behind");
                sleep(RETRY).await;
            }
        }
    };
    stop.run_until_cancelled(following).await;
}

/// Returns when the index must be opened again, which checks it against its checksums and the database.
async fn follow_until_in_doubt(registry: &Registry) -> Result<()> {
    let service = &registry.search;
    let mut commits = registry.store.commits();
    let mut index = open(registry).await?;
    let mut is_rebuilding = index.position().sequence == 0 || is_far_behind(registry, &index).await?;
    let mut sequence = index.position().sequence;
    loop {
        let latest = match feed::latest(&registry.store).await {
            Ok(counter) => counter.sequence,
            Err(error) => {
                tracing::warn!(%error, "the change feed cannot be read");
                sleep(RETRY).await;
                continue;
            }
        };
        if latest < index.position().sequence
            || !index.is_on_disk()
            || service.is_suspect.swap(false, Ordering::Relaxed)
        {
            return on_disk(move || index.close()).await;
        }
        is_rebuilding &= sequence < latest;
        service.published.send_replace(Some(Published {
            snapshot: index.snapshot(),
            sequence,
            is_rebuilding,
        }));
        if sequence < latest {
            let gathering = if is_rebuilding { GATHERING_WHILE_REBUILDING } else { GATHERING };
            let reached_the_end;
            (index, reached_the_end) = advance(registry, index, gathering).await?;
            sequence = index.position().sequence.max(if reached_the_end { latest } else { 0 });
            is_rebuilding &= !reached_the_end;
            service.published.send_replace(Some(Published {
                snapshot: index.snapshot(),
                sequence,
                is_rebuilding,
            }));
            if reached_the_end {
                // A lot commits many times a second, and is not worth a segment each time.
                drop(tokio::time::timeout(POLL, service.hurry.notified()).await);
            }
        } else {
            tokio::select! {
                () = sleep(POLL) => {}
                () = service.hurry.notified() => {}
                _ = commits.changed() => {}
            }
        }
    }
}

async fn open(registry: &Registry) -> Result<Index> {
    let root = registry.settings.data_dir.join("index");
    let index = on_disk(move || Index::open(&root)).await?;
    if is_of_this_database(registry, index.position()).await? {
        return Ok(index);
    }
    tracing::warn!("the search index was made from other data and will be rebuilt");
    on_disk(move || index.emptied()).await
}

async fn is_far_behind(registry: &Registry, index: &Index) -> Result<bool> {
    Ok(feed::latest(&registry.store).await?.sequence - index.position().sequence > 20 * BATCH as i64)
}

/// The last record indexed must still be as it was, or have changed since. In another database, or in
/// an older copy of this one, it is not.
async fn is_of_this_database(registry: &Registry, position: &Position) -> Result<bool> {
    if position.sequence == 0 {
        return Ok(true);
    }
    let row = records::find(&registry.store, position.number).await?;
    Ok(position.installation == registry.installation
        && row
            .is_some_and(|row| row.sequence > position.sequence || position_at(registry, &row) == *position))
}

fn position_at(registry: &Registry, row: &Row) -> Position {
    Position {
        installation: registry.installation.clone(),
        sequence: row.sequence,
        number: row.number,
        digest: secret::digest(format!("{} {}", row.changed_at, row.document)),
    }
}

/// Indexes the feed for so long, or to its end, and commits. Says whether it reached the end.
async fn advance(registry: &Registry, mut index: Index, gathering: Duration) -> Result<(Index, bool)> {
    let started = Instant::now();
    let mut position = index.position().clone();
    let mut reached_the_end = false;
    while !reached_the_end && started.elapsed() < gathering {
        let rows = records::changed_since(&registry.store, position.sequence, BATCH).await?;
        reached_the_end = (rows.len() as u64) < BATCH;
        position = rows.last().map_or(position, |row| position_at(registry, row));
        index = put(registry, index, rows).await?;
    }
    on_disk(move || index.commit(position).map(|()| (index, reached_the_end))).await
}

async fn put(registry: &Registry, index: Index, rows: Vec<Row>) -> Result<Index> {
    let entities = entities::all(&registry.store).await?;
    let profiles: HashMap<_, _> = entities.iter().map(|entity| (entity.id, entity.profile)).collect();
    on_disk(move || {
        for row in rows {
            match entry::of(&row, profiles.get(&row.entity_id).copied().unwrap_or_default()) {
                Ok(entry) => index.put(entry)?,
                Err(error) => tracing::error!(number = row.number, %error, "a record cannot be indexed"),
            }
        }
        Ok(index)
    })
    .await
}
