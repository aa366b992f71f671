//! Walks a lot's chunks, each in one short transaction that also moves the lot's cursor. So a save by a
//! cataloguer never waits long, a crash resumes where it stopped, and no chunk is done twice.

use std::collections::HashMap;
use std::time::Duration;

use super::cleanup::Purge;
use super::{harvested, subject};
use crate::i18n::Message;
use crate::record::{Coded, RecordNumber};
use crate::registry::mail::{self, Mail};
use crate::registry::{Error, Registry, Result, blocking, jobs};
use crate::store::entities::{self, Entity};
use crate::store::lots::chunks::{self, Chunk, Notes};
use crate::store::lots::{self, Lot, LotEntry, LotId, LotState, Tally};
use crate::store::records::{self, RecordRow};
use crate::store::{self, Db, Tx};

/// Whoever started a step that took longer than this has probably stopped watching it.
const LONG: Duration = Duration::from_mins(1);
const LARGE_LOT_CHUNKS: i64 = 8;

/// One direction of travel: applying or undoing.
pub trait Pass: Send + 'static {
    const DURING: LotState;
    const AFTER: LotState;

    /// Whether a chunk with these counts has anything for this pass to do or to check.
    fn concerns(tally: &Tally) -> bool;

    /// Whatever can be worked out before the transaction starts.
    fn prepare(entries: &[LotEntry]) -> Self;

    /// Changes the chunk's records, and notes what it could not do.
    fn write(self, step: Step, notes: &mut Notes) -> impl Future<Output = Result<()>> + Send;
}

pub struct Step<'a> {
    pub tx: &'a Tx,
    pub lot: &'a Lot,
    pub entity: &'a Entity,
    pub entries: &'a [LotEntry],
}

/// The stored records that these entries change, as they are now.
pub async fn rows_of(db: &Db, entries: &[LotEntry]) -> Result<HashMap<RecordNumber, RecordRow>> {
    let changing = entries.iter().filter(|entry| entry.outcome.writes());
    let numbers: Vec<RecordNumber> = changing.filter_map(|entry| entry.number).collect();
    Ok(records::find_many(db, &numbers).await?.into_iter().map(|row| (row.number, row)).collect())
}

pub async fn walk<P: Pass>(registry: &Registry, id: LotId) -> Result<()> {
    let lot = lots::find(&registry.store, id).await?.ok_or(Error::NotFound)?;
    if lot.state != P::DURING {
        return Ok(());
    }
    let mut next = load::<P>(registry, &lot, lot.next_chunk).await?;
    for index in lot.next_chunk..lot.chunks {
        // Each time that a large lot has doubled what it wrote.
        if index >= LARGE_LOT_CHUNKS && index.unsigned_abs().is_power_of_two() {
            records::refresh_statistics(&registry.store).await?;
        }
        // The following chunk is unpacked while this one is written.
        let (goes_on, following) =
            tokio::join!(write(registry, id, index, next), load(registry, &lot, index + 1));
        if !goes_on? {
            return Ok(());
        }
        next = following?;
    }
    let tx = registry.store.write().await?;
    if let Some(lot) = lots::find(&tx, id).await?.filter(|lot| lot.state == P::DURING) {
        end(&tx, recounted(&tx, lot).await?, P::AFTER).await?;
    }
    Ok(tx.commit().await?)
}

type Loaded<P> = Option<(Chunk, Vec<LotEntry>, P)>;

/// `None` past the end, and for a chunk that is no concern of this pass.
async fn load<P: Pass>(registry: &Registry, lot: &Lot, index: i64) -> Result<Loaded<P>> {
    if index >= lot.chunks {
        return Ok(None);
    }
    let chunk = chunks::get(&registry.store, lot.id, index).await?;
    if !P::concerns(&chunk.notes.tally) {
        return Ok(None);
    }
    blocking(move || {
        let entries = chunk.entries()?;
        let pass = P::prepare(&entries);
        Ok(Some((chunk, entries, pass)))
    })
    .await?
}

/// Says whether to go on: not once the lot is cancelled, or another process is further along.
async fn write<P: Pass>(registry: &Registry, id: LotId, index: i64, loaded: Loaded<P>) -> Result<bool> {
    let Some((mut chunk, mut entries, pass)) = loaded else { return Ok(true) };
    let tx = registry.store.write().await?;
    let Some(lot) =
        lots::find(&tx, id).await?.filter(|lot| lot.state == P::DURING && lot.next_chunk <= index)
    else {
        return Ok(false);
    };
    let entity = entity_of(&tx, &lot).await?;
    pass.write(Step { tx: &tx, lot: &lot, entity: &entity, entries: &entries }, &mut chunk.notes).await?;
    // An undo that is run again finds anew which records it must leave.
    for entry in &mut entries {
        entry.findings.retain(|finding| finding.cause != LotEntry::NOT_UNDONE);
    }
    chunk.notes.amend(&mut entries);
    harvested::note_applied(&tx, &lot, &entries).await?;
    chunk.notes.tally.recount(&entries);
    chunks::save_notes(&tx, chunk).await?;
    lots::update(&tx, Lot { next_chunk: index + 1, percent: (index + 1) * 100 / lot.chunks, ..lot }).await?;
    store::jobs::note_progress(&tx, &subject(id)).await?;
    // Freeing them takes a millisecond, in which the database would stand idle.
    rayon::spawn(move || drop(entries));
    tx.commit().await?;
    registry.store.let_others_write().await;
    Ok(true)
}

pub async fn entity_of(db: &Db, lot: &Lot) -> Result<Entity> {
    entities::find(db, lot.entity_id).await?.ok_or(Error::NotFound)
}

pub async fn recounted(tx: &Tx, mut lot: Lot) -> Result<Lot> {
    lot.summary.tally = Tally::default();
    for tally in chunks::tallies(tx, &lot).await? {
        lot.summary.tally += tally;
    }
    Ok(lot)
}

/// Brings the lot to rest, and tells its uploader if the wait was long.
pub async fn end(tx: &Tx, lot: Lot, state: LotState) -> Result<()> {
    let was_long = lot.changed_at + LONG <= tx.now();
    let lot = lots::update(tx, lot.entering(state, tx)).await?;
    if state == LotState::Applied {
        jobs::enqueue(tx, Purge(lot.id)).await?;
    }
    if let Some(user) = lot.user_id.filter(|_| was_long) {
        let say = |key| Message::new(key).with("number", lot.id.to_string()).with("state", state.message());
        let news =
            Mail::new(say("lot-mail-subject")).say(say("lot-mail-body")).link(format!("/lots/{}", lot.id));
        mail::to_user(tx, user, &news).await?;
    }
    Ok(())
}
