mod europeana;
mod repositories;

use super::*;
use crate::charset::Decoder;
use crate::i18n::Locale;
use crate::import::ReadOptions;
use crate::import::interpret::UNKNOWN_TYPE;
use crate::record::{Author, EuropeanaType, Rights};
use crate::stream::Chunk;
use crate::xml;

fn map_xml(xml: &str, options: &ReadOptions) -> Incoming {
    map_as(None, xml, options)
}

fn map_as(profile: Option<Profile>, xml: &str, options: &ReadOptions) -> Incoming {
    let root = xml::parse(&Chunk::from(xml.as_bytes().to_vec()), &Decoder::default()).unwrap().root;
    map(&root, &Context { options, profile, installation: None, max_bytes: 0, keep_sources: false })
        .unwrap()
        .0
}

fn record_of(elements: &[(&str, &str)]) -> String {
    let elements: String = elements.iter().map(|(name, value)| format!("<{name}>{value}</{name}>")).collect();
    format!(
        "<record><header><identifier>oai:example.org:fotos/7</identifier></header>\
         <metadata><dc>{elements}</dc></metadata><about><dc:rights>Of the metadata</dc:rights></about></record>"
    )
}

fn mapped(elements: &[(&str, &str)]) -> Incoming {
    map_as(Some(Profile::Mdc), &record_of(elements), &ReadOptions::default())
}

fn has(incoming: &Incoming, cause: &Cause) -> bool {
    incoming.findings.iter().any(|finding| finding.cause == *cause)
}

#[test]
fn lists_are_split_and_prose_is_not() {
    let record = mapped(&[
        ("dc:title", "Mar; terra"),
        ("dc:description", "Un; dos"),
        ("dc:creator", "Puig, Anna, 1900-1980 ; Roca &amp;amp; Fills;"),
        ("dc:subject", "Ports&lt;BR /&gt;Vaixells; Pesca;Ports"),
        ("dc:language", "Catalan, fra; es"),
        ("dc:coverage", "http://example.org/a;b=1; Girona"),
    ])
    .record;
    assert_eq!((record.title.as_str(), record.notes[0].as_str()), ("Mar; terra", "Un; dos"));
    let headings: Vec<_> = record.authors.iter().map(Author::heading).collect();
    assert_eq!(headings, ["Puig, Anna, 1900-1980", "Roca & Fills"]);
    assert_eq!(record.subjects, ["Ports", "Vaixells", "Pesca"]);
    assert_eq!(Field::Languages.texts(&record, Locale::En), ["Catalan", "French", "Spanish"]);
    assert_eq!(record.dc.coverage, ["http://example.org/a;b=1", "Girona"]);
}

#[test]
fn what_is_no_name_in_a_sheet_is_none_here() {
    let names = [
        ("dc:creator", "Não identificada"),
        ("dc:contributor", "sem autor"),
        ("dc:publisher", "[S.l. : s.n.]"),
    ];
    let record = mapped(&names).record;
    assert_eq!((record.authors, record.publishers), (Vec::new(), Vec::new()));
}

#[test]
fn refinements_keep_their_name_or_take_their_parents_and_the_rest_is_reported() {
    let incoming = mapped(&[
        ("dcterms:abstract", "Resum"),
        ("dcterms:isPartOf", "Fons"),
        ("dcterms:modified", "2020"),
        ("dcterms:created", "ca. 1878"),
        ("dcterms:rightsHolder", "Ateneu"),
        ("dcterms:audience", "Escoles"),
    ]);
    let record = &incoming.record;
    assert_eq!(record.summaries, ["Resum"]);
    assert_eq!(Field::Parents.codes(record), ["Fons"]);
    assert_eq!((&record.dc.dates[..], &record.dc.rights[..]), (&["2020".into()][..], &["Ateneu".into()][..]));
    assert_eq!(record.year.unwrap().to_string(), "1878");
    assert_eq!(incoming.findings[0].location(), Some("dcterms:audience"));
}

#[test]
fn the_first_type_that_is_understood_decides() {
    for (types, expected) in [
        ("cartells; Still Image; text", EuropeanaType::Image),
        ("Maps", EuropeanaType::Image),
        ("Imatge en moviment", EuropeanaType::Video),
        ("áudio", EuropeanaType::Sound),
        ("http://purl.org/dc/dcmitype/StillImage", EuropeanaType::Image),
        ("Música (registos sonoros)", EuropeanaType::Sound),
    ] {
        let incoming = mapped(&[("dc:type", types)]);
        assert_eq!(incoming.record.resource_type.europeana_type(), expected, "{types}");
        assert!(!has(&incoming, &UNKNOWN_TYPE));
    }
}

#[test]
fn any_other_type_is_text_with_a_warning() {
    for (elements, types) in [([("dc:type", "goigs")], ["goigs"]), ([("dc:title", "T")], ["Text"])] {
        let incoming = mapped(&elements);
        assert!(has(&incoming, &UNKNOWN_TYPE));
        assert_eq!(incoming.record.resource_type, ResourceType::Book);
        assert_eq!(incoming.record.dc.types, types);
    }
}

#[test]
fn a_known_statement_beats_other_addresses_and_prose_stays() {
    let (page, prose) = ("http://example.org/drets", "http://example.org té les condicions");
    let licence = ("dcterms:license", "https://creativecommons.org/licenses/by/4.0/deed.ca");
    let known = mapped(&[("dc:rights", page), licence]);
    assert_eq!(known.stated.rights_statement.unwrap().uri(), "http://creativecommons.org/licenses/by/4.0/");
    assert_eq!((known.record.dc.rights, known.record.dc.rights_link), (vec![page.to_owned()], None));

    let other = mapped(&[("dc:rights", prose), ("dc:rights", page)]).record.dc;
    assert_eq!((other.rights, other.rights_link), (vec![prose.to_owned()], Link::parse(page)));
    let former = mapped(&[("dc:rights", "http://www.europeana.eu/rights/rr-f/")]);
    assert_eq!(former.stated.rights, Some(Rights::Free));
    assert!(has(&mapped(&[("dc:rights", prose)]), &MISSING_RIGHTS));
}

#[test]
fn the_items_own_address_beats_the_last_one() {
    let own = ("dc:identifier", "http://example.org/cdm/ref/collection/fotos/id/7");
    let parent = ("dc:identifier", "http://example.org/cdm/ref/collection/fotos/id/77");
    let handle = ("dc:identifier", "http://example.org/handle/1");
    assert_eq!(mapped(&[own, parent, handle]).record.links.origin, Link::parse(own.1));
    let without = mapped(&[parent, handle, ("dc:identifier", "F-7")]).record;
    assert_eq!((without.links.origin, without.links.thumbnail), (Link::parse(handle.1), None));
    assert_eq!(without.dc.identifiers.len(), 3);
}

#[test]
fn each_generation_of_address_has_its_thumbnail_unless_one_is_forced() {
    let cgi = "/cgi-bin/thumbnail.exe?CISOROOT=A&CISOPTR=7";
    let utils = "/utils/getthumbnail/collection/A/id/7";
    let digital = "/digital/api/singleitem/collection/A/id/7/thumbnail";
    for (item, forced, thumbnail) in [
        ("/u?/A,7", None, cgi),
        ("/cdm4/item_viewer.php?CISOROOT=/A&amp;CISOPTR=7", None, cgi),
        ("/cdm4/document.php?CISOPTR=7&amp;CISOROOT=%2FA&amp;REC=2", None, cgi),
        ("/cdm/ref/collection/A/id/7", None, utils),
        ("/cdm/singleitem/collection/A/id/7/rec/3", None, utils),
        ("/cdm/compoundobject/collection/A/id/7/show/5", None, utils),
        ("/digital/collection/A/id/7/", None, digital),
        ("/cdm/ref/collection/A/id/7", Some("digital"), digital),
    ] {
        let options = ReadOptions { thumbnail_form: forced.map(str::to_owned), ..ReadOptions::default() };
        let xml = record_of(&[("dc:identifier", &format!("https://example.org:81{item}"))]);
        let built = map_xml(&xml, &options).record.links.thumbnail;
        assert_eq!(built, Link::parse(&format!("https://example.org:81{thumbnail}")), "{item}");
    }
}

#[test]
fn a_bare_record_needs_no_envelope_and_no_namespace() {
    for xml in [
        "<x:dc xmlns:x='urn:x' xmlns='http://purl.org/dc/elements/1.1/'><title>Port</title></x:dc>",
        "<record><title>Port</title></record>",
        "<rdf:Description about='http://example.org/u?/A,7'><dc:Title>Port</dc:Title></rdf:Description>",
    ] {
        let record = map_xml(xml, &ReadOptions::default()).record;
        assert_eq!((record.title.as_str(), record.origin_id), ("Port", None));
    }
}
