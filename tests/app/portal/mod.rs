//! Search, the public pages and the partner's home.

mod help;
mod index;
mod members;
mod pages;
mod search;
mod suggestions;

use crate::support::samples::{book, collection, field};
use crate::support::{Client, Reply, Site, eventually};

const HIDDEN_HOST: &str = "reservado.example.org";

/// `bex` has records 1 to 3, of which 3 is Interno; `arq` has record 4, an intention.
fn stocked_site() -> Site {
    let site = Site::start().with_entity("arq", "Arquivo do Vale");
    let thumbnail = format!(
        "<datafield tag='856' ind1='4' ind2='1'><subfield code='u'>https://{HIDDEN_HOST}/3.jpg</subfield></datafield>"
    );
    let public = [
        book("1", "Pharmacia portugueza", &field("700", &[('a', "Sarmento"), ('b', "Inês")])),
        book("2", "Colecção de <b>cartas</b>", &field("010", &[('a', "0-306-40615-2")])),
    ];
    site.import("bex", collection(public), &["--rights", "free", "--europeana"]);
    site.import("bex", collection([book("3", "Cartas reservadas", &thumbnail)]), &["--rights", "internal"]);
    site.import("arq", collection([book("4", "Cartas do vale", "")]), &["--object-type", "intention"]);
    listing(&site.visitor(), "/search", &[4, 3, 2, 1]);
    site
}

/// The records that a page lists, in its order.
fn numbers(page: &Reply) -> Vec<i64> {
    let links = page.attributes("main a[href^='/records/']", "href");
    links.iter().filter_map(|link| link.strip_prefix("/records/")?.parse().ok()).collect()
}

/// The page, once the index has come to list these records on it.
#[track_caller]
fn listing(client: &Client, path: &str, expected: &[i64]) -> Reply {
    eventually(&format!("{path} lists {expected:?}"), || {
        Some(client.get(path)).filter(|page| page.status == 200 && numbers(page) == expected)
    })
}

/// Follows the first link that the selector matches.
#[track_caller]
fn click(page: &Reply, selector: &str) -> Reply {
    page.client.get(&page.attributes(selector, "href")[0]).is(200)
}
