//! ESE and EDM as inputs: other providers', and our own.

use std::io::{Seek, Write};
use std::ops::ControlFlow;

use super::*;
use crate::export::{self, Installation, Item};
use crate::import::{self, Input, ReadRecord};
use crate::record::{
    AuthorRole, EntityDefaults, Language, LotOptions, Record, RecordNumber, RightsStatement, Year,
};

const RDF: &str = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:skos='urn:skos' \
    xmlns:edm='http://www.europeana.eu/schemas/edm/' xmlns:ore='urn:ore' xmlns:dc='http://purl.org/dc/elements/1.1/'>";

fn read(file: &[u8], profile: Profile) -> Vec<ReadRecord> {
    let mut input = Input { name: "lot".into(), file: tempfile::tempfile().unwrap() };
    input.file.write_all(file).unwrap();
    input.file.rewind().unwrap();
    let options = &ReadOptions::default();
    let context =
        Context { options, profile: Some(profile), installation: None, max_bytes: 0, keep_sources: true };
    let mut entries = Vec::new();
    let mut keep = |batch: import::Batch| {
        entries.extend(batch.entries);
        ControlFlow::Continue(())
    };
    import::read(vec![input], &context, &mut keep).unwrap();
    entries
}

fn records(file: &[u8], profile: Profile) -> Vec<Record> {
    let settled =
        |entry: ReadRecord| entry.incoming.settle(&LotOptions::default(), &EntityDefaults::default(), None);
    read(file, profile).into_iter().map(|entry| settled(entry).record).collect()
}

fn work(number: u8) -> String {
    format!(
        "<edm:ProvidedCHO rdf:about='#w{number}'><dc:title xml:lang='pt-PT'>Fado {number}</dc:title>\
         <dc:creator rdf:resource='https://viaf.example.org/1'/><dc:date rdf:resource='#t'/>\
         <dc:subject><skos:Concept><skos:prefLabel xml:lang='en'>Hills</skos:prefLabel>\
         <skos:prefLabel xml:lang='pt'>Serras</skos:prefLabel></skos:Concept></dc:subject>\
         <dc:type>Fotografia; Canção</dc:type><edm:type>SOUND</edm:type></edm:ProvidedCHO>\
         <ore:Aggregation rdf:about='#a{number}'><edm:aggregatedCHO rdf:resource='#w{number}'/>\
         <edm:isShownAt rdf:resource='https://example.org/{number}'/>\
         <edm:isShownBy><edm:WebResource rdf:about='https://example.org/{number}/som'>\
         <dc:format>audio/mpeg</dc:format></edm:WebResource></edm:isShownBy>\
         <edm:rights rdf:resource='http://rightsstatements.org/vocab/InC-EDU/1.0/'/></ore:Aggregation>"
    )
}

#[test]
fn each_work_of_an_edm_document_is_a_record_whose_source_can_be_read_again() {
    let shared = "<edm:Agent rdf:about='https://viaf.example.org/1'><skos:prefLabel>Grupo</skos:prefLabel></edm:Agent>\
        <edm:TimeSpan rdf:about='#t'><skos:prefLabel>Belle Époque</skos:prefLabel><edm:begin>1890</edm:begin>\
        <edm:end>1914</edm:end></edm:TimeSpan>";
    let file = format!("{RDF}{}{shared}{}</rdf:RDF>", work(1), work(2));
    let both = records(file.as_bytes(), Profile::Rnod);
    let [_, record] = &both[..] else { panic!("{both:?}") };
    assert_eq!((&*record.title, record.origin_id.as_deref()), ("Fado 2", Some("w2")));
    assert_eq!(Field::OwnLanguages.codes(record), ["Fado 2 [por]", "Serras [por]"]);
    assert_eq!(record.authors[0].name, "Grupo");
    assert_eq!(record.authors[0].authority_url, Link::parse("https://viaf.example.org/1"));
    assert_eq!((record.year, record.end_year), (Year::parse("1890"), Year::parse("1914")));
    assert_eq!(record.resource_type, ResourceType::Music);
    assert_eq!(record.rights_statement.as_ref().unwrap().family(), "inc-edu");
    assert_eq!(record.links.origin, Link::parse("https://example.org/2"));
    assert_eq!(Vec::from_iter(record.links.copies().map(|(_, name)| name)), [Some("audio/mpeg")]);

    let mut again = Vec::new();
    let mut sources = read(file.as_bytes(), Profile::Rnod).into_iter().map(|entry| entry.source);
    import::write_sources(&mut sources, &mut again).unwrap();
    assert_eq!(records(&again, Profile::Rnod), both);
}

#[test]
fn europeanas_elements_count_inside_simple_dublin_core() {
    let licence = "https://creativecommons.org/licenses/by/4.0/";
    let incoming =
        mapped(&[("dc:title", "T"), ("edm:preview", "http://example.org/p"), ("edm:rights", licence)]);
    assert_eq!(incoming.record.links.thumbnail, Link::parse("http://example.org/p"));
    assert_eq!(incoming.stated.rights_statement, RightsStatement::parse(licence));
    assert!(!has(&incoming, &UNMAPPED_ELEMENT));
}

#[test]
fn our_own_ese_and_edm_read_back_the_same() {
    let installation = Installation {
        provider: "RNOD".into(),
        base_url: Some("https://rnod.example.org".into()),
        ..Installation::default()
    };
    let mut record = Record {
        title: "O <i> &amp; o <br>".into(),
        authors: vec![
            Author::from_heading("Lima, Rui, 1850-1910", AuthorRole::Main),
            Author::from_heading("Sá; Filhos", AuthorRole::Secondary),
        ],
        year: Year::parse("189X"),
        languages: vec![Language::PORTUGUESE],
        ..Record::default()
    };
    record.links.origin = Link::parse("https://example.org/thumb?a=1&copy;=2");
    record.links.copy = Link::parse("https://example.org/ficheiro/1");
    let statements = [None, RightsStatement::offered().next()];
    let rnod = ResourceType::ALL
        .iter()
        .zip(Rights::ALL[..4].iter().cycle())
        .map(|(&kind, &rights)| (Profile::Rnod, kind, rights));
    for (profile, resource_type, rights) in
        rnod.chain([(Profile::Mdc, ResourceType::Image, Rights::Undefined)])
    {
        for rights_statement in statements.clone() {
            let record = Record { resource_type, rights, rights_statement, ..record.clone() };
            let item = Item { number: Some(RecordNumber(7)), ..Item::new(&record, "Biblioteca", profile) };
            for file in
                [export::ese::document(&item, &installation), export::edm::document(&item, &installation)]
            {
                let read = records(file.as_bytes(), profile).remove(0);
                let added =
                    [Field::OriginId, Field::Identifiers, Field::Issued, Field::Types, Field::OwnLanguages];
                let differing = Field::differing(&record, &read).filter(|field| !added.contains(field));
                assert_eq!(Vec::from_iter(differing), [], "{file}");
            }
        }
    }
}
