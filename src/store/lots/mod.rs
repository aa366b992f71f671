//! Lots: many records changed together, previewed before and undoable after.

pub mod chunks;
mod entry;
mod history;
pub mod parts;
pub mod room;
pub mod sources;
mod tally;

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, IntoActiveModel, QueryOrder, QuerySelect, QueryTrait};
use serde::{Deserialize, Serialize};

pub use entry::{EntryList, LotEntry, Outcome};
pub use history::{any_of_files, any_read_by_older_rules, is_overtaken};
pub use tally::Tally;

use super::entities::EntityId;
use super::records::RecordRow;
use super::users::UserId;
use super::{Db, Json, Result, Time, Tx, feed, id_type, text_column};
use crate::i18n::Message;
use crate::import::{Answer, RULES, ReadOptions, Survey};
use crate::record::limits::{BATCH_BYTES, BATCH_RECORDS};
use crate::record::{Coded, Edit, LotOptions, coded};

id_type!(LotId);

/// The most records in a chunk, and so in one transaction. A chunk of large records has fewer.
pub const CHUNK_RECORDS: usize = BATCH_RECORDS;

coded! {
    pub enum LotKind in "lot-kind" {
        Upload = "upload",
        Harvest = "harvest",
        Batch = "batch",
        Reread = "reread",
    }
}

coded! {
    pub enum LotState in "lot-state" {
        Receiving = "receiving",
        Reading = "reading",
        Previewed = "previewed",
        Applying = "applying",
        Applied = "applied",
        /// Cancelled while it was being applied: its first chunks stand, and can be undone.
        Stopped = "stopped",
        Undoing = "undoing",
        Undone = "undone",
        Cancelled = "cancelled",
        Failed = "failed",
        Expired = "expired",
    }
}

text_column!(LotKind, LotState);

impl LotKind {
    /// The lots that bring records from outside. The others work on what is stored.
    const OF_FILES: [Self; 2] = [Self::Upload, Self::Harvest];

    pub fn has_files(self) -> bool {
        Self::OF_FILES.contains(&self)
    }
}

impl LotState {
    pub fn is_running(self) -> bool {
        matches!(self, Self::Receiving | Self::Reading | Self::Applying | Self::Undoing)
    }

    /// No record has been changed yet, and the files are still there to be read again.
    pub fn is_open(self) -> bool {
        matches!(self, Self::Receiving | Self::Reading | Self::Previewed | Self::Failed)
    }

    /// What the lot wrote is in the registry, and no undo has been through it.
    pub fn stands(self) -> bool {
        matches!(self, Self::Applied | Self::Stopped)
    }

    /// Whether the lot has entries to show.
    pub fn has_entries(self) -> bool {
        matches!(self, Self::Previewed | Self::Applied | Self::Stopped | Self::Undone)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LotSettings {
    pub options: LotOptions,
    pub read: ReadOptions,
    /// Where the file and an edit made by hand disagree, the edit stays.
    pub keep_hand_edits: bool,
    /// Applied as soon as it has been read.
    pub auto_apply: bool,
    /// What a batch edit does.
    pub edit: Edit,
    /// What the entity remembered when the lot began, so that only what differs is remembered from it.
    pub recalled: Vec<Answer>,
}

impl LotSettings {
    /// Whether both would read the same files into the same preview.
    pub fn has_options_of(&self, other: &Self) -> bool {
        (&self.options, &self.read, self.keep_hand_edits)
            == (&other.options, &other.read, other.keep_hand_edits)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Summary {
    pub tally: Tally,
    pub survey: Survey,
    /// Why the lot failed or stopped.
    pub error: Option<Message>,
    /// Why there is a preview to look at, where its sender expected none.
    pub notice: Option<Message>,
    /// The entity's standing when the preview was made, on which what is held back depends.
    pub entity_was_approved: Option<bool>,
    /// The undo also withdraws the records that the lot made and that have changed since.
    pub withdraws_anyway: bool,
}

pub type Lot = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "lot")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: LotId,
    pub entity_id: EntityId,
    pub user_id: Option<UserId>,
    pub undone_by: Option<UserId>,
    pub kind: LotKind,
    pub name: String,
    pub state: LotState,
    pub settings: Json<LotSettings>,
    pub summary: Json<Summary>,
    /// Counts the readings, so that one that has been superseded stops, and its preview cannot be applied.
    pub reading: i64,
    pub chunks: i64,
    /// Where applying or undoing resumes.
    pub next_chunk: i64,
    pub percent: i64,
    /// Where the change feed stood when the lot was sent.
    pub sequence_when_sent: i64,
    /// The edition of the mapping [`RULES`] that read it.
    pub rules: i64,
    pub created_at: Time,
    /// When the lot entered its state.
    pub changed_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Lot {
    pub fn entering(self, state: LotState, tx: &Tx) -> Self {
        Self { state, next_chunk: 0, percent: 0, changed_at: tx.now(), ..self }
    }

    /// Whether the record was changed, by anything else, after this lot was sent.
    pub fn predates(&self, row: &RecordRow) -> bool {
        // Times are too coarse by themselves, and the feed also moves for what is no change.
        row.sequence > self.sequence_when_sent
            && row.changed_at >= self.created_at
            && row.changed_in != Some(self.id)
    }

    /// A lot that nobody previews never overwrites what changed after it was sent.
    pub fn spare_if_newer(&self, entry: &mut LotEntry, row: &RecordRow) {
        if self.settings.auto_apply && entry.outcome.writes() && self.predates(row) {
            entry.skip(LotEntry::CHANGED_SINCE_SENT);
        }
    }

    /// How many of its records an undo has left as they were.
    pub fn not_undone(&self) -> u64 {
        self.summary.tally.length_of(&EntryList::Cause(LotEntry::NOT_UNDONE.code.into()))
    }

    pub fn can_be_undone(&self) -> bool {
        self.state.stands() || (self.state == LotState::Undone && self.not_undone() > 0)
    }
}

/// A lot that is ready to receive its files.
pub async fn insert(
    tx: &Tx,
    entity: EntityId,
    user: Option<UserId>,
    kind: LotKind,
    name: &str,
    settings: LotSettings,
) -> Result<Lot> {
    let lot = ActiveModel {
        entity_id: Set(entity),
        user_id: Set(user),
        kind: Set(kind),
        name: Set(name.to_owned()),
        state: Set(LotState::Receiving),
        settings: Set(Json(settings)),
        summary: Set(Json::default()),
        reading: Set(0),
        chunks: Set(0),
        next_chunk: Set(0),
        percent: Set(0),
        sequence_when_sent: Set(feed::latest(tx).await?.sequence),
        rules: Set(RULES),
        created_at: Set(tx.now()),
        changed_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(lot.insert(tx.db()).await?)
}

pub async fn update(tx: &Tx, lot: Lot) -> Result<Lot> {
    Ok(lot.into_active_model().reset_all().update(tx.db()).await?)
}

pub async fn find(db: &Db, id: LotId) -> Result<Option<Lot>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

fn of(entity: Option<EntityId>) -> Select<Entity> {
    Entity::find().apply_if(entity, |lots, entity| lots.filter(Column::EntityId.eq(entity)))
}

/// Newest first.
pub async fn list(db: &Db, entity: Option<EntityId>, offset: u64, most: u64) -> Result<Vec<Lot>> {
    Ok(of(entity).order_by_desc(Column::Id).offset(offset).limit(most).all(db).await?)
}

pub async fn count(db: &Db, entity: Option<EntityId>) -> Result<u64> {
    Ok(of(entity).count(db).await?)
}

pub async fn open_since(db: &Db, time: Time) -> Result<Vec<Lot>> {
    let open = LotState::ALL.iter().copied().filter(|state| state.is_open());
    Ok(Entity::find().filter(Column::State.is_in(open)).filter(Column::ChangedAt.lte(time)).all(db).await?)
}

fn pack(bytes: &[u8]) -> Result<Vec<u8>> {
    Ok(zstd::bulk::compress(bytes, 1)?)
}

fn unpack(bytes: &[u8]) -> Result<Vec<u8>> {
    let size = zstd::zstd_safe::get_frame_content_size(bytes).ok().flatten();
    match size.and_then(|size| usize::try_from(size).ok()).filter(|&size| size <= 16 * BATCH_BYTES) {
        Some(size) => Ok(zstd::bulk::decompress(bytes, size)?),
        // Damaged bytes may claim any size.
        None => Ok(zstd::stream::decode_all(bytes)?),
    }
}
