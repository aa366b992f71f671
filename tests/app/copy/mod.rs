//! Copy cataloguing against scripted catalogues. Real servers are in `tests/conformance/test_copy.py`.

mod catalogues;
mod search;

use crate::harvests::source::{Source, http};
use crate::support::{Client, Reply, Site};

/// A registry that may reach this catalogue, and no other private address.
fn setting() -> (Site, Source) {
    let remote = Source::start();
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", remote.host());
    (site.with_entity("bex", "Biblioteca de Exemplo").serving(), remote)
}

#[track_caller]
fn add(site: &Site, code: &str, address: &str) {
    site.run(&["catalogue", "add", code, address, "--name", &format!("Catálogo {code}")]).succeeds();
}

#[track_caller]
fn look_up(client: &Client, typed: &str) -> Reply {
    let typed: String = url::form_urlencoded::byte_serialize(typed.as_bytes()).collect();
    client.get(&format!("/records/copy?q={typed}")).is(200)
}

fn sru(records: &[String]) -> String {
    let record = |record| format!("<record><recordData>{record}</recordData></record>");
    let (count, records) = (records.len(), records.iter().map(record).collect::<String>());
    let content = format!("<numberOfRecords>{count}</numberOfRecords><records>{records}</records>");
    http("200 OK", &format!("<searchRetrieveResponse>{content}</searchRetrieveResponse>"))
}
