//! Records for an export, which reads every row: a column that it does not need costs as much as one it does.

use sea_orm::{QuerySelect, Select};

use super::read::{numbered, page_after};
use super::{Column, Entity, Source, Withdrawal};
use crate::record::{Record, RecordNumber};
use crate::store::entities::EntityId;
use crate::store::lots::LotId;
use crate::store::{Db, Result, Time};

pub struct BriefRow {
    pub number: RecordNumber,
    pub entity_id: EntityId,
    pub is_withdrawn: bool,
    pub first_exportable: Option<i64>,
    pub created_at: Time,
    pub changed_at: Time,
    pub source: Option<Source>,
    document: String,
}

impl BriefRow {
    pub fn record(&self) -> Result<Record> {
        Ok(serde_json::from_str(&self.document)?)
    }

    /// As [`super::after`].
    pub async fn after(
        db: &Db,
        entity: Option<EntityId>,
        number: RecordNumber,
        most: u64,
    ) -> Result<Vec<Self>> {
        Self::all(db, page_after(db, entity, number, most).await?).await
    }

    /// As [`super::find_many`].
    pub async fn find_many(db: &Db, numbers: &[RecordNumber]) -> Result<Vec<Self>> {
        Self::all(db, numbered(numbers)).await
    }

    async fn all(db: &Db, rows: Select<Entity>) -> Result<Vec<Self>> {
        use Column::*;
        let columns = [
            Number,
            EntityId,
            Withdrawn,
            FirstExportable,
            CreatedAt,
            ChangedAt,
            SourceLot,
            SourcePosition,
            Document,
        ];
        let rows = rows.select_only().columns(columns).into_tuple::<Columns>().all(db).await?;
        Ok(rows.into_iter().map(Self::from).collect())
    }
}

type Columns =
    (RecordNumber, EntityId, Option<Withdrawal>, Option<i64>, Time, Time, Option<LotId>, Option<i64>, String);

impl From<Columns> for BriefRow {
    fn from(columns: Columns) -> Self {
        let (number, entity_id, withdrawn, first_exportable, created_at, changed_at, lot, position, document) =
            columns;
        let (is_withdrawn, source) = (withdrawn.is_some(), Source::from_columns(lot, position));
        Self { number, entity_id, is_withdrawn, first_exportable, created_at, changed_at, source, document }
    }
}
