//! Addresses that last, and datestamps that follow the settings.

use std::fs;
use std::io::{Cursor, read_to_string};

use super::harvester::{LIST, age_records, ask, harvest};
use super::texts;
use crate::support::{Site, samples};

const TRIAL: &str = "http://trial.example.org";
const REAL: &str = "https://rnod.example.org";

fn serve(site: &mut Site, flags: &[&str]) {
    site.server = None;
    site.server = Some(site.serve(flags));
}

fn add_book(site: &Site, id: &str, flags: &[&str]) {
    site.import("bex", samples::collection([samples::book(id, "Livro", "")]), flags);
}

fn site_with_a_book() -> Site {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    add_book(&site, "b1", &["--europeana"]);
    site
}

fn objects(xml: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let objects = document.descendants().filter(|node| node.tag_name().name() == "ProvidedCHO");
    objects.map(|node| node.attributes().next().unwrap().value().to_owned()).collect()
}

fn harvested_objects(site: &Site) -> Vec<String> {
    objects(&ask(site, "verb=ListRecords&metadataPrefix=edm").xml)
}

fn exported_object(site: &Site, flags: &[&str]) -> String {
    let zip = site.run(&[&["export", "--to", "edm"], flags].concat()).succeeds().stdout;
    let mut archive = zip::ZipArchive::new(Cursor::new(zip)).unwrap();
    objects(&read_to_string(archive.by_name("1.xml").unwrap()).unwrap()).remove(0)
}

#[test]
fn a_record_keeps_the_address_and_identifier_that_it_first_went_out_with() {
    let mut site = site_with_a_book();
    add_book(&site, "held", &[]);
    serve(&mut site, &["--base-url", TRIAL]);
    assert_eq!(harvested_objects(&site), [format!("{TRIAL}/records/1")]);
    add_book(&site, "not-yet-harvested", &["--europeana"]);

    serve(&mut site, &["--base-url", REAL]);
    add_book(&site, "held", &["--europeana"]);
    let expected = [format!("{TRIAL}/records/1"), format!("{REAL}/records/2"), format!("{REAL}/records/3")];
    assert_eq!(harvested_objects(&site), expected);
    assert_eq!(objects(&site.visitor().get("/records/1/edm.xml").text()), expected[..1]);
    assert_eq!(exported_object(&site, &[]), expected[0]);
    for host in ["trial", "rnod"] {
        let record =
            ask(&site, &format!("verb=GetRecord&metadataPrefix=ese&identifier=oai:{host}.example.org:3"));
        assert_eq!(texts(&record.xml, "identifier")[0], "oai:trial.example.org:3");
    }
}

#[test]
fn only_a_base_url_that_is_really_set_fixes_an_address() {
    let mut site = site_with_a_book();
    serve(&mut site, &[]);
    assert_eq!(harvested_objects(&site), [format!("{}/records/1", site.url())]);
    assert!(exported_object(&site, &[]).starts_with("http://127.0.0.1"));
    for base_url in [REAL, TRIAL] {
        assert_eq!(exported_object(&site, &["--base-url", base_url]), format!("{REAL}/records/1"));
    }
}

#[test]
fn an_administrator_resets_the_addresses_after_a_warning() {
    let mut site = site_with_a_book();
    exported_object(&site, &["--base-url", TRIAL]);
    serve(&mut site, &["--base-url", REAL]);
    age_records(&site);
    let page = site.admin().in_english().get("/admin/addresses").says(TRIAL).says("cannot be undone");
    page.form("/reset").submit().is(422);
    assert_eq!(harvested_objects(&site), [format!("{TRIAL}/records/1")]);
    page.form("/reset").and("understood", "yes").submit().is(303);
    assert_eq!(harvested_objects(&site), [format!("{REAL}/records/1")]);
    assert_eq!(
        texts(&ask(&site, &format!("{LIST}&from=2020-01-01")).xml, "identifier")[0],
        "oai:rnod.example.org:1"
    );
}

#[test]
fn a_server_with_a_new_provider_or_base_url_moves_every_datestamp_and_a_command_none() {
    for change in [["--provider", "Outro"], ["--base-url", REAL]] {
        let mut site = site_with_a_book().serving();
        age_records(&site);
        site.run(&[&["export", "--to", "edm"][..], &change].concat()).succeeds();
        site.restart();
        assert!(harvest(&site, "from=2020-01-01").is_empty());

        serve(&mut site, &change);
        let moved = ask(&site, &format!("{LIST}&from=2020-01-01")).headers.remove(0).datestamp;
        assert_eq!(harvest(&site, &format!("from={moved}&until={moved}")), [1]);
        assert!(harvest(&site, "until=2019-01-01").is_empty());
    }
}

#[test]
fn an_upgrade_moves_datestamps_and_fixes_addresses_before_any_harvest() {
    let mut site = Site::empty();
    let backup = fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/0.1.0/rnod.backup")).unwrap();
    site.run_with_input(&["restore", "-"], backup).succeeds();
    age_records(&site);
    serve(&mut site, &["--base-url", TRIAL]);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM setting WHERE name = 'datestamp-floor'"), 1);
    assert_eq!(site.sql_number("SELECT MAX(records) FROM oai_list_size WHERE resource_type = 'book'"), {
        site.sql_number("SELECT COUNT(*) FROM record WHERE ever_exported AND resource_type = 'book'")
    });

    serve(&mut site, &["--base-url", REAL]);
    let objects = harvested_objects(&site);
    assert!(objects.len() == 6 && objects.iter().all(|address| address.starts_with(TRIAL)), "{objects:?}");
}
