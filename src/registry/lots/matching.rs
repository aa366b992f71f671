//! Which stored record is this? Only ever one of the same entity, and for a harvest, not one that
//! another repository brought.

use std::collections::HashMap;

use super::harvested::{Claims, Lists};
use crate::record::{Record, RecordNumber};
use crate::registry::Result;
use crate::store::Db;
use crate::store::lots::Lot;
use crate::store::records::{self, Key, RecordRow};

const KEYS: [Key; 4] = [Key::OriginId, Key::OaiId, Key::Digest, Key::Digest];

/// What an incoming record can be recognised by, the surest first.
pub struct Identity<'a> {
    pub number: Option<RecordNumber>,
    keys: [Option<&'a str>; KEYS.len()],
    record: &'a Record,
}

impl<'a> Identity<'a> {
    pub fn new(number: Option<RecordNumber>, record: &'a Record, digest: Option<&'a str>) -> Self {
        Self { number, keys: [record.origin_id.as_deref(), record.oai_id.as_deref(), digest, None], record }
    }

    /// Failing all else, by the digest of what 0.1.0 kept of it.
    pub fn or_formerly(mut self, digest: Option<&'a str>) -> Self {
        self.keys[KEYS.len() - 1] = digest;
        self
    }
}

/// One answer for each identity, in order.
pub async fn find(db: &Db, lot: &Lot, identities: &[Identity<'_>]) -> Result<Vec<Option<RecordRow>>> {
    let numbers: Vec<RecordNumber> = identities.iter().filter_map(|identity| identity.number).collect();
    let own =
        records::find_many(db, &numbers).await?.into_iter().filter(|row| row.entity_id == lot.entity_id);
    let by_number: HashMap<RecordNumber, RecordRow> = own.map(|row| (row.number, row)).collect();
    let mut found: Vec<Option<RecordRow>> =
        identities.iter().map(|identity| by_number.get(&identity.number?).cloned()).collect();

    let lists = Lists::of(db, lot).await?;
    for (rank, key) in KEYS.into_iter().enumerate() {
        let values: Vec<&str> =
            unmatched(identities, &mut found).filter_map(|(one, _)| one.keys[rank]).collect();
        let mut rows = records::by_keys(db, lot.entity_id, key, &values).await?;
        let claims = match &lists {
            Some(lists) => lists.claims(db, &rows).await?,
            None => Claims::default(),
        };
        // A number typed into the form may repeat: the oldest record still in use is the one meant.
        rows.sort_by_key(|row| (row.withdrawn.is_some(), row.number));
        let mut by_value: HashMap<Option<&str>, Vec<&RecordRow>> = HashMap::new();
        rows.iter().for_each(|row| by_value.entry(key.of(row)).or_default().push(row));
        for (identity, row) in unmatched(identities, &mut found) {
            if let Some(alike) = by_value.get(&identity.keys[rank]) {
                *row = claims.choose(identity.record, alike)?.cloned();
            }
        }
    }

    if let Some(lists) = lists {
        let identifiers =
            unmatched(identities, &mut found).filter_map(|(one, _)| one.record.oai_id.as_deref());
        let identifiers: Vec<&str> = identifiers.collect();
        let mut known = lists.records_known_as(db, &identifiers).await?;
        for (identity, row) in unmatched(identities, &mut found) {
            *row = identity.record.oai_id.as_ref().and_then(|identifier| known.remove(identifier));
        }
    }
    Ok(found)
}

fn unmatched<'a, 'b, 'c>(
    identities: &'a [Identity<'b>],
    found: &'c mut [Option<RecordRow>],
) -> impl Iterator<Item = (&'a Identity<'b>, &'c mut Option<RecordRow>)> {
    identities.iter().zip(found).filter(|(_, row)| row.is_none())
}
