//! Opening a form, and saving it without doubling a record or overwriting anyone's work.

use super::access::owned;
use super::form::{self, Form, Reading, Target};
use super::history::{by_hand, version_of};
use crate::i18n::Message;
use crate::record::{Coded, Field, Record, RecordNumber};
use crate::registry::{Actor, Error, Problems, Registry, Result, secret};
use crate::store::Db;
use crate::store::entities::Entity;
use crate::store::records::{self, How, Key, NewRecord, Revision};
use crate::tiers::LinkFacts;

pub enum Outcome {
    Saved {
        number: RecordNumber,
        remarks: Vec<Message>,
    },
    Unchanged {
        number: RecordNumber,
    },
    Invalid(Problems),
    /// Nothing was saved, and the form has moved on to the newer version.
    Conflict(Box<Conflict>),
}

pub struct Conflict {
    pub stored: Record,
    pub typed: Record,
    pub is_withdrawn: bool,
}

/// `submission` is that of a form which has come back.
pub fn new_form(actor: &Actor, submission: Option<&str>) -> Result<Form> {
    let entity = actor.working_entity()?;
    let target = Target::New { submission: submission.map_or_else(secret::generate, str::to_owned) };
    Ok(Form::new(entity.clone(), target, form::defaults(entity)))
}

/// The current version, or the one that a form which has come back was `opened` on.
pub async fn edit_form(
    registry: &Registry,
    actor: &Actor,
    number: RecordNumber,
    opened: Option<i64>,
) -> Result<Form> {
    let (row, entity) = owned(&registry.store, actor, number).await?;
    if opened.is_none() && row.withdrawn.is_some() {
        return Err(Error::Gone);
    }
    let version = opened.unwrap_or(row.version);
    let base = match version_of(&registry.store, &row, version).await? {
        Some(known) => known.record()?,
        // Whatever such a form saw, it is taken not to be the current version.
        None => Record::default(),
    };
    let mut form = Form::new(entity, Target::Stored { number, version }, base);
    form.link_facts = LinkFacts::read(row.link_facts.as_deref());
    Ok(form)
}

pub async fn save(registry: &Registry, actor: &Actor, form: &mut Form) -> Result<Outcome> {
    let reading = form.read();
    match form.target.clone() {
        Target::New { submission } => create(registry, actor, &form.entity, &submission, reading).await,
        Target::Stored { number, version } => update(registry, actor, form, (number, version), reading).await,
    }
}

async fn create(
    registry: &Registry,
    actor: &Actor,
    entity: &Entity,
    submission: &str,
    Reading { record, mut problems, remarks }: Reading,
) -> Result<Outcome> {
    actor.require_member_of(entity.id)?;
    // The record is part of the digest: going back to a form and describing another work is no repeat.
    let digest = secret::digest(format!("form {submission} {record:?}"));
    let tx = registry.store.write().await?;
    if let Some(row) = records::by_keys(&tx, entity.id, Key::Digest, &[&digest]).await?.pop()
        && problems.is_empty()
    {
        return Ok(Outcome::Saved { number: row.number, remarks });
    }
    if let Some(message) = origin_clash(&tx, entity, &record, None).await? {
        problems.add(Field::OriginId.code(), message);
    }
    if !problems.is_empty() {
        return Ok(Outcome::Invalid(problems));
    }
    let new = vec![NewRecord::by_hand(&record, Some(digest))];
    let number = records::insert(&tx, entity, new, by_hand(How::Form, actor)).await?;
    tx.commit().await?;
    Ok(Outcome::Saved { number, remarks })
}

async fn update(
    registry: &Registry,
    actor: &Actor,
    form: &mut Form,
    (number, opened): (RecordNumber, i64),
    Reading { record, mut problems, remarks }: Reading,
) -> Result<Outcome> {
    let tx = registry.store.write().await?;
    let (row, entity) = owned(&tx, actor, number).await?;
    let (stored, is_withdrawn) = (row.record()?, row.withdrawn.is_some());
    if problems.is_empty() && record == stored && !is_withdrawn {
        // On an older version, this is the second click of a double submit.
        let is_repeat = row.version != opened;
        return Ok(if is_repeat {
            Outcome::Saved { number, remarks }
        } else {
            Outcome::Unchanged { number }
        });
    }
    // Withdrawing and restoring make versions too, but leave nothing to overwrite.
    if !form.started_from(&stored) || is_withdrawn {
        drop(tx);
        form.rebase(Target::Stored { number, version: row.version }, stored.clone());
        return Ok(Outcome::Conflict(Box::new(Conflict { stored, typed: record, is_withdrawn })));
    }
    if let Some(message) = origin_clash(&tx, &entity, &record, Some(&stored)).await? {
        problems.add(Field::OriginId.code(), message);
    }
    if !problems.is_empty() {
        return Ok(Outcome::Invalid(problems));
    }
    let change = by_hand(How::Form, actor);
    records::replace(&tx, &entity, vec![Revision::new(row, &record, change)?], change).await?;
    tx.commit().await?;
    Ok(Outcome::Saved { number, remarks })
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
