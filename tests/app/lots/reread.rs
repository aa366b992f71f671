//! Reading kept sources again, and finding records with no number, from what 0.1.0 stored.

use std::fs;
use std::path::Path;

use serde_json::Value;

use super::{at_rest, counts, edit_by_hand, list, press};
use crate::support::Site;

const FILES: [(&str, u64); 6] = [
    ("unnumbered.xml", 3),
    ("latin1.mrc", 1),
    ("cyrillic.mrc", 2),
    ("lines.mrk", 1),
    ("rows.csv", 2),
    ("bare-dc.xml", 1),
];

fn stored(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/stored-by-0.1.0").join(name)).unwrap()
}

fn upgraded() -> Site {
    let site = Site::empty();
    site.run_with_input(&["restore", "-"], stored("rnod.backup")).succeeds();
    site
}

fn reread(site: &Site, flags: &[&str]) -> Value {
    let report = site.path("reread.json");
    site.run(&[&["reread", "--report", report.to_str().unwrap()], flags].concat()).succeeds();
    serde_json::from_slice(&fs::read(report).unwrap()).unwrap()
}

fn holds(site: &Site, number: u32, text: &str) -> bool {
    site.sql_number(&format!(
        "SELECT COUNT(*) FROM record WHERE number = {number} AND document LIKE '%{text}%'"
    )) == 1
}

#[test]
fn every_format_gains_from_todays_rules_and_a_second_run_changes_nothing() {
    let site = upgraded();
    let foreseen = reread(&site, &["--dry-run"]);
    assert_eq!(site.sql_number("SELECT MAX(version) FROM record"), 1);
    let first = reread(&site, &["--entity", "bex"]);
    assert_eq!(
        (&first["read"], &first["created"], &first["updated"]),
        (&10.into(), &0.into(), &foreseen["updated"])
    );
    let gains = [
        (1, "Biblioteca de bolso"),
        (4, "2.ª edição"),
        (5, "История русской литературы"),
        (7, "Calendário ; Feiras"),
        (8, "3.ª ed."),
        (10, "ponte & do cais"),
    ];
    for (number, text) in gains {
        assert!(holds(&site, number, text), "{text}");
    }
    // The source's openAccess is understood now, but its lot had chosen.
    assert!(holds(&site, 10, r#""rights":"restricted""#));
    assert_eq!(reread(&site, &[])["unchanged"], 10);
    for (file, records) in FILES.into_iter().filter(|(file, _)| *file != "bare-dc.xml") {
        assert_eq!(site.import("bex", stored(file), &[])["unchanged"], records, "{file}");
    }
}

#[test]
fn a_file_sent_again_finds_its_unnumbered_records_though_they_now_map_otherwise() {
    let site = upgraded();
    for (file, records) in FILES {
        assert_eq!(site.import("bex", stored(file), &[])["created"], 0, "{file}");
        assert_eq!(site.import("bex", stored(file), &[])["unchanged"], records, "{file}");
    }
    assert!(holds(&site, 2, "Biblioteca de bolso") && holds(&site, 3, "Biblioteca de bolso"));
    let with_commas = String::from_utf8(stored("rows.csv")).unwrap().replace(';', ",");
    assert_eq!(site.import("bex", with_commas, &[])["unchanged"], 2);
}

/// What 0.1.0 kept of these is not what is kept today: hyperlinks, merged cells, a part's whole, and EDM.
const KEPT_OTHERWISE: [(&str, u64); 4] =
    [("linked.xlsx", 13), ("formula.csv", 1), ("parts.csv", 2), ("work.xml", 1)];

fn upgraded_with_sources_kept_otherwise() -> Site {
    let site = Site::empty();
    site.run_with_input(&["restore", "-"], stored("kept-otherwise/rnod.backup")).succeeds();
    site
}

#[test]
fn a_hyperlink_that_was_kept_for_a_cell_never_replaces_its_words() {
    let site = upgraded_with_sources_kept_otherwise();
    reread(&site, &[]);
    for (number, text) in
        [(4, r#""title":"Postal 4""#), (5, "Silva, Ana"), (8, "Nota"), (9, "P 9"), (10, "1910")]
    {
        assert!(holds(&site, number, text), "{text}");
    }
}

#[test]
fn a_file_sent_again_finds_the_records_whose_sources_were_kept_otherwise() {
    let site = upgraded_with_sources_kept_otherwise();
    for (file, records) in KEPT_OTHERWISE {
        let file_again = || site.import("bex", stored(&format!("kept-otherwise/{file}")), &[]);
        assert_eq!(file_again()["created"], 0, "{file}");
        assert_eq!(file_again()["unchanged"], records, "{file}");
    }
}

#[test]
fn sheets_exported_by_the_earlier_release_import_as_unchanged() {
    let site = upgraded();
    assert_eq!(site.import("bex", stored("exported.csv"), &[])["unchanged"], 10);
    let marc = site.import("bex", stored("exported.mrc"), &[]);
    assert_eq!((&marc["created"], &marc["accepted"]), (&0.into(), &10.into()));
}

#[test]
fn the_home_offers_it_and_it_is_an_ordinary_lot_that_keeps_what_people_did() {
    let site = upgraded().serving();
    let (cataloguer, manager) = (site.cataloguer(), site.member("manager", "bex"));
    edit_by_hand(&cataloguer, 10, "title", "A ponte");
    cataloguer.post("/records/3/withdraw", &[]).is(303);
    cataloguer.get("/members").says("regras antigas").says("Peça-o a um gestor");
    cataloguer.post("/lots/reread", &[]).is(403);

    let preview = at_rest(manager.get("/members").form("/lots/reread").submit()).says("9 registos lidos");
    list(&preview, "updated").says("Biblioteca de bolso");
    assert!(!counts(&preview).contains("new") && !holds(&site, 1, "de bolso"));
    let applied = press(&preview, "/apply");
    assert!(holds(&site, 1, "de bolso") && holds(&site, 10, "A ponte") && !holds(&site, 3, "de bolso"));
    manager.get("/records/1/history").says("por releitura");
    assert!(!manager.get("/members").words().contains("regras antigas"));

    press(&applied, "/undo");
    assert!(!holds(&site, 1, "de bolso"));
    at_rest(site.admin().get("/lots").says("regras antigas").form("/lots/reread").submit()).says("Releitura");
}
