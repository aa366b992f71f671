//! The records that a member has picked for a batch edit or an export: some ticked, or a whole search.

use std::time::Duration;

use super::Finder;
use crate::record::RecordNumber;
use crate::registry::{Actor, Error, Registry, Result};
use crate::search::Query;
use crate::store::records;

const NUMBER: &str = "number";
const FILTER: &str = "filter";
/// With the value `ticked`, says that the filter posted alongside is not meant.
const WHICH: &str = "which";

/// A selection must be whole, so it waits longer for the index than a page does.
const PATIENCE: Duration = Duration::from_secs(20);

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Selection {
    Numbers(Vec<RecordNumber>),
    Filter(Query),
}

impl Selection {
    /// From a form's `number` controls, or its `filter`, which holds a search's query string.
    /// `None` when it has neither.
    pub fn from_controls(controls: &[(String, String)]) -> Option<Self> {
        let values =
            |name| controls.iter().filter(move |(own, _)| own == name).map(|(_, value)| value.as_str());
        let mut numbers: Vec<RecordNumber> =
            values(NUMBER).filter_map(|number| number.parse().ok()).collect();
        numbers.sort_unstable();
        numbers.dedup();
        let means_ticked =
            values(WHICH).next().map_or(values(NUMBER).next().is_some(), |which| which == "ticked");
        match values(FILTER).next() {
            _ if means_ticked => Some(Self::Numbers(numbers)),
            filter => filter.map(|filter| Self::Filter(Query::parse(filter))),
        }
    }

    /// The hidden controls that carry it on to another form.
    pub fn controls(&self) -> Vec<(&'static str, String)> {
        match self {
            Self::Numbers(numbers) => numbers.iter().map(|number| (NUMBER, number.to_string())).collect(),
            Self::Filter(query) => vec![(FILTER, query.to_string())],
        }
    }

    /// In ascending order, never empty, and all of entities that the actor is a member of.
    pub async fn resolve(&self, registry: &Registry, actor: &Actor) -> Result<Vec<RecordNumber>> {
        let numbers = match self {
            Self::Numbers(numbers) => owned(registry, actor, numbers).await?,
            Self::Filter(query) => {
                let finder = Finder::own(registry, actor, query).await?.completed(PATIENCE).await?;
                finder.numbers(query, RecordNumber::ALL).await?
            }
        };
        if numbers.is_empty() { Err(Error::refused("search-nothing-selected")) } else { Ok(numbers) }
    }
}

async fn owned(registry: &Registry, actor: &Actor, numbers: &[RecordNumber]) -> Result<Vec<RecordNumber>> {
    actor.require_user()?;
    for some in numbers.chunks(500) {
        let rows = records::find_many(&registry.store, some).await?;
        rows.iter().try_for_each(|row| actor.require_member_of(row.entity_id))?;
        if rows.len() < some.len() {
            return Err(Error::NotFound);
        }
    }
    Ok(numbers.to_vec())
}
