//! Harvests of a registry that is changing.

use std::collections::BTreeSet;

use super::harvester::{LIST, age_records, ask, get_record, harvest, numbers};
use super::{site_with_books, texts};
use crate::support::{Site, eventually, samples};

/// Waits for record 1 to have a new datestamp, and says whether it is then deleted.
fn is_deleted_when_restamped(site: &Site) -> bool {
    let header =
        eventually("a new datestamp", || ask(site, &format!("{LIST}&from=2020-01-01")).headers.pop());
    assert_eq!(texts(&get_record(site, 1, "edm").xml, "metadata").is_empty(), header.is_deleted);
    age_records(site);
    header.is_deleted
}

#[test]
fn a_harvest_loses_nothing_and_ends_though_every_record_is_edited_and_more_arrive() {
    let site = site_with_books(600);
    let mut page = Some(ask(&site, LIST));
    let mut harvested = Vec::new();
    while let Some(current) = page {
        harvested.extend(numbers(&current.headers));
        site.import(
            "bex",
            samples::books(600 + harvested.len(), &format!("Versão {}", harvested.len())),
            &["--europeana"],
        );
        page = current.next_page(&site);
    }
    assert_eq!(harvested, Vec::from_iter(1..=600));
}

#[test]
fn harvests_from_the_last_response_date_miss_nothing_of_a_lot_being_applied() {
    let site = Site::start();
    let mut harvested = BTreeSet::new();
    let mut from = ask(&site, "verb=Identify").date;
    let mut catch_up = || {
        let first = ask(&site, &format!("{LIST}&from={from}"));
        from.clone_from(&first.date);
        harvested.extend(numbers(&first.and_the_rest(&site)));
    };
    std::thread::scope(|scope| {
        let import = scope.spawn(|| site.import("bex", samples::books(3000, "Livro"), &["--europeana"]));
        while !import.is_finished() {
            catch_up();
        }
    });
    catch_up();
    assert_eq!(harvested, BTreeSet::from_iter(1..=3000));
}

#[test]
fn a_promised_page_is_no_error_when_its_records_have_left_the_selection() {
    let site = site_with_books(260);
    age_records(&site);
    let first = ask(&site, &format!("{LIST}&until=2010-01-01"));
    site.import("bex", samples::books(260, "Revisto"), &[]);
    let last = first.next_page(&site).unwrap();
    assert_eq!((last.error, last.token.as_deref()), (None, Some("")));
    assert_eq!(harvest(&site, &format!("from={}", first.date)).len(), 260);
}

#[test]
fn a_record_that_stops_going_is_deleted_until_the_reason_ends() {
    let site = site_with_books(1);
    age_records(&site);
    let with_958 =
        |subfields: &[(char, &str)]| samples::book("b1", "Livro 1", &samples::field("958", subfields));
    let going = with_958(&[('b', "Livre"), ('c', "Digitalizado"), ('d', "1")]);
    for stopped in [
        samples::deleted("b1"),
        with_958(&[('b', "Interno"), ('d', "1")]),
        with_958(&[('b', "Livre")]),
        with_958(&[('c', "Intenção de digitalização"), ('d', "1")]),
    ] {
        site.import("bex", samples::collection([stopped.clone()]), &[]);
        assert!(is_deleted_when_restamped(&site), "{stopped}");
        site.import("bex", samples::collection([going.clone()]), &[]);
        assert!(!is_deleted_when_restamped(&site), "{stopped}");
    }
}

#[test]
fn a_suspended_entitys_records_are_deleted_until_it_is_reinstated() {
    let site = site_with_books(1);
    age_records(&site);
    let admin = site.admin();
    for (decision, is_deleted) in [("suspend", true), ("reinstate", false)] {
        let form = admin.get("/admin/entities/bex").form("/decision");
        form.set("decision", decision).set("reason", "Acordo").submit().is(303);
        assert_eq!(is_deleted_when_restamped(&site), is_deleted, "{decision}");
    }
}
