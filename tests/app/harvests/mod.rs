//! Harvests, and the Dublin Core and spreadsheets that partners bring besides UNIMARC.

mod crashes;
mod failures;
mod formats;
mod identity;
mod pages;
mod runs;
pub mod source;

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Outcome, Site};
use source::Source;

/// The end of a first run's first request.
const FIRST: &str = "metadataPrefix=oai_dc";

/// A source, and a registry that may reach it.
fn setting() -> (Site, Source) {
    let source = Source::start();
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", source.host());
    (site.with_entity("bex", "Biblioteca de Exemplo"), source)
}

fn try_harvest(site: &Site, url: &str, flags: &[&str]) -> Outcome {
    site.run(&[&["harvest", url, "--entity", "bex", "--report", "report.json"], flags].concat())
}

#[track_caller]
fn harvest(site: &Site, url: &str, flags: &[&str]) -> Value {
    try_harvest(site, url, flags).succeeds();
    serde_json::from_slice(&std::fs::read(site.path("report.json")).unwrap()).unwrap()
}

/// Created, updated, unchanged and deleted.
fn counts(report: &Value) -> [i64; 4] {
    ["created", "updated", "unchanged", "deleted"].map(|name| report[name].as_i64().unwrap())
}

/// The distinct codes of the report's findings, sorted.
fn codes(report: &Value) -> Vec<&str> {
    let findings = report["findings"].as_array().unwrap().iter();
    findings.filter_map(|finding| finding["code"].as_str()).collect::<BTreeSet<_>>().into_iter().collect()
}

fn titles(site: &Site) -> Vec<String> {
    let sheet = site.run(&["export", "--to", "csv"]).succeeds().stdout;
    let mut sheet = csv::Reader::from_reader(sheet.as_slice());
    let headers = sheet.headers().unwrap();
    let column = headers.iter().position(|header| header == "Title").expect("an English header");
    let mut titles: Vec<String> = sheet.records().map(|row| row.unwrap()[column].to_owned()).collect();
    titles.sort();
    titles
}
