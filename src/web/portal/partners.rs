//! The approved entities, and a page for each.

use actix_web::web;
use askama::Template;

use super::SEARCH;
use super::card::Cards;
use super::chart::Chart;
use super::facets::Wording;
use super::figures::Totals;
use super::home::RECENT;
use crate::record::text;
use crate::registry::Error;
use crate::registry::search::Finder;
use crate::search::{Facet, Query, View};
use crate::store::entities::Entity;
use crate::web::shell::{Page, Reply, render};

#[derive(Template)]
#[template(path = "portal/partners.html")]
struct PartnersPage<'a> {
    page: &'a Page,
    is_partial: bool,
    partners: Vec<(&'a Entity, u64)>,
}

pub async fn list(page: Page) -> Reply {
    let finder = Finder::public(&page.registry).await?;
    let counts = finder.count(&Query::default(), &[Facet::Entity]).await?.counts;
    let mut partners: Vec<_> =
        finder.entities.iter().map(|partner| (partner, counts.get(Facet::Entity, &partner.code))).collect();
    partners.sort_by_cached_key(|(partner, _)| text::fold(&partner.name));
    render(&PartnersPage { page: &page, is_partial: finder.is_partial, partners })
}

#[derive(Template)]
#[template(path = "portal/partner.html")]
struct PartnerPage<'a> {
    page: &'a Page,
    is_partial: bool,
    partner: &'a Entity,
    total: u64,
    totals: Totals,
    types: Chart,
    centuries: Chart,
    recent: Cards,
}

pub async fn show(page: Page, code: web::Path<String>) -> Reply {
    let finder = Finder::public(&page.registry).await?;
    let partner = finder.entity(&code).ok_or(Error::NotFound)?;
    let theirs = Query::default().with(Facet::Entity, &partner.code);
    let latest = Query { per_page: RECENT, ..theirs.clone() };
    let results = finder.search(&latest, &[Facet::Type, Facet::ObjectType, Facet::Year]).await?;
    let wording = Wording { locale: page.locale, finder: &finder };
    let types = wording.bars(&results.counts, Facet::Type, &theirs, SEARCH);
    let centuries = wording.periods(&results.counts.centuries(), &theirs, SEARCH);
    render(&PartnerPage {
        page: &page,
        is_partial: finder.is_partial,
        partner,
        total: results.total,
        totals: Totals::new(&page, &theirs, results.total, &results.counts),
        types: Chart::rows(&page, page.t("figures-types"), types),
        centuries: Chart::rows(&page, page.t("figures-centuries"), centuries),
        recent: Cards::new(&page, results.records, View::Thumbnails),
    })
}
