//! A record for the tests of exports and tiers.

use crate::record::{Author, AuthorRole, Language, Link, Links, Record, Rights, Year};

pub fn link(path: &str) -> Link {
    Link::parse(&format!("https://example.org/{path}")).unwrap()
}

pub fn book() -> Record {
    Record {
        origin_id: Some("ex 01".into()),
        title: "Os Lusíadas".into(),
        subtitle: Some("poema <épico> & mais".into()),
        languages: vec![Language::PORTUGUESE],
        cataloguing_language: Some(Language::PORTUGUESE),
        year: Year::parse("189X"),
        authors: vec![Author::from_heading("Camões, Luís de, 1524?-1580", AuthorRole::Main)],
        publishers: vec!["Imprensa".into(), "Casa".into()],
        isbns: vec!["978-972-0-00000-2".into()],
        links: Links { origin: Some(link("1")), ..Links::default() },
        rights: Rights::Free,
        europeana: true,
        ..Record::default()
    }
}
