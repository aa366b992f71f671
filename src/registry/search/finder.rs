//! Searching as the public, or as a member among the records that are theirs to change.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use super::{Published, ask, caught_up};
use crate::record::{Record, RecordNumber};
use crate::registry::{Actor, Error, Registry, Result};
use crate::search::{self, Counts, Facet, Hits, Query, Scope, Snapshot, Status, Suggestions};
use crate::store::entities::{self, Entity};
use crate::store::{Time, feed, records};

/// How long a page waits for the index to open, or to have the latest save.
const PATIENCE: Duration = Duration::from_secs(3);

/// One state of the index, and the part of it that someone may see.
pub struct Finder {
    registry: Registry,
    snapshot: Snapshot,
    scope: Arc<Scope>,
    is_public: bool,
    /// The entities whose records can be found, by name.
    pub entities: Vec<Entity>,
    /// The index is being rebuilt or is catching up, so records may be missing.
    pub is_partial: bool,
}

pub struct Results {
    pub total: u64,
    pub records: Vec<Found>,
    pub counts: Counts,
    /// Other queries to try, when nothing was found.
    pub suggestions: Suggestions,
}

pub struct Found {
    pub number: RecordNumber,
    /// For the public, without the links that Interno hides.
    pub record: Record,
    pub entity: Entity,
    pub status: Status,
    pub changed_at: Time,
}

impl Finder {
    /// The live records of approved entities.
    pub async fn public(registry: &Registry) -> Result<Self> {
        let mut entities = entities::all(&registry.store).await?;
        entities.retain(Entity::is_approved);
        Self::new(registry, registry.search.once(PATIENCE, |_| true).await, entities, None)
    }

    /// As [`Finder::public`], for someone who may have saved a record a moment ago.
    pub async fn public_with_last_save(registry: &Registry) -> Result<Self> {
        super::at_best(registry, PATIENCE).await?;
        Self::public(registry).await
    }

    /// The records of the actor's entity, with every change saved so far. An administrator who works
    /// for no entity, or whose query names some, reaches all that are approved and those named.
    pub async fn own(registry: &Registry, actor: &Actor, query: &Query) -> Result<Self> {
        let entities =
            if actor.is_admin() && (actor.entity.is_none() || query.chosen.contains_key(&Facet::Entity)) {
                let mut all = entities::all(&registry.store).await?;
                all.retain(|entity| entity.is_approved() || query.has(Facet::Entity, &entity.code));
                all
            } else {
                vec![actor.working_entity()?.clone()]
            };
        let sequence = feed::latest(&registry.store).await?.sequence;
        let published =
            registry.search.once(PATIENCE, |published| published.sequence_by_hand >= sequence).await;
        Self::new(registry, published, entities, Some(sequence))
    }

    /// Only members ask for the index to have come to a `sequence`.
    fn new(
        registry: &Registry,
        published: Option<Published>,
        entities: Vec<Entity>,
        sequence: Option<i64>,
    ) -> Result<Self> {
        let published = published.ok_or_else(|| Error::not_yet("the search index is not open yet"))?;
        let codes = entities.iter().map(|entity| (entity.id.0, entity.code.clone())).collect();
        Ok(Self {
            registry: registry.clone(),
            scope: Arc::new(Scope { entities: codes, with_withdrawn: sequence.is_some() }),
            is_public: sequence.is_none(),
            entities,
            is_partial: sequence.map_or(published.is_rebuilding, |sequence| published.sequence < sequence),
            snapshot: published.snapshot,
        })
    }

    /// Waits until nothing is missing, or refuses.
    pub(super) async fn completed(self, patience: Duration) -> Result<Self> {
        let snapshot =
            caught_up(&self.registry, patience).await?.ok_or_else(|| Error::refused("search-not-ready"))?;
        Ok(Self { snapshot, is_partial: false, ..self })
    }

    pub fn entity(&self, code: &str) -> Option<&Entity> {
        self.entities.iter().find(|entity| entity.code == code)
    }

    /// The query's page of records, and the counts of these facets.
    pub async fn search(&self, query: &Query, counted: &[Facet]) -> Result<Results> {
        let counted = counted.to_vec();
        let (hits, suggestions) = self
            .ask(query, move |snapshot, scope, query| {
                let hits = snapshot.search(scope, query, &counted)?;
                let suggestions =
                    if hits.total == 0 { snapshot.suggest(scope, query)? } else { Suggestions::default() };
                Ok((hits, suggestions))
            })
            .await?;
        Ok(Results {
            total: hits.total,
            records: self.load(&hits.numbers).await?,
            counts: hits.counts,
            suggestions,
        })
    }

    /// The total and the counts of these facets, without records.
    pub async fn count(&self, query: &Query, counted: &[Facet]) -> Result<Hits> {
        let counted = counted.to_vec();
        self.ask(query, move |snapshot, scope, query| snapshot.count(scope, query, &counted)).await
    }

    /// The numbers within a range of all that the query finds, in ascending order.
    pub async fn numbers(&self, query: &Query, within: Range<RecordNumber>) -> Result<Vec<RecordNumber>> {
        self.ask(query, move |snapshot, scope, query| snapshot.numbers(scope, query, within)).await
    }

    async fn ask<T: Send + 'static>(
        &self,
        query: &Query,
        question: impl FnOnce(&Snapshot, &Scope, &Query) -> Result<T, search::Error> + Send + 'static,
    ) -> Result<T> {
        let query = if self.is_public { query.clone().for_public() } else { query.clone() };
        let (snapshot, scope) = (self.snapshot.clone(), self.scope.clone());
        ask(&self.registry, move || question(&snapshot, &scope, &query)).await
    }

    /// The database has the last word on what may be shown, since the index is a moment behind it.
    async fn load(&self, numbers: &[RecordNumber]) -> Result<Vec<Found>> {
        let rows = records::find_many(&self.registry.store, numbers).await?;
        let mut found = Vec::with_capacity(rows.len());
        for row in numbers.iter().filter_map(|&number| rows.iter().find(|row| row.number == number)) {
            let entity = self.entities.iter().find(|entity| entity.id == row.entity_id);
            let Some(entity) = entity.filter(|_| !self.is_public || row.withdrawn.is_none()) else {
                continue;
            };
            let record = row.record()?;
            found.push(Found {
                number: row.number,
                status: Status::new(row.withdrawn.is_some(), record.hold(entity.is_approved())),
                record: if self.is_public { record.for_public() } else { record },
                entity: entity.clone(),
                changed_at: row.changed_at,
            });
        }
        Ok(found)
    }
}
