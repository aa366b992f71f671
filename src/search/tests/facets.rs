//! Filters, counts, scope and order.

use super::*;
use crate::record::Field::*;

#[test]
fn a_facet_is_counted_under_every_filter_but_its_own() {
    let shelf = Shelf::of(&[
        &[(ResourceType, "book"), (Languages, "por|lat")],
        &[(ResourceType, "map"), (Languages, "por")],
        &[(ResourceType, "map"), (Languages, "fre")],
        &[(ResourceType, "score")],
    ]);
    let hits = shelf.search("type=map&language=por");
    assert_eq!(hits.numbers, [RecordNumber(2)]);
    assert_eq!(hits.counts.largest_first(Facet::Type), [("book", 1), ("map", 1)]);
    assert_eq!(hits.counts.largest_first(Facet::Language), [("fre", 1), ("por", 1)]);
    assert_eq!(hits.counts.largest_first(Facet::Entity), [("one", 1)]);
    assert_eq!(shelf.found("language=lat&language=fre"), [1, 3]);
    assert_eq!(shelf.search("type=unheard-of").total, 0);
}

#[test]
fn what_is_out_of_scope_is_neither_found_nor_counted() {
    let plain = |number| entry(number, Record::default());
    let shelf = Shelf::of_entries([
        plain(1),
        IndexEntry { entity: 3, ..plain(2) },
        IndexEntry { withdrawn: true, ..plain(3) },
    ]);
    assert_eq!(shelf.search("").counts.get(Facet::Type, "book"), 1);
    assert_eq!(shelf.search("entity=two").counts.largest_first(Facet::Entity), [("one", 1)]);
    assert_eq!(shelf.search("status=withdrawn").total, 0);

    let own = Scope { entities: [(1, "one".to_owned())].into(), with_withdrawn: true };
    let search = |query| shelf.index.snapshot().search(&own, &Query::parse(query), &[Facet::Status]).unwrap();
    assert_eq!(
        (search("").numbers, search("").counts.get(Facet::Status, "withdrawn")),
        (vec![RecordNumber(1)], 1)
    );
    assert_eq!(search("status=withdrawn").numbers, [RecordNumber(3)]);
}

#[test]
fn each_bar_of_the_histogram_counts_what_its_link_finds() {
    let shelf = Shelf::of(&[&[(Year, "1572")], &[(Year, "1898")], &[(Year, "189X")], &[(Year, "18XX")], &[]]);
    assert_eq!(shelf.found("from=1899&to=1800"), [2, 3, 4]);
    assert_eq!(shelf.found("from=1895&dated=surely"), [2]);
    for typed in ["", "from=1800", "from=1885&to=1898"] {
        let query = Query::parse(typed);
        let bars = shelf.search(typed).counts.histogram(query.years);
        assert!((1..=25).contains(&bars.len()));
        for bar in bars {
            assert_eq!(shelf.search(&query.within(bar.years()).to_string()).total, bar.count);
        }
    }
    let centuries = shelf.search("").counts.centuries();
    assert_eq!(centuries.iter().map(|century| century.count).collect::<Vec<_>>(), [1, 3]);
}

#[test]
fn a_partly_known_year_is_found_by_any_range_that_it_overlaps_after_the_sure_ones() {
    let dated = |title, year| [(Title, title), (Year, year)];
    let shelf = Shelf::of(&[
        &dated("Mapa", "18XX"),
        &dated("Mapa do vale do rio", "1855"),
        &dated("Mapa", "186X"),
        &dated("Mapa do vale", "185X"),
        &dated("Mapa", "19XX"),
    ]);
    for sort in <Sort as crate::record::Coded>::ALL {
        let mut ranked = shelf.ranked(&format!("q=mapa&from=1850&to=1862&sort={sort}"));
        ranked.chunks_mut(2).for_each(<[i64]>::sort_unstable);
        assert_eq!(ranked, [2, 4, 1, 3], "{sort}");
    }
    let query = Query::parse("from=1850&to=1862&dated=surely");
    assert_eq!(shelf.found(&query.to_string()), [2, 4]);
    assert_eq!(shelf.search(&query.to_string()).counts.perhaps_within(query.years), 2);
}

#[test]
fn reuse_follows_the_statement_and_not_the_access() {
    let stated = |address| (RightsStatement, address);
    let shelf = Shelf::of(&[
        &[stated("https://creativecommons.org/publicdomain/mark/1.0/")],
        &[stated("https://creativecommons.org/licenses/by-nc/3.0/pt/")],
        &[stated("https://rightsstatements.org/vocab/InC/1.0/"), (Rights, "free")],
        &[(Rights, "free")],
        &[stated("https://creativecommons.org/licenses/by/4.0/"), (Rights, "internal")],
        &[stated("https://creativecommons.org/licenses/by/4.0/"), (ObjectType, "intention")],
    ]);
    let found =
        ["open", "conditions", "permission", "unstated"].map(|it| shelf.found(&format!("reuse={it}")));
    assert_eq!(found, [vec![1], vec![2], vec![3, 5], vec![4]]);
}

#[test]
fn a_stray_year_does_not_flatten_the_histogram() {
    let shelf = Shelf::of(&[&[(Year, "0001")], &[(Year, "1898")], &[(Year, "1900")]]);
    let counts = shelf.search("").counts;
    let bars = counts.histogram(Query::default().years);
    assert_eq!(bars.iter().map(|bar| bar.first).collect::<Vec<_>>(), [1898, 1899, 1900]);
    assert_eq!(counts.centuries().iter().map(|century| century.first).collect::<Vec<_>>(), [0, 1800, 1900]);
}

#[test]
fn titles_file_without_their_articles_and_unknown_years_come_last() {
    let shelf = Shelf::of(&[
        &[(Title, "Os Lusíadas"), (FilingTitle, "Lusíadas"), (Year, "1572")],
        &[(Title, "Mensagem"), (Year, "1934")],
        &[(Title, "Édipo")],
        &[(Title, "amor de perdição"), (Year, "1862")],
    ]);
    assert_eq!(shelf.ranked("sort=title"), [4, 3, 1, 2]);
    assert_eq!(shelf.ranked("sort=year"), [1, 4, 2, 3]);
    assert_eq!(shelf.ranked("sort=year-desc"), [2, 4, 1, 3]);
    assert_eq!(shelf.ranked(""), [4, 3, 2, 1]);
}

#[test]
fn paging_meets_every_record_once_in_every_order() {
    let titled = |number: i64| entry(number, record(&[(Title, &format!("Tomo {}", number % 7))]));
    let shelf = Shelf::of_entries((1..=1300).map(titled));
    for sort in <Sort as crate::record::Coded>::ALL {
        let page = |page| shelf.ranked(&format!("q=tomo&sort={sort}&per_page=100&page={page}"));
        let mut numbers: Vec<i64> = (1..=14).flat_map(page).collect();
        numbers.sort_unstable();
        assert!(numbers.into_iter().eq(1..=1300), "{sort}");
    }
}

#[test]
fn a_broad_search_that_is_remembered_still_follows_its_page_its_scope_and_each_commit() {
    let titled = |number: i64| IndexEntry {
        entity: 1 + number % 2,
        ..entry(
            number,
            record(&[(Field::Title, "Carta"), (Field::Subjects, &format!("Tema {}", number % 3))]),
        )
    };
    let mut shelf = Shelf::of_entries((1..=4200).map(titled));
    let summary =
        |hits: Hits| (hits.total, hits.numbers[0].0, hits.counts.get(Facet::SubjectHeading, "Tema 0"));
    for _ in 0..2 {
        assert_eq!(summary(shelf.search("q=carta")), (4200, 1, 1400));
        assert_eq!(summary(shelf.search("q=carta&page=2")), (4200, 25, 1400));
        assert_eq!(summary(shelf.search("q=carta&sort=newest")), (4200, 4200, 1400));
        assert_eq!(summary(shelf.search("q=carta&entity=two")), (2100, 1, 700));
    }
    let only_one = Scope { entities: [(1, "one".to_owned())].into(), with_withdrawn: false };
    let hits = shelf.index.snapshot().search(&only_one, &Query::parse("q=carta"), Facet::PUBLIC).unwrap();
    assert_eq!(summary(hits), (2100, 2, 700));

    shelf.index.put(titled(4203)).unwrap();
    shelf.index.commit(Position { sequence: 3, ..Position::default() }).unwrap();
    assert_eq!(summary(shelf.search("q=carta&sort=newest")), (4201, 4203, 1401));
}
