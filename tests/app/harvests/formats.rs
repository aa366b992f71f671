//! Dublin Core files and spreadsheets, through lots and back out.

use super::source::{deleted, page};
use super::*;
use crate::support::samples;

const CONTENTDM: &str = include_str!("../../fixtures/contentdm.xml");

fn with_both_profiles() -> Site {
    let site = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    site.run(&["entity", "add", "mdc", "--name", "Memòria d'Exemple", "--profile", "mdc"]).succeeds();
    site
}

#[test]
fn importing_an_exported_sheet_changes_nothing() {
    let site = with_both_profiles();
    for (entity, lot, records) in [("bex", samples::EXAMPLE_LOT, 10), ("mdc", CONTENTDM, 2)] {
        site.import(entity, lot, &[]);
        for format in ["csv", "xlsx"] {
            let sheet = site.run(&["export", "--to", format, "--entity", entity]).succeeds().stdout;
            assert_eq!(counts(&site.import(entity, sheet, &[])), [0, 0, records, 0], "{entity} {format}");
        }
    }
}

#[test]
fn a_rows_rnod_number_finds_only_a_record_of_the_same_entity() {
    let site = with_both_profiles();
    site.import("bex", samples::books(1, "Livro"), &[]);
    site.import("mdc", "RNOD number,Title,View at source\n1,Alheio,https://example.org/1\n", &[]);
    assert!(titles(&site).contains(&"Livro 1".to_owned()));
    assert_eq!(counts(&site.import("bex", "RNOD number,Title\n1,Revisto\n", &[])), [0, 1, 0, 0]);
    assert!(titles(&site).contains(&"Revisto".to_owned()));
}

#[test]
fn joined_responses_are_one_lot() {
    let both = format!("{CONTENTDM}{}", CONTENTDM.replace("mdc.example.org", "cdm.example.org"));
    assert_eq!(counts(&with_both_profiles().import("mdc", both, &[])), [4, 0, 0, 2]);
}

#[test]
fn marc_21_is_harvested_and_withdrawn_by_its_header() {
    let marc_21 = "<record><header><identifier>oai:example.org:fotos/1</identifier></header><metadata><record>\
        <leader>00000nam a2200000 a 4500</leader><controlfield tag='001'>m1</controlfield>\
        <datafield tag='245' ind1='1' ind2='0'><subfield code='a'>Em MARC 21.</subfield></datafield>\
        <datafield tag='856' ind1='4' ind2='0'><subfield code='u'>https://example.org/m1</subfield></datafield>\
        </record></metadata></record>";
    let (site, source) = setting();
    source.answers("", page(&[deleted(1)], "")).answers("marc21", page(&[marc_21.into()], ""));
    harvest(&site, &source.url, &["--prefix", "marc21"]);
    assert_eq!(titles(&site), ["Em MARC 21"]);
    harvest(&site, &source.url, &["--prefix", "marc21"]);
    assert_eq!(titles(&site), [""; 0]);
}

#[test]
fn another_registrys_ese_and_edm_are_harvested() {
    let provider = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    provider.import("bex", samples::books(2, "Livro"), &["--europeana"]);
    let provider = provider.serving();
    for prefix in ["ese", "edm"] {
        let host = provider.url().trim_start_matches("http://");
        let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", host).with_entity("bex", "Agregador");
        harvest(&site, &format!("{}/oai", provider.url()), &["--prefix", prefix]);
        assert_eq!(titles(&site), ["Livro 1", "Livro 2"], "{prefix}");
    }
}
