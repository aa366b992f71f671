//! Mistyped settings, values too long for an index, damaged data and damaged index files.

use std::fs;

use crate::support::samples::{book, books, collection};
use crate::support::{Site, eventually};

/// PostgreSQL compresses what it indexes, so this text does not repeat.
fn long_identifier() -> String {
    (1..=188u64).map(|n| format!("{:016x}", n.pow(3).wrapping_mul(0x9e37_79b9_7f4a_7c15))).collect()
}

#[test]
fn only_commands_that_start_a_registry_make_one() {
    let site = Site::empty();
    fs::write(site.path("good.backup"), "last night's").unwrap();
    for command in [
        "backup good.backup",
        "export -o out.xml",
        "check-links --report out.json",
        "entity list",
        "user list",
        "user disable ana@example.org",
        "user add ana@example.org --role manager --entity bex --password-stdin",
        "lot undo 1",
        "import good.backup --entity bex",
    ] {
        let refused = site.run(&command.split(' ').collect::<Vec<_>>());
        assert!(
            refused.status == 1 && refused.stderr.contains("no registry"),
            "{command}: {}",
            refused.stderr
        );
    }
    assert_eq!(fs::read_dir(site.path("")).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(site.path("good.backup")).unwrap(), "last night's");
    assert!(site.with_entity("bex", "Biblioteca").run(&["entity", "list"]).text().starts_with("bex"));
}

#[test]
fn an_empty_or_missing_sqlite_file_is_no_registry_and_stays_as_it_is() {
    let site = Site::empty_on_sqlite();
    fs::write(site.path("empty.db"), "").unwrap();
    for address in ["sqlite:empty.db", "sqlite:missing.db?mode=rwc"] {
        assert!(site.run(&["export", "--database-url", address]).stderr.contains("no registry"));
    }
    let sizes = fs::read_dir(site.path("")).unwrap().map(|file| file.unwrap().metadata().unwrap().len());
    assert_eq!(sizes.collect::<Vec<_>>(), [0]);
}

#[test]
fn an_identifier_too_long_to_index_costs_only_its_record() {
    let (site, long) = (Site::start(), long_identifier());
    let harvested = format!(
        "<record><header><identifier>{long}x</identifier></header><metadata>{}</metadata></record>",
        book("3", "Colhido", "")
    );
    let lot =
        [book(&long[..2000], "No limite", ""), book(&long, "Longo", ""), harvested, book("4", "Curto", "")];
    let report = site.import("bex", collection(lot), &[]);
    assert_eq!((report["created"].as_u64(), report["rejected"].as_u64()), (Some(2), Some(2)));
    assert_eq!(report.to_string().matches("long-identifier").count(), 2);

    let form = site.cataloguer().get("/records/2/edit").form("/records/2/edit");
    form.set("origin_id", &long).submit().is(422).says("demasiado longo");
}

#[test]
fn a_backup_that_holds_an_identifier_too_long_to_index_restores_whole() {
    let (original, long) = (Site::empty_on_sqlite().with_entity("bex", "Biblioteca"), long_identifier());
    original.import("bex", books(2, "Livro"), &[]);
    // As version 0.1.0 stored it.
    original.sql(&format!(
        r#"UPDATE record SET origin_id = '{long}', document = replace(document, '"b1"', '"{long}"') WHERE number = 1"#
    ));
    let restored = Site::empty();
    restored.run_with_input(&["restore", "-"], original.run(&["backup", "-"]).succeeds().stdout).succeeds();
    let sheet = restored.run(&["export", "--to", "csv"]).succeeds().text();
    assert!(sheet.contains(&long));
    assert_eq!(sheet, original.run(&["export", "--to", "csv"]).text());
    assert_eq!(restored.import("bex", sheet, &[])["unchanged"], 2);
    restored.run(&["lot", "undo", "1"]).succeeds();
}

#[test]
fn a_fault_of_our_own_answers_500() {
    let site = Site::start();
    site.import("bex", books(1, "Livro"), &[]);
    let visitor = site.visitor();
    for fault in ["UPDATE record SET document = 'ruined'", "ALTER TABLE record RENAME TO lost"] {
        site.sql(fault);
        visitor.get("/records/1").is(500).says("do nosso lado");
        assert_eq!(visitor.get("/api/v1/records/1").is(500).json()["errors"][0]["code"], "internal");
    }
    visitor.get("/healthz").is(200);
}

#[test]
fn search_outlives_index_files_that_are_cut_short_under_it() {
    let site = Site::start();
    let finds = |total: u64| {
        let answer = || site.visitor().get("/api/v1/records?q=livro&sort=title");
        eventually("search finds them", || (answer().json()["total"] == total).then_some(()));
    };
    site.import("bex", books(300, "Livro"), &[]);
    finds(300);
    for file in fs::read_dir(site.data_dir().join("index/1")).unwrap() {
        // A merge may have just removed it.
        _ = fs::File::options().write(true).truncate(true).open(file.unwrap().path());
    }
    finds(300);
    site.import("bex", books(301, "Livro"), &[]);
    finds(301);
}
