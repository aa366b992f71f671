use super::*;
use crate::description::samples::{book, link};
use crate::i18n::Locale;
use crate::record::{Coded, Link, ResourceType, RightsStatement, Year};

fn open(resource_type: ResourceType, copy: &str) -> Record {
    let mut record = Record { resource_type, rights_statement: RightsStatement::offered().next(), ..book() };
    record.links.copy = Some(link(copy));
    record.links.thumbnail = Some(link("thumbnail.jpg"));
    record
}

fn answer(media_type: &str, width: u32, height: u32) -> Answer {
    Answer {
        media_type: Some(media_type.into()),
        pixels: Some(Pixels { width, height }),
        ..Answer::default()
    }
}

/// The facts about one link after a run for each outcome.
fn facts(path: &str, outcomes: &[Result<Answer, Failure>]) -> LinkFacts {
    let runs = outcomes.iter().cloned();
    let fact =
        runs.fold(None, |earlier, outcome| Some(LinkFact::after(earlier.as_ref(), link(path), outcome)));
    LinkFacts { checked_at: 1, links: fact.into_iter().collect() }
}

fn grade(record: &Record, facts: &LinkFacts) -> Grade {
    Grade::of(record, Profile::Rnod, facts)
}

fn words() -> Vec<String> {
    vec!["Poesia".into()]
}

fn given(facts: &LinkFacts) -> Circumstances<'_> {
    Circumstances { profile: Profile::Rnod, facts, copyright: Copyright { term: 70, this_year: 2026 } }
}

const GONE: Result<Answer, Failure> = Err(Failure::Status(404));

#[test]
fn the_licence_caps_the_content_tier() {
    let mut record = open(ResourceType::Book, "1.pdf");
    let tiers: String = RightsStatement::offered()
        .map(|statement| {
            record.rights_statement = Some(statement);
            grade(&record, &LinkFacts::default()).content.code()
        })
        .collect();
    assert_eq!(tiers, "44443333333222");
}

#[test]
fn images_earn_their_tier_by_megapixels_and_need_no_thumbnail() {
    let mut record = open(ResourceType::Map, "1.jpg");
    for (height, tier) in [(99, "0"), (100, "1"), (419, "1"), (420, "2"), (949, "2"), (950, "4")] {
        let facts = facts("1.jpg", &[Ok(answer("image/jpeg", 1000, height))]);
        assert_eq!(grade(&record, &facts).content.code(), tier, "{height}");
    }
    record.links.thumbnail = None;
    assert_eq!(grade(&record, &LinkFacts::default()).content, ContentTier::Four);
}

#[test]
fn a_recording_on_a_site_that_europeana_embeds_is_tier_four() {
    for (resource_type, address, tier) in [
        (ResourceType::Video, "https://www.youtube.com/watch?v=example", "4"),
        (ResourceType::Video, "https://vimeo.com/1", "4"),
        (ResourceType::Music, "https://soundcloud.com/example/1", "4"),
        (ResourceType::Video, "https://www.youtube.com/@example", "1"),
        (ResourceType::Video, "https://vimeo.com.example.org/1", "1"),
        (ResourceType::Book, "https://vimeo.com/1", "1"),
    ] {
        let mut record = open(resource_type, "1");
        record.links.copy = Link::parse(address);
        assert_eq!(grade(&record, &LinkFacts::default()).content.code(), tier, "{address}");
    }
}

#[test]
fn a_video_needs_480_lines() {
    let record = open(ResourceType::Video, "1.mp4");
    let tier = |lines| grade(&record, &facts("1.mp4", &[Ok(answer("video/mp4", 640, lines))])).content;
    assert_eq!([tier(479), tier(480)], [ContentTier::One, ContentTier::Four]);
}

#[test]
fn a_copy_that_turns_out_to_be_a_page_leaves_the_landing_pages_tier() {
    let record = open(ResourceType::Book, "1.pdf");
    let facts = facts("1.pdf", &[Ok(answer("text/html", 0, 0))]);
    assert_eq!(grade(&record, &facts).content, ContentTier::One);
    assert!(facts.has_unfit(&record) && !facts.has_broken(&record));
}

#[test]
fn a_link_is_broken_only_after_two_failed_runs_in_a_row() {
    let record = book();
    let state = |outcomes: &[_]| {
        let facts = facts("1", outcomes);
        let grade = grade(&record, &facts);
        (facts.has_broken(&record), grade.checked, grade.content)
    };
    assert_eq!(state(&[GONE]), (false, false, ContentTier::One));
    assert_eq!(state(&[GONE, Ok(Answer::default()), GONE]), (false, true, ContentTier::One));
    assert_eq!(state(&[GONE, GONE]), (true, true, ContentTier::Zero));
}

#[test]
fn everyday_spellings_of_a_media_type_are_no_mismatch() {
    let problem = |stated, found| answer(found, 1, 1).problem(LinkRole::Copy(Some(stated)));
    assert_eq!(problem("image/jpg", "image/jpeg"), None);
    assert_eq!(problem("audio/x-wav", "audio/wav"), None);
    assert_eq!(problem("application/pdf", "image/png").unwrap().code(), "wrong-type");
}

#[test]
fn the_weakest_measure_sets_the_metadata_tier() {
    let tier = |record: Record| grade(&record, &LinkFacts::default()).metadata;
    assert_eq!(tier(book()), MetadataTier::C);
    assert_eq!(tier(Record { publishers: vec![], ..book() }), MetadataTier::B);
    assert_eq!(tier(Record { year: None, authors: vec![], ..book() }), MetadataTier::A);
    let mut untagged = Record { languages: vec![], cataloguing_language: None, ..book() };
    (untagged.notes, untagged.subjects, untagged.dc.formats) = (words(), words(), words());
    assert_eq!(MetadataTier::of(&untagged, Profile::Mdc), MetadataTier::Zero);
}

#[test]
fn only_a_complete_concept_counts() {
    let tier = |record: &Record| grade(record, &LinkFacts::default()).metadata;
    let mut record = Record { publishers: vec![], subjects: words(), ..book() };
    assert_eq!(tier(&record), MetadataTier::B);
    record.subjects = vec!["Portugal -- História".into()];
    assert_eq!(tier(&record), MetadataTier::C);

    let mut record = book();
    record.authors[0].dates = None;
    assert_eq!(tier(&record), MetadataTier::C);
    assert_eq!(tier(&Record { resource_type: ResourceType::Music, ..record }), MetadataTier::B);
}

#[test]
fn advice_names_one_change_or_two_that_only_help_together() {
    let advice = |record: &Record| {
        Advice::for_content(record, given(&LinkFacts::default()))
            .map(|advice| (advice.changes, advice.reaches))
    };
    assert_eq!(advice(&book()), Some((vec![Change::Pdf], ContentTier::Two)));
    let map = Record { resource_type: ResourceType::Map, ..book() };
    assert_eq!(advice(&map), Some((vec![Change::LargeImage], ContentTier::Two)));
    let unlicensed = Record { rights_statement: None, ..open(ResourceType::Book, "1.pdf") };
    assert_eq!(advice(&unlicensed), Some((vec![Change::PublicDomain], ContentTier::Four)));
    let recent = Record { year: Year::parse("2000"), ..unlicensed };
    assert_eq!(advice(&recent), Some((vec![Change::Statement], ContentTier::Four)));
    assert_eq!(advice(&open(ResourceType::Book, "1.pdf")), None);

    let undated = Advice::for_metadata(&Record { year: None, ..book() }, given(&LinkFacts::default()));
    assert_eq!(undated, Some(Advice { changes: vec![Change::Year], reaches: MetadataTier::C }));
}

#[test]
fn a_broken_copy_is_to_be_mended_rather_than_replaced() {
    let advice =
        Advice::for_content(&open(ResourceType::Book, "1.pdf"), given(&facts("1.pdf", &[GONE, GONE])));
    assert_eq!(advice.unwrap().changes, [Change::MendLinks]);
}

#[test]
fn every_change_has_its_sentence() {
    for change in Change::ALL {
        assert!(change.label(Locale::En).ends_with('.'));
    }
}

#[test]
fn advice_goes_on_when_two_changes_are_not_enough() {
    let mut record = Record { year: None, authors: vec![], publishers: vec![], languages: vec![], ..book() };
    record.cataloguing_language = None;
    (record.dc.sources, record.dc.relations, record.subjects) = (words(), words(), words());
    let facts = LinkFacts::default();
    assert_eq!(grade(&record, &facts).metadata, MetadataTier::A);
    let Advice { changes, reaches } = Advice::for_metadata(&record, given(&facts)).unwrap();
    assert_eq!((changes, reaches), (vec![Change::Year, Change::Language, Change::Author], MetadataTier::B));
    assert_eq!(lifting_changes(&record, given(&facts)), [Change::Pdf]);
}

#[test]
fn a_copy_beyond_three_redirects_counts_for_nothing() {
    let record = open(ResourceType::Book, "1.pdf");
    for (redirects, tier) in [(3, ContentTier::Four), (4, ContentTier::One)] {
        let facts = facts("1.pdf", &[Ok(Answer { redirects, ..Answer::default() })]);
        assert_eq!((grade(&record, &facts).content, facts.has_unfit(&record)), (tier, redirects == 4));
    }
}
