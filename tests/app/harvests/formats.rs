//! Dublin Core files and spreadsheets, through lots and back out.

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
