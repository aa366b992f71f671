//! How many of a download's records will be in its file, and why the others will not.

use std::collections::{BTreeMap, BTreeSet};

use crate::export::Format;
use crate::record::Hold;
use crate::registry::search::Finder;
use crate::registry::{Actor, Registry, Result};
use crate::search::{Facet, Query, Status};
use crate::store::entities::{self, Entity};

/// Records by their standing, which with the format decides whether a file holds them.
#[derive(Debug, Clone, Default)]
pub struct Census {
    going: u64,
    /// Each record counts under its weightiest reason.
    held: BTreeMap<Hold, u64>,
    withdrawn: u64,
}

impl Census {
    /// Of one entity's records or of all, from the search index, which is quick but may lag.
    pub async fn estimate(registry: &Registry, actor: &Actor, entity: Option<&Entity>) -> Result<Self> {
        let entities = match entity {
            Some(entity) => vec![entity.clone()],
            None => entities::all(&registry.store).await?,
        };
        let mut census = Self::default();
        for is_approved in [true, false] {
            let group = entities.iter().filter(|entity| entity.is_approved() == is_approved);
            let codes: BTreeSet<String> = group.map(|entity| entity.code.clone()).collect();
            if codes.is_empty() {
                continue;
            }
            let query = Query { chosen: [(Facet::Entity, codes)].into(), ..Query::default() };
            let hits = Finder::own(registry, actor, &query).await?.count(&query, &[Facet::Status]).await?;
            for (code, count) in hits.counts.of(Facet::Status) {
                match Status::from_code(code) {
                    None | Some(Status::Withdrawn) => {}
                    Some(status) if is_approved => census.add(status, count),
                    Some(_) => census.add(Status::Held(Hold::EntityNotApproved), count),
                }
            }
        }
        Ok(census)
    }

    pub(super) fn add(&mut self, status: Status, count: u64) {
        *match status {
            Status::Going => &mut self.going,
            Status::Held(hold) => self.held.entry(hold).or_default(),
            Status::Withdrawn => &mut self.withdrawn,
        } += count;
    }

    pub fn included(&self, format: Format) -> u64 {
        let held = self.held.iter().filter(|&(&hold, _)| !format.leaves_out(hold));
        self.going + held.map(|(_, count)| count).sum::<u64>()
    }

    pub fn left_out(&self, format: Format) -> u64 {
        self.reasons(format).iter().map(|(_, count)| count).sum()
    }

    /// Why records are left out of a file in this format, and how many for each reason.
    pub fn reasons(&self, format: Format) -> Vec<(Status, u64)> {
        let held = self.held.iter().filter(|&(&hold, _)| format.leaves_out(hold));
        let held = held.map(|(&hold, &count)| (Status::Held(hold), count));
        held.chain([(Status::Withdrawn, self.withdrawn)]).filter(|&(_, count)| count > 0).collect()
    }
}
