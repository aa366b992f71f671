//! Which stored record a harvested one is, when sets overlap and identifiers clash or change.

use super::source::{deleted, deleted_as, described, page, record, wrapped};
use super::*;
use crate::support::samples;

const LOCAL: &str = "oai:localhost:1";

/// Two repositories on one host, and a registry that may reach both.
fn two_repositories() -> (Site, Source, Source) {
    let (one, other) = (Source::start(), Source::start());
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", &format!("{},{}", one.host(), other.host()));
    (site.with_entity("bex", "Biblioteca de Exemplo"), one, other)
}

/// The source answers any request with these records.
#[track_caller]
fn brings(site: &Site, source: &Source, records: &[String], flags: &[&str]) -> Value {
    source.answers("", page(records, ""));
    harvest(site, &source.url, flags)
}

fn undo(site: &Site, report: &Value) {
    site.run(&["lot", "undo", &report["lot"].to_string()]).succeeds();
}

/// Leaves what release 0.1.0 would have stored.
fn forget_listings(site: &Site) {
    for table in ["harvest_listing", "harvest_lot", "harvest_list"] {
        site.sql(&format!("DELETE FROM {table}"));
    }
}

#[test]
fn a_record_that_moves_between_sets_stays_until_the_last_one_deletes_it() {
    for is_from_an_earlier_release in [false, true] {
        let (site, source) = setting();
        brings(&site, &source, &[record(1, "Um")], &["--set", "a"]);
        brings(&site, &source, &[record(1, "Um")], &["--set", "b"]);
        if is_from_an_earlier_release {
            forget_listings(&site);
        }
        let report = brings(&site, &source, &[deleted(1)], &["--set", "a"]);
        assert_eq!((counts(&report), codes(&report)), ([0, 0, 1, 0], vec!["still-listed"]));
        assert_eq!(titles(&site), ["Um"]);
        brings(&site, &source, &[deleted(1)], &["--set", "b"]);
        assert_eq!(titles(&site), [""; 0]);
    }
}

#[test]
fn the_same_set_under_other_options_is_no_other_source() {
    let (site, source) = setting();
    brings(&site, &source, &[record(1, "Um")], &[]);
    brings(&site, &source, &[deleted(1)], &["--europeana"]);
    assert_eq!(titles(&site), [""; 0]);
}

#[test]
fn two_repositories_with_one_identifier_keep_their_own_records() {
    for is_from_an_earlier_release in [false, true] {
        let (site, one, other) = two_repositories();
        brings(&site, &one, &[described(LOCAL, "Relatório", "one/1")], &[]);
        if is_from_an_earlier_release {
            forget_listings(&site);
        }
        assert_eq!(counts(&brings(&site, &other, &[deleted_as(LOCAL)], &[])), [0, 0, 0, 1]);
        assert_eq!(
            counts(&brings(&site, &other, &[described(LOCAL, "Relatório", "other/1")], &[])),
            [1, 0, 0, 0]
        );
        brings(&site, &other, &[described(LOCAL, "Outro", "other/2")], &[]);
        brings(&site, &one, &[described(LOCAL, "Primeiro", "one/2")], &[]);
        assert_eq!(titles(&site), ["Outro", "Primeiro"]);
        brings(&site, &other, &[deleted_as(LOCAL)], &[]);
        assert_eq!(titles(&site), ["Primeiro"]);
    }
}

#[test]
fn two_catalogues_with_one_record_number_keep_their_own_records() {
    let (site, one, other) = two_repositories();
    for (source, title) in [(&one, "Um"), (&other, "Outro"), (&one, "Primeiro")] {
        let book = samples::book("1", title, "").replace("catalogo", source.host());
        brings(&site, source, &[wrapped(&format!("oai:{}:1", source.host()), &book)], &[]);
    }
    assert_eq!(titles(&site), ["Outro", "Primeiro"]);
}

#[test]
fn one_work_at_two_addresses_is_one_record() {
    let (site, one, mirror) = two_repositories();
    brings(&site, &one, &[record(1, "Um")], &[]);
    assert_eq!(counts(&brings(&site, &mirror, &[record(1, "Um")], &[])), [0, 0, 1, 0]);
    brings(&site, &one, &[deleted(1)], &[]);
    assert_eq!(counts(&brings(&site, &mirror, &[record(1, "Revisto")], &[])), [0, 1, 0, 0]);
    assert_eq!(counts(&brings(&site, &mirror, &[deleted(1)], &[])), [0, 0, 0, 1]);
    assert_eq!(titles(&site), [""; 0]);
}

fn under(host: &str) -> [String; 2] {
    [1, 2].map(|n| described(&format!("oai:{host}:{n}"), &format!("Obra {n}"), &format!("handle/{n}")))
}

#[test]
fn a_full_run_follows_renamed_identifiers_and_again_after_an_undo() {
    for is_from_an_earlier_release in [false, true] {
        let (site, source) = setting();
        brings(&site, &source, &under("localhost"), &[]);
        if is_from_an_earlier_release {
            forget_listings(&site);
        }
        let report = brings(&site, &source, &under("example.org"), &["--full"]);
        assert_eq!(counts(&report), [0, 2, 0, 0]);
        assert!(codes(&report).contains(&"identifier-renamed") && !codes(&report).contains(&"vanished"));
        undo(&site, &report);
        assert_eq!(counts(&brings(&site, &source, &under("example.org"), &[])), [0, 2, 0, 0]);
        brings(&site, &source, &[deleted_as("oai:example.org:1")], &[]);
        assert_eq!(titles(&site), ["Obra 2"]);
    }
}

#[test]
fn a_partial_run_warns_of_a_rename_and_its_advice_works() {
    let (site, source) = setting();
    brings(&site, &source, &under("localhost"), &[]);
    let report = brings(&site, &source, &under("example.org"), &[]);
    assert!(codes(&report).contains(&"maybe-renamed"));
    undo(&site, &report);
    brings(&site, &source, &under("example.org"), &["--full"]);
    assert_eq!(site.sql_number("SELECT MAX(number) FROM record WHERE withdrawn IS NULL"), 2);
    assert_eq!(titles(&site), ["Obra 1", "Obra 2"]);
}

#[test]
fn a_record_that_kept_its_number_is_withdrawn_by_its_new_identifier_and_not_by_the_old() {
    for (deleted, left) in [("old:1", 1), ("new:1", 0)] {
        let (site, source) = setting();
        for identifier in ["old:1", "new:1"] {
            brings(&site, &source, &[wrapped(identifier, &samples::book("1", "Um", ""))], &[]);
        }
        brings(&site, &source, &[deleted_as(deleted)], &[]);
        assert_eq!(titles(&site).len(), left, "{deleted}");
    }
}

#[test]
fn a_shared_page_another_title_or_a_living_identifier_is_no_rename() {
    let (site, source) = setting();
    let kept = described("old:4", "Fica", "4");
    let before = [("old:1", "Foto", "home"), ("old:2", "Foto", "home"), ("old:3", "Antes", "3")];
    let after = [("new:1", "Foto", "home"), ("new:3", "Depois", "3"), ("new:4", "Fica", "4")];
    let list = |records: [(&str, &str, &str); 3]| {
        [&records.map(|(id, title, page)| described(id, title, page))[..], std::slice::from_ref(&kept)]
            .concat()
    };
    brings(&site, &source, &list(before), &[]);
    assert_eq!(counts(&brings(&site, &source, &list(after), &["--full"])), [3, 0, 1, 0]);
}

#[test]
fn a_full_run_names_what_has_vanished_and_withdraws_it_only_when_told() {
    let (site, source) = setting();
    brings(&site, &source, &[record(1, "Um"), record(2, "Dois"), record(3, "Três")], &["--set", "a"]);
    brings(&site, &source, &[record(3, "Três")], &["--set", "b"]);
    let report = brings(&site, &source, &[record(1, "Um")], &["--set", "a", "--full"]);
    let findings = report["findings"].as_array().unwrap().iter();
    let vanished: Vec<_> =
        findings.filter(|one| one["code"] == "vanished").map(|one| &one["origin_id"]).collect();
    assert_eq!(vanished, ["oai:example.org:fotos/2"]);
    assert_eq!(titles(&site).len(), 3);

    harvest(&site, &source.url, &["--set", "a", "--withdraw-vanished"]);
    assert_eq!(titles(&site), ["Três", "Um"]);
    brings(&site, &source, &[record(2, "Dois")], &["--set", "a"]);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record WHERE withdrawn IS NULL AND number <= 3"), 3);
}
