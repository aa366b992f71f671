//! A lot's entries, compressed a chunk at a time. They are written once, as previewed; what then
//! became of them is noted beside them.

use std::ops::Range;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;
use sea_orm::{IntoActiveModel, QueryOrder, QuerySelect};
use serde::{Deserialize, Serialize};

use super::{CHUNK_RECORDS, Lot, LotEntry, LotId, Outcome, Tally, pack, unpack};
use crate::record::RecordNumber;
use crate::store::{Db, Json, Result, Tx};

pub type Chunk = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "lot_chunk")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub lot_id: LotId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub chunk: i64,
    pub notes: Json<Notes>,
    entries: Vec<u8>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Notes {
    pub tally: Tally,
    /// `None` in a lot stored by 0.1.0, whose chunks were all full.
    first_position: Option<i64>,
    /// Once applied: the number of its first new record, which the others follow.
    pub first_number: Option<RecordNumber>,
    /// Positions that applying passed over.
    pub skipped: Vec<i64>,
    /// Positions that undoing left alone.
    pub not_undone: Vec<i64>,
}

impl Notes {
    /// Brings entries as previewed up to date.
    pub fn amend(&self, entries: &mut [LotEntry]) {
        let mut numbers = self.first_number.into_iter().flat_map(|first| (first.0..).map(RecordNumber));
        for entry in entries {
            if self.skipped.contains(&entry.position) && entry.outcome != Outcome::Skipped {
                (entry.outcome, entry.hold) = (Outcome::Skipped, None);
                entry.findings.push(LotEntry::CHANGED_SINCE_PREVIEW.found());
            } else if entry.outcome == Outcome::New {
                entry.number = numbers.next();
            }
            if self.not_undone.contains(&entry.position) {
                entry.findings.push(LotEntry::NOT_UNDONE.found());
            }
        }
    }
}

impl Chunk {
    pub fn new(lot_id: LotId, chunk: i64, entries: &[LotEntry], tally: Tally) -> Result<Self> {
        let first_position = entries.first().map(|entry| entry.position);
        let notes = Json(Notes { tally, first_position, ..Notes::default() });
        let mut json = Vec::with_capacity(entries.len() << 11);
        serde_json::to_writer(&mut json, entries)?;
        Ok(Self { lot_id, chunk, notes, entries: pack(&json)? })
    }

    pub fn entries(&self) -> Result<Vec<LotEntry>> {
        let json = unpack(&self.entries)?;
        // Checking the UTF-8 once is far quicker than leaving serde to check each string.
        let mut entries: Vec<LotEntry> = match simdutf8::basic::from_utf8(&json) {
            Ok(json) => serde_json::from_str(json)?,
            Err(_) => serde_json::from_slice(&json)?,
        };
        self.notes.amend(&mut entries);
        Ok(entries)
    }
}

/// Replaces that of an earlier reading.
pub async fn save(tx: &Tx, chunk: Chunk) -> Result<()> {
    let mut overwrite = OnConflict::columns([Column::LotId, Column::Chunk]);
    overwrite.update_columns([Column::Notes, Column::Entries]);
    Entity::insert(chunk.into_active_model()).on_conflict(overwrite).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn save_notes(tx: &Tx, chunk: Chunk) -> Result<()> {
    let own =
        Entity::update_many().filter(Column::LotId.eq(chunk.lot_id)).filter(Column::Chunk.eq(chunk.chunk));
    own.col_expr(Column::Notes, Expr::value(chunk.notes)).exec(tx.db()).await?;
    Ok(())
}

pub async fn get(db: &Db, lot: LotId, chunk: i64) -> Result<Chunk> {
    let found = Entity::find_by_id((lot, chunk)).one(db).await?;
    Ok(found.ok_or_else(|| DbErr::RecordNotFound(format!("chunk {chunk} of lot {lot}")))?)
}

/// The chunk that holds a position, and all the positions that it holds.
pub(super) async fn holding(db: &Db, lot: &Lot, position: i64) -> Result<Option<(i64, Range<i64>)>> {
    // No chunk is more than full, and most are full: the first try nearly always finds it.
    let mut candidates = (position - 1) / CHUNK_RECORDS as i64..lot.chunks;
    let mut chunk = candidates.start;
    while !candidates.is_empty() {
        let own = Entity::find_by_id((lot.id, chunk)).select_only().column(Column::Notes);
        let Some(notes) = own.into_tuple::<Json<Notes>>().one(db).await? else { break };
        let first = notes.first_position.unwrap_or(chunk * CHUNK_RECORDS as i64 + 1);
        let positions = first..first + notes.tally.read() as i64;
        match position {
            _ if positions.contains(&position) => return Ok(Some((chunk, positions))),
            _ if position < first => candidates.end = chunk,
            _ => candidates.start = chunk + 1,
        }
        chunk = candidates.start.midpoint(candidates.end);
    }
    Ok(None)
}

/// Each chunk's own, in order.
pub async fn tallies(db: &Db, lot: &Lot) -> Result<Vec<Tally>> {
    let chunks = Entity::find().filter(Column::LotId.eq(lot.id)).filter(Column::Chunk.lt(lot.chunks));
    let notes: Vec<Json<Notes>> =
        chunks.order_by_asc(Column::Chunk).select_only().column(Column::Notes).into_tuple().all(db).await?;
    Ok(notes.into_iter().map(|notes| notes.0.tally).collect())
}

/// Deletes one chunk from `first` on, with its sources, and says whether there was one.
pub async fn delete_one_from(tx: &Tx, lot: LotId, first: i64) -> Result<bool> {
    let chunks = Entity::find().filter(Column::LotId.eq(lot)).filter(Column::Chunk.gte(first));
    let Some(chunk) = chunks.select_only().column(Column::Chunk).into_tuple::<i64>().one(tx.db()).await?
    else {
        return Ok(false);
    };
    Entity::delete_by_id((lot, chunk)).exec(tx.db()).await?;
    super::sources::Entity::delete_by_id((lot, chunk)).exec(tx.db()).await?;
    Ok(true)
}
