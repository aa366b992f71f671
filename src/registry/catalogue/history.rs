//! A record's versions, going back to one of them, and withdrawing.

use super::Viewed;
use super::access::owned;
use super::save::origin_clash;
use crate::record::{Record, RecordNumber};
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::records::versions::{self, Version};
use crate::store::records::{self, Change, How, RecordRow, Revision, Withdrawal};
use crate::store::{Db, users};

pub struct History {
    pub viewed: Viewed,
    /// Newest first.
    pub steps: Vec<Step>,
}

/// One version, and the one before it.
pub struct Step {
    pub version: Version,
    /// Who made it, unless that was the command line or a harvest.
    pub author: Option<String>,
    pub record: Record,
    /// `None` for the first version.
    pub before: Option<Record>,
    pub was_withdrawn: bool,
}

pub async fn history(
    registry: &Registry,
    actor: &Actor,
    number: RecordNumber,
    skip: u64,
    most: u64,
) -> Result<History> {
    let (row, entity) = owned(&registry.store, actor, number).await?;
    let mut versions = versions::of(&registry.store, &[number]).await?;
    versions.retain(|version| version.version < row.version);
    versions.push(Version::from(&row));
    let names =
        users::names(&registry.store, versions.iter().filter_map(|version| version.changed_by)).await?;
    let mut steps = Vec::new();
    for (index, version) in versions.iter().enumerate().rev().skip(skip as usize).take(most as usize) {
        let before = index.checked_sub(1).and_then(|index| versions.get(index));
        steps.push(Step {
            version: version.clone(),
            author: version.changed_by.and_then(|id| names.get(&id).cloned()),
            record: version.record()?,
            before: before.map(Version::record).transpose()?,
            was_withdrawn: before.is_some_and(|before| before.withdrawn.is_some()),
        });
    }
    Ok(History { viewed: Viewed::of(&row, entity, actor)?, steps })
}

/// Makes an earlier version the current one, as a new version; this also brings back a withdrawn record.
/// `seen` is the version that was current when the actor chose.
pub async fn restore(
    registry: &Registry,
    actor: &Actor,
    number: RecordNumber,
    version: i64,
    seen: i64,
) -> Result<()> {
    let tx = registry.store.write().await?;
    let (row, entity) = owned(&tx, actor, number).await?;
    let record = version_of(&tx, &row, version).await?.ok_or(Error::NotFound)?.record()?;
    let stored = row.record()?;
    if record == stored && row.withdrawn.is_none() {
        return Ok(());
    }
    if row.version != seen {
        return Err(Error::refused("history-moved-on"));
    }
    if let Some(message) = origin_clash(&tx, &entity, &record, Some(&stored)).await? {
        return Err(Error::Refused(message));
    }
    let change = by_hand(How::Restore, actor);
    let revision = Revision { withdrawn: None, ..Revision::new(row, &record, change)? };
    records::replace(&tx, &entity, vec![revision], change).await?;
    Ok(tx.commit().await?)
}

pub async fn withdraw(registry: &Registry, actor: &Actor, number: RecordNumber) -> Result<()> {
    let tx = registry.store.write().await?;
    let (row, entity) = owned(&tx, actor, number).await?;
    if row.withdrawn == Some(Withdrawal::Hand) {
        return Ok(());
    }
    let (record, change) = (row.record()?, by_hand(How::Form, actor));
    let revision = Revision { withdrawn: Some(Withdrawal::Hand), ..Revision::new(row, &record, change)? };
    records::replace(&tx, &entity, vec![revision], change).await?;
    Ok(tx.commit().await?)
}

pub(super) fn by_hand(how: How, actor: &Actor) -> Change {
    Change { how, by: actor.user_id(), lot: None }
}

pub(super) async fn version_of(db: &Db, row: &RecordRow, version: i64) -> Result<Option<Version>> {
    if version == row.version {
        return Ok(Some(Version::from(row)));
    }
    Ok(versions::of(db, &[row.number]).await?.into_iter().find(|earlier| earlier.version == version))
}
