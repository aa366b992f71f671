//! What a run asks for, and what it makes of the answer.

use super::source::{deleted, error, http, oai, page, page_of, record, sets};
use super::*;
use crate::support::samples;

#[test]
fn tokens_are_opaque_and_sent_alone_and_an_empty_one_ends_the_list() {
    let (site, source) = setting();
    source.answers("set=fotos", page(&[record(1, "Um")], "a&amp;b=c+/%"));
    source.answers("a&b=c+/%", page(&[deleted(9)], "2")).answers("Token=2", page(&[record(2, "Dois")], " "));

    let pasted = format!("{}?verb=ListRecords&set=fotos", source.url);
    assert_eq!(counts(&harvest(&site, &pasted, &[])), [2, 0, 0, 1]);
    let later = ["verb=ListRecords&resumptionToken=a&b=c+/%", "verb=ListRecords&resumptionToken=2"];
    assert_eq!(source.asked(), ["verb=ListRecords&metadataPrefix=oai_dc&set=fotos", later[0], later[1]]);
}

#[test]
fn a_later_run_reaches_back_a_day_in_the_sources_own_granularity() {
    for (granularity, from) in
        [("YYYY-MM-DD", "2024-03-01"), ("YYYY-MM-DDThh:mm:ssZ", "2024-03-01T10:20:30Z")]
    {
        let (site, source) = setting();
        source.answers(
            "Identify",
            oai(&format!("<Identify><granularity>{granularity}</granularity></Identify>")),
        );
        source.answers(FIRST, page(&[record(1, "Um"), record(2, "Dois")], ""));
        source.answers(&format!("from={from}"), page(&[record(1, "Primeiro"), deleted(2)], ""));
        harvest(&site, &source.url, &[]);
        assert_eq!(counts(&harvest(&site, &source.url, &[])), [0, 1, 0, 1]);
        assert_eq!(titles(&site), ["Primeiro"]);
        assert_eq!(harvest(&site, &source.url, &["--full"])["read"], 2);
    }
}

#[test]
fn the_records_of_an_undone_run_come_again() {
    let (site, source) = setting();
    source.answers(FIRST, page(&[record(1, "Um")], ""));
    let lot = harvest(&site, &source.url, &[])["lot"].to_string();
    site.run(&["lot", "undo", &lot]).succeeds();
    assert_eq!(titles(&site), [""; 0]);
    harvest(&site, &source.url, &[]);
    assert_eq!(titles(&site), ["Um"]);
}

#[test]
fn the_records_of_an_undone_run_come_again_though_later_runs_stand() {
    let (site, source) = setting();
    source
        .answers(FIRST, page(&[record(1, "Um")], ""))
        .answers("from=2024-03-01", page(&[record(2, "Dois")], ""));
    harvest(&site, &source.url, &[]);
    harvest(&site, &source.url, &[]);
    site.run(&["lot", "undo", "1"]).succeeds();
    harvest(&site, &source.url, &[]);
    assert_eq!(titles(&site), ["Dois", "Um"]);
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [0, 0, 1, 0]);
    assert!(source.asked().pop().unwrap().ends_with("from=2024-03-01"));
}

#[test]
fn a_short_list_is_applied_with_a_warning_and_asked_for_again() {
    let (site, source) = setting();
    let all = [record(1, "Um"), record(2, "Dois"), record(3, "Três")];
    for (given, flags, is_short) in
        [(1, &[][..], true), (3, &[], false), (0, &["--full"], true), (2, &[], true)]
    {
        source.answers(FIRST, page_of(&all[..given], 3));
        let report = harvest(&site, &source.url, flags);
        assert_eq!((&report["read"], codes(&report).contains(&"short-list")), (&given.into(), is_short));
        assert!(!codes(&report).contains(&"vanished"));
    }
    assert_eq!(titles(&site).len(), 3);
}

#[test]
fn a_short_list_of_changes_leaves_the_date_where_it_was() {
    let (site, source) = setting();
    source.answers(FIRST, page(&[record(1, "Um")], ""));
    source.answers("from=2024-03-01", page_of(&[record(2, "Dois")], 2).replace("2024-03-02", "2024-04-09"));
    for _ in 0..3 {
        harvest(&site, &source.url, &[]);
    }
    assert!(source.asked().pop().unwrap().ends_with("from=2024-03-01"));
}

#[test]
fn a_source_that_refuses_the_seconds_that_it_declared_is_asked_in_days() {
    for refusal in [error("badArgument"), http("400 Bad Request", "")] {
        let (site, source) = setting();
        source
            .answers("Identify", oai("<Identify><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>"));
        source.answers(FIRST, page(&[record(1, "Um")], "")).answers("Z", refusal);
        source.answers("from=2024-03-01", page(&[record(2, "Dois")], ""));
        harvest(&site, &source.url, &[]);
        assert_eq!(counts(&harvest(&site, &source.url, &[])), [1, 0, 0, 0]);
    }
}

#[test]
fn a_record_that_changes_during_a_run_counts_as_last_given() {
    let (site, source) = setting();
    source.answers(FIRST, page(&[record(1, "Antes"), record(2, "Dois"), record(3, "Três")], "t"));
    source.answers("Token=t", page(&[record(1, "Depois"), deleted(3)], ""));
    assert_eq!(harvest(&site, &source.url, &[])["rejected"], 0);
    assert_eq!(titles(&site), ["Depois", "Dois"]);
}

#[test]
fn no_records_is_success_unless_the_set_has_vanished() {
    let (site, source) = setting();
    source.answers("", error("noRecordsMatch")).answers("ListSets", sets("fotos:porto"));
    assert_eq!(harvest(&site, &source.url, &["--set", "fotos"])["read"], 0);
    let outcome = try_harvest(&site, &source.url, &["--set", "foto"]);
    assert_eq!(outcome.status, 1);
    assert!(outcome.stderr.contains("no set “foto”"), "{}", outcome.stderr);
}

#[test]
fn unimarc_is_harvested_and_withdrawn_by_its_oai_identifier() {
    let (site, source) = setting();
    let book = samples::book("b1", "Os Maias", "");
    let header = "<header><identifier>oai:example.org:fotos/1</identifier></header>";
    source.answers("marcxml", page(&[format!("<record>{header}<metadata>{book}</metadata></record>")], ""));
    source.answers("from=2024-03-01", page(&[deleted(1)], ""));
    harvest(&site, &source.url, &["--prefix", "marcxml"]);
    assert_eq!(titles(&site), ["Os Maias"]);
    harvest(&site, &source.url, &["--prefix", "marcxml"]);
    assert_eq!(titles(&site), [""; 0]);
}

#[test]
fn one_registry_follows_anothers_edits_and_withdrawals() {
    for prefix in ["oai_dc", "marcxchange"] {
        let provider = Site::start();
        provider.import("bex", samples::books(3, "Livro"), &["--europeana"]);
        let site =
            Site::empty().with_setting("RNOD_ALLOW_HOSTS", provider.url().trim_start_matches("http://"));
        let site = site.with_entity("bex", "Agregador de Exemplo");
        let (url, flags) = (format!("{}/oai", provider.url()), ["--set", "bex", "--prefix", prefix]);
        assert_eq!(counts(&harvest(&site, &url, &flags)), [3, 0, 0, 0]);

        provider.import(
            "bex",
            samples::collection([samples::book("b1", "Revisto", ""), samples::deleted("b2")]),
            &[],
        );
        let [created, updated, _, deleted] = counts(&harvest(&site, &url, &flags));
        assert_eq!([created, updated, deleted], [0, 1, 1]);
        assert_eq!(titles(&site), ["Livro 3", "Revisto"]);
    }
}
