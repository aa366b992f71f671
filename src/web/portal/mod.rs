//! The public site: home, search, partners, figures, and what crawlers ask for.

pub mod card;
pub mod chart;
mod facets;
mod figures;
mod home;
pub mod listing;
mod partners;
mod search;
mod sitemap;

use super::shell::Routes;

const SEARCH: &str = "/search";

pub fn routes(routes: &mut Routes) {
    routes
        .get("/", home::show)
        .get(SEARCH, search::show)
        .get("/partners", partners::list)
        .get("/partners/{code}", partners::show)
        .get("/figures", figures::show)
        .get("/robots.txt", sitemap::robots)
        .get("/sitemap.xml", sitemap::index)
        .get("/sitemap/{part}.xml", sitemap::part);
}
