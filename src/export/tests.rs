use std::io::{Cursor, read_to_string};

use roxmltree::Document;

use super::*;
use crate::description::samples::{book, link};
use crate::i18n::Locale;
use crate::record::{DigitalCopy, Field, Rights, RightsStatement, Year};

fn installation() -> Installation {
    let base_url = Some("https://rnod.example.org".into());
    Installation { provider: "RNOD".into(), base_url, ..Installation::default() }
}

fn stored(record: &Record, profile: Profile) -> Item<'_> {
    Item { number: Some(RecordNumber(7)), ..Item::new(record, "Biblioteca", profile) }
}

/// The text, or else the first attribute, of each element with this local name.
fn values(xml: &str, name: &str) -> Vec<String> {
    let document = Document::parse(xml).unwrap();
    let found = document.descendants().filter(|node| node.tag_name().name() == name);
    let value = |node: roxmltree::Node| {
        let text = node.text().filter(|text| !text.trim().is_empty());
        text.or_else(|| Some(node.attributes().next()?.value())).unwrap_or_default().to_owned()
    };
    found.map(value).collect()
}

fn file(format: Format, records: &[Record]) -> Vec<u8> {
    let mut writer = Writer::new(format, Vec::new(), Installation::default(), None, Locale::En).unwrap();
    for record in records {
        writer.write(&Item::new(record, "Biblioteca", Profile::Rnod)).unwrap();
    }
    writer.finish().unwrap()
}

#[test]
fn the_profile_decides_provider_language_codes_and_standard_words() {
    let record = book();
    let [rnod, mdc] = [Profile::Rnod, Profile::Mdc]
        .map(|profile| ese::document(&stored(&record, profile), &installation()));
    assert_eq!(values(&rnod, "title"), ["Os Lusíadas : poema <épico> & mais"]);
    assert_eq!(values(&rnod, "provider"), ["RNOD"]);
    assert_eq!(values(&rnod, "dataProvider"), ["Biblioteca"]);
    assert_eq!(values(&rnod, "language"), ["pt"]);
    assert_eq!(values(&rnod, "rights"), ["Livre", "http://www.europeana.eu/rights/rr-f/"]);
    assert_eq!(values(&mdc, "provider"), ["Imprensa ; Casa"]);
    assert_eq!(values(&mdc, "language"), ["por"]);
    assert_eq!(values(&mdc, "type"), ["Text", "TEXT"]);
}

#[test]
fn the_placeholder_picture_goes_in_ese_with_a_base_url_and_never_in_edm() {
    let record = book();
    let item = stored(&record, Profile::Rnod);
    let placeholder = format!("https://rnod.example.org{PLACEHOLDER_PATH}");
    assert_eq!(values(&ese::document(&item, &installation()), "object"), [placeholder]);
    assert!(values(&ese::document(&item, &Installation::default()), "object").is_empty());
    assert!(values(&edm::document(&item, &installation()), "object").is_empty());
}

#[test]
fn free_access_is_in_copyright_until_a_statement_says_otherwise() {
    let mut record = book();
    assert_eq!(edm::rights(&record), "http://rightsstatements.org/vocab/InC/1.0/");
    record.rights = Rights::Undefined;
    assert_eq!(edm::rights(&record), "http://rightsstatements.org/vocab/CNE/1.0/");
    record.rights_statement = RightsStatement::offered().next();
    assert_eq!(edm::rights(&record), "http://creativecommons.org/publicdomain/mark/1.0/");
}

#[test]
fn a_rights_page_that_europeana_refuses_is_only_dc_rights_in_edm() {
    let mut record = book();
    record.dc.rights_link = Some(link("terms"));
    let item = stored(&record, Profile::Mdc);
    assert_eq!(values(&ese::document(&item, &installation()), "rights"), [link("terms").as_str()]);
    let rights = values(&edm::document(&item, &installation()), "rights");
    assert_eq!(rights, [link("terms").as_str(), edm::rights(&record)]);
}

#[test]
fn edm_links_the_author_and_the_year_to_entities() {
    let record = book();
    let edm = edm::document(&stored(&record, Profile::Rnod), &installation());
    assert_eq!(values(&edm, "creator"), values(&edm, "Agent"));
    assert_eq!(values(&edm, "dateOfBirth"), ["1524?"]);
    assert_eq!(values(&edm, "issued"), ["189X", "https://rnod.example.org/records/7#year-189X"]);
    assert_eq!([values(&edm, "begin"), values(&edm, "end")], [["1890-01-01"], ["1899-12-31"]]);
    assert_eq!(values(&edm, "identifier"), ["7", "978-972-0-00000-2"]);
}

#[test]
fn a_title_has_a_language_only_when_the_work_has_just_one() {
    for (languages, is_tagged) in [(&["por"][..], true), (&["por", "lat"], false), (&["und"], false)] {
        let mut record = book();
        Field::Languages.fill(&mut record, languages.iter().copied());
        let edm = edm::document(&stored(&record, Profile::Rnod), &installation());
        assert_eq!(edm.contains("<dc:title xml:lang=\"pt\">"), is_tagged, "{languages:?}");
    }
}

#[test]
fn each_address_is_one_web_resource() {
    let mut record = book();
    record.links.copy = Some(link("1.jpg"));
    record.links.thumbnail = Some(link("1.jpg"));
    record.links.other_copies = vec![DigitalCopy { link: link("2.jpg"), media_type: None }];
    let edm = edm::document(&stored(&record, Profile::Rnod), &installation());
    assert_eq!(values(&edm, "WebResource"), ["1.jpg", "2.jpg", "1"].map(|path| link(path).to_string()));
    assert_eq!(values(&edm, "hasView"), [link("2.jpg").as_str()]);
}

#[test]
fn typed_dates_pass_as_typed_and_the_year_is_not_said_twice() {
    let mut record = Record { year: Year::parse("1878"), ..book() };
    record.dc.created = vec!["ca. 1878".into()];
    let ese = ese::document(&stored(&record, Profile::Mdc), &installation());
    assert_eq!(values(&ese, "created"), ["ca. 1878"]);
    assert!(values(&ese, "issued").is_empty());
}

#[test]
fn simple_dublin_core_has_no_refinements_and_ends_with_the_landing_page() {
    let record = book();
    let mut xml = String::new();
    oai_dc::write_record(&mut xml, &stored(&record, Profile::Rnod), &installation());
    assert_eq!(values(&xml, "date"), ["189X"]);
    assert_eq!(values(&xml, "identifier"), ["7", "978-972-0-00000-2", "https://example.org/1"]);
}

#[test]
fn held_back_records_stay_out_of_europeanas_formats() {
    let records = [Record { europeana: false, ..book() }, book()];
    let ese = String::from_utf8(file(Format::Ese, &records)).unwrap();
    assert_eq!(values(&ese, "identifier"), ["ex 01"]);
    let mut archive = zip::ZipArchive::new(Cursor::new(file(Format::Edm, &records))).unwrap();
    assert_eq!(archive.len(), 1);
    let edm = read_to_string(archive.by_name("1.xml").unwrap()).unwrap();
    assert_eq!(values(&edm, "ProvidedCHO"), ["ex%2001"]);
}

#[test]
fn a_record_too_long_for_iso_2709_leaves_a_notice_and_stops_nothing() {
    let long = Record { summaries: vec!["palavra ".repeat(20_000)], ..book() };
    let file = String::from_utf8(file(Format::Iso2709, &[long, book()])).unwrap();
    let records: Vec<&str> = file.split_terminator('\u{1D}').collect();
    assert!(records[0].contains("too long for ISO 2709") && !records[0].contains("Lusíadas"));
    assert!(records[1].contains("Lusíadas"));
}
