//! The only code that writes records, so that each write keeps its version and enters the change feed.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::ExprTrait;
use sea_orm::{QueryOrder, QuerySelect};

use super::upsert::upsert;
use super::{Change, Column, Entity, RecordRow, Source, Withdrawal, versions};
use crate::record::{Field, Record, RecordNumber, ResourceType, rules};
use crate::store::columns::to_json;
use crate::store::oai::sizes::Growth;
use crate::store::{Json, Result, Tx, entities, feed};

const ROWS_A_RESTAMP: u64 = 500;

/// A record made ready for its row, which can be done before the transaction starts.
#[derive(Debug, Clone)]
pub struct Document {
    json: String,
    origin_id: Option<String>,
    oai_id: Option<String>,
    resource_type: ResourceType,
    goes_to_europeana: bool,
}

impl From<&Record> for Document {
    fn from(record: &Record) -> Self {
        // The rules refuse longer identifiers, but an undo may bring back one that 0.1.0 took.
        let key = |id: &Option<String>| id.clone().filter(|id| !rules::is_too_long_an_identifier(id));
        Self {
            json: to_json(record),
            origin_id: key(&record.origin_id),
            oai_id: key(&record.oai_id),
            resource_type: record.resource_type,
            goes_to_europeana: record.hold(true).is_none(),
        }
    }
}

pub struct NewRecord {
    pub document: Document,
    pub digest: Option<String>,
    pub hand_fields: Vec<Field>,
    pub source: Option<Source>,
}

impl NewRecord {
    pub fn by_hand(record: &Record, digest: Option<String>) -> Self {
        let hand_fields = Field::differing(&Record::default(), record).collect();
        Self { document: record.into(), digest, hand_fields, source: None }
    }
}

/// A stored row, read in this transaction, and what it is to become.
pub struct Revision {
    pub row: RecordRow,
    pub document: Document,
    pub withdrawn: Option<Withdrawal>,
    pub hand_fields: Vec<Field>,
    pub source: Option<Source>,
}

impl Revision {
    /// Keeps the row's source and whether it is withdrawn; set those fields to change them.
    pub fn new(row: RecordRow, record: &Record, change: Change) -> Result<Self> {
        Self::prepared(row, record, record.into(), change)
    }

    /// With the record's document, made before the transaction started.
    pub fn prepared(row: RecordRow, record: &Record, document: Document, change: Change) -> Result<Self> {
        let changed: Vec<Field> = Field::differing(&row.record()?, record).collect();
        let mut hand_fields = row.hand_fields.0.clone();
        hand_fields.retain(|field| !changed.contains(field));
        if change.how.is_by_hand() {
            hand_fields.extend(changed);
        }
        Ok(Self { document, withdrawn: row.withdrawn, hand_fields, source: row.source(), row })
    }
}

/// Returns the first number given; the others follow it.
pub async fn insert(
    tx: &Tx,
    entity: &entities::Entity,
    records: Vec<NewRecord>,
    change: Change,
) -> Result<RecordNumber> {
    let count = records.len() as i64;
    let last = feed::take(tx, count, count).await?;
    let rows = records.into_iter().zip(1..).map(|(new, offset)| RecordRow {
        number: last.record_number + offset,
        entity_id: entity.id,
        origin_id: new.document.origin_id,
        oai_id: new.document.oai_id,
        digest: new.digest,
        resource_type: new.document.resource_type,
        exportable: new.document.goes_to_europeana,
        ever_exported: new.document.goes_to_europeana && entity.is_approved(),
        first_exportable: None,
        sequence: last.sequence + offset,
        datestamp: tx.now(),
        created_at: tx.now(),
        link_facts: None,
        version: 1,
        withdrawn: None,
        hand_fields: Json(new.hand_fields),
        changed_at: tx.now(),
        changed_how: change.how,
        changed_by: change.by,
        changed_in: change.lot,
        source_lot: new.source.map(|source| source.lot),
        source_position: new.source.map(|source| source.position),
        document: new.document.json,
    });
    save(tx, entity, rows.collect(), Growth::default()).await?;
    Ok(last.record_number + 1)
}

pub async fn replace(
    tx: &Tx,
    entity: &entities::Entity,
    revisions: Vec<Revision>,
    change: Change,
) -> Result<()> {
    if revisions.is_empty() {
        return Ok(());
    }
    versions::keep(tx, revisions.iter().map(|revision| revision.row.number)).await?;
    let mut growth = Growth::default();
    for Revision { row, .. } in &revisions {
        growth.add(row.resource_type, -i64::from(row.ever_exported));
    }
    let last = feed::take(tx, revisions.len() as i64, 0).await?;
    let rows = revisions.into_iter().zip(1..).map(
        |(Revision { row, document, withdrawn, hand_fields, source }, offset)| {
            let exportable = document.goes_to_europeana && withdrawn.is_none();
            RecordRow {
                origin_id: document.origin_id,
                oai_id: document.oai_id,
                resource_type: document.resource_type,
                exportable,
                ever_exported: row.ever_exported || (exportable && entity.is_approved()),
                sequence: last.sequence + offset,
                datestamp: tx.now(),
                version: row.version + 1,
                withdrawn,
                hand_fields: Json(hand_fields),
                changed_at: tx.now(),
                changed_how: change.how,
                changed_by: change.by,
                changed_in: change.lot,
                source_lot: source.map(|source| source.lot),
                source_position: source.map(|source| source.position),
                document: document.json,
                ..row
            }
        },
    );
    save(tx, entity, rows.collect(), growth).await
}

/// `growth` has had the rows that these replace taken from it.
async fn save(
    tx: &Tx,
    entity: &entities::Entity,
    mut rows: Vec<RecordRow>,
    mut growth: Growth,
) -> Result<()> {
    for row in rows.iter_mut().filter(|row| row.ever_exported) {
        row.first_exportable.get_or_insert(row.sequence);
        growth.add(row.resource_type, 1);
    }
    growth.save(tx, entity.id).await?;
    upsert(tx, rows).await
}

/// Enters the change feed, so that search learns of it, but leaves version and datestamp alone.
pub async fn set_link_facts(tx: &Tx, number: RecordNumber, facts: Option<String>) -> Result<()> {
    let last = feed::take(tx, 1, 0).await?;
    Entity::update_many()
        .filter(Column::Number.eq(number))
        .col_expr(Column::LinkFacts, Expr::value(facts))
        .col_expr(Column::Sequence, Expr::value(last.sequence + 1))
        .exec(tx.db())
        .await?;
    Ok(())
}

/// Has search grade these records again, though nothing of them has changed.
pub async fn reindex(tx: &Tx, numbers: &[RecordNumber]) -> Result<()> {
    let last = feed::take(tx, numbers.len() as i64, 0).await?;
    for (&number, sequence) in numbers.iter().zip(last.sequence + 1..) {
        let row = Entity::update_many().filter(Column::Number.eq(number));
        row.col_expr(Column::Sequence, Expr::value(sequence)).exec(tx.db()).await?;
    }
    Ok(())
}

/// Gives a new datestamp to the entity's next batch of records after `number`, because the entity has
/// changed. Returns the last number done, or `None` at the end.
pub async fn restamp(
    tx: &Tx,
    entity: &entities::Entity,
    number: RecordNumber,
) -> Result<Option<RecordNumber>> {
    let later = || Column::EntityId.eq(entity.id).and(Column::Number.gt(number));
    let batch = Entity::find().filter(later()).order_by_asc(Column::Number).limit(ROWS_A_RESTAMP);
    let numbers: Vec<RecordNumber> =
        batch.select_only().column(Column::Number).into_tuple().all(tx.db()).await?;
    let Some(&last) = numbers.last() else {
        return Ok(None);
    };
    let first_sequence = feed::take(tx, last.0 - number.0, 0).await?.sequence;
    let sequence = || Expr::col(Column::Number).add(first_sequence - number.0);
    let batch = || later().and(Column::Number.lte(last));
    if entity.is_approved() {
        let newly_exported = || batch().and(Column::Exportable.eq(true)).and(Column::EverExported.eq(false));
        let kinds = Entity::find().filter(newly_exported()).select_only().column(Column::ResourceType);
        let mut growth = Growth::default();
        kinds.into_tuple().all(tx.db()).await?.into_iter().for_each(|kind| growth.add(kind, 1));
        growth.save(tx, entity.id).await?;
        Entity::update_many()
            .filter(newly_exported())
            .col_expr(Column::EverExported, Expr::value(true))
            .col_expr(Column::FirstExportable, Expr::col(Column::FirstExportable).if_null(sequence()))
            .exec(tx.db())
            .await?;
    }
    Entity::update_many()
        .filter(batch())
        .col_expr(Column::Sequence, sequence())
        .col_expr(Column::Datestamp, Expr::value(tx.now()))
        .exec(tx.db())
        .await?;
    Ok(Some(last))
}
