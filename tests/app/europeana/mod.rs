//! Everything that leaves the registry: downloads, OAI-PMH, link checks and quality reports.

mod actions;
mod downloads;
mod harvester;
mod identity;
mod left_out;
mod link_checks;
mod mock_host;
mod oai;
mod oai_changes;
mod quality;

use crate::support::{Site, samples};

/// Serving `count` books of `bex` that go to Europeana, numbered from 1.
fn site_with_books(count: usize) -> Site {
    let site = Site::start();
    site.import("bex", samples::books(count, "Livro"), &["--europeana"]);
    site
}

/// The text of each element with this local name.
fn texts(xml: &str, name: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(xml).unwrap_or_else(|error| panic!("{error}: {xml}"));
    let found = document.descendants().filter(|node| node.tag_name().name() == name);
    found.map(|node| node.text().unwrap_or_default().to_owned()).collect()
}
