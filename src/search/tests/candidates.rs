//! Proposing records that may be duplicates.

use std::collections::BTreeSet;

use super::*;
use crate::record::Field::*;

fn holders(entities: &[i64]) -> BTreeSet<Holder> {
    let both = |&entity| [false, true].map(|is_intention| Holder { entity, is_intention });
    entities.iter().flat_map(both).collect()
}

#[test]
fn a_key_that_a_thousand_records_have_proposes_a_few_of_each_holder() {
    let shelf = Shelf::of_entries((1..=1000).map(|number| IndexEntry {
        entity: if number == 990 { 2 } else { 1 },
        withdrawn: number == 1,
        keys: vec!["crowded".to_owned()],
        ..entry(number, record(&[(ObjectType, if number == 995 { "intention" } else { "digitised" })]))
    }));
    let proposed = |entities: &[i64]| {
        let (snapshot, holders) = (shelf.index.snapshot(), holders(entities));
        let mut candidates = snapshot.candidates(&holders).unwrap();
        Vec::from_iter(candidates.with_key("crowded").unwrap().iter().map(|keyed| keyed.number.0))
    };
    assert_eq!(proposed(&[1, 2]), Vec::from_iter((2..=41).chain([995, 990])));
    assert_eq!(proposed(&[2]), [990]);
}

#[test]
fn words_propose_the_records_that_have_most_of_them() {
    let book = |number, title, author| entry(number, record(&[(Title, title), (Authors, author)]));
    let shelf = Shelf::of_entries([
        book(1, "Poesias", "Teles"),
        book(2, "Pontes", "Rei"),
        book(3, "Poesias novas", "Seixas"),
        IndexEntry { withdrawn: true, ..book(4, "Poesias", "Seixas") },
        IndexEntry { entity: 3, ..book(5, "Poesias", "Seixas") },
    ]);
    let (snapshot, holders) = (shelf.index.snapshot(), holders(&[1]));
    let found = snapshot.candidates(&holders).unwrap().with_words(&["poesias".into()], &["seixas".into()], 5);
    assert_eq!(found.unwrap(), [3, 1].map(RecordNumber));
    let respelt = snapshot.candidates(&holders).unwrap().with_words(&["opntez".into()], &[], 5);
    assert_eq!(respelt.unwrap(), [RecordNumber(2)]);
}
