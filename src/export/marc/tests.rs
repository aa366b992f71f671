use proptest::prelude::*;

use super::*;
use crate::export::Source;
use crate::marc::testing::{self, TEXT, seeded};
use crate::marc::{Syntax, iso2709, mapping, marcxml};
use crate::record::{
    Author, AuthorKind, AuthorRole, Coded, EntityDefaults, Field, LotOptions, ObjectType, RecordNumber,
    Rights, Year, text,
};

const UNIMARC: &str = "001 a1
035 ##$ax9
100 ##$a20020430h19501949m  y0pory0103    ba
101 1#$apor$cfre
200 1#$a\u{98}O \u{9c}mar$bTexto impresso$eensaios
205 ##$a2.ª ed.
206 ##$aEscala 1:100
210 ##$aLisboa$cEdições$d1950$gMinerva
225 2#$aColeção$x0000-0019$v3
304 ##$aTítulo da capa
317 ##$aEx-líbris
318 ##$aDesinfestado
327 1#$aUm$aDois
410 #0$tColeção (Lisboa)$v3
430 #1$tO rio$x0000-0019
461 #1$0set-7$tObras$v2
510 1#$aThe sea$zeng
606 ##$aMar$yPortugal$2SIPOR
676 ##$a551.46
700 #1$312$aGalo$bRui$cpintor$oISNI0000000123456789
801 #0$bBN
856 42$uhttp://example.org/
856 40$uhttp://example.org/1/manifest";

const MARC21: &str = "LDR 00000ntm a2200000 a 4500
001 b1
008 020430m19501952bl            000 1 por d
040 ##$aBEX$bpor
100 1#$aGalo, Rui,$d1900-1980.
245 12$aO mar :$bensaios /$cRui Galo.
260 ##$aSantos :$bEdições,$c1950-1952.
504 ##$aBibliografia.
583 ##$aEnviar à oficina
650 #0$aMar$zBrasil.
700 1#$aGil, Ana,$eil.
856 41$uhttp://example.org/1
999 |#$aLocal";

/// A record and its source, as an import stores them.
fn stored(lines: &str) -> (Record, Vec<u8>) {
    let source = testing::iso2709(lines);
    (mapping::read(&source::parse(&source).unwrap(), None).record, source)
}

fn exported(record: &Record, source: Option<&[u8]>, dialect: Dialect) -> marc::Record {
    let source = source.map(|bytes| Source { bytes: bytes.to_vec(), is_of_first_release: true });
    let item = Item {
        number: Some(RecordNumber(7)),
        source: source.as_ref(),
        ..Item::new(record, "BEX", Profile::Rnod)
    };
    to_marc(&item, &Installation { identifier: Some("here".into()), ..Installation::default() }, dialect)
}

fn reimported(marc: &marc::Record, stored: &Record) -> Record {
    let mut incoming = mapping::read(marc, Some("here"));
    mapping::keep_unchanged(&mut incoming, stored, describe);
    incoming.settle(&LotOptions::default(), &EntityDefaults::default(), Some(stored)).record
}

#[track_caller]
fn assert_lines(marc: &marc::Record, present: &[&str], absent: &[&str]) {
    let text = marc.to_string();
    present.iter().for_each(|line| assert!(text.contains(line), "{line} is not in\n{text}"));
    absent.iter().for_each(|line| assert!(!text.contains(line), "{line} is in\n{text}"));
}

#[test]
fn another_registry_reads_the_same_description_from_either_format() {
    for (lines, dialect) in
        [(UNIMARC, Dialect::Unimarc), (MARC21, Dialect::Unimarc), (MARC21, Dialect::Marc21)]
    {
        let (record, _) = stored(lines);
        let read = mapping::read(&exported(&record, None, dialect), Some("elsewhere")).record;
        assert_eq!(read, Record { origin_id: Some("7".into()), ..record });
    }
    let (record, _) = stored(UNIMARC);
    let read = mapping::read(&exported(&record, None, Dialect::Marc21), None).record;
    // 246 has no place for a title's language.
    let lost = Field::differing(&read, &record).filter(|&field| !mapping::agree(field, &read, &record));
    assert_eq!(lost.collect::<Vec<_>>(), [Field::OriginId, Field::OwnLanguages]);
}

#[test]
fn a_change_made_in_our_export_is_the_only_change() {
    let stored = Record { title: "Typed <O >so /".into(), notes: vec!["Antiga".into()], ..Record::default() };
    for dialect in [Dialect::Unimarc, Dialect::Marc21] {
        let edited = testing::record(&exported(&stored, None, dialect).to_string().replace("Antiga", "Nova"));
        assert_eq!(reimported(&edited, &stored), Record { notes: vec!["Nova".into()], ..stored.clone() });
    }
}

#[test]
fn the_owner_gets_the_sources_own_fields_back_once() {
    for (lines, dialect) in [(UNIMARC, Dialect::Unimarc), (MARC21, Dialect::Marc21)] {
        let (record, source) = stored(lines);
        let first = exported(&record, Some(&source), dialect);
        let rewritten = ["LDR", "001", "100 ##", "856 40", "999"];
        let kept: Vec<_> =
            lines.lines().filter(|line| !rewritten.iter().any(|tag| line.starts_with(tag))).collect();
        assert_lines(&first, &kept, &["\n300 ", "\n500 "]);
        assert_eq!(reimported(&first, &record), record);
        let mut again = Vec::new();
        iso2709::write(&first, &mut again).unwrap();
        assert_eq!(exported(&record, Some(&again), dialect).to_string(), first.to_string());
        assert_lines(&exported(&record, None, dialect), &[], &["Desinfestado", "oficina"]);
    }
}

#[test]
fn the_owners_unimarc_keeps_our_labels_and_the_standard_marks() {
    let (record, source) = stored("200 1#$a<O >mar\n856 41$uhttp://example.org/c.jpg");
    let marc = exported(&record, Some(&source), Dialect::Unimarc);
    assert_lines(&marc, &["$a\u{98}O \u{9c}mar", "c.jpg$2Miniatura"], &["<O >"]);
}

#[test]
fn what_was_edited_does_not_come_back_from_the_source() {
    let (mut record, source) = stored(UNIMARC);
    assert_lines(&exported(&record, Some(&source), Dialect::Unimarc), &["100 ##$a20020430h19501949u"], &[]);
    record.notes[0] = "Título da lombada".into();
    record.year = Year::parse("195X");
    let marc = exported(&record, Some(&source), Dialect::Unimarc);
    assert_lines(&marc, &["100 ##$a20020430d195     u", "300 ##$aTítulo da lombada", "430 #1"], &["capa"]);
    record.series.clear();
    let marc = exported(&record, Some(&source), Dialect::Unimarc);
    assert_lines(&marc, &["318 "], &["Coleção"]);
    assert_eq!(reimported(&marc, &record), record);
}

#[test]
fn no_tag_of_one_format_leaks_into_the_other() {
    let (record, source) = stored(MARC21);
    let marc = exported(&record, Some(&source), Dialect::Unimarc);
    assert_lines(
        &marc,
        &["100 ##$a20020430g19501952u", "102 ##$aBR", "702 #1$aGil$bAna$4440"],
        &["\n245", "\n583", "\n999", "\n008"],
    );
    let (record, source) = stored(UNIMARC);
    let marc = exported(&record, Some(&source), Dialect::Marc21);
    assert_lines(
        &marc,
        &["008 020430t19501949xx |||||||||||||||||por d", "245 12$aO mar$bensaios"],
        &["\n200", "\n318", "\n801"],
    );
}

#[test]
fn mandatory_fields_are_written_and_say_nothing_when_read() {
    let map = Record { title: "Planta".into(), resource_type: ResourceType::Map, ..Record::default() };
    let marc = exported(&map, None, Dialect::Unimarc);
    assert_lines(
        &marc,
        &["001 7", "\n100 ", "101 |#$aund", "\n120 ", "\n123 ", "\n206 ", "801 #0$aPT$bBEX$c19700101"],
        &[],
    );
    assert_eq!(mapping::read(&marc, None).record, Record { origin_id: Some("7".into()), ..map });
}

#[test]
fn a_file_of_the_first_release_takes_nothing_away() {
    let (record, _) = stored(
        "001 a1\n100 ##$a20020430d2002    m  y0pory50      ba\n200 0#$aVol. 2\n210 ##$c[s.n.]$d[19--]\n225 2#$aColeção
300 ##$aNota\n304 ##$aCapa\n461 #1$tObras\n700 #1$312$aGalo$bR.$gRui\n712 02$aConvento$4390",
    );
    let file = "001 7\n035 ##$aa1\n100 ##$a20260101d2002    u  u0pory50      ||\n200 1#$aVol. 2\n210 ##$c[s.n.]$d[19--]
300 ##$aNota\n700 #1$aGalo$bR.\n712 02$aConvento$4390\n801 #3$bRNOD:here$h7";
    assert_eq!(reimported(&testing::record(file), &record), record);
    let edited = testing::record(&format!("{file}\n205 ##$a2.ª ed."));
    assert_eq!(reimported(&edited, &record), Record { editions: vec!["2.ª ed.".into()], ..record });
}

#[test]
fn a_record_that_was_never_read_again_gives_its_owner_what_it_lacks() {
    let known = "001 a1\n200 1#$aO mar\n300 ##$aNota";
    let ((record, _), (_, source)) =
        (stored(known), stored(&format!("{known}\n225 2#$aColeção\n304 ##$aCapa")));
    let marc = exported(&record, Some(&source), Dialect::Unimarc);
    assert_lines(&marc, &["225 2#$aColeção", "304 ##$aCapa"], &[]);
    assert_eq!(reimported(&marc, &record), record);
    let edited = reimported(&testing::record(&marc.to_string().replace("Nota", "Outra")), &record);
    assert_eq!((edited.notes, edited.series.len()), (vec!["Outra".into(), "Capa".into()], 1));
}

fn any_stored() -> impl Strategy<Value = Record> {
    fn any_of<T: Coded + std::fmt::Debug>() -> impl Strategy<Value = T> {
        prop::sample::select(T::ALL)
    }
    let typed = prop_oneof![
        TEXT,
        prop::sample::select(vec![
            "<O >poeta /",
            "Ã©",
            "pt",
            "199X",
            "a -- b",
            "http://example.org/a.pdf",
            "www.example.org",
            "Vol. 2",
            "[s.n.",
            "&amp; fim.",
            "1950",
            "a ; b"
        ])
        .prop_map(String::from)
    ];
    let fields = prop::collection::vec((any_of::<Field>(), prop::collection::vec(typed, 1..3)), 0..40);
    let authors = prop::collection::vec((any_of::<AuthorKind>(), any_of::<AuthorRole>(), TEXT), 0..3);
    let status = (
        any_of::<ResourceType>(),
        any_of::<Level>(),
        any_of::<Rights>(),
        any_of::<ObjectType>(),
        any::<bool>(),
    );
    (fields, authors, status).prop_map(|(fields, authors, status)| {
        let mut record = Record::default();
        for (field, values) in fields {
            field.fill(&mut record, values.iter().map(String::as_str));
        }
        for (kind, role, name) in authors {
            record.authors.push(Author { kind, ..Author::from_heading(&text::clean(&name), role) });
        }
        (record.resource_type, record.level, record.rights, record.object_type, record.europeana) = status;
        record
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn exporting_then_importing_changes_nothing(stored in any_stored()) {
        for dialect in [Dialect::Unimarc, Dialect::Marc21] {
            // Every stored record has a title.
            let stored = Record { title: format!("T{}", stored.title), ..stored.clone() };
            let (marc, mut binary, mut xml) = (exported(&stored, None, dialect), Vec::new(), String::new());
            iso2709::write(&marc, &mut binary).unwrap();
            marcxml::write(&marc, &mut xml);
            for (syntax, file) in [(Syntax::Iso2709, binary), (Syntax::Xml, xml.into_bytes())] {
                let read = testing::read(syntax, &file).remove(0).unwrap().record;
                prop_assert_eq!(&reimported(&read, &stored), &stored);
            }
        }
    }
}
