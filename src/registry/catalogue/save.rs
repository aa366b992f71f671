//! Saving a typed record without doubling it or overwriting anyone's work.

use super::access::owned;
use super::history::{by_hand, version_of};
use crate::i18n::Message;
use crate::record::{Coded, Field, Record, RecordNumber};
use crate::registry::{Actor, Error, Problems, Registry, Result, secret};
use crate::store::Db;
use crate::store::entities::Entity;
use crate::store::records::{self, How, Key, NewRecord, Revision};
use crate::tiers::LinkFacts;

pub enum Outcome {
    Saved(RecordNumber),
    Unchanged(RecordNumber),
    Invalid(Problems),
    /// Nothing was saved.
    Conflict(Box<Conflict>),
}

/// What a record has become since it was opened.
pub struct Conflict {
    pub version: i64,
    pub stored: Record,
    pub is_withdrawn: bool,
}

/// The version of a record that an edit starts from.
pub struct Opened {
    pub number: RecordNumber,
    pub version: i64,
    pub record: Record,
    pub entity: Entity,
    pub link_facts: LinkFacts,
}

/// The current version, or the one that an edit which has come back had `seen`.
pub async fn open(
    registry: &Registry,
    actor: &Actor,
    number: RecordNumber,
    seen: Option<i64>,
) -> Result<Opened> {
    let (row, entity) = owned(&registry.store, actor, number).await?;
    if seen.is_none() && row.withdrawn.is_some() {
        return Err(Error::Gone);
    }
    let version = seen.unwrap_or(row.version);
    let record = match version_of(&registry.store, &row, version).await? {
        Some(known) => known.record()?,
        // A version that never was: starting from nothing makes the save a conflict.
        None => Record::default(),
    };
    Ok(Opened { number, version, record, entity, link_facts: LinkFacts::read(row.link_facts.as_deref()) })
}

/// The same `submission` of the same record is saved only once. `problems` are those that the caller has
/// found: they stop the save, and come back with any more.
pub async fn create(
    registry: &Registry,
    actor: &Actor,
    submission: &str,
    record: &Record,
    mut problems: Problems,
) -> Result<Outcome> {
    let entity = actor.working_entity()?;
    // The record is part of the digest: going back to a form and describing another work is no repeat.
    let digest = secret::digest(format!("form {submission} {record:?}"));
    let tx = registry.store.write().await?;
    if let Some(row) = records::by_keys(&tx, entity.id, Key::Digest, &[&digest]).await?.pop()
        && problems.is_empty()
    {
        return Ok(Outcome::Saved(row.number));
    }
    if let Some(message) = origin_clash(&tx, entity, record, None).await? {
        problems.add(Field::OriginId.code(), message);
    }
    if !problems.is_empty() {
        return Ok(Outcome::Invalid(problems));
    }
    let new = vec![NewRecord::by_hand(record, Some(digest))];
    let number = records::insert(&tx, entity, new, by_hand(How::Form, actor)).await?;
    tx.commit().await?;
    Ok(Outcome::Saved(number))
}

/// `problems` are as for [`create`].
pub async fn update(
    registry: &Registry,
    actor: &Actor,
    opened: &Opened,
    record: &Record,
    mut problems: Problems,
) -> Result<Outcome> {
    let (tx, number) = (registry.store.write().await?, opened.number);
    let (row, entity) = owned(&tx, actor, number).await?;
    let (stored, is_withdrawn) = (row.record()?, row.withdrawn.is_some());
    if problems.is_empty() && *record == stored && !is_withdrawn {
        // On an older version, this is the second click of a double submit.
        let is_repeat = row.version != opened.version;
        return Ok(if is_repeat { Outcome::Saved(number) } else { Outcome::Unchanged(number) });
    }
    // Withdrawing and restoring make versions too, but leave nothing to overwrite.
    if opened.record != stored || is_withdrawn {
        return Ok(Outcome::Conflict(Box::new(Conflict { version: row.version, stored, is_withdrawn })));
    }
    if let Some(message) = origin_clash(&tx, &entity, record, Some(&stored)).await? {
        problems.add(Field::OriginId.code(), message);
    }
    if !problems.is_empty() {
        return Ok(Outcome::Invalid(problems));
    }
    let change = by_hand(How::Form, actor);
    records::replace(&tx, &entity, vec![Revision::new(row, record, change)?], change).await?;
    tx.commit().await?;
    Ok(Outcome::Saved(number))
}

/// Lots find a record by its origin number, so two records of an entity cannot share one.
pub(super) async fn origin_clash(
    db: &Db,
    entity: &Entity,
    record: &Record,
    stored: Option<&Record>,
) -> Result<Option<Message>> {
    let is_new = stored.is_none_or(|stored| stored.origin_id != record.origin_id);
    let Some(origin_id) = record.origin_id.as_deref().filter(|_| is_new) else {
        return Ok(None);
    };
    let other = records::by_keys(db, entity.id, Key::OriginId, &[origin_id]).await?.pop();
    Ok(other.map(|other| {
        Message::new("problem-origin-taken")
            .with("detail", origin_id)
            .with("number", other.number.to_string())
    }))
}
