//! Facets of names, subjects and other free text.

use super::*;
use crate::record::Field::*;
use crate::record::{Parent, Series};

#[test]
fn ways_of_writing_a_heading_are_counted_and_chosen_as_one() {
    let shelf = Shelf::of(&[
        &[(Authors, "Seixas, Amélia|Teles, Rui"), (Subjects, "Moinhos|MOINHOS")],
        &[(Authors, "SEIXAS, Amelia"), (Subjects, "Pontes")],
        &[(Authors, "Seixas, Amélia"), (Subjects, "Moinhos")],
        &[],
    ]);
    let counts = shelf.search("").counts;
    assert_eq!(counts.largest_first(Facet::AuthorHeading), [("Seixas, Amélia", 3), ("Teles, Rui", 1)]);
    assert_eq!(counts.largest_first(Facet::SubjectHeading), [("Moinhos", 2), ("Pontes", 1)]);

    let narrowed = shelf.search("author_heading=seixas amelia&subject_heading=Pontes");
    assert_eq!(narrowed.numbers, [RecordNumber(2)]);
    assert_eq!(narrowed.counts.largest_first(Facet::AuthorHeading), [("seixas amelia", 1)]);
    assert_eq!(narrowed.counts.largest_first(Facet::SubjectHeading), [("Moinhos", 2), ("Pontes", 1)]);
    assert_eq!(shelf.found("author_heading=Seixas"), [0; 0]);
}

#[test]
fn the_commonest_are_listed_with_true_counts_beside_the_chosen_and_nothing_out_of_scope() {
    let about = |number: i64| entry(number, record(&[(Subjects, &format!("Tema {}", number.isqrt()))]));
    let hidden = IndexEntry { entity: 3, ..about(1000) };
    let shelf = Shelf::of_entries((1..900).map(about).chain([hidden]));
    let counts = shelf.search("subject_heading=Tema 1").counts;
    let listed = counts.largest_first(Facet::SubjectHeading);
    assert_eq!(
        (listed.len(), listed[0], listed[19], listed[20]),
        (21, ("Tema 29", 59), ("Tema 10", 21), ("Tema 1", 3))
    );
    assert_eq!(shelf.search("subject_heading=Tema 31").counts.get(Facet::SubjectHeading, "Tema 31"), 0);
}

#[test]
fn a_series_lists_its_members_and_a_parent_its_parts() {
    let member = |number, title: &str, origin_id: &str| {
        let series = vec![Series { title: title.to_owned(), number: None }];
        let parents =
            vec![Parent { title: "Obras".to_owned(), part: None, origin_id: Some(origin_id.to_owned()) }];
        entry(number, Record { series, parents, ..Record::default() })
    };
    let shelf = Shelf::of_entries([
        member(1, "Lusitânia", "a-1"),
        member(2, "LUSITANIA.", "A 1"),
        member(3, "Lusitânia nova", "b"),
    ]);
    assert_eq!(shelf.found("series=Lusitânia"), [1, 2]);
    assert_eq!(shelf.found("part_of=obras"), [1, 2, 3]);
    assert_eq!(shelf.found("parent_id=a-1"), [1]);
}

#[test]
fn a_heading_is_completed_from_the_start_of_any_of_its_words_and_the_first_scope_comes_first() {
    let by = |number, entity, names| IndexEntry { entity, ..entry(number, record(&[(Authors, names)])) };
    let shelf = Shelf::of_entries([
        by(1, 2, "Seixas, Amélia|Teles, Rui"),
        by(2, 2, "Seixas, Amélia|SEIXAL, RUI"),
        by(3, 1, "Seixal, Rui"),
        by(4, 3, "Seixo, Clandestino"),
        IndexEntry { withdrawn: true, ..by(5, 1, "Seixo, Retirado") },
    ]);
    let scopes = [1, 2].map(|id| Scope { entities: [(id, id.to_string())].into(), with_withdrawn: false });
    let completed = |typed| {
        let found = shelf.index.snapshot().complete(&scopes, Facet::AuthorHeading, typed, 8).unwrap();
        Vec::from_iter(found.into_iter().map(|it| format!("{} ({})", it.heading, it.count)))
    };
    assert_eq!(completed("SEI"), ["Seixal, Rui (1)", "Seixas, Amélia (2)"]);
    assert_eq!(completed("amelia s"), ["Seixas, Amélia (2)"]);
    for typed in ["s", "", "*", "teles amélia"] {
        assert_eq!(completed(typed), [""; 0], "{typed}");
    }
}

#[test]
fn records_that_share_a_title_are_counted() {
    let snapshot = Shelf::of_titles(&["Postal", "Mapa", "postal", "Postal."]).index.snapshot();
    let counts = snapshot.count(&scope(), &Query::default(), &[Facet::WholeTitle]).unwrap().counts;
    assert_eq!(counts.sharing(Facet::WholeTitle), 3);
}
