//! Data stored by each release, which every later one must open. `python -m released` adds a folder
//! for a release that migrates; never change one that is there.

use std::fs;
use std::path::{Path, PathBuf};

use crate::lots::press;
use crate::support::{Authenticator, PASSWORD, Site};

const APP_KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

fn releases() -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released")).unwrap();
    let folders: Vec<PathBuf> =
        entries.map(|entry| entry.unwrap().path()).filter(|path| path.join("rnod.backup").exists()).collect();
    assert!(!folders.is_empty());
    folders
}

fn is_whole(site: Site, release: &Path) {
    let name = release.file_name().unwrap().to_str().unwrap();
    let version: Vec<u32> = name.split('.').map(|part| part.parse().unwrap()).collect();
    // However old the release, its waiting lot has not expired.
    site.sql("UPDATE lot SET changed_at = 4000000000");
    let site = site.serving();
    has_what_0_1_0_stored(&site);
    if version[..] >= [0, 2, 0][..] {
        has_what_0_2_0_added_to_records(&site);
        has_what_0_2_0_added_to_entities(&site);
        has_what_0_2_0_added_to_the_registry(&site);
    }
}

/// Each release stored the example lot, its first record edited by hand, and a second lot not yet applied.
/// Its manager signs in with an app.
fn has_what_0_1_0_stored(site: &Site) {
    let client = site.visitor();
    let step = client.post("/login", &[("email", "manager@bex.example.org"), ("password", PASSWORD)]).is(200);
    step.form("").set("code", &Authenticator::new(APP_KEY).next_code()).submit().is(303);
    assert_eq!(site.run(&["export"]).succeeds().text().matches("<europeana:record>").count(), 6);
    client.get("/records/1").says("Os Lusíadas").says("epopeia").says("Camões, Luís de").says("L. 123 V.");
    client.get("/records/1/history").says("poema épico");
    assert!(client.get("/lots/1/rejected").is(200).text().contains("Rejeitado: sem título"));
    let next = site.sql_number("SELECT MAX(number) FROM record") + 1;
    press(&client.get("/lots/2"), "/apply");
    client.get(&format!("/records/{next}")).says("Guardado para depois");
    assert!(site.run(&["lot", "undo", "1"]).succeeds().stderr.contains("9 undone, 1 left"));
}

const RIBEIRAS_MANAGER: &str = "manager@rib.example.org";

/// A second entity's MARC 21 book, a row that a rereading changed, and harvested records with IIIF.
fn has_what_0_2_0_added_to_records(site: &Site) {
    let manager = site.visitor().signed_in(RIBEIRAS_MANAGER);
    let book = manager.get("/records/11/edit").form("/edit");
    for (control, value) in [
        ("edition", "2.ª edição"),
        ("printer", "Tipografia da Ponte"),
        ("end_year", "1903"),
        ("cataloguing_language", "por"),
        ("series", "Biblioteca ribeirinha"),
        ("series_number", "7"),
        ("part_of", "Obras completas"),
        ("contents", "As cheias -- Os barqueiros."),
        ("provenance", "Oferta da família."),
        ("manifest_url", "https://example.org/memorias/manifest.json"),
    ] {
        assert_eq!(book.value(control), Some(value), "{control}");
    }
    let marc = manager.get("/records/11/marc21.xml").is(200).text();
    assert!(marc.contains("example.org/nomes/1") && marc.contains("example.org/assuntos/1"), "{marc}");
    manager.get("/records/12/history").says("por releitura").says("O Zarolho").says("O Poeta");
    let picture = manager.get("/records/14/edit").form("/edit");
    assert_eq!(picture.value("image_service_url"), Some("http://mdc.example.org/digital/iiif/fotos/7"));
    // Every kept source can still be read.
    let reread = site.run(&["reread", "--entity", "rib", "--dry-run"]).succeeds().stderr;
    assert!(reread.contains(" of 5 updated"), "{reread}");
}

/// Its answers, template, term of copyright, and a source from which a record has vanished.
fn has_what_0_2_0_added_to_entities(site: &Site) {
    let manager = site.visitor().signed_in(RIBEIRAS_MANAGER);
    site.import("rib", "Alcunha;Language;URL\nOutro Zarolho;por;https://example.org/outro\n", &[]);
    let taught = site.sql_number("SELECT MAX(number) FROM record");
    manager.get(&format!("/records/{taught}")).says("Outro Poeta");

    let template = manager.get("/records/new?template=1").is(200).form("/records/new");
    assert_eq!(template.value("series"), Some("Postais do rio"));
    assert_eq!(manager.get("/entity").form("/defaults").value("copyright_term"), Some("80"));
    assert_eq!(manager.get("/harvests/1/edit").form("/edit").value("iiif"), Some("yes"));
    assert_eq!(manager.get("/harvests/1/vanished").attributes("tbody a", "href"), ["/records/13"]);
}

/// A remote catalogue, two steps for administrators, and the addresses that records first went out with.
fn has_what_0_2_0_added_to_the_registry(site: &Site) {
    let catalogues = site.run(&["catalogue", "list"]).succeeds().text();
    assert!(catalogues.contains("koha\ton\tz3950://koha.example.org"), "{catalogues}");
    let admin = site.visitor().signed_in("admin@example.org");
    assert_eq!(admin.get("/admin/users").is(303).header("location"), "/account/two-step");
    let edm = site.visitor().get("/records/1/edm.xml").is(200).text();
    assert!(edm.contains("http://first.example.org/records/1"), "{edm}");
}

#[test]
fn every_released_database_opens() {
    for release in releases() {
        let site = Site::empty_on_sqlite();
        fs::create_dir(site.data_dir()).unwrap();
        fs::copy(release.join("rnod.sqlite"), site.data_dir().join("rnod.sqlite")).unwrap();
        is_whole(site, &release);
    }
}

#[test]
fn every_released_backup_restores() {
    for release in releases() {
        let site = Site::empty();
        site.run_with_input(&["restore", "-"], fs::read(release.join("rnod.backup")).unwrap()).succeeds();
        is_whole(site, &release);
    }
}
