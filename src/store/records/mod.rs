//! Records: one versioned document each, plus the few columns that queries need. None is ever deleted.

mod brief;
mod change;
pub mod digests;
mod read;
#[cfg(test)]
mod tests;
mod upsert;
pub mod versions;
mod write;

use sea_orm::entity::prelude::*;

pub use brief::BriefRow;
pub use change::{Change, How, Source, Withdrawal};
pub use read::{
    Key, LargeRecord, after, by_keys, changed_by_hand, changed_since, count, find, find_many, first_batch,
    large_among, large_by_keys, refresh_statistics,
};
pub use write::{Document, NewRecord, Revision, insert, reindex, replace, restamp, set_link_facts};

use super::entities::EntityId;
use super::lots::LotId;
use super::users::UserId;
use super::{Json, Result, Time};
use crate::record::{Field, Record, RecordNumber, ResourceType};

pub type RecordRow = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "record")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub number: RecordNumber,
    pub entity_id: EntityId,
    pub origin_id: Option<String>,
    pub oai_id: Option<String>,
    /// Finds a record that has no number: a digest of the source that it first came from, or of the
    /// form submission that made it.
    pub digest: Option<String>,
    pub resource_type: ResourceType,
    /// Not withdrawn, and goes to Europeana provided that its entity is approved.
    pub exportable: bool,
    pub ever_exported: bool,
    /// The sequence number at which `ever_exported` became true, which decides its lasting address.
    /// 0 for every record that release 0.1.0 stored.
    pub first_exportable: Option<i64>,
    pub sequence: i64,
    /// When what an OAI-PMH harvester would get last changed.
    pub datestamp: Time,
    pub created_at: Time,
    /// What link checks found, as JSON. Not versioned, and no news for harvesters.
    pub link_facts: Option<String>,
    pub version: i64,
    pub withdrawn: Option<Withdrawal>,
    /// Fields whose present value a person chose, which a lot must not overwrite without a warning.
    pub hand_fields: Json<Vec<Field>>,
    pub changed_at: Time,
    pub changed_how: How,
    pub changed_by: Option<UserId>,
    pub changed_in: Option<LotId>,
    pub source_lot: Option<LotId>,
    pub source_position: Option<i64>,
    pub document: String,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl RecordRow {
    pub fn record(&self) -> Result<Record> {
        Ok(serde_json::from_str(&self.document)?)
    }

    pub fn source(&self) -> Option<Source> {
        Source::from_columns(self.source_lot, self.source_position)
    }
}
