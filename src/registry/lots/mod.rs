//! Uploads, harvests, batch edits and rereadings all become lots, and all go the same way:
//! received, read into a preview, applied a chunk at a time, and perhaps undone.

mod apply;
mod batch;
mod browse;
mod cleanup;
mod digests;
mod files;
mod forecast;
mod form;
mod from_files;
pub mod harvested;
mod kept;
mod matching;
mod plan;
mod portions;
mod preview;
mod read;
mod reread;
mod run;
mod undo;

use std::time::Duration;

pub use batch::{edit, records_of};
pub use browse::{Listed, chunk, entries, findings_file, list, rejected_file, sample_record};
pub use cleanup::LIFETIME;
pub use forecast::{Forecast, forecast, plain_forecast};
pub use form::{EditForm, OptionsForm, column_choice};
pub use from_files::POSSIBLE_DUPLICATE;
pub use plan::{OVERWRITES_EDIT, Planner};
pub use reread::{has_older_readings, has_sources, reread};

use super::jobs::{self, JobKinds};
use super::{Actor, Error, Registry, Result, answers};
use crate::i18n::Message;
use crate::import::{Input, RULES};
use crate::record::Coded;
use crate::store::Tx;
use crate::store::entities::Entity;
use crate::store::lots::{self, Lot, LotId, LotKind, LotSettings, LotState, Summary};

pub fn add_jobs(kinds: &mut JobKinds) {
    kinds.add::<read::Read>();
    kinds.add::<apply::Apply>();
    kinds.add::<undo::Undo>();
    kinds.add::<cleanup::Purge>();
    kinds.every::<cleanup::Expire>(Duration::from_mins(10));
}

/// The subject of a lot's jobs.
pub fn subject(id: LotId) -> String {
    format!("lot {id}")
}

pub async fn get(registry: &Registry, actor: &Actor, id: LotId) -> Result<Lot> {
    permitted(lots::find(&registry.store, id).await?, actor)
}

pub async fn entity_of(registry: &Registry, lot: &Lot) -> Result<Entity> {
    run::entity_of(&registry.store, lot).await
}

fn permitted(lot: Option<Lot>, actor: &Actor) -> Result<Lot> {
    if !actor.is_admin() {
        actor.working_entity()?;
    }
    let lot = lot.ok_or(Error::NotFound)?;
    actor.require_member_of(lot.entity_id)?;
    Ok(lot)
}

/// Stores the files as one lot of the actor's entity, and has it read.
pub async fn upload(
    registry: &Registry,
    actor: &Actor,
    files: Vec<Input>,
    settings: LotSettings,
) -> Result<LotId> {
    let entity = actor.working_entity()?;
    if files.is_empty() {
        return Err(Error::invalid("file", "lot-needs-file"));
    }
    let quota = registry.settings.quota_bytes;
    if lots::room::bytes_of(&registry.store, entity.id).await? >= quota {
        return Err(Error::TooLarge(Message::new("lot-over-quota").with("count", quota >> 20)));
    }
    let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
    let name = if names.len() > 3 { format!("{}, …", names[..3].join(", ")) } else { names.join(", ") };
    let tx = registry.store.write().await?;
    let id = lots::insert(&tx, entity.id, actor.user_id(), LotKind::Upload, &name, settings).await?.id;
    tx.commit().await?;

    for file in files {
        files::store(registry, id, file).await?;
    }
    let tx = registry.store.write().await?;
    submit(&tx, id).await?;
    tx.commit().await?;
    Ok(id)
}

/// Has a lot read, now that it has all its files; unless it was cancelled meanwhile.
pub(super) async fn submit(tx: &Tx, id: LotId) -> Result<()> {
    match lots::find(tx, id).await? {
        Some(mut lot) if lot.state == LotState::Receiving => {
            answers::recall(tx, &mut lot).await?;
            start_reading(tx, lot, None).await
        }
        _ => Ok(()),
    }
}

/// The coming preview shows `notice`.
async fn start_reading(tx: &Tx, mut lot: Lot, notice: Option<Message>) -> Result<()> {
    lot.summary.0 = Summary { notice, ..Summary::default() };
    let lot = Lot { reading: lot.reading + 1, ..lot.entering(LotState::Reading, tx) };
    let lot = lots::update(tx, lot).await?;
    jobs::enqueue(tx, read::Read { lot: lot.id, reading: lot.reading }).await
}

async fn start_applying(tx: &Tx, lot: Lot) -> Result<()> {
    answers::remember(tx, &lot).await?;
    let lot = lots::update(tx, lot.entering(LotState::Applying, tx)).await?;
    jobs::enqueue(tx, apply::Apply(lot.id)).await
}

pub(super) async fn close(tx: &Tx, lot: Lot, state: LotState) -> Result<()> {
    let lot = lots::update(tx, Lot { chunks: 0, ..lot.entering(state, tx) }).await?;
    jobs::enqueue(tx, cleanup::Purge(lot.id)).await
}

async fn lock(registry: &Registry, actor: &Actor, id: LotId) -> Result<(Tx, Lot)> {
    let tx = registry.store.write().await?;
    let lot = permitted(lots::find(&tx, id).await?, actor)?;
    Ok((tx, lot))
}

pub fn not_now(lot: &Lot) -> Error {
    Error::refused(Message::new("lot-not-now").with("state", lot.state.message()))
}

/// Makes a new preview from the same files.
pub async fn read_again(registry: &Registry, actor: &Actor, id: LotId, settings: LotSettings) -> Result<()> {
    let (tx, lot) = lock(registry, actor, id).await?;
    if !lot.state.is_open() || lot.state == LotState::Receiving {
        return Err(not_now(&lot));
    }
    start_reading(&tx, with_options(lot, settings), None).await?;
    Ok(tx.commit().await?)
}

fn with_options(mut lot: Lot, settings: LotSettings) -> Lot {
    let LotSettings { edit, recalled, .. } = std::mem::take(&mut lot.settings.0);
    lot.settings.0 = LotSettings { auto_apply: false, edit, recalled, ..settings };
    lot
}

/// The page on which Apply was pressed. A program has none.
#[derive(Default)]
pub struct Seen {
    pub reading: Option<i64>,
    /// The options as the page had them at that moment.
    pub settings: Option<LotSettings>,
}

/// Applies exactly what was seen, or else makes a new preview. Asking twice is harmless.
pub async fn apply(registry: &Registry, actor: &Actor, id: LotId, seen: Seen) -> Result<()> {
    let (tx, mut lot) = lock(registry, actor, id).await?;
    if seen.reading.is_some_and(|seen| seen != lot.reading) {
        return Err(Error::refused("lot-preview-changed"));
    }
    match (lot.state, seen.settings.filter(|settings| !lot.settings.has_options_of(settings))) {
        (LotState::Previewed, Some(changed)) => {
            start_reading(&tx, with_options(lot, changed), Some("lot-options-changed".into())).await?;
        }
        (LotState::Previewed, None) if is_outdated(&tx, &lot).await? => {
            lot.settings.auto_apply = seen.reading.is_none();
            start_reading(&tx, lot, Some("lot-preview-outdated".into())).await?;
        }
        (LotState::Previewed, None) => start_applying(&tx, lot).await?,
        (LotState::Applying | LotState::Applied, None) => {}
        _ => return Err(not_now(&lot)),
    }
    Ok(tx.commit().await?)
}

/// Whether the preview has become untrue in a way that its records' versions do not show.
async fn is_outdated(tx: &Tx, lot: &Lot) -> Result<bool> {
    let is_approved = run::entity_of(tx, lot).await?.is_approved();
    // Older rules knew a record without a number by another digest, and would not see its twin.
    let may_double = lot.rules < RULES && lots::is_overtaken(tx, lot).await?;
    Ok(may_double || lot.summary.entity_was_approved.is_some_and(|was| was != is_approved))
}

pub async fn cancel(registry: &Registry, actor: &Actor, id: LotId) -> Result<()> {
    let (tx, lot) = lock(registry, actor, id).await?;
    match lot.state {
        LotState::Applying if lot.next_chunk > 0 => apply::stop(&tx, lot).await?,
        state if state.is_open() || state == LotState::Applying => {
            close(&tx, lot, LotState::Cancelled).await?
        }
        LotState::Cancelled | LotState::Stopped => {}
        _ => return Err(not_now(&lot)),
    }
    Ok(tx.commit().await?)
}

/// With `withdraws_anyway`, the records that the lot made go even if they have been changed since.
pub async fn undo(registry: &Registry, actor: &Actor, id: LotId, withdraws_anyway: bool) -> Result<()> {
    let (tx, mut lot) = lock(registry, actor, id).await?;
    if lot.can_be_undone() {
        (lot.summary.withdraws_anyway, lot.summary.error) = (withdraws_anyway, None);
        lots::update(&tx, Lot { undone_by: actor.user_id(), ..lot.entering(LotState::Undoing, &tx) }).await?;
        jobs::enqueue(&tx, undo::Undo(id)).await?;
    } else if lot.state != LotState::Undoing {
        return Err(not_now(&lot));
    }
    Ok(tx.commit().await?)
}

/// Gives a small lot the moment it needs, so that its page shows the result rather than a progress bar.
pub async fn wait_briefly(registry: &Registry, id: LotId) {
    let mut commits = registry.store.commits();
    let finished = async {
        while let Ok(Some(lot)) = lots::find(&registry.store, id).await
            && lot.state.is_running()
            && commits.changed().await.is_ok()
        {}
    };
    _ = tokio::time::timeout(Duration::from_millis(700), finished).await;
}
