//! What each record was before. The current version is only in the record's own row.

use std::collections::HashMap;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::Query;
use sea_orm::{Iterable, QueryOrder, QuerySelect};

use super::{How, RecordRow, Source, Withdrawal};
use crate::record::{Field, Record, RecordNumber};
use crate::store::lots::LotId;
use crate::store::users::UserId;
use crate::store::{Db, Json, Result, Time, Tx};

pub type Version = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "record_version")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub number: RecordNumber,
    #[sea_orm(primary_key, auto_increment = false)]
    pub version: i64,
    pub withdrawn: Option<Withdrawal>,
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

impl Version {
    pub fn record(&self) -> Result<Record> {
        Ok(serde_json::from_str(&self.document)?)
    }

    pub fn source(&self) -> Option<Source> {
        Source::from_columns(self.source_lot, self.source_position)
    }
}

impl From<&RecordRow> for Version {
    fn from(row: &RecordRow) -> Self {
        Self {
            number: row.number,
            version: row.version,
            withdrawn: row.withdrawn,
            hand_fields: row.hand_fields.clone(),
            changed_at: row.changed_at,
            changed_how: row.changed_how,
            changed_by: row.changed_by,
            changed_in: row.changed_in,
            source_lot: row.source_lot,
            source_position: row.source_position,
            document: row.document.clone(),
        }
    }
}

/// Keeps these records' present versions, copied within the database.
pub(super) async fn keep(tx: &Tx, numbers: impl Iterator<Item = RecordNumber>) -> Result<()> {
    let mut present = Query::select();
    present.columns(Column::iter()).from(super::Entity).and_where(super::Column::Number.is_in(numbers));
    let mut copy = Query::insert();
    copy.into_table(Entity).columns(Column::iter()).select_from(present).expect("the same columns");
    tx.db().execute(&copy).await?;
    Ok(())
}

/// Whether any record has been changed again since this lot wrote it.
pub async fn any_written_by(db: &Db, lot: LotId) -> Result<bool> {
    let written = Entity::find().filter(Column::ChangedIn.eq(lot)).select_only().column(Column::Version);
    Ok(written.into_tuple::<i64>().one(db).await?.is_some())
}

/// The lots that wrote these records' earlier versions.
pub async fn lots_of(db: &Db, numbers: Vec<RecordNumber>) -> Result<HashMap<RecordNumber, Vec<LotId>>> {
    let mut lots: HashMap<RecordNumber, Vec<LotId>> = HashMap::new();
    if numbers.is_empty() {
        return Ok(lots);
    }
    let versions = Entity::find().filter(Column::Number.is_in(numbers)).select_only();
    let pairs: Vec<(RecordNumber, Option<LotId>)> =
        versions.columns([Column::Number, Column::ChangedIn]).into_tuple().all(db).await?;
    pairs.into_iter().for_each(|(number, lot)| lots.entry(number).or_default().extend(lot));
    Ok(lots)
}

/// The present version of each of these records.
pub async fn latest(db: &Db, numbers: Vec<RecordNumber>) -> Result<HashMap<RecordNumber, i64>> {
    if numbers.is_empty() {
        return Ok(HashMap::new());
    }
    let rows = super::Entity::find().filter(super::Column::Number.is_in(numbers)).select_only();
    let versions = rows.columns([super::Column::Number, super::Column::Version]).into_tuple().all(db).await?;
    Ok(versions.into_iter().collect())
}

/// The earlier versions of these records, by number and then oldest first.
pub async fn of(db: &Db, numbers: &[RecordNumber]) -> Result<Vec<Version>> {
    let versions = Entity::find().filter(Column::Number.is_in(numbers.iter().copied()));
    Ok(versions.order_by_asc(Column::Number).order_by_asc(Column::Version).all(db).await?)
}
