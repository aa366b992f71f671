//! Which stored record is this? Only ever one of the same entity.

use std::collections::HashMap;

use crate::record::{Record, RecordNumber};
use crate::registry::Result;
use crate::store::Db;
use crate::store::entities::EntityId;
use crate::store::records::{self, Key, RecordRow};

const KEYS: [Key; 3] = [Key::OriginId, Key::OaiId, Key::Digest];

/// What an incoming record can be recognised by, the surest first.
pub struct Identity<'a> {
    pub number: Option<RecordNumber>,
    keys: [Option<&'a str>; KEYS.len()],
}

impl<'a> Identity<'a> {
    pub fn new(number: Option<RecordNumber>, record: &'a Record, digest: Option<&'a str>) -> Self {
        Self { number, keys: [record.origin_id.as_deref(), record.oai_id.as_deref(), digest] }
    }
}

/// One answer for each identity, in order.
pub async fn find(db: &Db, entity: EntityId, identities: &[Identity<'_>]) -> Result<Vec<Option<RecordRow>>> {
    let numbers: Vec<RecordNumber> = identities.iter().filter_map(|identity| identity.number).collect();
    let own = records::find_many(db, &numbers).await?.into_iter().filter(|row| row.entity_id == entity);
    let by_number: HashMap<RecordNumber, RecordRow> = own.map(|row| (row.number, row)).collect();
    let mut found: Vec<Option<RecordRow>> =
        identities.iter().map(|identity| by_number.get(&identity.number?).cloned()).collect();

    for (rank, key) in KEYS.into_iter().enumerate() {
        let unmatched = identities.iter().zip(&found).filter(|(_, row)| row.is_none());
        let values: Vec<&str> = unmatched.filter_map(|(identity, _)| identity.keys[rank]).collect();
        let mut rows = records::by_keys(db, entity, key, &values).await?;
        // A number typed into the form may repeat: the oldest record still in use is the one meant.
        rows.sort_by_key(|row| std::cmp::Reverse((row.withdrawn.is_some(), row.number)));
        let by_value: HashMap<&str, &RecordRow> =
            rows.iter().filter_map(|row| Some((key.of(row)?, row))).collect();
        for (identity, row) in identities.iter().zip(&mut found).filter(|(_, row)| row.is_none()) {
            *row = identity.keys[rank].and_then(|value| by_value.get(value)).map(|&row| row.clone());
        }
    }
    Ok(found)
}
