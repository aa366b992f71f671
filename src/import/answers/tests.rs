use super::*;
use crate::import::interpret;
use crate::record::{Link, Profile, RecordNumber, Scope};

const PAGE: &str = "https://example.org/details?id=1";
const PICTURE: &str = "https://example.org/vault?id=9F";
const SMALL: &str = "https://fotos.example.org/1/mini";

/// As an archive gives it: the picture's address first, and a type word of its own.
fn photograph() -> Incoming {
    let mut incoming = Incoming::default();
    incoming.record.title = "Cais".into();
    Field::Identifiers.fill(&mut incoming.record, [PICTURE, PAGE]);
    Field::Relations.fill(&mut incoming.record, [SMALL]);
    Field::Formats.fill(&mut incoming.record, ["Negativo, vidro"]);
    interpret::classify(&mut incoming, &["Documento simples".into()], Some(Profile::Rnod));
    interpret::place_links(&mut incoming, Vec::new(), &ReadOptions::default());
    incoming
}

fn taught(answers: &[Answer], mut incoming: Incoming) -> (Incoming, Questions) {
    let mut options = ReadOptions::default();
    options.adopt(answers);
    let mut lesson = Lesson::new(&options.answers, true).unwrap();
    lesson.apply(&mut incoming);
    (incoming, lesson.into_questions())
}

fn answers() -> [Answer; 4] {
    [
        Answer::Type { word: "DOCUMENTO SIMPLES".into(), kind: ResourceType::Image },
        Answer::Link { kind: "example.org/vault?id=*".into(), role: LinkUse::Copy },
        Answer::Link { kind: "fotos.example.org/*/mini".into(), role: LinkUse::Thumbnail },
        Answer::Replace(Replacement { scope: Scope::Links, find: "fotos.".into(), with: "img.".into() }),
    ]
}

#[test]
fn what_the_rules_cannot_know_is_asked_with_samples_and_a_guess() {
    let (_, Questions { type_words, link_kinds, .. }) = taught(&[], photograph());
    let asked = TypeWord {
        word: "Documento simples".into(),
        records: 1,
        samples: vec!["Cais".into()],
        guess: Some(ResourceType::Image),
    };
    assert_eq!(type_words, [asked]);
    let kinds = link_kinds
        .iter()
        .map(|asked| (&*asked.kind, Vec::from_iter(asked.roles.keys().copied()), asked.guess));
    assert_eq!(
        Vec::from_iter(kinds),
        [
            ("example.org/details?id=*", vec![LinkUse::Unused], None),
            ("example.org/vault?id=*", vec![LinkUse::Page], None),
            ("fotos.example.org/*/mini", vec![LinkUse::Unused], Some(LinkUse::Thumbnail)),
        ]
    );
}

#[test]
fn answers_give_the_type_and_the_links_and_the_next_page_takes_a_vacated_place() {
    let (incoming, questions) = taught(&answers(), photograph());
    assert_eq!((incoming.record.resource_type, incoming.type_is_presumed), (ResourceType::Image, false));
    assert_eq!(incoming.findings, []);
    let links = incoming.record.links;
    assert_eq!(
        [links.origin, links.copy, links.thumbnail],
        [PAGE, PICTURE, "https://img.example.org/1/mini"].map(Link::parse)
    );
    assert!(incoming.carried.contains(Field::ThumbnailUrl) && incoming.carried.contains(Field::CopyUrl));
    assert_eq!(questions.effects[0].records, 1);
}

#[test]
fn our_own_exports_are_left_as_they_are() {
    let exported = Incoming { rnod_number: Some(RecordNumber(7)), ..photograph() };
    assert_eq!(taught(&answers(), exported.clone()).0.record, exported.record);
}

#[test]
fn a_lots_own_answer_beats_the_remembered_one() {
    let mut options = ReadOptions::default();
    let own = Answer::Type { word: "Documento simples".into(), kind: ResourceType::Map };
    options.adopt(std::slice::from_ref(&own));
    options.adopt(&answers());
    assert_eq!(options.all_answers(), [&[own][..], &answers()[1..]].concat());
}

#[test]
fn answers_about_columns_are_rivals_only_where_the_sheets_reader_takes_one_header_for_the_other() {
    let column = |header: &str| Answer::Column { header: header.into(), code: "note".into() };
    assert!(column("Nº de  Inventário").rivals(&column("NºdeINVENTARIO")));
    for (one, other) in [("dc.date[]", "dc.date"), ("[C]", "C"), ("#", "%")] {
        assert!(!column(one).rivals(&column(other)), "{one}");
    }
}
