//! Records as they arrived, compressed in the same chunks as their entries.

use std::collections::HashMap;

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;

use super::{CHUNK_RECORDS, LotId, pack, unpack};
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
    pub fn new<'a>(lot_id: LotId, chunk: i64, records: impl Iterator<Item = &'a [u8]>) -> Result<Self> {
        let mut bytes = Vec::new();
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
    let mut places: HashMap<(LotId, i64), Vec<(usize, usize)>> = HashMap::new();
    for (question, source) in wanted.iter().enumerate() {
        if let Some(Source { lot, position }) = *source {
            let index = position as usize - 1;
            places
                .entry((lot, (index / CHUNK_RECORDS) as i64))
                .or_default()
                .push((question, index % CHUNK_RECORDS));
        }
    }
    let mut answers = vec![None; wanted.len()];
    for (chunk, questions) in places {
        let Some(sources) = Entity::find_by_id(chunk).one(db).await? else { continue };
        let records = sources.records()?;
        for (question, index) in questions {
            answers[question] = records.get(index).filter(|record| !record.is_empty()).cloned();
        }
    }
    Ok(answers)
}
