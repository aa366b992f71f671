//! Cataloguing by hand: the two forms, the record's page, its history, and the demo.

mod demo;
mod editing;
mod fields;
mod form;
mod history;
mod layout;
mod mdc;
mod page;
mod starts;

use crate::support::{Client, Form, Reply};

/// These tests quote the English pages.
/// A new form with the least that a record needs.
fn book(client: &Client, title: &str) -> Form {
    let form = client.get("/records/new").is(200).form("/records/new");
    form.set("title", title)
        .set("year", "1900")
        .set("language", "por")
        .set("origin_url", "https://example.org/obra")
}

fn edit(client: &Client, number: i64) -> Form {
    client.get(&format!("/records/{number}/edit")).is(200).form("/edit")
}

/// The controls that the summary links to, each of which must be marked too.
#[track_caller]
fn at_fault(reply: &Reply) -> Vec<String> {
    assert_eq!(reply.status, 422, "{:.500}", reply.words());
    let marked = reply.attributes("[aria-invalid=true]", "id");
    let linked = reply.attributes(".error-summary a", "href");
    assert_eq!(linked, marked.iter().map(|id| format!("#{id}")).collect::<Vec<_>>());
    marked
}

fn values<'a>(form: &'a Form, name: &str) -> Vec<&'a str> {
    form.controls.iter().filter(|(own, _)| own == name).map(|(_, value)| value.as_str()).collect()
}

/// What the record's page gives under one label.
fn fact(page: &Reply, label: &str) -> Vec<String> {
    let labels = page.texts(".record-facts dt");
    let after = page.texts(".record-facts :is(dt, dd)").into_iter().skip_while(|text| text != label).skip(1);
    after.take_while(|text| !labels.contains(text)).collect()
}

fn ese(page: &Reply) -> String {
    page.texts("details pre").concat()
}
