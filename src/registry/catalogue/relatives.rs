//! A record's parents and parts among its entity's records, which origin numbers tie together.

use std::collections::{BTreeSet, HashMap};
use std::time::Duration;

use super::Viewed;
use crate::record::RecordNumber;
use crate::registry::{Registry, Result, search};
use crate::search::Holder;
use crate::store::records::{self, Key};

/// More parents than any record has, and few enough for one query.
const MOST_PARENTS: usize = 100;

/// How long a cataloguer waits to see the part that was just saved. The public does not wait.
const PATIENCE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Relatives {
    /// The live parents, by origin number.
    pub parents: HashMap<String, RecordNumber>,
    /// The first few dozen, in the order of their designations. A search finds them all.
    pub parts: Vec<Part>,
}

pub struct Part {
    pub number: RecordNumber,
    pub title: String,
    /// As in `Vol. 2`.
    pub designation: Option<String>,
}

pub async fn relatives(registry: &Registry, viewed: &Viewed) -> Result<Relatives> {
    let named = viewed.record.parents.iter().filter_map(|parent| parent.origin_id.as_deref());
    let named: Vec<&str> = named.take(MOST_PARENTS).collect();
    let rows = records::by_keys(&registry.store, viewed.entity.id, Key::OriginId, &named).await?;
    let live = rows.into_iter().filter(|row| row.withdrawn.is_none() && row.number != viewed.number);
    let parents = live.filter_map(|row| Some((row.origin_id?, row.number))).collect();
    Ok(Relatives { parents, parts: parts(registry, viewed).await? })
}

/// The key under which the index has the parts of the record with this origin number.
pub(in crate::registry) fn part_key(origin_id: &str) -> String {
    format!("part of {origin_id}")
}

async fn parts(registry: &Registry, viewed: &Viewed) -> Result<Vec<Part>> {
    let Some(origin_id) = &viewed.record.origin_id else { return Ok(Vec::new()) };
    let patience = if viewed.is_own { PATIENCE } else { Duration::ZERO };
    let Some(snapshot) = search::at_best(registry, patience).await? else { return Ok(Vec::new()) };
    let holders = [false, true].map(|is_intention| Holder { entity: viewed.entity.id.0, is_intention });
    let (holders, key) = (BTreeSet::from(holders), part_key(origin_id));
    let found = search::ask(registry, move || Ok(snapshot.candidates(&holders)?.with_key(&key)?.to_vec()));
    // A damaged index, which mends itself, is no reason to withhold the record.
    let numbers: Vec<RecordNumber> = found.await.unwrap_or_default().iter().map(|part| part.number).collect();

    let mut parts = Vec::new();
    let rows = records::find_many(&registry.store, &numbers).await?;
    for row in rows.iter().filter(|row| row.withdrawn.is_none() && row.number != viewed.number) {
        let record = row.record()?;
        if let Some(parent) =
            record.parents.iter().find(|parent| parent.origin_id.as_ref() == Some(origin_id))
        {
            parts.push(Part {
                number: row.number,
                title: record.full_title(),
                designation: parent.part.clone(),
            });
        }
    }
    parts.sort_by_cached_key(|part| numbers_in(part.designation.as_ref().unwrap_or(&part.title)));
    Ok(parts)
}

/// So that volume 2 comes before volume 10.
fn numbers_in(text: &str) -> Vec<u64> {
    text.split(|character: char| !character.is_ascii_digit()).filter_map(|run| run.parse().ok()).collect()
}
