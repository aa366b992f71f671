//! What the quality report proposes, carried out in one batch.

use super::quality::report;
use super::texts;
use crate::lots::{at_rest, list, press};
use crate::support::{Client, Reply, Site, eventually, samples};

/// A book of 1900 by an author who died in this year.
fn book_by(id: &str, death: i16) -> String {
    samples::book(
        id,
        "Poemas",
        &samples::field("700", &[('a', "Silva"), ('b', "Ana"), ('f', &format!("1870-{death}"))]),
    )
}

fn apply(form_sent: Reply) -> Reply {
    let preview = at_rest(form_sent);
    press(&preview, "/apply");
    preview
}

fn suggestions(client: &Client) -> Vec<String> {
    report(client, "/quality").texts("#quality-suggestions li > a")
}

#[test]
fn the_public_domain_mark_is_suggested_with_its_reason_and_confirmed_in_one_batch() {
    let site = Site::start();
    site.import(
        "bex",
        samples::collection([book_by("old", 1915), book_by("recent", 1999)]),
        &["--europeana"],
    );
    let partner = site.cataloguer().in_english();
    partner.get("/records/1/edit").says("the last author died in 1915");
    assert!(partner.get("/records/2/edit").texts(".public-domain").is_empty());
    let is_marked =
        |number| site.visitor().get(&format!("/records/{number}/edm.xml")).text().contains("/mark/1.0/");
    assert!(!is_marked(1), "a suggestion is no default");
    assert_eq!(suggestions(&partner), ["1 record"]);
    assert_eq!(partner.get("/quality").texts("[name=public_domain]").len(), 1, "it is offered once");

    let lot = apply(partner.post("/batch", &[("filter", ""), ("public_domain", "yes")]));
    list(&lot, "public-domain-authors").says("died in 1915");
    assert_eq!([1, 2].map(is_marked), [true, false]);
    assert!(suggestions(&partner).is_empty());
}

#[test]
fn the_term_of_copyright_is_the_entitys_own() {
    let site = Site::start();
    let this_year = jiff::tz::TimeZone::UTC.to_datetime(jiff::Timestamp::now()).year();
    site.import("bex", samples::collection([book_by("b1", this_year - 75)]), &[]);
    let manager = site.member("manager", "bex").in_english();
    for (term, expected) in [("80", 0), ("70", 1)] {
        manager.get("/entity").form("/defaults").set("copyright_term", term).submit().is(303);
        eventually("a new count", || (suggestions(&manager).len() == expected).then_some(()));
    }
    manager.post("/entity/defaults", &[("copyright_term", "5")]).is(422);
}

#[test]
fn the_best_action_lifts_as_many_records_as_it_counts() {
    let site = Site::start();
    let more = samples::field("606", &[('a', "Portugal"), ('x', "História")])
        + &samples::field("210", &[('c', "Casa")]);
    let books = (1..=3)
        .map(|number| samples::book(&format!("b{number}"), "Livro", &more).replace("y0pory50", "y0   y50"));
    site.import("bex", samples::collection(books), &["--europeana"]);
    let partner = site.cataloguer().in_english();
    let page = report(&partner, "/quality");
    let actions = page.texts("#quality-actions li");
    assert!(actions[0].starts_with("3 records Give the cataloguing language"), "{actions:?}");
    assert!(page.form("/export").submit().is(200).body.starts_with(b"PK"));

    let edit = page.form("/batch/new").submit().is(200).says("3 records");
    apply(edit.form("/batch").set("cataloguing_language", "por").submit());
    assert_eq!(report(&partner, "/quality").texts("#quality-metadata .tier-spread text"), ["C: 100%"]);
}

#[test]
fn an_entitys_cataloguing_language_goes_to_new_records_that_have_none() {
    let site = Site::start();
    let manager = site.member("manager", "bex");
    manager.get("/entity").form("/defaults").set("cataloguing_language", "cat").submit().is(303);
    let book = |id| samples::book(id, "Livro", &samples::field("300", &[('a', "Nota")]));
    site.import(
        "bex",
        samples::collection([book("b1").replace("y0pory50", "y0   y50"), book("b2")]),
        &["--europeana"],
    );
    for (number, language) in [(1, "ca"), (2, "pt")] {
        let edm = site.visitor().get(&format!("/records/{number}/edm.xml")).text();
        assert_eq!(texts(&edm, "description"), ["Nota"]);
        assert!(edm.contains(&format!("<dc:description xml:lang=\"{language}\">")), "{edm}");
    }
    assert_eq!(manager.get("/records/new").form("/new").value("cataloguing_language"), Some("cat"));
}

#[test]
fn records_that_share_a_title_are_counted_and_opened() {
    let site = Site::start();
    let titles = ["Retrato", "RETRATO", "Retrato de Ana", "Vista", "Vista", "Vista"];
    let books = titles.iter().zip(1..).map(|(title, number)| samples::book(&format!("b{number}"), title, ""));
    site.import("bex", samples::collection(books), &[]);
    let partner = site.cataloguer().in_english();
    let page = report(&partner, "/quality").says("5 records share their title");
    let listed = |link: &String| partner.get(link).attributes("input[name=number]", "value").len();
    assert_eq!(
        page.attributes("#quality-same-title a", "href").iter().map(listed).collect::<Vec<_>>(),
        [3, 2]
    );
}
