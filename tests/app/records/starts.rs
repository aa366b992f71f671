//! New forms that start from another record or a template.

use super::{at_fault, book, edit};
use crate::support::{Client, Form, Site, samples};

#[rustfmt::skip]
const TYPED: [(&str, &str); 12] = [
    ("origin_id", "a-1"), ("isbn", "0-306-40615-2"), ("resource_type", "image"), ("language", "fre"),
    ("subject", "Vinho"), ("provenance", "Oferta"), ("rights", "free"), ("europeana", "yes"),
    ("rights_statement", "http://creativecommons.org/licenses/by/4.0/"), ("holding_library", "Reservados"),
    ("holding", "P 1"), ("manifest_url", "https://example.org/manifest"),
];

fn postcard(client: &Client) -> Form {
    TYPED.iter().fold(book(client, "Postal"), |form, (name, value)| form.set(name, value))
}

/// Which of the postcard's values a new form has.
fn kept(client: &Client, query: &str) -> String {
    let form = client.get(&format!("/records/new?{query}")).is(200).form("/records/new");
    assert_eq!(form.value("origin_url"), Some(""));
    let kept = [("title", "Postal")]
        .into_iter()
        .chain(TYPED)
        .filter(|&(name, value)| form.value(name) == Some(value));
    kept.map(|(name, _)| name).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_start_keeps_what_is_still_true_of_the_next_record() {
    let site = Site::start().with_entity("outra", "Outra");
    let client = site.cataloguer();
    let next = postcard(&client).and("do", "another").submit();
    assert_eq!(next.header("location"), "/records/new?after=1");
    next.follow().says("1. Postal");
    let status = "rights europeana rights_statement holding_library";
    assert_eq!(kept(&client, "after=1"), format!("resource_type language {status}"));
    assert_eq!(kept(&client, "like=1"), format!("title resource_type language subject provenance {status}"));
    assert_eq!(
        kept(&client, "copy=1"),
        format!("title isbn resource_type language subject provenance {status} holding")
    );
    assert_eq!(kept(&site.member("manager", "outra"), "like=1"), "title resource_type language subject");
    client.get("/records/new?like=2").is(404);
}

#[test]
fn a_copy_keeps_what_has_no_control_while_it_is_true() {
    let site = Site::start();
    let place = samples::field("607", &[('a', "Évora"), ('x', "História")]);
    site.import("bex", samples::collection([samples::book("b1", "<O >poeta", &place)]), &[]);
    let like = site.cataloguer().get("/records/new?like=1").form("/records/new");
    let like =
        like.set("origin_url", "https://example.org/2").and("do", "refresh").submit().form("/records/new");
    like.submit().is(303);
    like.set("title", "Versos").set("subject", "Braga").submit().is(303);
    for member in ["filing_title", "subject_places"] {
        let last = format!("SELECT MAX(number) FROM record WHERE document LIKE '%\"{member}\"%'");
        assert_eq!(site.sql_number(&last), 2, "{member}");
    }
}

#[test]
fn an_entity_keeps_replaces_and_deletes_its_own_templates() {
    let site = Site::start().with_entity("outra", "Outra");
    let (client, stranger) = (site.cataloguer(), site.member("manager", "outra"));
    let keep = |name| postcard(&client).set("template_name", name).and("do", "template").submit();
    let offered = |client: &Client| client.get("/records/new").attributes(".form-starts a", "href");
    assert_eq!(at_fault(&keep(" ")), ["template_name"]);
    keep("postais").is(200);
    assert_eq!(
        keep("Postais").says("«Postais» foi guardado").form("/records/new").value("holding"),
        Some("P 1")
    );
    site.visitor().get("/records/1").is(404);

    let [address] = &offered(&site.member("manager", "bex"))[..] else { panic!("one template was kept") };
    let (_, query) = address.split_once('?').unwrap();
    assert!(kept(&client, query).starts_with("title resource_type language subject"));
    client.get(address).form("/records/new").set("origin_url", "https://example.org/1").submit().is(303);
    assert_eq!(edit(&client, 1).value("origin_id"), Some(""));

    let forget = format!("forget {}", query.trim_start_matches("template="));
    assert!(offered(&stranger).is_empty());
    stranger.get(address).is(404);
    stranger.post("/records/new", &[("do", &forget)]).is(200);
    assert_eq!(offered(&client).len(), 1);
    client.post("/records/new", &[("do", &forget)]).is(200);
    assert!(offered(&client).is_empty());
}
