//! `robots.txt` and the sitemap (sitemaps.org 0.9): an index, the site's own pages, and the records in
//! parts by number, so that a record never moves from one part to another.

use actix_web::{HttpResponse, web};
use askama::Template;

use crate::record::RecordNumber;
use crate::registry::search::Finder;
use crate::registry::{Error, Result};
use crate::search::Query;
use crate::web::shell::{Page, Reply};

/// The protocol allows 50,000 addresses in a file.
const NUMBERS_PER_PART: i64 = 25_000;
const SITE_PART: &str = "pages";

/// Searches lead to endless other searches; the rest needs a sign-in or is for programs.
const NOT_FOR_CRAWLERS: [&str; 9] =
    ["/search?", "/language", "/login", "/members", "/admin", "/api/", "/oai", "/records/new", "/records/*/"];

/// The root element, and that of each address.
type Elements = (&'static str, &'static str);
const INDEX: Elements = ("sitemapindex", "sitemap");
const PART: Elements = ("urlset", "url");

#[derive(Template)]
#[template(path = "portal/sitemap.xml")]
struct Sitemap<'a> {
    base_url: &'a str,
    elements: Elements,
    paths: Vec<String>,
}

pub async fn robots(page: Page) -> HttpResponse {
    let rules: String = NOT_FOR_CRAWLERS.iter().map(|path| format!("Disallow: {path}\n")).collect();
    let body = format!("User-agent: *\n{rules}\nSitemap: {}\n", page.registry.settings.url("/sitemap.xml"));
    HttpResponse::Ok().content_type("text/plain; charset=utf-8").body(body)
}

pub async fn index(page: Page) -> Reply {
    let numbers = whole(&page).await?.numbers(&Query::default(), RecordNumber::ALL).await?;
    let mut parts: Vec<i64> = numbers.into_iter().map(|number| number.0 / NUMBERS_PER_PART).collect();
    parts.dedup();
    let names = [SITE_PART.to_owned()].into_iter().chain(parts.iter().map(i64::to_string));
    answer(&page, INDEX, names.map(|name| format!("/sitemap/{name}.xml")).collect())
}

pub async fn part(page: Page, name: web::Path<String>) -> Reply {
    let finder = whole(&page).await?;
    if *name == SITE_PART {
        let partners = finder.entities.iter().map(|partner| format!("/partners/{}", partner.code));
        let pages = ["/", "/search", "/partners", "/figures", "/join"].map(str::to_owned);
        return answer(&page, PART, pages.into_iter().chain(partners).collect());
    }
    let first = RecordNumber(i64::from(name.parse::<u32>().map_err(|_| Error::NotFound)?) * NUMBERS_PER_PART);
    let numbers = finder.numbers(&Query::default(), first..first + NUMBERS_PER_PART).await?;
    if numbers.is_empty() {
        return Err(Error::NotFound);
    }
    answer(&page, PART, numbers.iter().map(|number| format!("/records/{number}")).collect())
}

/// Half a sitemap would tell crawlers that the other half is gone.
async fn whole(page: &Page) -> Result<Finder> {
    let finder = Finder::public(&page.registry).await?;
    if finder.is_partial {
        return Err(Error::not_yet("the search index is being rebuilt"));
    }
    Ok(finder)
}

fn answer(page: &Page, elements: Elements, paths: Vec<String>) -> Reply {
    let sitemap = Sitemap { base_url: &page.registry.settings.base_url, elements, paths };
    let xml = sitemap.render().map_err(askama::Error::into_io_error)?;
    Ok(HttpResponse::Ok().content_type("application/xml; charset=utf-8").body(xml))
}
