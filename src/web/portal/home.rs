//! The home page: a search box, the totals and the latest records.

use askama::Template;

use super::SEARCH;
use super::card::Cards;
use super::chart::Bar;
use super::figures::Totals;
use crate::record::{Coded, ResourceType};
use crate::registry::search::Finder;
use crate::search::{Facet, Query, View};
use crate::web::shell::{Page, Reply, render};

pub const RECENT: usize = 6;

#[derive(Template)]
#[template(path = "portal/home.html")]
struct HomePage<'a> {
    page: &'a Page,
    is_partial: bool,
    total: u64,
    totals: Totals,
    types: Vec<(ResourceType, Bar)>,
    recent: Cards,
}

pub async fn show(page: Page) -> Reply {
    let finder = Finder::public(&page.registry).await?;
    let everything = Query::default();
    let latest = Query { per_page: RECENT, ..Query::default() };
    let results = finder.search(&latest, &[Facet::Type, Facet::ObjectType]).await?;
    let types = ResourceType::ALL.iter().map(|&kind| {
        let count = results.counts.get(Facet::Type, kind.code());
        (kind, Bar::new(page.label(&kind), count, everything.with(Facet::Type, kind.code()).at(SEARCH)))
    });
    render(&HomePage {
        page: &page,
        is_partial: finder.is_partial,
        total: results.total,
        totals: Totals::new(&page, &everything, results.total, &results.counts).with_partners(&finder),
        types: types.filter(|(_, bar)| bar.count > 0).collect(),
        recent: Cards::new(&page, results.records, View::Thumbnails),
    })
}
