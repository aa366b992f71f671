//! One run of link checks through the records, a batch at a time.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::time::Duration;

use super::visitor::{Outcome, Reading, Visitor};
use crate::record::{Edit, Link, Record, RecordNumber, Rights};
use crate::registry::outbound::Client;
use crate::registry::{Actor, Registry, Result, lots};
use crate::store::entities::EntityId;
use crate::store::lots::LotId;
use crate::store::records::{self, RecordRow};
use crate::store::{self, Time};
use crate::tiers::{LinkFact, LinkFacts, LinkRole, exported_links};

const BATCH: u64 = 100;
/// Long enough for a run that was interrupted and resumed not to count as two.
const RETRY_FAILING_AFTER: Duration = Duration::from_hours(1);
const RETRY_BROKEN_AFTER: Duration = Duration::from_hours(6 * 24);
const RECHECK_AFTER: Duration = Duration::from_hours(30 * 24);

pub struct Pass {
    registry: Registry,
    visitor: Visitor,
    entity: Option<EntityId>,
    only_due: bool,
    last_number: RecordNumber,
    /// The records that it has found pictures for in their manifests.
    with_pictures: HashMap<EntityId, Vec<RecordNumber>>,
    /// How many rows it has come by, of those that [`Pass::length`] counts.
    pub seen: u64,
}

/// A record with what is now known of its links.
pub struct Checked {
    pub number: RecordNumber,
    entity: EntityId,
    pub record: Record,
    pub facts: LinkFacts,
}

impl Pass {
    /// Over every link of the actor's entity, or of all when the actor has none.
    pub fn over_all(registry: &Registry, actor: &Actor) -> Result<Self> {
        actor.require_admin()?;
        Ok(Self {
            entity: actor.entity.as_ref().map(|entity| entity.id),
            only_due: false,
            ..Self::over_due(registry)?
        })
    }

    pub(super) fn over_due(registry: &Registry) -> Result<Self> {
        let client = Client::new(&registry.settings.allow_hosts).map_err(std::io::Error::other)?;
        let visitor = Visitor::new(client);
        Ok(Self {
            registry: registry.clone(),
            visitor,
            entity: None,
            only_due: true,
            last_number: RecordNumber::BEFORE_FIRST,
            with_pictures: HashMap::new(),
            seen: 0,
        })
    }

    pub async fn length(&self) -> Result<u64> {
        Ok(records::count(&self.registry.store, self.entity).await?)
    }

    /// `None` at the end.
    pub async fn next_batch(&mut self) -> Result<Option<Vec<Checked>>> {
        let rows = records::after(&self.registry.store, self.entity, self.last_number, BATCH).await?;
        let Some(last) = rows.last() else {
            return Ok(None);
        };
        self.last_number = last.number;
        self.seen += rows.len() as u64;
        let now = Time::now();
        let mut batch: Vec<Checked> = rows.iter().filter_map(to_check).collect();
        batch.retain(|checked| !self.only_due || checked.is_due(now));
        if !batch.is_empty() {
            let outcomes = self.visitor.visit(readings(&batch)).await;
            self.save(&mut batch, &outcomes).await?;
        }
        Ok(Some(batch))
    }

    /// Makes a lot for each entity, which waits in its preview, of the pictures that this pass was the first to find.
    pub async fn offer_pictures(self) -> Result<Vec<LotId>> {
        let mut offered = Vec::new();
        for numbers in self.with_pictures.into_values() {
            let edit = Edit { manifest_pictures: true, ..Edit::default() };
            offered.push(lots::edit(&self.registry, &Actor::operator(None), numbers, edit).await?);
        }
        Ok(offered)
    }

    async fn save(&mut self, batch: &mut [Checked], outcomes: &HashMap<Link, Outcome>) -> Result<()> {
        let tx = self.registry.store.write().await?;
        for checked in batch {
            let was_asked = checked.links().any(|link| outcomes.contains_key(link));
            if was_asked {
                let had_pictures = checked.has_pictures();
                checked.facts = LinkFacts { checked_at: tx.now().0, links: checked.facts_after(outcomes) };
                let json = serde_json::to_string(&checked.facts).map_err(store::Error::from)?;
                records::set_link_facts(&tx, checked.number, Some(json)).await?;
                if !had_pictures && checked.has_pictures() {
                    self.with_pictures.entry(checked.entity).or_default().push(checked.number);
                }
            }
        }
        Ok(tx.commit().await?)
    }
}

/// A link that is any record's manifest is read as one.
fn readings(batch: &[Checked]) -> BTreeMap<Link, Reading> {
    let mut readings = BTreeMap::new();
    for (link, role) in batch.iter().flat_map(|checked| exported_links(&checked.record)) {
        let reading = readings.entry(link.clone()).or_insert(Reading::FirstBytes);
        if role == LinkRole::Manifest {
            *reading = Reading::Manifest;
        }
    }
    readings
}

/// Interno links never leave the registry, and may well work only inside their library.
fn to_check(row: &RecordRow) -> Option<Checked> {
    let record = row
        .record()
        .inspect_err(|error| tracing::error!(record = %row.number, %error, "not checked"))
        .ok()?;
    let checked = Checked {
        number: row.number,
        entity: row.entity_id,
        record,
        facts: LinkFacts::read(row.link_facts.as_deref()),
    };
    let is_public = row.withdrawn.is_none() && checked.record.rights != Rights::Internal;
    (is_public && checked.links().next().is_some()).then_some(checked)
}

impl Checked {
    fn links(&self) -> impl Iterator<Item = &Link> {
        exported_links(&self.record).map(|(link, _)| link)
    }

    fn has_pictures(&self) -> bool {
        self.facts.pictures_for(&self.record).is_some()
    }

    fn is_due(&self, now: Time) -> bool {
        self.links().any(|link| {
            let wait = match self.facts.get(link) {
                None => return true,
                Some(fact) if fact.is_broken() => RETRY_BROKEN_AFTER,
                Some(fact) if fact.failure.is_some() => RETRY_FAILING_AFTER,
                Some(_) => RECHECK_AFTER,
            };
            Time(self.facts.checked_at) + wait <= now
        })
    }

    /// One for each address that the record still has.
    fn facts_after(&self, outcomes: &HashMap<Link, Outcome>) -> Vec<LinkFact> {
        let links: BTreeSet<&Link> = self.links().collect();
        let fact = |link: &Link| match (outcomes.get(link), self.facts.get(link)) {
            (Some(outcome), earlier) => Some(LinkFact::after(earlier, link.clone(), outcome.clone())),
            (None, earlier) => earlier.cloned(),
        };
        links.into_iter().filter_map(fact).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tiers::{Answer, Failure};

    #[test]
    fn new_links_are_due_at_once_failing_ones_soon_and_sound_ones_monthly() {
        let link = Link::parse("https://example.org/1").unwrap();
        let mut checked = Checked {
            number: RecordNumber(1),
            entity: EntityId(1),
            record: Record::default(),
            facts: LinkFacts::default(),
        };
        checked.record.links.origin = Some(link.clone());
        let first_due_hour =
            |checked: &Checked| (0..).find(|hours| checked.is_due(Time(hours * 3600))).unwrap();
        assert_eq!(first_due_hour(&checked), 0);
        for (outcome, hours) in
            [(Ok(Answer::default()), 720), (Err(Failure::TimedOut), 1), (Err(Failure::TimedOut), 144)]
        {
            checked.facts.links = checked.facts_after(&HashMap::from([(link.clone(), outcome)]));
            assert_eq!(first_due_hour(&checked), hours);
        }
    }
}
