//! What a harvest's lot knows and an upload does not: which list it came from, and what the entity's
//! other lists hold.

mod claims;
mod renames;

use std::collections::{HashMap, HashSet};

pub(super) use claims::Claims;
use renames::Renames;

use crate::import::ReadRecord;
use crate::record::{Cause, Finding, Record, RecordNumber, text};
use crate::registry::Result;
use crate::store::entities::EntityId;
use crate::store::harvests::listings::{self, Listing, Standing};
use crate::store::harvests::lists::{self, List, ListId};
use crate::store::harvests::{list_lots, runs, sources};
use crate::store::lots::{Lot, LotEntry, LotId, LotKind, LotState, Outcome};
use crate::store::records::RecordRow;
use crate::store::{Db, Tx};

const SHORT_LIST: Cause = Cause::warning("short-list");
const STILL_LISTED: Cause = Cause::warning("still-listed");

/// One list among all those of its entity.
pub struct Lists {
    own: List,
    all: Vec<List>,
    /// The name of a source of each list that still has one.
    source_names: HashMap<ListId, String>,
}

impl Lists {
    pub async fn around(db: &Db, entity: EntityId, own: ListId) -> Result<Option<Self>> {
        let (all, sources) = (lists::of_entity(db, entity).await?, sources::of_entity(db, entity).await?);
        let name = |list: &List| {
            Some((list.id, sources.iter().find(|source| list.is(&source.target))?.plan.name.clone()))
        };
        let source_names = all.iter().filter_map(name).collect();
        Ok(all.iter().find(|list| list.id == own).cloned().map(|own| Self { own, all, source_names }))
    }

    /// `None` unless the lot is a harvest's.
    pub(super) async fn of(db: &Db, lot: &Lot) -> Result<Option<Self>> {
        if lot.kind != LotKind::Harvest {
            return Ok(None);
        }
        match list_lots::list_of(db, lot.id).await? {
            Some(own) => Self::around(db, lot.entity_id, own).await,
            None => Ok(None),
        }
    }

    /// The lists of the same repository, which share their identifiers; and those of other repositories.
    pub fn by_repository(&self) -> (Vec<ListId>, Vec<ListId>) {
        let ids = |is_own: bool| {
            let lists = self.all.iter().filter(|list| (list.repository == self.own.repository) == is_own);
            lists.map(|list| list.id).collect()
        };
        (ids(true), ids(false))
    }

    /// Of the records that this list has dropped, those that a source lists all the same, with its name.
    /// The list itself counts if it has taken the record up again after the lot `since`.
    pub async fn still_listing(
        &self,
        db: &Db,
        dropped: &[(RecordNumber, &str)],
        since: Option<LotId>,
    ) -> Result<HashMap<RecordNumber, &str>> {
        let (numbers, identifiers): (Vec<_>, Vec<_>) = dropped.iter().copied().unzip();
        let numbers_by_identifier: HashMap<&str, RecordNumber> =
            dropped.iter().map(|&(number, identifier)| (identifier, number)).collect();
        let mut listings = listings::of_records(db, &numbers).await?;
        // Another set may list the identifier in a lot that is not applied yet.
        listings.extend(listings::of_identifiers(db, &self.by_repository().0, &identifiers).await?);
        let counts = |listing: &&Listing| {
            let is_dropped =
                listing.list_id == self.own.id && since.is_none_or(|lot| listing.noted_in <= lot);
            listing.standing == Standing::Listed && !is_dropped
        };
        let named = |listing: &Listing| {
            let number = listing.number.or(numbers_by_identifier.get(&*listing.identifier).copied())?;
            Some((number, self.source_names.get(&listing.list_id)?.as_str()))
        };
        Ok(listings.iter().filter(counts).filter_map(named).collect())
    }

    async fn withdrawals_still_listed(
        &self,
        db: &Db,
        lot: LotId,
        entries: &[LotEntry],
    ) -> Result<HashMap<RecordNumber, &str>> {
        let withdrawals = entries.iter().filter(|entry| entry.outcome == Outcome::Withdrawn);
        let dropped: Vec<_> =
            withdrawals.filter_map(|entry| entry.number.zip(entry.oai_id.as_deref())).collect();
        self.still_listing(db, &dropped, Some(lot)).await
    }
}

/// A harvest's part in reading its lot.
pub(super) struct Reading {
    lot: LotId,
    lists: Lists,
    renames: Renames,
    /// Of the chunk being planned.
    identifiers: Vec<Option<String>>,
    /// Said once, of the lot's first record.
    shortfall: Option<Finding>,
}

impl Reading {
    /// `None` unless the lot is a harvest's.
    pub async fn of(db: &Db, lot: &Lot) -> Result<Option<Self>> {
        let Some(lists) = Lists::of(db, lot).await? else { return Ok(None) };
        let shortfall = runs::of_lot(db, lot.id).await?.as_ref().and_then(shortfall);
        let renames = Renames::new(lot, lists.own.id);
        Ok(Some(Self { lot: lot.id, lists, renames, identifiers: Vec::new(), shortfall }))
    }

    /// Finds the stored records of those that came under a new identifier.
    pub async fn before_planning(
        &mut self,
        db: &Db,
        read: &mut [ReadRecord],
        stored: &mut [Option<RecordRow>],
    ) -> Result<()> {
        self.identifiers = read.iter().map(|read| read.incoming.record.oai_id.clone()).collect();
        self.renames.follow(db, read.iter_mut().map(|read| &mut *read.incoming).zip(stored).collect()).await
    }

    /// Spares the records that another source still lists.
    pub async fn after_planning(&mut self, db: &Db, entries: &mut [LotEntry]) -> Result<()> {
        entries.iter_mut().zip(self.identifiers.drain(..)).for_each(|(entry, oai_id)| entry.oai_id = oai_id);
        let listed = self.lists.withdrawals_still_listed(db, self.lot, entries).await?;
        for entry in entries.iter_mut().filter(|entry| entry.outcome == Outcome::Withdrawn) {
            if let Some(source) = entry.number.and_then(|number| listed.get(&number)) {
                entry.outcome = Outcome::Unchanged;
                entry.findings.push(STILL_LISTED.found().with_detail(source));
            }
        }
        if let Some(first) = entries.first_mut() {
            first.findings.extend(self.shortfall.take());
        }
        Ok(())
    }
}

/// The warning of a run whose list ended before the size that it announced.
pub fn shortfall(run: &runs::Run) -> Option<Finding> {
    let announced = run.announced.filter(|_| run.is_short())?;
    Some(SHORT_LIST.found().with_detail(format!("{}/{announced}", run.records)))
}

/// A run reaches back a day, so its lot often holds only what is known. Nobody need review that.
pub fn is_idle(lot: &Lot) -> bool {
    lot.kind == LotKind::Harvest && lot.summary.tally.writes() + lot.summary.tally.rejected() == 0
}

/// The records that the preview would withdraw, but that a source has listed since.
pub(super) async fn listed_since(tx: &Tx, lot: &Lot, entries: &[LotEntry]) -> Result<HashSet<RecordNumber>> {
    let Some(lists) = Lists::of(tx, lot).await? else { return Ok(HashSet::new()) };
    Ok(lists.withdrawals_still_listed(tx, lot.id, entries).await?.into_keys().collect())
}

/// Notes the record that each identifier of an applied chunk stands for.
pub(super) async fn note_applied(tx: &Tx, lot: &Lot, entries: &[LotEntry]) -> Result<()> {
    let lists = if lot.state == LotState::Applying { Lists::of(tx, lot).await? } else { None };
    let Some(Lists { own, .. }) = lists else { return Ok(()) };
    let listings = listings_of(own.id, lot.id, entries);
    listings::note_records(tx, &listings).await?;
    let deleted = listings.iter().filter(|listing| listing.standing == Standing::Deleted);
    let deleted: Vec<&str> = deleted.map(|listing| &*listing.identifier).collect();
    Ok(listings::note_deleted(tx, own.id, lot.id, &deleted).await?)
}

/// What applied entries say of their list.
pub fn listings_of(list_id: ListId, noted_in: LotId, entries: &[LotEntry]) -> Vec<Listing> {
    let listing = |entry: &LotEntry| {
        let standing = match entry.outcome {
            Outcome::Rejected | Outcome::Skipped => return None,
            Outcome::Withdrawn | Outcome::Absent => Standing::Deleted,
            _ if entry.findings.iter().any(|finding| finding.cause == STILL_LISTED) => Standing::Deleted,
            _ => Standing::Listed,
        };
        let (identifier, number) = (entry.oai_id.clone()?, Some(entry.number?));
        Some(Listing { list_id, identifier, standing, noted_in, number })
    };
    entries.iter().filter_map(listing).collect()
}

/// Where a record leads its reader.
fn landing_page(record: &Record) -> Option<&str> {
    record.links.shown_at().or(record.links.copy.as_ref()).map(|link| link.as_str())
}

fn titles_agree(one: &Record, other: &Record) -> bool {
    let fold = |record: &Record| text::fold(&record.full_title());
    !one.title.is_empty() && fold(one) == fold(other)
}
