//! A signed-in partner's home: their records, searched and filtered, and picked for batch edit or export.

use std::collections::BTreeSet;

use actix_web::HttpRequest;
use askama::Template;
use serde::Deserialize;
use url::form_urlencoded;

use super::duplicates::OvertakenNotice;
use super::lots::RereadOffer;
use super::portal::card::Summary;
use super::portal::listing::Listing;
use super::shell::{Form, Page, Reply, Routes, redirect, render};
use crate::export::Format;
use crate::record::{Coded, RecordNumber};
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
    routes.get(PATH, show).post(PATH, turn_page);
}

#[derive(Template)]
#[template(path = "members/home.html")]
struct MembersPage<'a> {
    page: &'a Page,
    listing: Listing,
    overtaken: OvertakenNotice,
    reread: RereadOffer,
    records: Vec<Found>,
    /// On this page and on others: the address carries them from one to the next.
    ticked: BTreeSet<RecordNumber>,
    names_entities: bool,
    /// Not even a withdrawn record, so there is nothing to search yet.
    is_new: bool,
}

impl MembersPage<'_> {
    fn ticked_elsewhere(&self) -> Vec<RecordNumber> {
        let is_here = |number: &RecordNumber| self.records.iter().any(|found| found.number == *number);
        self.ticked.iter().copied().filter(|number| !is_here(number)).collect()
    }

    /// The pages before and after this one, each with the key of its button.
    fn neighbours(&self) -> Vec<(usize, &'static str)> {
        let Query { page, per_page, .. } = self.listing.query;
        let before = (page > 1).then(|| (page - 1, "ticks-previous"));
        let after = (((page * per_page) as u64) < self.listing.total).then_some((page + 1, "ticks-next"));
        before.into_iter().chain(after).collect()
    }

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
    let parameters = form_urlencoded::parse(request.query_string().as_bytes());
    let ticked =
        parameters.filter(|(name, _)| name == "number").filter_map(|(_, it)| it.parse().ok()).collect();
    let reread = RereadOffer::if_due(&page).await?;
    render(&MembersPage {
        page: &page,
        listing,
        overtaken,
        reread,
        records: results.records,
        ticked,
        names_entities,
        is_new,
    })
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Turn {
    filter: String,
    page: usize,
    number: Vec<RecordNumber>,
}

/// Without scripts, only the form knows what has been ticked on this page.
async fn turn_page(page: Page, Form(turn): Form<Turn>) -> Reply {
    page.actor.require_user()?;
    let mut query = form_urlencoded::Serializer::new(String::new());
    query.extend_pairs(Query::parse(&turn.filter).on_page(turn.page).pairs());
    query.extend_pairs(turn.number.iter().map(|number| ("number", number.to_string())));
    redirect(format!("{PATH}?{}", query.finish()))
}
