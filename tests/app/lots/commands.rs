use serde_json::{Value, json};

use crate::support::Site;
use crate::support::samples::{EXAMPLE_LOT, book, books, collection};

fn counts(mut report: Value) -> Value {
    report.as_object_mut().unwrap().remove("findings");
    report
}

#[test]
fn convert_needs_no_registry_and_accounts_for_every_record() {
    let site = Site::empty_on_sqlite();
    let converted =
        site.run_with_input(&["convert", "-", "--entity", "Biblioteca", "--report", "r.json"], EXAMPLE_LOT);
    assert_eq!((converted.status, converted.text().matches("<europeana:record>").count()), (3, 6));
    assert!(
        converted.stderr.ends_with("12 read: 6 written, 2 rejected, 4 held back\n"),
        "{}",
        converted.stderr
    );
    assert!(!site.data_dir().exists());

    let report: Value = serde_json::from_slice(&std::fs::read(site.path("r.json")).unwrap()).unwrap();
    let error =
        report["findings"].as_array().unwrap().iter().find(|finding| finding["severity"] == "error").unwrap();
    assert_eq!(
        [&error["position"], &error["origin_id"], &error["code"], &error["field"]],
        [&json!(10), &json!("ex-10"), &json!("missing-title"), &json!("200$a")]
    );
    assert_eq!(
        counts(report),
        json!({"read": 12, "accepted": 10, "rejected": 2, "deleted": 0, "held_back": 4})
    );
}

#[test]
fn the_exit_status_tells_how_it_went_and_a_failure_leaves_no_file() {
    let site = Site::empty_on_sqlite();
    let status = |input: String, flags: &[&str]| {
        site.run_with_input(&[&["convert", "-", "--entity", "B"], flags].concat(), input).status
    };
    assert_eq!(status(books(1, "Livro"), &[]), 0);
    assert_eq!(status(collection([book("1", "", "")]), &[]), 1);
    assert_eq!(status(books(1, "Livro"), &["--rights", "grátis"]), 2);
    assert_eq!(status("%PDF-1.7".into(), &["-o", "out.xml"]), 1);
    assert!(!site.path("out.xml").exists());
    assert!(site.run(&["convert", "nowhere.mrc"]).stderr.contains("nowhere.mrc"));
}

#[test]
fn unmapped_fields_come_back_in_the_encoding_that_their_lot_was_read_in() {
    let site = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    let lot = b"001 1\n200 1#$aCiviliza\xfe\xd2o e hist\xberia\n\n001 2\n200 1#$aContos\n205 ##$a2\xac ed.\n";
    site.import("bex", lot, &["--object-type", "intention"]);
    assert!(site.run(&["export", "--to", "marcxchange", "--entity", "bex"]).text().contains("2ª ed."));
}

#[test]
fn a_dry_run_reports_what_the_import_then_does() {
    let site = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    let mut expected = json!({"lot": 1, "read": 12, "accepted": 10, "rejected": 2, "deleted": 0, "held_back": 4, "created": 10, "updated": 0, "unchanged": 0, "skipped": 0});
    assert_eq!(counts(site.import("bex", EXAMPLE_LOT, &["--europeana", "--dry-run"])), expected);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 0);
    expected["lot"] = json!(2);
    assert_eq!(counts(site.import("bex", EXAMPLE_LOT, &["--europeana"])), expected);
}
