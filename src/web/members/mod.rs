//! A signed-in partner's home: their records, searched and filtered, and picked for batch edit or export.

use actix_web::HttpRequest;
use askama::Template;

use super::duplicates::OvertakenNotice;
use super::portal::listing::{Listing, Summary};
use super::shell::{Page, Reply, Routes, render};
use crate::export::Format;
use crate::record::Coded;
use crate::registry::search::{Finder, Found};
use crate::search::{Facet, Query, Sort, Status};

const PATH: &str = "/members";
const SORTS: &[Sort] = &[Sort::Changed, Sort::Newest, Sort::Title, Sort::Year, Sort::YearDescending];
const FACETS: &[Facet] = &[
    Facet::Status,
    Facet::Entity,
    Facet::Problem,
    Facet::Type,
    Facet::Rights,
    Facet::ObjectType,
    Facet::Language,
    Facet::ContentTier,
    Facet::MetadataTier,
    Facet::Level,
    Facet::Year,
];

pub fn routes(routes: &mut Routes) {
    routes.get(PATH, show);
}

#[derive(Template)]
#[template(path = "members/home.html")]
struct MembersPage<'a> {
    page: &'a Page,
    listing: Listing,
    overtaken: OvertakenNotice,
    records: Vec<Found>,
    names_entities: bool,
    /// Not even a withdrawn record, so there is nothing to search yet.
    is_new: bool,
}

impl MembersPage<'_> {
    fn tone(&self, found: &Found) -> &'static str {
        match found.status {
            Status::Going => "ok",
            Status::Held(_) => "warn",
            Status::Withdrawn => "bad",
        }
    }
}

async fn show(page: Page, request: HttpRequest) -> Reply {
    let query = Query::parse(request.query_string());
    let finder = Finder::own(&page.registry, &page.actor, &query).await?;
    let names_entities = page.actor.entity.is_none() || query.chosen.contains_key(&Facet::Entity);
    let facets: Vec<Facet> =
        FACETS.iter().copied().filter(|&facet| facet != Facet::Entity || names_entities).collect();
    // Without words to match, what was last worked on comes first.
    let sort =
        query.sort.filter(|&sort| sort != Sort::Relevance).or(query.texts.is_empty().then_some(SORTS[0]));
    let results = finder.search(&Query { sort, ..query.clone() }, &facets).await?;
    let is_new =
        query.filters().is_empty() && results.counts.of(Facet::Status).next().is_none() && !finder.is_partial;
    let listing = Listing::new(&page, PATH, &finder, query, &results, &facets, SORTS);
    let overtaken = OvertakenNotice::new(&page).await?;
    render(&MembersPage { page: &page, listing, overtaken, records: results.records, names_entities, is_new })
}
