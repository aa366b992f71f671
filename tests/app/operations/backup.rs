use std::fs;

use crate::support::samples::{EXAMPLE_LOT, books};
use crate::support::{Site, eventually};

fn backed_up() -> (Site, Vec<u8>) {
    let site = Site::start();
    site.import("bex", EXAMPLE_LOT, &["--europeana"]);
    site.import("bex", books(600, "Livro"), &[]);
    crate::lots::edit_by_hand(&site.cataloguer(), 1, "subtitle", "epopeia");
    site.run(&["backup", "registry.backup"]).succeeds();
    let backup = fs::read(site.path("registry.backup")).unwrap();
    (site, backup)
}

#[test]
fn a_backup_of_a_running_site_restores_whole_into_either_database() {
    let (original, backup) = backed_up();
    for restored in [Site::empty(), Site::empty_on_sqlite()] {
        let restored = restored.serving();
        restored.run_with_input(&["restore", "-"], &backup).succeeds();
        let export =
            ["export", "--to", "marcxchange", "--entity", "bex", "--base-url", "https://example.org"];
        assert_eq!(restored.run(&export).succeeds().text(), original.run(&export).text());

        let client = restored.visitor().signed_in("cataloguer@bex.example.org");
        client.get("/records/1/history").says("poema épico").says("epopeia");
        eventually("search has it", || {
            client.get("/search?q=epopeia").words().contains("Lusíadas").then_some(())
        });
        let own_export = original.run(&export).stdout;
        eventually("the running server knows the restored registry's exports", || {
            let preview = crate::lots::upload(&client, own_export.clone(), &[]);
            crate::lots::counts(&preview).starts_with("610 unchanged").then_some(())
        });
        assert!(restored.run(&["lot", "undo", "2"]).succeeds().stderr.contains("600 undone"));
    }
}

#[test]
fn a_damaged_backup_is_refused_before_anything_is_written() {
    let (original, backup) = backed_up();
    let mut flipped = backup.clone();
    flipped[backup.len() / 2] ^= 1;
    let site = Site::empty_on_sqlite();
    for (file, why) in [
        (&flipped[..], "damaged"),
        (&backup[..backup.len() - 1], "damaged"),
        (&backup[..20], "damaged"),
        (b"", "not a backup"),
    ] {
        let refused = site.run_with_input(&["restore", "-"], file);
        assert!(refused.status == 1 && refused.stderr.contains(why), "{}", refused.stderr);
        assert!(!site.data_dir().exists());
    }
    assert!(original.run(&["restore", "registry.backup"]).stderr.contains("not empty"));
}

#[test]
fn a_database_from_a_newer_version_is_refused() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    site.sql("INSERT INTO seaql_migrations VALUES ('m9999_future', 0)");
    let refused = site.run(&["export"]);
    assert!(refused.status == 1 && refused.stderr.contains("newer version"), "{}", refused.stderr);
}
