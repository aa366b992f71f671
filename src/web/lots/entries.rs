//! The lists of a lot, and its downloads.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::name_of;
use crate::record::{Coded, Difference};
use crate::registry::lots::{self, Listed};
use crate::registry::{Error, Result};
use crate::sheet::SheetFormat;
use crate::store::lots::{EntryList, Lot, LotEntry, LotId, Outcome};
use crate::web::duplicates::Matches;
use crate::web::shell::{Page, Pager, Paging, Query, Reply, download, render};

const PAGE_SIZE: u64 = 50;

#[derive(Deserialize)]
pub struct Wanted {
    #[serde(default)]
    list: String,
}

pub struct Line {
    pub entry: LotEntry,
    pub differences: Vec<Difference>,
    pub matches: Matches,
}

#[derive(Template)]
#[template(path = "lots/entries.html")]
struct Entries {
    page: Page,
    lot: Lot,
    title: String,
    total: u64,
    /// The entity's code, on the list from which one goes on to search the lot's records.
    searchable_in: Option<String>,
    lines: Vec<Line>,
    pager: Pager,
}

async fn lot_with_entries(page: &Page, id: LotId) -> Result<Lot> {
    let lot = lots::get(&page.registry, &page.actor, id).await?;
    if lot.state.has_entries() { Ok(lot) } else { Err(lots::not_now(&lot)) }
}

pub async fn show(
    page: Page,
    id: Path<LotId>,
    Query(wanted): Query<Wanted>,
    Query(paging): Query<Paging>,
) -> Reply {
    let lot = lot_with_entries(&page, *id).await?;
    let list = EntryList::named(&wanted.list);
    let total = lot.summary.tally.length_of(&list);
    let lines = lines(&page, &lot, &list, paging.offset(PAGE_SIZE), PAGE_SIZE as usize).await?;
    let pager = Pager::new(&page, paging.number(), PAGE_SIZE, total);
    let is_searchable = list == EntryList::Stored && lot.can_be_undone() && lot.summary.tally.writes() > 0;
    let searchable_in = Some(lots::entity_of(&page.registry, &lot).await?.code).filter(|_| is_searchable);
    render(&Entries { title: title(&page, &lot, &list), page, lot, total, searchable_in, lines, pager })
}

pub async fn lines(page: &Page, lot: &Lot, list: &EntryList, offset: u64, most: usize) -> Result<Vec<Line>> {
    let line = |Listed { entry, before, matches }| {
        let versions = before.as_ref().zip(entry.record.as_ref());
        let differences = versions.map(|(before, after)| Difference::between(before, after, page.locale));
        Line { differences: differences.unwrap_or_default(), matches: Matches::new(page, &matches), entry }
    };
    Ok(lots::entries(&page.registry, lot, list, offset, most).await?.into_iter().map(line).collect())
}

pub fn title(page: &Page, lot: &Lot, list: &EntryList) -> String {
    match list {
        EntryList::Outcome(outcome) => page.t(format!("{}-{outcome}.list", Outcome::LIST)),
        EntryList::Stored => page.t("lot-its-records"),
        EntryList::HeldBack => page.t("lot-held-back"),
        EntryList::Cause(code) => {
            let cause = lot.summary.tally.causes().into_iter().find(|(cause, _)| cause.code == *code);
            cause.map_or_else(|| page.t("lot-findings"), |(cause, _)| cause.title(page.locale))
        }
    }
}

pub async fn findings(page: Page, id: Path<LotId>) -> Reply {
    let lot = lot_with_entries(&page, *id).await?;
    let file = lots::findings_file(&page.registry, &lot, page.locale).await?;
    download(&format!("lot-{id}-findings.csv"), SheetFormat::Csv.media_type(), file).await
}

pub async fn rejected(page: Page, id: Path<LotId>) -> Reply {
    let lot = lot_with_entries(&page, *id).await?;
    if lot.summary.tally.rejected() == 0 {
        return Err(Error::NotFound);
    }
    let (file, extension) = lots::rejected_file(&page.registry, &lot).await?;
    download(&format!("lot-{id}-rejected.{extension}"), "application/octet-stream", file).await
}
