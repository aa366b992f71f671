//! Matching and ranking of what is typed.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;
use crate::record::Field::*;

#[test]
fn search_is_blind_to_case_accents_unicode_form_and_the_catalan_dot() {
    let shelf = Shelf::of_titles(&["Col·lecció d'Història", "Œuvres de Camões", "澳門紀略"]);
    for typed in ["COLLECCIO", "coŀlecció", "col.lecció", "col•leccio", "histo\u{300}ria", "d’historia"]
    {
        assert_eq!(shelf.ranked(&format!("q={typed}")), [1], "{typed}");
    }
    assert_eq!(shelf.ranked("q=oeuvres CAMOES"), [2]);
    assert_eq!(shelf.ranked("q=澳門"), [3]);
}

#[test]
fn old_and_new_spellings_find_each_other_and_the_one_typed_ranks_first() {
    let shelf = Shelf::of_titles(&["Pharmacia", "Farmácia", "Auto-estrada", "Autoestrada", "Anti-semitismo"]);
    assert_eq!(shelf.ranked("q=pharmacia"), [1, 2]);
    assert_eq!(shelf.ranked("q=farmácia"), [2, 1]);
    assert_eq!(shelf.found("q=autoestrada"), [3, 4]);
    assert_eq!(shelf.found("q=auto-estrada"), [3, 4]);
    assert_eq!(shelf.found("q=antissemitismo"), [5]);
}

#[test]
fn singular_and_plural_find_each_other_and_the_form_typed_ranks_first() {
    let pairs =
        "postal/postais canção/canções pão/pães viagem/viagens papel/papéis farol/faróis fóssil/fósseis
        funil/funis mar/mares cartaz/cartazes português/portugueses mapa/mapas
        biblioteca/biblioteques col·lecció/col·leccions jardí/jardins platja/platges text/textos dia/dies
        lápiz/lápices ciudad/ciudades ley/leyes imagen/imágenes journal/journaux château/châteaux
        vitrail/vitraux library/libraries church/churches leaf/leaves woman/women child/children";
    let words: Vec<&str> = pairs.split_whitespace().flat_map(|pair| pair.split('/')).collect();
    let shelf = Shelf::of_titles(&words);
    for (pair, singular) in words.chunks(2).zip((1..).step_by(2)) {
        assert_eq!(shelf.ranked(&format!("q={}", pair[0])), [singular, singular + 1], "{pair:?}");
        assert_eq!(shelf.ranked(&format!("title={}", pair[1])), [singular + 1, singular], "{pair:?}");
    }
    let shelf = Shelf::of_titles(&["Postal", "Os postais de uma longa viagem ao vale", "Postais", "Postaes"]);
    assert_eq!(shelf.ranked("q=postais").last(), Some(&1));
    assert_eq!(shelf.ranked("q=postal").len(), 4);
    assert_eq!(shelf.found("q=\"postal\""), [1]);
}

#[test]
fn words_that_only_begin_alike_stay_apart() {
    let shelf =
        Shelf::of_titles(&["Carta", "Cartas", "Cartaz", "Cartazes", "Cartão", "Cartões", "Porto", "Portões"]);
    for (typed, found) in
        [("carta cartas", [1, 2]), ("cartaz cartazes cartaz*", [3, 4]), ("cartão cartões", [5, 6])]
    {
        typed.split(' ').for_each(|word| assert_eq!(shelf.found(&format!("title={word}")), found, "{word}"));
    }
    assert_eq!(shelf.found("q=porto"), [7]);
    assert_eq!(Shelf::of(&[&[(Authors, "Campos, Rui")]]).found("author=campo"), [0; 0]);
}

#[test]
fn articles_are_optional_outside_quotes() {
    let shelf = Shelf::of_titles(&["Peregrinação", "A peregrinação", "Home", "A"]);
    assert_eq!(shelf.ranked("q=a peregrinação"), [2, 1]);
    assert_eq!(shelf.found("q=\"a peregrinação\""), [2]);
    assert_eq!(shelf.found("title=l'home"), [3]);
    assert_eq!(shelf.found("q=a"), [2, 4]);
    assert_eq!(shelf.found("q=peregrinação -a"), [1]);
}

#[test]
fn standard_numbers_match_however_they_are_written() {
    let shelf = Shelf::of(&[
        &[(Isbns, "0-306-40615-2 (broch.)")],
        &[(Issns, "2434-561X")],
        &[(Ismns, "979-0-2306-7118-7")],
        &[(Isbns, "972-0-00000-9 (errado)")],
    ]);
    for (typed, number) in [
        ("0306406152", 1),
        ("978-0-306-40615-7", 1),
        ("ISBN 978 0 306 40615 7", 1),
        ("2434561x", 2),
        ("M-2306-7118-7", 3),
        ("9720000009", 4),
    ] {
        assert_eq!(shelf.ranked(&format!("q={typed}")), [number], "{typed}");
        assert_eq!(shelf.found(&format!("identifier={typed}")).first(), Some(&number), "{typed}");
    }
}

#[test]
fn titles_and_authors_outrank_subjects_and_notes() {
    let shelf = Shelf::of(&[
        &[(Title, "Cartas"), (Notes, "Garrett")],
        &[(Title, "Estudos"), (Subjects, "Garrett")],
        &[(Title, "Viagens"), (Authors, "Garrett")],
        &[(Title, "Garrett")],
    ]);
    assert_eq!(shelf.ranked("q=garrett"), [4, 3, 2, 1]);
    assert_eq!(shelf.ranked("author=garrett"), [3]);
    assert_eq!(shelf.ranked("q=garrett viagens"), [3]);
    assert_eq!(shelf.ranked("subject=garrett&title=estudos"), [2]);
}

#[test]
fn phrases_exclusions_and_beginnings_narrow_the_search() {
    let shelf = Shelf::of_titles(&["Porto do vinho", "Vinho do Porto", "Vinhos colectivos"]);
    assert_eq!(shelf.ranked("q=vinho do porto"), [2, 1]);
    for typed in ["\"vinho do porto\"", "«vinho do porto»", "\"vinho do", "porto -\"porto do\""] {
        assert_eq!(shelf.ranked(&format!("q={typed}")), [2], "{typed}");
    }
    assert_eq!(shelf.found("q=vinh*"), [1, 2, 3]);
    assert_eq!(shelf.found("q=colec*"), [3]);
    assert_eq!(shelf.ranked("q=-porto"), [3]);
}

#[test]
fn a_phrase_does_not_run_from_one_heading_into_the_next() {
    let shelf = Shelf::of(&[&[(Subjects, "Lisboa|História")], &[(Subjects, "Lisboa -- História")]]);
    assert_eq!(shelf.found(&Query::phrase(TextBox::Subject, "Lisboa -- História").to_string()), [2]);
}

#[test]
fn dublin_core_and_preservation_fields_are_searched_but_hidden_links_are_not() {
    let link = (Identifiers, "https://example.org/segredo");
    let shelf =
        Shelf::of(&[&[link, (Coverage, "Girona"), (Producer, "Escàners")], &[link, (Rights, "internal")]]);
    for query in ["subject=girona", "q=escaners", "q=segredo", "identifier=https://example.org/segredo"] {
        assert_eq!(shelf.found(query), [1], "{query}");
    }
}

#[test]
fn an_empty_result_suggests_only_what_finds_something_in_scope() {
    let hidden = IndexEntry { entity: 3, ..entry(2, record(&[(Title, "Clandestino")])) };
    let shelf = Shelf::of_entries([entry(1, record(&[(Title, "Os Lusíadas")])), hidden]);
    let (respelt, total) = shelf.suggest("q=Os lusaidas").respelt.unwrap();
    assert_eq!((respelt.text(TextBox::Anywhere), total), ("Os lusiadas", 1));
    assert!(shelf.suggest("q=clandestina").respelt.is_none());
    let dropped = shelf.suggest("q=lusiadas&type=map").dropped;
    assert_eq!(dropped, [(Filter::Value(Facet::Type, "map".to_owned()), 1)]);
}

#[test]
fn an_overlong_text_is_cut_and_says_so() {
    assert!(!Query::parse(&format!("q={}", "é".repeat(MAX_QUERY_CHARACTERS))).was_cut);
    let query = Query::parse(&format!("q={}", "é".repeat(MAX_QUERY_CHARACTERS + 1)));
    assert!(query.was_cut);
    assert_eq!(query.text(TextBox::Anywhere).chars().count(), MAX_QUERY_CHARACTERS);
}

#[test]
fn no_query_is_an_error_and_its_url_reads_back() {
    let shelf = Shelf::of_titles(&["a b ab", "abab l·l 1898", "b a", "co-a"]);
    let name = "(q|q|q|title|identifier|from|to|page|per_page|sort|type|year)";
    let pair = format!("{name}=([abl \"«*$·.:()^~é澳-]{{0,14}}|[0-9]{{1,11}}|title|year|\\PC{{0,8}})&");
    let strategy = proptest::string::string_regex(&format!("({pair}){{1,3}}")).unwrap();
    let outcome = seeded().run(&strategy, |typed| {
        let query = Query::parse(&typed);
        prop_assert_eq!(&Query::parse(&query.to_string()), &query);
        let hits = shelf.search(&typed);
        prop_assert_eq!(hits.total, shelf.found(&typed).len() as u64);
        hits.counts.histogram(query.years);
        shelf.suggest(&typed);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn any_mix_of_words_phrases_and_exclusions_finds_what_reading_the_records_would() {
    let text =
        |seed: i64| [1, 4, 16].map(|digit| ["a", "b", "c", "d"][(seed / digit % 4) as usize]).join(" ");
    let texts = |number: i64| [text(number), if number % 6 == 0 { text(number / 6) } else { String::new() }];
    let shelf = Shelf::of_entries((1..=400).map(|number| {
        let [title, note] = texts(number);
        entry(number, record(&[(Title, &title), (Notes, &note)]))
    }));
    let strategy = proptest::collection::vec((any::<bool>(), "[a-e]( [a-d]){0,2}"), 1..4);
    let outcome = seeded().run(&strategy, |pieces| {
        let sign = |wanted: bool| if wanted { "" } else { "-" };
        let typed: String =
            pieces.iter().map(|(wanted, words)| format!("{}\"{words}\" ", sign(*wanted))).collect();
        let has = |number, words: &str| texts(number).iter().any(|text| text.contains(words));
        let fits = |&number: &i64| pieces.iter().all(|(wanted, words)| has(number, words) == *wanted);
        let expected: Vec<i64> = (1..=400).filter(fits).collect();
        prop_assert_eq!(shelf.search(&format!("q={typed}")).total, expected.len() as u64);
        prop_assert_eq!(shelf.found(&format!("q={typed}")), expected);
        Ok(())
    });
    outcome.unwrap();
}

fn seeded() -> TestRunner {
    TestRunner::new(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })
}
