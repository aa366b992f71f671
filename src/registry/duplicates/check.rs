//! "Check before you scan": any file that a lot takes in, an answer for each of its records out, nothing stored.

use std::ops::ControlFlow;

use tokio::sync::mpsc;

use super::Answer;
use super::lookup::{Among, Lookup};
use crate::i18n::Message;
use crate::import::{self, Batch, Context, Input, ReadOptions, Survey};
use crate::record::{Incoming, Record};
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::store::entities::Entity;

/// A list that is answered in memory has so many works at most. A spreadsheet has no limit.
const MOST_LISTED: usize = 2000;

pub struct Checked {
    pub answers: Vec<Answer>,
    /// Whatever could not be read of the files.
    pub remarks: Vec<Message>,
}

/// For a page or a program.
pub async fn check(registry: &Registry, actor: &Actor, inputs: Vec<Input>) -> Result<Checked> {
    let add = |listed: &mut Vec<Answer>, answers| {
        listed.extend(answers);
        match listed.len() {
            ..=MOST_LISTED => Ok(()),
            _ => Err(Error::invalid("file", Message::new("check-too-many").with("count", MOST_LISTED))),
        }
    };
    let (answers, remarks) = check_into(registry, actor, inputs, Vec::new(), add).await?;
    Ok(Checked { answers, remarks })
}

/// Has `add` put the answers into `report`, a batch at a time, and gives it back with the remarks on
/// the files. The entity's own records count too: what it has scanned already is not free.
pub(super) async fn check_into<Report: Send + 'static>(
    registry: &Registry,
    actor: &Actor,
    inputs: Vec<Input>,
    mut report: Report,
    add: fn(&mut Report, Vec<Answer>) -> Result<()>,
) -> Result<(Report, Vec<Message>)> {
    let entity = actor.working_entity()?.clone();
    if inputs.is_empty() {
        return Err(Error::invalid("file", "check-no-file"));
    }
    let lookup = Lookup::caught_up(registry, Among::All).await?;
    let (sender, mut batches) = mpsc::channel(1);
    let reader = registry.clone();
    let reading = blocking(move || read(&reader, &entity, inputs, &sender));
    let answering = async move {
        let mut position = 0;
        while let Some(Batch { entries, .. }) = batches.recv().await {
            let incoming: Vec<Incoming> = entries.into_iter().map(|entry| *entry.incoming).collect();
            let answers = answer(&lookup, incoming, position).await?;
            position += answers.len();
            report = blocking(move || add(&mut report, answers).map(|()| report)).await??;
        }
        Ok(report)
    };
    let (survey, report) = tokio::try_join!(reading, answering)?;
    let survey = survey.map_err(|error| match error {
        import::Error::Refused(message) => Error::invalid("file", message),
        other => other.into(),
    })?;
    let unknown = |name: &String| Message::new("check-unknown-column").with("name", name);
    Ok((report, survey.remarks.iter().cloned().chain(survey.unknown_columns.iter().map(unknown)).collect()))
}

/// Only what is not surely digitised gets the wider and slower search. `before` records precede these.
async fn answer(lookup: &Lookup, incoming: Vec<Incoming>, before: usize) -> Result<Vec<Answer>> {
    let found = lookup.matches(incoming.iter().map(|it| it.record.clone()).collect()).await?;
    let is_open: Vec<bool> = found.iter().map(|matches| matches.iter().all(|it| it.is_intention)).collect();
    let open = incoming.iter().zip(&is_open).filter(|(_, is_open)| **is_open);
    let open: Vec<Record> = open.map(|(incoming, _)| incoming.record.clone()).collect();
    let mut wider = lookup.search_widely(open).await?.into_iter();

    let mut answers = Vec::with_capacity(incoming.len());
    for ((incoming, matches), is_open) in incoming.iter().zip(found).zip(is_open) {
        let (matches, possible) =
            if is_open { wider.next().unwrap_or_default() } else { (matches, Vec::new()) };
        answers.push(Answer::new(before + answers.len() + 1, incoming, matches, possible));
    }
    Ok(answers)
}

fn read(
    registry: &Registry,
    entity: &Entity,
    inputs: Vec<Input>,
    batches: &mpsc::Sender<Batch>,
) -> Result<Survey, import::Error> {
    let installation = registry.installation.id();
    let context = Context {
        options: &ReadOptions::default(),
        profile: Some(entity.profile),
        installation: Some(&installation),
        max_bytes: registry.settings.max_upload_bytes,
        keep_sources: false,
    };
    import::read(inputs, &context, &mut |batch| match batches.blocking_send(batch) {
        Ok(()) => ControlFlow::Continue(()),
        Err(_) => ControlFlow::Break(()),
    })
}
