//! Exporting a record and importing the file gives the same record.

use proptest::collection::vec;
use proptest::sample::select;

use super::*;
use crate::export::{Format, Installation, Writer};

fn exported(record: &Record, kind: SheetFormat, profile: Profile, locale: Locale) -> Incoming {
    let format = if kind == SheetFormat::Csv { Format::Csv } else { Format::Xlsx };
    let mut writer = Writer::new(format, Vec::new(), Installation::default(), Some(profile), locale).unwrap();
    writer
        .write(&Item { number: Some(RecordNumber(7)), ..Item::new(record, "Biblioteca", profile) })
        .unwrap();
    let (mut entries, _) = read_with(&writer.finish().unwrap(), &ReadOptions::default()).unwrap();
    assert_eq!((entries.len(), entries[0].natural_profile), (1, profile));
    *entries.remove(0).incoming
}

fn settled(incoming: Incoming, stored: Option<&Record>) -> Record {
    let owner = EntityDefaults { name: Some("Biblioteca".into()), ..EntityDefaults::default() };
    incoming.settle(&LotOptions::default(), &owner, stored).record
}

/// Text made of whatever a sheet gives a meaning to.
fn awkward() -> impl Strategy<Value = String> {
    let pieces = "a~Camões~ ~|~;~,~, ~:~: ~\\~\"~'~=~+~-~@~[~]~(~)~0~1572~9789720000002~306406152~E+3~.~\n~\
                  [Coautor]~Pessoa~_x0041_~#N/A~, 1524-1580";
    vec(select(pieces.split('~').collect::<Vec<_>>()), 1..5).prop_map(|pieces| pieces.concat())
}

fn cleaned() -> impl Strategy<Value = String> {
    awkward().prop_map(|text| text::non_empty(text::clean(&text)).unwrap_or_else(|| "a".into()))
}

prop_compose! {
    fn author()(
        kind in select(AuthorKind::ALL),
        role in select(AuthorRole::ALL),
        name in cleaned(),
        dates in proptest::option::of(cleaned()),
        relators in vec(cleaned(), 0..3),
        authority_id in proptest::option::of(cleaned()),
        has_address: bool,
    ) -> Author {
        let authority_url = crate::record::Link::parse("https://example.org/a;b,c").filter(|_| has_address);
        Author { kind, role, name, dates, relators, authority_id, authority_url }
    }
}

/// For fields whose values come from a list or have a form.
const VALID: [&str; 16] = [
    "por",
    "mwl",
    "PT",
    "NA",
    "1572",
    "19XX",
    "map",
    "collection",
    "internal",
    "intention",
    "yes",
    "https://example.org/a;b,c?d=1",
    "https://example.org/a.pdf (application/pdf)",
    "http://creativecommons.org/licenses/by/3.0/pt/",
    "dcterms:isPartOf: a | b",
    "dc:title: =x",
];

prop_compose! {
    fn record()(
        typed in vec((vec(awkward(), 0..3), vec(select(&VALID[..]), 0..6)), Field::ALL.len()),
        authors in vec(author(), 0..4),
        holdings in vec((proptest::option::of(cleaned()), proptest::option::of(cleaned())), 0..3),
        has_copy_type: bool,
    ) -> Record {
        let mut record = Record::default();
        for (field, (awkward, valid)) in Field::ALL.iter().zip(&typed) {
            field.fill(&mut record, awkward.iter().map(String::as_str).chain(valid.iter().copied()));
        }
        (record.oai_id, record.filing_title) = (None, None);
        (record.subject_authorities, record.own_languages) = (Vec::new(), Vec::new());
        (record.authors, record.holdings) = (Vec::new(), Vec::new());
        record.links.copy_type = has_copy_type.then(|| "image/jpeg".into());
        authors.into_iter().for_each(|author| text::push_new(&mut record.authors, author));
        for (library, call_number) in holdings.into_iter().filter(|holding| *holding != (None, None)) {
            let holding = Holding { library: library.unwrap_or_default(), call_number: call_number.unwrap_or_default() };
            text::push_new(&mut record.holdings, holding);
        }
        record
    }
}

proptest! {
    #![proptest_config(Config { max_shrink_iters: 0, ..seeded(150) })]

    #[test]
    fn any_record_comes_back_unchanged(
        record in record(),
        kind in select(&[SheetFormat::Csv, SheetFormat::Csv, SheetFormat::Xlsx][..]),
        profile in select(Profile::ALL),
        locale in select(&Locale::ALL[..]),
    ) {
        let incoming = exported(&record, kind, profile, locale);
        prop_assert_eq!(incoming.rnod_number, Some(RecordNumber(7)));
        let differences = crate::record::Difference::between(&record, &settled(incoming, None), Locale::En);
        prop_assert_eq!(differences, []);
    }
}

#[test]
fn what_a_sheet_cannot_hold_is_kept_from_the_stored_record() {
    let record = Record {
        title: "O poeta".into(),
        filing_title: Some("poeta".into()),
        oai_id: Some("oai:example.org:1".into()),
        notes: vec!["é".repeat(40_000)],
        ..Record::default()
    };
    for kind in [SheetFormat::Csv, SheetFormat::Xlsx] {
        assert_eq!(settled(exported(&record, kind, Profile::Rnod, Locale::Pt), Some(&record)), record);
    }
}
