use roxmltree::{Document, Node};

use super::*;
use crate::description::samples::{book, link};
use crate::record::{Link, OwnLanguage, Parent, Profile, ResourceType, Series, SubjectAuthority, Year};

fn edm(record: &Record) -> String {
    document(&Item::new(record, "Biblioteca", Profile::Rnod), &Installation::default())
}

/// `name text@language` or `name address`, without the record's own address.
fn line(node: Node) -> String {
    let name = node.tag_name().name();
    match (node.attribute((NAMESPACE, "resource")), node.attributes().next()) {
        (Some(address), _) => format!("{name} {}", address.trim_start_matches("ex%2001")),
        (None, Some(language)) => format!("{name} {}@{}", node.text().unwrap(), language.value()),
        (None, None) => format!("{name} {}", node.text().unwrap()),
    }
}

/// The properties of the resource whose address ends so.
fn properties(record: &Record, end: &str) -> Vec<String> {
    let xml = edm(record);
    let document = Document::parse(&xml).unwrap();
    let is_it = |node: &Node| node.attribute((NAMESPACE, "about")).is_some_and(|about| about.ends_with(end));
    let resource = document.descendants().find(is_it).unwrap_or_else(|| panic!("no {end} in {xml}"));
    resource.children().filter(Node::is_element).map(line).collect()
}

fn of_object(record: &Record, name: &str) -> Vec<String> {
    let all = properties(record, "ex%2001");
    all.iter().filter_map(|line| Some(line.strip_prefix(name)?.strip_prefix(' ')?.to_owned())).collect()
}

#[test]
fn the_type_is_a_concept_in_three_languages_matched_to_the_aat() {
    assert_eq!(of_object(&book(), "type"), ["Livros@pt", "#type-book", "TEXT"]);
    let concept = properties(&book(), "#type-book");
    assert!(
        ["Livro@pt", "Book@en", "Llibre@ca"]
            .iter()
            .all(|label| concept.contains(&format!("prefLabel {label}")))
    );
    assert_eq!(concept[3], "closeMatch http://vocab.getty.edu/aat/300028051");
    let music = Record { resource_type: ResourceType::Music, ..book() };
    assert_eq!(properties(&music, "#type-music")[3], "broadMatch http://vocab.getty.edu/aat/300028633");
}

#[test]
fn a_subject_is_a_concept_only_with_a_language_and_something_to_relate_to() {
    let mut record = book();
    record.subjects = ["Poesia", "Portugal -- História", "Epopeias"].map(String::from).into();
    record.subject_authorities = vec![SubjectAuthority {
        subject: "Epopeias".into(),
        address: Some(link("e")),
        scheme: Some("sipor".into()),
    }];
    assert_eq!(
        of_object(&record, "subject"),
        ["Poesia@pt", "Portugal -- História@pt", "Epopeias@pt", "#subject-2", "#subject-3"]
    );
    assert_eq!(properties(&record, "#subject-2")[1], "broader #subject-2-broader");
    assert_eq!(properties(&record, "#subject-2-broader"), ["prefLabel Portugal@pt"]);
    assert_eq!(properties(&record, "#subject-3")[1..], ["exactMatch https://example.org/e", "note sipor"]);
    record.cataloguing_language = None;
    assert_eq!(of_object(&record, "subject"), record.subjects);
}

#[test]
fn what_is_copied_from_the_work_takes_the_titles_language_unless_its_source_says_otherwise() {
    let own = |text: &str, code| OwnLanguage { text: text.into(), language: Language::parse(code) };
    let record = Record {
        cataloguing_language: Some(Language::CATALAN),
        variant_titles: ["Lusíadas", "The Lusiads", "Lusiadae"].map(String::from).into(),
        own_languages: vec![own("The Lusiads", "eng"), own("Lusiadae", "")],
        series: vec![Series { title: "Clássicos".into(), number: Some("3".into()) }],
        parents: vec![Parent { title: "Obras".into(), ..Parent::default() }],
        contents: vec!["Canto I".into()],
        provenances: vec!["Donació".into()],
        editions: vec!["2.ª ed.".into()],
        ..book()
    };
    assert_eq!(of_object(&record, "alternative"), ["Lusíadas@pt", "The Lusiads@en", "Lusiadae"]);
    assert_eq!(of_object(&record, "isPartOf"), ["Clássicos ; 3@pt", "Obras@pt"]);
    assert_eq!(of_object(&record, "tableOfContents"), ["Canto I@pt"]);
    assert_eq!(of_object(&record, "provenance"), ["Donació@ca"]);
    assert_eq!(of_object(&record, "description"), ["2.ª ed."]);
}

#[test]
fn a_printer_is_the_publisher_only_when_there_is_none() {
    let record = Record { printers: vec!["Tipografia".into()], ..book() };
    assert_eq!(of_object(&record, "publisher"), record.publishers);
    assert_eq!(of_object(&Record { publishers: vec![], ..record }, "publisher"), ["Tipografia"]);
}

#[test]
fn the_time_span_ends_with_the_end_year_unless_that_comes_first() {
    let ending = |year| Record { end_year: Year::parse(year), ..book() };
    assert_eq!(properties(&ending("1912"), "#year-189X-1912")[1..], ["begin 1890-01-01", "end 1912-12-31"]);
    assert_eq!(properties(&ending("1850"), "#year-189X")[2], "end 1899-12-31");
}

#[test]
fn a_name_is_the_same_as_its_viaf_wikidata_or_isni_address_only() {
    for (address, same_as) in [
        ("http://viaf.org/viaf/1", Some("http://viaf.org/viaf/1")),
        ("https://isni.org/isni/0000000000000001", Some("https://isni.org/isni/0000000000000001")),
        ("https://www.wikidata.org/wiki/Q1", Some("http://www.wikidata.org/entity/Q1")),
        ("https://example.org/viaf.org/1", None),
    ] {
        let mut record = book();
        (record.authors[0].dates, record.authors[0].authority_url) = (None, Link::parse(address));
        match same_as {
            Some(same_as) => assert_eq!(properties(&record, "#agent-1")[1], format!("sameAs {same_as}")),
            None => assert_eq!(of_object(&record, "creator"), ["Camões, Luís de"]),
        }
    }
}

#[test]
fn iiif_describes_the_copy_or_else_the_landing_page() {
    let mut record = book();
    record.links.manifest = Some(link("manifest"));
    assert_eq!(properties(&record, ".org/1"), ["isReferencedBy https://example.org/manifest"]);
    (record.links.copy, record.links.image_service) = (Some(link("full.jpg")), Some(link("service")));
    assert_eq!(
        properties(&record, "full.jpg"),
        ["isReferencedBy https://example.org/manifest", "has_service https://example.org/service"]
    );
    assert_eq!(properties(&record, "/service"), ["conformsTo http://iiif.io/api/image"]);
    assert!(properties(&record, ".org/1").is_empty());
}

#[test]
fn a_class_number_is_in_no_language() {
    let mut record = Record { subjects: ["016.508", "QH15", "Rio"].map(String::from).into(), ..book() };
    record.subject_authorities =
        vec![SubjectAuthority { subject: "016.508".into(), address: None, scheme: Some("ddc".into()) }];
    assert_eq!(of_object(&record, "subject"), ["016.508", "QH15", "Rio@pt", "#subject-1"]);
    assert_eq!(properties(&record, "#subject-1"), ["prefLabel 016.508", "note ddc"]);
}
