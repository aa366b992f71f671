//! What DSpace, EPrints, OJS, Digital Commons and archives publish.

use super::*;
use crate::record::{EntityDefaults, Language, LotOptions, Record};

const ITEM: (&str, &str) = ("dc:identifier", "http://example.org/cdm/ref/collection/fotos/id/7");

fn read(elements: &[(&str, &str)]) -> Incoming {
    map_as(Some(Profile::Rnod), &record_of(elements), &ReadOptions::default())
}

/// The page, the copy and the thumbnail.
fn links(record: &Record) -> [&str; 3] {
    let links = &record.links;
    [&links.origin, &links.copy, &links.thumbnail].map(|link| link.as_ref().map_or("", Link::as_str))
}

fn settled(incoming: Incoming, lot: &LotOptions) -> Record {
    let owner = EntityDefaults { profile: Profile::Mdc, ..EntityDefaults::default() };
    incoming.settle(lot, &owner, None).record
}

#[test]
fn each_address_gets_the_role_that_it_shows() {
    let (id, relation) = ("dc:identifier", "dc:relation");
    let (page, pdf) = ("https://example.org/42/", "https://example.org/42/obra.pdf");
    let (handle, doi) = ("http://hdl.handle.net/1/42", "https://doi.org/10.5555/42");
    let (thumb, derived) = ("https://example.org/vault/?id=THUMB/9F", "https://example.org/42/obra.pdf.jpg");
    let (served, tom) =
        ("https://example.org/cgi/viewcontent.cgi?article=1", "https://example.org/tom-thumb");
    for (elements, expected) in [
        (&[(id, page), (id, "hdl:1/42"), (id, derived), (id, pdf), (id, doi)][..], [handle, pdf, derived]),
        (&[(id, pdf), (id, doi), (relation, page)], [page, pdf, ""]),
        (&[(id, page), (relation, thumb), (relation, "https://other.example.org/a.pdf")], [page, "", thumb]),
        (
            &[(id, handle), (relation, "http://hdl.handle.net/1/a.pdf"), ("dcterms:hasFormat", pdf)],
            [handle, pdf, ""],
        ),
        (&[(id, "doi:10.5555/42")], [doi, "", ""]),
        (&[(id, page), (id, served), ("dc:description", thumb)], [page, served, thumb]),
        (
            &[(id, "https://example.org/ver?img=1"), (id, page), (id, "https://example.org/43/")],
            [page, "", ""],
        ),
        (&[(id, "&lt;a href='https://example.org/42/'&gt;Ver&lt;/a&gt;")], [page, "", ""]),
        (&[(id, tom), (id, "https://example.org/42/obra.pdf.txt")], [tom, "", ""]),
    ] {
        let record = read(elements).record;
        assert_eq!(links(&record), expected, "{elements:?}");
        assert!(record.notes.is_empty());
    }
}

#[test]
fn contentdm_under_mdc_gets_only_what_its_standard_prescribes() {
    let elements = [ITEM, ("dc:identifier", "http://example.org/7.jpg"), ("dc:format", "image/jpeg")];
    let (mdc, rnod) = (mapped(&elements).record, read(&elements).record);
    let thumbnail = "http://example.org/utils/getthumbnail/collection/fotos/id/7";
    assert_eq!((links(&mdc), mdc.resource_type), ([ITEM.1, "", thumbnail], ResourceType::Book));
    assert_eq!((links(&rnod), rnod.resource_type), ([ITEM.1, elements[1].1, thumbnail], ResourceType::Image));
}

#[test]
fn catalan_is_presumed_without_a_profile_only_of_contentdm() {
    let languages = |identifier| {
        let incoming = map_xml(&record_of(&[("dc:title", "T"), identifier]), &ReadOptions::default());
        settled(incoming, &LotOptions::default()).languages
    };
    assert_eq!(languages(ITEM), [Language::CATALAN]);
    assert_eq!(languages(("dc:identifier", "http://example.org/1")), []);
}

#[test]
fn iiif_gives_a_contentdm_picture_its_manifest_service_and_copy() {
    let record = |word, iiif, lot| {
        let xml = record_of(&[("dc:title", "T"), ("dc:type", word), ITEM]);
        let incoming = map_xml(&xml, &ReadOptions { iiif, ..ReadOptions::default() });
        settled(incoming, &LotOptions { resource_type: lot, ..LotOptions::default() })
    };
    for picture in [record("Image", true, None), record("", true, Some(ResourceType::Image))] {
        assert_eq!(picture.links.manifest, Link::parse("http://example.org/iiif/info/fotos/7/manifest.json"));
        assert_eq!(picture.links.image_service, Link::parse("http://example.org/digital/iiif/fotos/7"));
        assert_eq!(links(&picture)[1], "http://example.org/digital/iiif/fotos/7/full/full/0/default.jpg");
        assert!(!picture.dc.types.contains(&"Text".to_owned()));
    }
    for other in [record("Image", false, None), record("Sound", true, None)] {
        assert_eq!((other.links.manifest, other.links.copy), (None, None));
    }
    let manifest = "http://example.org/iiif/7/manifest";
    let found = read(&[("dc:identifier", manifest), ("dc:identifier", "http://example.org/7")]).record;
    assert_eq!((links(&found)[0], &found.links.manifest), ("http://example.org/7", &Link::parse(manifest)));
}

#[test]
fn an_unknown_type_word_is_noted_and_the_media_type_stands_in() {
    let incoming = read(&[("dc:type", "Documento simples; PeerReviewed"), ("dc:format", "audio/mpeg")]);
    assert_eq!((incoming.record.resource_type, incoming.type_is_presumed), (ResourceType::Sound, false));
    assert_eq!(incoming.unknown_types, ["Documento simples"]);
    assert!(read(&[("dc:type", "Documento simples"), ("dc:format", "text/html")]).type_is_presumed);
}

#[test]
fn html_goes_before_values_are_split() {
    let record = read(&[
        ("dc:title", "&lt;Un &gt;peintre de &lt;i&gt;Tr&amp;aacute;s&lt;/i&gt;"),
        ("dc:subject", "Bot&amp;acirc;nica; &amp;Aacute;rvores\n de fruto"),
        ("dc:description", "&lt;p&gt;Um&lt;/p&gt;&lt;p&gt;Dois&lt;/p&gt;"),
        ("dc:description", "."),
        ("dc:creator", "Simões,, J. M.,, 1907-1972; unknown,"),
    ])
    .record;
    assert_eq!((&*record.title, &*record.sort_key()), ("Un peintre de Trás", "peintre de tras"));
    assert_eq!(record.subjects, ["Botânica", "Árvores de fruto"]);
    assert_eq!(record.notes, ["Um\nDois"]);
    assert_eq!(Vec::from_iter(record.authors.iter().map(Author::heading)), ["Simões, J. M., 1907-1972"]);
}

#[test]
fn the_title_in_the_works_language_comes_first_and_each_keeps_its_language() {
    let record =
        read(&[("dc:title", "[en] Bridges"), ("dc:title", "[pt] Pontes"), ("dc:language", "pt")]).record;
    assert_eq!(
        (&*record.title, &record.dc.other[..]),
        ("Pontes", &[(Term::Title, "Bridges".to_owned())][..])
    );
    assert_eq!(Field::OwnLanguages.codes(&record), ["Pontes [por]", "Bridges [eng]"]);
}

#[test]
fn an_affiliation_in_ojs_is_no_author() {
    let xml =
        record_of(&[("dc:creator", "Lima, Rui; Universidade de Exemplo")]).replace("fotos/7", "article/7");
    let record = map_xml(&xml, &ReadOptions::default()).record;
    assert_eq!(Vec::from_iter(record.authors.iter().map(Author::heading)), ["Lima, Rui"]);
    assert_eq!(record.first_responsibility, ["Lima, Rui; Universidade de Exemplo"]);
}
