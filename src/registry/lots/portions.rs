//! Cuts a batch where the stored records that it is about are large, however little it says of each.

use std::collections::HashMap;
use std::ops::ControlFlow;

use tokio::runtime::Handle;
use tokio::sync::mpsc;

use crate::import::{self, Batch, ReadRecord, Survey};
use crate::record::{RecordNumber, limits};
use crate::registry::Result;
use crate::store::Db;
use crate::store::entities::EntityId;
use crate::store::records::{self, Key, LargeRecord};

/// Reads the files, on a thread that may block, and sends them on a chunk at a time.
pub fn read(
    db: &Db,
    entity: EntityId,
    files: Vec<import::Input>,
    context: &import::Context,
    sender: &mpsc::Sender<Batch>,
) -> Result<Survey> {
    let (runtime, mut failure) = (Handle::current(), None);
    let survey = import::read(files, context, &mut |Batch { entries, progress }| {
        let portions = runtime.block_on(cut(db, entity, entries)).map_err(|error| failure = Some(error));
        let is_sent = |entries| sender.blocking_send(Batch { entries, progress }).is_ok();
        match portions.is_ok_and(|portions| portions.into_iter().all(is_sent)) {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        }
    });
    failure.map_or(Ok(survey?), Err)
}

async fn cut(db: &Db, entity: EntityId, mut entries: Vec<ReadRecord>) -> Result<Vec<Vec<ReadRecord>>> {
    let incoming = || entries.iter().map(|entry| &entry.incoming);
    let numbers: Vec<RecordNumber> = incoming().filter_map(|one| one.rnod_number).collect();
    let origin_ids: Vec<&str> = incoming().filter_map(|one| one.record.origin_id.as_deref()).collect();
    let oai_ids: Vec<&str> = incoming().filter_map(|one| one.record.oai_id.as_deref()).collect();

    let by_number = records::large_among(db, &numbers).await?;
    let mut large = records::large_by_keys(db, entity, Key::OriginId, &origin_ids).await?;
    large.extend(records::large_by_keys(db, entity, Key::OaiId, &oai_ids).await?);
    let ids = |LargeRecord { origin_id, oai_id, bytes, .. }| {
        [origin_id, oai_id].into_iter().flatten().map(move |id| (id, bytes as usize))
    };
    let by_id: HashMap<String, usize> = large.into_iter().flat_map(ids).collect();
    let stored_bytes = |ReadRecord { incoming, .. }: &ReadRecord| {
        let ids = incoming.record.origin_id.iter().chain(&incoming.record.oai_id);
        let numbered = incoming.rnod_number.and_then(|number| by_number.get(&number));
        ids.filter_map(|id| by_id.get(id)).chain(numbered).max().copied().unwrap_or(0)
    };

    let mut portions = Vec::new();
    while !entries.is_empty() {
        let rest = entries.split_off(limits::batch_length(entries.iter().map(stored_bytes)));
        portions.push(std::mem::replace(&mut entries, rest));
    }
    Ok(portions)
}
