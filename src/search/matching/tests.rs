//! Each pair is judged in both orders, and a pair that agrees must share a key.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::record::{Author, AuthorRole, ResourceType};

/// From `title | author | year | publisher | ISBN or ISSN`, of which any but the first may be left out.
fn record(described: &str) -> Record {
    let parts: Vec<&str> = described.split('|').map(str::trim).collect();
    let part = |at: usize| parts.get(at).filter(|part| !part.is_empty()).map(|&part| part.to_owned());
    let (title, subtitle) =
        parts[0].split_once(" : ").map_or((parts[0], None), |(title, rest)| (title, Some(rest)));
    let (issns, isbns) = part(4).into_iter().partition(|number| number.len() == 9);
    Record {
        title: title.to_owned(),
        subtitle: subtitle.map(str::to_owned),
        authors: part(1).iter().map(|name| Author::from_heading(name, AuthorRole::Main)).collect(),
        year: part(2).and_then(|year| Year::parse(&year)),
        publishers: part(3).into_iter().collect(),
        isbns,
        issns,
        ..Record::default()
    }
}

fn judged(one: &Record, other: &Record) -> Option<Agreement> {
    let (own, others) = (Edition::of(one), Edition::of(other));
    let agreement = own.agreement(&others);
    assert_eq!(agreement, others.agreement(&own), "{} / {}", one.title, other.title);
    let shares_a_key = keys(one).iter().any(|key| others.keys().contains(key));
    assert!(agreement.is_none() || shares_a_key, "{} / {} share no key", one.title, other.title);
    agreement
}

#[track_caller]
fn assert_all(expected: Option<Agreement>, pairs: &[(&str, &str)]) {
    for (one, other) in pairs {
        assert_eq!(judged(&record(one), &record(other)), expected, "{one} / {other}");
    }
}

#[test]
fn another_librarys_way_with_a_title_is_the_same_edition() {
    assert_all(
        Some(Agreement::Description),
        &[
            ("Os moinhos do vale : romance | Seixas | 1901", "OS MOINHOS DO VALE. | Seixas | 1901"),
            ("Os moinhos do vale : romance | Seixas | 1901", "Os moinhos do vale - romance | Seixas | 1901"),
            (
                "Os moinhos do vale : romance | Seixas | 1901",
                "Os moinhos do vale: romance rural | Seixas | 1901",
            ),
            ("Os moinhos do vale | Seixas | 1901", "Moinhos do vale, Os | Seixas | 1901"),
            ("Os moinhos do vale | Seixas | 1901", "Moinhos do vale | Seixas | 1901"),
            ("Os moinhos do vale | Seixas | 1901", "Os mionhos do vale | Seixas | 1901"),
            ("Os moinhos do vale | Seixas | 1901", "Ps moinhos do vale | Seixas | 1901"),
            ("Pharmacia e chimica | Seixas | 1901", "Farmácia e química | Seixas | 1901"),
            ("Lisboa : estudos do século XIX | Seixas | 1901", "Lisboa | Seixas | 1901"),
            ("Lisboa : de 1755 a 1800 | Seixas | 1901", "Lisboa | Seixas | 1901"),
            ("Almanaque | | 1901", "Almanaque | | 1901"),
        ],
    );
}

#[test]
fn another_librarys_way_with_a_name_is_the_same_author() {
    for name in
        ["Seixas, Amélia de", "Amélia de Seixas", "SEIXAS, A.", "Seixas, Amlia de", "Seixas, Amélia Rosa"]
    {
        let other = format!("Poesias | {name} | 1901");
        assert_all(
            Some(Agreement::Description),
            &[("Poesias | Seixas, Amélia de, 1860-1921 | 1901", &other)],
        );
    }
}

#[test]
fn a_volume_is_the_same_however_it_is_written() {
    for title in ["Crónicas : tomo II", "Crónicas. 2", "Crónicas, 2.º volume", "Crónicas : segunda parte"]
    {
        let other = format!("{title} | Seixas | 1901");
        assert_all(Some(Agreement::Description), &[("Crónicas. Vol. 2 | Seixas | 1901", &other)]);
    }
}

#[test]
fn different_volumes_are_not_duplicates() {
    assert_all(
        None,
        &[
            ("Crónicas. Vol. 1 | Seixas | 1901", "Crónicas. Vol. 2 | Seixas | 1901"),
            ("Crónicas : tomo II | Seixas | 1901", "Crónicas : tomo III | Seixas | 1901"),
            ("Crónicas : tomo II | Seixas | 1901", "Crónicas | Seixas | 1901"),
            ("Crónicas : o reino | Seixas | 1901", "Crónicas : as ilhas | Seixas | 1901"),
            ("Cartazes: a paz. 2 | | 1970", "Cartazes: a paz | | 1970"),
            ("Relatório 1898 | | 1901", "Relatório 1899 | | 1901"),
            ("Boletim. Série A | | 1901", "Boletim. Série B | | 1901"),
            ("Contas de 1898 da vila | | 1901", "Contas de 1899 da vila | | 1901"),
            ("D. João II e a corte | Seixas | 1901", "D. João III e a corte | Seixas | 1901"),
            ("Crónicas. Vol. 1 | | 1990 | | 0-306-40615-2", "Crónicas. Vol. 2 | | 1990 | | 0-306-40615-2"),
            ("Crónicas | Seixas | 1990 | | 0-306-40615-2", "Crónicas | Seixas | 1990 | | 972-0-00001-5"),
        ],
    );
}

#[test]
fn editions_of_different_years_are_not_duplicates() {
    assert_all(
        None,
        &[
            ("Poesias | Seixas | 1901", "Poesias | Seixas | 1902"),
            ("Poesias | Seixas | 1901", "Poesias | Seixas"),
            ("Poesias | Seixas | 1990 | | 0-306-40615-2", "Poesias | Seixas | 1995 | | 0-306-40615-2"),
        ],
    );
}

#[test]
fn a_title_that_many_works_have_is_not_enough() {
    assert_all(
        None,
        &[
            ("Poesias | Seixas, Amélia | 1901", "Poesias | Seixas, Bento | 1901"),
            ("Poesias | Seixas, A. | 1901", "Poesias | Teles, A. | 1901"),
            ("Poesias | Seixas | 1901", "Poesias | | 1901"),
            ("Relatório anual | | 1901 | Banco do Vale", "Relatório anual | | 1901 | Banco da Serra"),
            ("Sem título", "Sem título"),
            ("Mar | Seixas | 1901", "Lar | Seixas | 1901"),
            ("??? | Seixas | 1901", "!!! | Seixas | 1901"),
        ],
    );
}

#[test]
fn those_who_digitised_one_edition_are_not_its_publishers() {
    let [one, other] = ["Biblioteca", "Ateneu"].map(|publisher| {
        let mut record = record(&format!("Almanac de la vall | | 1901 | {publisher}"));
        record.dc.created = vec!["1901".to_owned()];
        record
    });
    assert_eq!(judged(&one, &other), Some(Agreement::Description));
}

#[test]
fn a_recording_is_not_its_score() {
    let score = Record { resource_type: ResourceType::Score, ..record("Sonata do vale | Seixas | 1950") };
    assert_eq!(judged(&score, &Record { resource_type: ResourceType::Music, ..score.clone() }), None);
}

#[test]
fn a_standard_number_matches_in_any_of_its_forms() {
    assert_all(Some(Agreement::Isbn), &[("Um | | 1990 | | 0-306-40615-2", "Outro | | | | 9780306406157")]);
    assert_all(Some(Agreement::Issn), &[("Um | | 1990 | | 2434-561X", "Outro | | 199X | | 2434-561x")]);
    let with_ismn = |ismn: &str, title| Record { ismns: vec![ismn.to_owned()], ..record(title) };
    let agreement = judged(&with_ismn("M-2306-7118-7", "Um"), &with_ismn("979-0-2306-7118-7", "Outro"));
    assert_eq!(agreement, Some(Agreement::Ismn));

    let mut harvested = record("Outro");
    harvested.dc.identifiers = vec!["urn:isbn:9780306406157".to_owned()];
    assert_eq!(judged(&harvested, &record("Um | | | | 0-306-40615-2")), Some(Agreement::Isbn));
}

#[test]
fn a_number_that_names_no_one_edition_is_not_a_match() {
    assert_all(
        None,
        &[
            ("Um | | 1990 | | 0000-0000", "Outro | | 1990 | | 0000-0000"),
            ("Um | Seixas | 1990 | | 2434-561X", "Outro | Teles | 1990 | | 2434-561X"),
        ],
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn one_slip_anywhere_in_a_title_of_any_length_is_forgiven(title in "[b-h]{5,110}", at: usize, kind in 0..4) {
        let mut letters: Vec<char> = title.chars().collect();
        let at = at % (letters.len() - 1);
        match kind {
            0 => letters.insert(at, 'z'),
            1 => drop(letters.remove(at)),
            2 => letters[at] = 'z',
            _ => letters.swap(at, at + 1),
        }
        let described = |title: &str| record(&format!("{title} | Seixas | 1901"));
        prop_assert!(judged(&described(&title), &described(&String::from_iter(letters))).is_some());
    }

    #[test]
    fn any_text_is_judged_alike_in_both_orders(one in "[aov12 :,.º|ç]{0,14}", other in "[aov12 :,.º|ç]{0,14}") {
        judged(&record(&one), &record(&other));
    }
}
