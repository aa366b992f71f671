//! A source that changes its identifiers, as DSpace does when its host name is set, brings no new works.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::{landing_page, titles_agree};
use crate::record::{Cause, Field, Incoming, RecordNumber};
use crate::registry::{Result, blocking};
use crate::store::Db;
use crate::store::entities::EntityId;
use crate::store::harvests::listings::{self, Standing};
use crate::store::harvests::lists::ListId;
use crate::store::lots::{CHUNK_RECORDS, Lot, LotId};
use crate::store::records::{self, RecordRow, Withdrawal};

const RENAMED: Cause = Cause::warning("identifier-renamed");
const MAYBE_RENAMED: Cause = Cause::warning("maybe-renamed");

pub struct Renames {
    entity: EntityId,
    list: ListId,
    lot: LotId,
    /// By landing page. Loaded at the lot's first new record, since it takes reading the entity's records.
    absentees: Option<HashMap<String, Absentee>>,
}

/// A record of the list that this run did not bring, and whose landing page no other record has.
#[derive(Clone, Copy)]
struct Absentee {
    number: RecordNumber,
    /// Only a run that asked for everything can tell.
    has_vanished: bool,
}

impl Renames {
    pub fn new(lot: &Lot, list: ListId) -> Self {
        Self { entity: lot.entity_id, list, lot: lot.id, absentees: None }
    }

    pub async fn follow(
        &mut self,
        db: &Db,
        mut read: Vec<(&mut Incoming, &mut Option<RecordRow>)>,
    ) -> Result<()> {
        // A double that a partial run made, and that was undone, must not come back in the record's place.
        read.retain(|(incoming, stored)| !incoming.deleted && stored.as_ref().is_none_or(is_undone));
        if self.absentees.is_none() && !read.is_empty() {
            self.absentees = Some(self.absentees(db).await?);
        }
        let Some(absentees) = &mut self.absentees else { return Ok(()) };
        let found = read.iter().filter_map(|(incoming, _)| absentees.get(landing_page(&incoming.record)?));
        let numbers: Vec<RecordNumber> = found.map(|absentee| absentee.number).collect();
        let mut rows: HashMap<_, _> =
            records::find_many(db, &numbers).await?.into_iter().map(|row| (row.number, row)).collect();

        for (incoming, stored) in read {
            let Some(page) = landing_page(&incoming.record) else { continue };
            let Some(&Absentee { number, has_vanished }) = absentees.get(page) else { continue };
            let Entry::Occupied(row) = rows.entry(number) else { continue };
            if !titles_agree(&incoming.record, &row.get().record()?) {
                continue;
            }
            absentees.remove(page);
            let (row, cause) = (row.remove(), if has_vanished { RENAMED } else { MAYBE_RENAMED });
            let old_identifier = row.oai_id.as_deref().unwrap_or_default();
            incoming.findings.push(cause.found().about(Field::OaiId).with_detail(old_identifier));
            if has_vanished {
                *stored = Some(row);
            }
        }
        Ok(())
    }

    async fn absentees(&self, db: &Db) -> Result<HashMap<String, Absentee>> {
        let absent = self.absent_records(db).await?;
        // `None` marks a page that is no absentee's, or not one record's alone.
        let mut pages: HashMap<String, Option<Absentee>> = HashMap::new();
        let mut last = Some(RecordNumber::default()).filter(|_| !absent.is_empty());
        while let Some(after) = last {
            let mut rows = records::after(db, Some(self.entity), after, CHUNK_RECORDS as u64).await?;
            last = rows.last().map(|row| row.number);
            // What a person withdrew must stay withdrawn under its new name.
            rows.retain(|row| match row.withdrawn {
                Some(why) => why == Withdrawal::Hand && absent.contains_key(&row.number),
                None => true,
            });
            for (number, page) in blocking(move || landing_pages(&rows)).await?? {
                let absentee = absent.get(&number).map(|&has_vanished| Absentee { number, has_vanished });
                pages.entry(page).and_modify(|shared| *shared = None).or_insert(absentee);
            }
        }
        Ok(pages.into_iter().filter_map(|(page, absentee)| Some((page, absentee?))).collect())
    }

    /// The list's records that this run brought under no identifier, and whether each has vanished.
    async fn absent_records(&self, db: &Db) -> Result<HashMap<RecordNumber, bool>> {
        let (mut absent, mut present) = (HashMap::new(), Vec::new());
        for (number, standing, noted_in) in listings::records_of(db, self.list).await? {
            match standing {
                Standing::Vanished => _ = absent.entry(number).or_insert(true),
                _ if noted_in >= self.lot => present.push(number),
                Standing::Listed => _ = absent.insert(number, false),
                Standing::Deleted => {}
            }
        }
        present.iter().for_each(|number| _ = absent.remove(number));
        Ok(absent)
    }
}

fn is_undone(row: &RecordRow) -> bool {
    row.withdrawn == Some(Withdrawal::Undo)
}

fn landing_pages(rows: &[RecordRow]) -> Result<Vec<(RecordNumber, String)>> {
    let mut pages = Vec::new();
    for row in rows {
        pages.extend(landing_page(&row.record()?).map(|page| (row.number, page.to_owned())));
    }
    Ok(pages)
}
