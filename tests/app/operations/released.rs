//! Data stored by each release, which every later one must open. `python -m released` adds a folder
//! for a release that migrates; never change one that is there.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Authenticator, PASSWORD, Site};

const APP_KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")).unwrap();
    let folders: Vec<PathBuf> =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.join("rnod.backup").exists()).collect();
    assert!(!folders.is_empty());
    folders
}

/// Each release stored the example lot, its first record edited by hand, and a second lot not yet applied.
/// Its manager signs in with an app.
fn is_whole(site: Site) {
    // However old the release, its waiting lot has not expired.
    site.sql("UPDATE lot SET changed_at = 4000000000");
    let site = site.serving();
    let client = site.visitor();
    let step = client.post("/login", &[("email", "manager@bex.example.org"), ("password", PASSWORD)]).is(200);
    step.form("").set("code", &Authenticator::new(APP_KEY).next_code()).submit().is(303);
    assert_eq!(site.run(&["export"]).succeeds().text().matches("<europeana:record>").count(), 6);
    client.get("/records/1").says("Os Lusíadas").says("epopeia").says("Camões, Luís de").says("L. 123 V.");
    client.get("/records/1/history").says("poema épico");
    assert!(client.get("/lots/1/rejected").is(200).text().contains("Rejeitado: sem título"));
    crate::lots::press(&client.get("/lots/2"), "/apply");
    client.get("/records/11").says("Guardado para depois");
    assert!(site.run(&["lot", "undo", "1"]).succeeds().stderr.contains("9 undone, 1 left"));
}

#[test]
fn every_released_database_opens() {
    for release in releases() {
        let site = Site::empty_on_sqlite();
        fs::create_dir(site.data_dir()).unwrap();
        fs::copy(release.join("rnod.sqlite"), site.data_dir().join("rnod.sqlite")).unwrap();
        is_whole(site);
    }
}

#[test]
fn every_released_backup_restores() {
    for release in releases() {
        let site = Site::empty();
        site.run_with_input(&["restore", "-"], fs::read(release.join("rnod.backup")).unwrap()).succeeds();
        is_whole(site);
    }
}
