//! Records as they arrived, compressed in the same chunks as their entries.

use std::collections::HashMap;

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;

use super::{LotId, chunks, pack, unpack};
use crate::store::records::Source;
use crate::store::{Db, Result, Tx};

pub type Sources = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "lot_source")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub lot_id: LotId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub chunk: i64,
    /// Each record's length as four bytes, least significant first, then the record.
    sources: Vec<u8>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Sources {
    pub fn new<'a>(
        lot_id: LotId,
        chunk: i64,
        records: impl Iterator<Item = &'a [u8]> + Clone,
    ) -> Result<Self> {
        let mut bytes =
            Vec::with_capacity(records.clone().map(|record| size_of::<u32>() + record.len()).sum());
        for record in records {
            bytes.extend_from_slice(&(record.len() as u32).to_le_bytes());
            bytes.extend_from_slice(record);
        }
        Ok(Self { lot_id, chunk, sources: pack(&bytes)? })
    }

    fn records(&self) -> Result<Vec<Vec<u8>>> {
        let bytes = unpack(&self.sources)?;
        let mut rest = bytes.as_slice();
        let next = || {
            let (length, after) = rest.split_first_chunk()?;
            let (record, after) = after.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = after;
            Some(record.to_vec())
        };
        Ok(std::iter::from_fn(next).collect())
    }
}

pub async fn save(tx: &Tx, sources: Sources) -> Result<()> {
    let mut overwrite = OnConflict::columns([Column::LotId, Column::Chunk]);
    overwrite.update_column(Column::Sources);
    Entity::insert(sources.into_active_model())
        .on_conflict(overwrite)
        .exec_without_returning(tx.db())
        .await?;
    Ok(())
}

/// One answer for each question, in order. Each chunk is unpacked once.
pub async fn get(db: &Db, wanted: &[Option<Source>]) -> Result<Vec<Option<Vec<u8>>>> {
    let mut by_lot: HashMap<LotId, Vec<(i64, usize)>> = HashMap::new();
    for (question, source) in wanted.iter().enumerate() {
        if let Some(Source { lot, position }) = *source {
            by_lot.entry(lot).or_default().push((position, question));
        }
    }
    let mut answers = vec![None; wanted.len()];
    for (lot, mut questions) in by_lot {
        let Some(lot) = super::find(db, lot).await? else { continue };
        questions.sort_unstable();
        let (mut positions, mut records) = (0..0, Vec::new());
        for (position, question) in questions {
            if !positions.contains(&position) {
                let Some((chunk, held)) = chunks::holding(db, &lot, position).await? else { break };
                let sources = Entity::find_by_id((lot.id, chunk)).one(db).await?;
                (positions, records) = (held, sources.map_or(Ok(Vec::new()), |sources| sources.records())?);
            }
            let record = records.get((position - positions.start) as usize);
            answers[question] = record.filter(|record| !record.is_empty()).cloned();
        }
    }
    Ok(answers)
}
