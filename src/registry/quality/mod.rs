//! How ready the records are for Europeana, counted from the search index.

mod regrade;

use futures_util::future::try_join_all;
pub use regrade::{Regrade, add_jobs};

use super::search::Finder;
use super::{Actor, Error, Registry, Result};
use crate::search::{Counts, Facet, Query};
use crate::store::entities::Entity;

const FACETS: [Facet; 5] =
    [Facet::Status, Facet::ContentTier, Facet::MetadataTier, Facet::Problem, Facet::Entity];
/// Europeana compares titles within one dataset, and a batch edit changes one entity's records.
const FACETS_OF_ENTITY: [Facet; 2] = [Facet::Advice, Facet::WholeTitle];

pub struct Report {
    finder: Finder,
    /// Finds the records that the report is about.
    pub query: Query,
    pub total: u64,
    pub counts: Counts,
}

impl Report {
    /// Of the entity with this code, or of the one that the actor works for.
    pub async fn of_entity(registry: &Registry, actor: &Actor, code: Option<&str>) -> Result<(Self, Entity)> {
        let code = match code {
            Some(code) => code,
            None => &actor.working_entity()?.code,
        };
        let query =
            if actor.is_admin() { Query::default().with(Facet::Entity, code) } else { Query::default() };
        let report = Self::count(registry, actor, query, &[&FACETS[..], &FACETS_OF_ENTITY].concat()).await?;
        let entity = report.finder.entity(code).cloned().ok_or(Error::NotFound)?;
        Ok((report, entity))
    }

    /// Across the approved entities.
    pub async fn of_all(registry: &Registry, actor: &Actor) -> Result<Self> {
        actor.require_admin()?;
        let mut report = Self::count(registry, &Actor::operator(None), Query::default(), &FACETS).await?;
        // The list of records shows only the entity being worked for, unless it is told others.
        if actor.entity.is_some() {
            let codes = report.entities().iter().map(|entity| entity.code.clone()).collect();
            report.query.chosen.insert(Facet::Entity, codes);
        }
        Ok(report)
    }

    async fn count(registry: &Registry, actor: &Actor, query: Query, facets: &[Facet]) -> Result<Self> {
        let finder = Finder::own(registry, actor, &query).await?;
        let hits = finder.count(&query, facets).await?;
        Ok(Self { finder, query, total: hits.total, counts: hits.counts })
    }

    pub fn entities(&self) -> &[Entity] {
        &self.finder.entities
    }

    /// The search index is still catching up.
    pub fn is_partial(&self) -> bool {
        self.finder.is_partial
    }

    /// For each of these values, how many records of each entity have it.
    pub async fn by_entity(&self, values: &[(Facet, &str)]) -> Result<Vec<Counts>> {
        let queries: Vec<Query> =
            values.iter().map(|&(facet, value)| Query::default().with(facet, value)).collect();
        let hits =
            try_join_all(queries.iter().map(|query| self.finder.count(query, &[Facet::Entity]))).await?;
        Ok(hits.into_iter().map(|hits| hits.counts).collect())
    }
}
