//! The public search page.

use actix_web::HttpRequest;
use askama::Template;

use super::SEARCH;
use super::card::Cards;
use super::listing::Listing;
use crate::record::Coded;
use crate::registry::search::Finder;
use crate::search::{Facet, Query, Sort, View};
use crate::web::shell::{Page, Reply, render};

const SORTS: &[Sort] = &[Sort::Newest, Sort::Title, Sort::Year, Sort::YearDescending];

#[derive(Template)]
#[template(path = "portal/search.html")]
struct SearchPage<'a> {
    page: &'a Page,
    listing: Listing,
    cards: Cards,
}

impl SearchPage<'_> {
    fn views(&self) -> impl Iterator<Item = (View, String, bool)> {
        let query = &self.listing.query;
        View::ALL.iter().map(|&view| (view, Query { view, ..query.clone() }.at(SEARCH), view == query.view))
    }
}

pub async fn show(page: Page, request: HttpRequest) -> Reply {
    let query = Query::parse(request.query_string()).for_public();
    let finder = Finder::public(&page.registry).await?;
    let results = finder.search(&query, Facet::PUBLIC).await?;
    let listing = Listing::new(&page, SEARCH, &finder, query, &results, Facet::PUBLIC, SORTS);
    let cards = Cards::new(&page, results.records, listing.query.view);
    render(&SearchPage { page: &page, listing, cards })
}
