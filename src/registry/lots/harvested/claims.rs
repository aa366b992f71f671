//! A record that one repository brought is not another's to overwrite, though both number it alike:
//! every new DSpace has an `oai:localhost:1`, and every catalogue a record 1.

use std::collections::HashMap;

use super::{Lists, landing_page, titles_agree};
use crate::record::{Record, RecordNumber};
use crate::registry::Result;
use crate::store::Db;
use crate::store::harvests::listings;
use crate::store::records::{self, RecordRow};

/// Which repository lists a stored record. Where several do, the earliest of these variants counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Own,
    Foreign,
    /// Another, whose sources are all removed: it may be this one at an earlier address.
    Former,
}

/// Empty for an upload, which may reach any record of its entity.
#[derive(Default)]
pub struct Claims(HashMap<RecordNumber, Claim>);

impl Lists {
    pub(in crate::registry::lots) async fn claims(&self, db: &Db, rows: &[RecordRow]) -> Result<Claims> {
        let (own, foreign) = self.by_repository();
        let mut claims = Claims::default();
        if foreign.is_empty() {
            return Ok(claims);
        }
        let numbers: Vec<RecordNumber> = rows.iter().map(|row| row.number).collect();
        for listing in listings::of_records(db, &numbers).await? {
            let claim = match listing.list_id {
                list if own.contains(&list) => Claim::Own,
                list if self.source_names.contains_key(&list) => Claim::Foreign,
                _ => Claim::Former,
            };
            if let Some(number) = listing.number {
                claims.0.entry(number).and_modify(|known| *known = claim.min(*known)).or_insert(claim);
            }
        }
        Ok(claims)
    }

    /// The records that these identifiers have stood for in this repository, whatever they are called now.
    pub(in crate::registry::lots) async fn records_known_as(
        &self,
        db: &Db,
        identifiers: &[&str],
    ) -> Result<HashMap<String, RecordRow>> {
        let known = listings::of_identifiers(db, &self.by_repository().0, identifiers).await?;
        let numbers: Vec<RecordNumber> = known.iter().filter_map(|listing| listing.number).collect();
        let rows = records::find_many(db, &numbers).await?;
        let row =
            |number| rows.binary_search_by_key(&number, |row| row.number).ok().map(|at| rows[at].clone());
        Ok(known
            .into_iter()
            .filter_map(|listing| Some((listing.identifier, row(listing.number?)?)))
            .collect())
    }
}

impl Claims {
    /// The stored record that an incoming one is. `rows` share its number, and come the likeliest first.
    pub fn choose<'a>(&self, incoming: &Record, rows: &[&'a RecordRow]) -> Result<Option<&'a RecordRow>> {
        if let Some(own) = rows.iter().find(|row| self.0.get(&row.number) == Some(&Claim::Own)) {
            return Ok(Some(own));
        }
        for row in rows {
            match self.0.get(&row.number) {
                Some(&claim) if !is_same_work(incoming, &row.record()?, claim) => {}
                _ => return Ok(Some(row)),
            }
        }
        Ok(None)
    }
}

fn is_same_work(incoming: &Record, stored: &Record, claim: Claim) -> bool {
    let pages_agree = landing_page(incoming).zip(landing_page(stored)).map(|(one, other)| one == other);
    if claim == Claim::Foreign && incoming.oai_id == stored.oai_id {
        titles_agree(incoming, stored) && pages_agree != Some(false)
    } else {
        // A repository that has moved changes its pages, and a catalogue's record may be served by two.
        titles_agree(incoming, stored) || pages_agree == Some(true)
    }
}
