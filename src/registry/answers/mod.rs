//! An entity's memory of what it taught us: given to each new lot, and added to when a lot is applied.

mod form;
mod trial;

pub use form::{AnswersForm, LONGEST_TEXT, ReplacementForm};
pub use trial::{Trial, try_out};

use super::audit::{Event, Topic};
use super::{Actor, Error, Registry, Result};
use crate::import::Answer;
use crate::record::Replacement;
use crate::store::Tx;
use crate::store::answers::{self, AnswerId, AnswerRow};
use crate::store::entities::EntityId;
use crate::store::lots::{Lot, LotKind};

/// Each is tried on every record of every lot.
const MOST_REPLACEMENTS: usize = 50;

/// Writes the entity's answers into a new lot's settings, where the lot has none of its own. From then on
/// only those settings count, so what is applied is what was previewed.
pub(super) async fn recall(tx: &Tx, lot: &mut Lot) -> Result<()> {
    if lot.kind != LotKind::Batch {
        let remembered: Vec<Answer> =
            answers::of(tx, lot.entity_id).await?.into_iter().map(|row| row.answer.0).collect();
        lot.settings.read.adopt(&remembered);
        lot.settings.recalled = remembered;
    }
    Ok(())
}

/// Keeps what was changed in this lot. An answer that was only recalled is not written again, since a
/// manager may have forgotten it meanwhile.
pub(super) async fn remember(tx: &Tx, lot: &Lot) -> Result<()> {
    let (given, recalled) = (lot.settings.read.all_answers(), &lot.settings.recalled);
    for row in answers::of(tx, lot.entity_id).await? {
        if recalled.contains(&row.answer) && !given.contains(&row.answer) {
            answers::delete(tx, row.id).await?;
        }
    }
    let new = given.into_iter().filter(|answer| !recalled.contains(answer)).collect();
    keep(tx, lot.entity_id, new).await
}

/// Each takes the place of any earlier answer to its question.
async fn keep(tx: &Tx, entity: EntityId, new: Vec<Answer>) -> Result<()> {
    for row in answers::of(tx, entity).await? {
        if new.iter().any(|answer| row.answer.rivals(answer)) {
            answers::delete(tx, row.id).await?;
        }
    }
    for answer in new {
        answers::insert(tx, entity, answer).await?;
    }
    Ok(())
}

/// The working entity's, the oldest first.
pub async fn list(registry: &Registry, actor: &Actor) -> Result<Vec<AnswerRow>> {
    Ok(answers::of(&registry.store, actor.managed_entity()?.id).await?)
}

/// For an entity whose lots have no preview to add it in: those of nightly harvests and pushes.
pub async fn add_replacement(registry: &Registry, actor: &Actor, rule: Replacement) -> Result<()> {
    let entity = actor.managed_entity()?.id;
    let tx = registry.store.write().await?;
    let rows = answers::of(&tx, entity).await?;
    if rows.iter().filter(|row| matches!(*row.answer, Answer::Replace(_))).count() >= MOST_REPLACEMENTS {
        return Err(Error::invalid("", form::too_many()));
    }
    let answer = Answer::Replace(rule);
    Event::new(Topic::Entity, "answer-added")
        .entity(entity)
        .about(subject(&answer))
        .record(&tx, actor)
        .await?;
    keep(&tx, entity, vec![answer]).await?;
    Ok(tx.commit().await?)
}

/// Stored records, and lots that have been read, stay as they are.
pub async fn forget(registry: &Registry, actor: &Actor, id: AnswerId) -> Result<()> {
    actor.require_user()?;
    let tx = registry.store.write().await?;
    let row = answers::find(&tx, id).await?.ok_or(Error::NotFound)?;
    actor.require_manager_of(row.entity_id)?;
    answers::delete(&tx, id).await?;
    let event =
        Event::new(Topic::Entity, "answer-forgotten").entity(row.entity_id).about(subject(&row.answer));
    event.record(&tx, actor).await?;
    Ok(tx.commit().await?)
}

fn subject(answer: &Answer) -> String {
    match answer {
        Answer::Column { header, code } => format!("{header} → {code}"),
        Answer::Type { word, kind } => format!("{word} → {kind}"),
        Answer::Link { kind, role } => format!("{kind} → {role}"),
        Answer::Replace(Replacement { find, with, .. }) => format!("{find} → {with}"),
    }
}
