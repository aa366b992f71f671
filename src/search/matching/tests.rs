//! Each pair is judged in both orders, and a pair that agrees must share a key.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::record::{Author, AuthorRole, Coded, Parent, ResourceType, Series};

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

fn edition(statement: &str) -> Record {
    Record { editions: vec![statement.to_owned()], ..record("Poesias | Seixas | 1901") }
}

fn in_series(title: &str, number: &str) -> Record {
    let series = Series { title: title.to_owned(), number: Some(number.to_owned()) };
    Record { series: vec![series], ..record("Poesias | Seixas | 1901") }
}

fn part(described: &str, whole: &str, part: &str) -> Record {
    let parent = Parent { title: whole.to_owned(), part: Some(part.to_owned()), origin_id: None };
    Record { parents: vec![parent], ..record(described) }
}

#[test]
fn editions_that_both_state_tell_records_apart() {
    for same in ["2a edição revista", "Segunda ed.", "2nd ed", "2ème éd.", "Ed. rev.", "II edição, 1901"]
    {
        assert!(judged(&edition("2.ª ed. rev."), &edition(same)).is_some(), "{same}");
    }
    for other in ["3.ª ed. rev.", "Primeira edição", "Ed. fac-similada"] {
        assert!(judged(&edition("2.ª ed. rev."), &edition(other)).is_none(), "{other}");
    }
}

#[test]
fn numbers_in_one_series_or_set_tell_records_apart() {
    let twelfth = in_series("Colecção Lusitânia", "n.º 12");
    for (title, number) in
        [("Lusitânia", "12"), ("Lusitânia", "vol. XII"), ("Lusitânia", "2.ª série, 12"), ("Outra", "3")]
    {
        assert!(judged(&twelfth, &in_series(title, number)).is_some(), "{title} {number}");
    }
    assert!(judged(&twelfth, &in_series("Col. Lusitania", "13")).is_none());
    assert!(judged(&twelfth, &part("Poesias | Seixas | 1901", "Lusitânia", "v. 5")).is_none());
    let issue = |number| part("Suplemento | | 1901", "O Vale", number);
    assert!(judged(&issue("ano 1, n.º 2"), &issue("ano 2, n.º 1")).is_none());
}

#[test]
fn what_only_one_side_states_loses_no_match() {
    let plain = record("Poesias | Seixas | 1901");
    for fuller in
        [edition("2.ª ed."), in_series("Lusitânia", "12"), part("Poesias | Seixas | 1901", "Obras", "5")]
    {
        assert_eq!(judged(&plain, &fuller), Some(Agreement::Description));
    }
}

#[test]
fn a_part_with_the_title_of_its_whole_is_a_volume() {
    let second = part("Crónicas | Seixas | 1901", "Crónicas", "Tomo II");
    assert!(judged(&second, &record("Crónicas, vol. 2 | Seixas | 1901")).is_some());
    assert!(judged(&second, &record("Crónicas | Seixas | 1901")).is_none());
}

/// What differs, by the aspects' codes.
fn resemblance(asked: &Record, registered: &Record) -> Option<String> {
    assert_eq!(judged(asked, registered), None, "{} is sure", asked.title);
    let (_, mismatches) = Work::of(asked.clone()).resemblance(&Work::of(registered.clone()))?;
    Some(Vec::from_iter(mismatches.iter().map(|mismatch| mismatch.aspect.code())).join(" "))
}

#[test]
fn a_near_miss_is_possible_and_says_what_differs() {
    let registered = record("Os moinhos do vale : cenas da vida rural | Seixas, Amélia de | 1901");
    for (asked, differences) in [
        ("Os moinhos do vale, vol. 1 | Amélia de Seixas | 1901", "volume"),
        ("Os moinhos do vale | Seixas | 1923", "year"),
        ("Os moinhos do vale | Seixas | 19XX", "year"),
        ("Moinhos do vale", "author year"),
        ("Os moinhos do vale | Emília Seixas | 1901", "author"),
        ("Os moinhos do vale | Seyxas, Émilie | 1902", "author year"),
        ("Os moinhos do vale : romance | Seixas | 1901", "title"),
        ("Os moinhos | Seixas | 1901", "title"),
        ("Os munhos do vale | Seixas | 1901", "title"),
        ("Os moihnos do valw | Seixas | 1901", "title"),
        ("Cenas da vida rural | Seixas | 1901", "title"),
        ("Os moinhos do vale, 2.ª ed. / Amélia de Seixas", "title author year"),
    ] {
        assert_eq!(resemblance(&record(asked), &registered).as_deref(), Some(differences), "{asked}");
    }
    assert_eq!(resemblance(&edition("2.ª ed."), &edition("3.ª ed.")).unwrap(), "edition");
    assert_eq!(resemblance(&in_series("Lusitânia", "1"), &in_series("Lusitânia", "2")).unwrap(), "series");
    let map = Record { resource_type: ResourceType::Map, ..record("Planta do vale | | 1856") };
    assert_eq!(resemblance(&record("Planta do vale | | 1856"), &map).unwrap(), "type");
    let numbered = |year| record(&format!("Poesias | Seixas | {year} | | 0-306-40615-2"));
    assert_eq!(
        resemblance(&record(" | | 1990 | | 0-306-40615-2"), &numbered(1995)).unwrap(),
        "title author year"
    );
}

#[test]
fn any_of_a_records_titles_and_names_makes_it_possible() {
    let registered = Record {
        first_responsibility: vec!["por Júlia do Monte".to_owned()],
        variant_titles: vec!["Les moulins".to_owned()],
        contents: vec!["A azenha / A. Seixas ; O açude".to_owned()],
        ..part("A ribeira | Seixas, Amélia | 1901", "Contos do vale", "2")
    };
    for asked in
        ["A ribeira | Júlia do Monte | 1901", "Les moulins | Seixas", "Contos do vale", "Azenha | Seixas"]
    {
        assert!(resemblance(&record(asked), &registered).is_some(), "{asked}");
        let asked_keys = Work::of(record(asked)).keys();
        assert!(keys(&registered).iter().any(|key| asked_keys.contains(key)), "{asked}");
    }
}

#[test]
fn another_work_is_not_even_possible() {
    for (asked, registered) in [
        ("As pontes | Seixas | 1901", "Os moinhos | Seixas | 1901"),
        ("Poesias | Teles, Amélia | 1901", "Poesias | Seixas, Amélia | 1901"),
        ("História geral do vale | Teles | 1950", "História geral do vale | Seixas | 1901"),
        ("História do vale | | 1901", "História da serra | | 1901"),
        ("??? | | 1901", "!!! | | 1901"),
    ] {
        assert_eq!(resemblance(&record(asked), &record(registered)), None, "{asked}");
    }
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
        if judged(&record(&one), &record(&other)).is_none() {
            prop_assert_ne!(resemblance(&record(&one), &record(&other)), Some(String::new()));
        }
    }
}
