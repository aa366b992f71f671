use proptest::prelude::*;

use super::*;
use crate::export::unimarc::{Provenance, to_marc};
use crate::marc::testing::{self, TEXT, seeded};
use crate::marc::{Syntax, iso2709, marcxml};
use crate::record::{
    Author, AuthorKind, AuthorRole, Coded, EntityDefaults, Language, Level, LotOptions, ObjectType, Record,
    RecordNumber, ResourceType, Rights,
};

fn incoming(lines: &str) -> Incoming {
    map(&testing::record(lines), Some("here"))
}

fn record(lines: &str) -> Record {
    incoming(lines).record
}

fn codes(lines: &str) -> Vec<String> {
    incoming(lines).findings.iter().map(|finding| finding.cause.code.to_string()).collect()
}

#[test]
fn a_title_joins_its_parts_without_doubling_a_separator() {
    for (field, title) in [
        (
            "$aCacau ;$aSuor$b[Texto]$eromances :$eprimeira fase /$fJorge",
            "Cacau ; Suor : romances : primeira fase",
        ),
        ("$aBoletim.$hC .$i. Suplemento", "Boletim. C. Suplemento"),
        ("$aDesafio:$erevista=$d=Challenge/$fAna", "Desafio : revista"),
        ("$aAnuário...$iMapas", "Anuário... Mapas"),
        ("$a\u{200e}Quem? =$d= Who?$eguide", "Quem?"),
    ] {
        assert_eq!(record(&format!("200 1#{field}")).full_title(), title);
    }
}

#[test]
fn what_follows_a_parallel_title_belongs_to_it() {
    let read = record("200 1#$aMapa$eescala$d= Map$escale$iNorth$dCarte\n510 1#$aCarte\n517 1#$aPlanta");
    assert_eq!(read.full_title(), "Mapa : escala");
    assert_eq!(read.variant_titles, ["Map : scale. North", "Carte", "Planta"]);
}

#[test]
fn sorting_marks_never_show_but_decide_the_filing() {
    for (raw, shown, filed) in [
        ("\u{98}O \u{9c}poeta", "O poeta", Some("poeta")),
        ("\u{88}L'\u{89}école", "L'école", Some("école")),
        ("<<The >>fig", "The fig", Some("fig")),
        ("<O >poeta", "O poeta", Some("poeta")),
        ("<L'>école", "L'école", Some("école")),
        ("?A ?casa", "A casa", Some("casa")),
        ("<15=  Quinze> contos de <D.=Dom> João", "15 contos de D. João", Some("Quinze contos de Dom João")),
        ("Sobre <The Cantos>", "Sobre <The Cantos>", None),
        ("Anais <1972-    >", "Anais <1972- >", None),
        ("Quem ?a ?viu", "Quem ?a ?viu", None),
    ] {
        let read = record(&format!("200 1#$a{raw}"));
        assert_eq!((read.title.as_str(), read.filing_title.as_deref()), (shown, filed));
    }
}

#[test]
fn names_lose_the_commas_and_brackets_round_their_parts() {
    for (field, heading) in [
        ("700 #1$aCamões,$b, Luís de,$f(1524?-1580)", "Camões, Luís de, 1524?-1580"),
        ("701 #1$aGalo$bRui$f <1972-    >", "Galo, Rui, 1972-"),
        ("702 #0$aJoão$dIV,$f1604-1656$c(Rei de Portugal)", "João IV, Rei de Portugal, 1604-1656"),
        ("710 01$aPortugal.$bAssembleia$c(1976-)", "Portugal. Assembleia (1976-)"),
        ("711 12$aEncontro$e Évora)$d(3 :$f2019 :", "Encontro (3 : 2019 : Évora)"),
        ("722 ##$aBragança (família)$f1640-1910", "Bragança (família), 1640-1910"),
    ] {
        assert_eq!(record(field).authors[0].heading(), heading);
    }
}

#[test]
fn an_author_named_twice_is_one_with_both_relators() {
    let authors = record("702 #1$aGalo$f1900$4440\n702 #1$aGalo$f1900$4730").authors;
    assert_eq!((authors.len(), authors[0].dates.as_deref()), (1, Some("1900")));
    assert_eq!(authors[0].relators, ["440", "730"]);
}

#[test]
fn subjects_keep_their_subdivisions_in_order() {
    let read = record(
        "600 #1$aCamões$bLuís de$f1524-1580$tLusíadas$xCrítica\n607 ##$aLisboa$z1755$xSismo\n610 0#$aMar$aMar",
    );
    assert_eq!(
        read.subjects,
        ["Camões, Luís de, 1524-1580. Lusíadas -- Crítica", "Lisboa -- 1755 -- Sismo", "Mar"]
    );
    assert_eq!(read.subject_places, ["Lisboa"]);
}

#[test]
fn a_whole_year_from_anywhere_beats_a_partial_one() {
    for (coded, printed, year) in [
        ("1898", "1900", Some("1898")),
        ("19  ", "D.L. 1965", Some("1965")),
        ("199?", "s.d.", Some("199X")),
        ("0000", "[17--]", Some("17XX")),
        ("9999", "s.d.", None),
    ] {
        let read = record(&format!("100 ##$a20240101d{coded}    m  y0pory50      ba\n210 ##$d{printed}"));
        assert_eq!(read.year.map(String::from).as_deref(), year);
    }
}

#[test]
fn the_cataloguing_language_is_found_though_blanks_were_collapsed() {
    for general in ["20240101d2020    m  y0pory50      ba", "20240101d2020 m y0pory01030103ba"] {
        assert_eq!(record(&format!("100 ##$a{general}")).cataloguing_language, Some(Language::PORTUGUESE));
    }
}

#[test]
fn each_856_finds_its_place() {
    let links = record(
        "003 BEX
856 41$uhttp://example.org/none.png$2No preview RNOD
856 42$uhttp://example.org/index.pdf
856 41$uhttp://example.org/cover.jpg
856 ##$uhttp://example.org/page.pdf$qtext/html
856 4#$uhttp://example.org/a.JPG
856 40$uhttp://example.org/get$2Ver objeto
856 40$uwww.example.org/other",
    )
    .links;
    let paths: Vec<_> =
        [&links.thumbnail, &links.origin, &links.copy].map(|link| link.as_ref().unwrap().path()).into();
    assert_eq!(paths, ["/cover.jpg", "/page.pdf", "/a.JPG"]);
    assert_eq!((links.catalogue, links.copy_type.as_deref()), (None, Some("image/jpeg")));
    assert_eq!((links.other_copies[0].link.path(), links.other_origins[0].path()), ("/get", "/other"));
    assert_eq!(codes("856 40$uftp://example.org$uwww.example.org"), ["bad-link", "link-repaired"]);
}

#[test]
fn a_958_without_d_means_do_not_export() {
    let stated = incoming("958 ##$blivre$cIntencao digitalizacao").stated;
    assert_eq!((stated.rights, stated.object_type), (Some(Rights::Free), Some(ObjectType::Intention)));
    assert_eq!(stated.europeana, Some(false));
    assert_eq!(incoming("200 1#$aX").stated.europeana, None);
    assert_eq!(codes("958 ##$bGrátis$d1"), ["unknown-value"]);
}

#[test]
fn what_is_not_a_unimarc_description_is_named() {
    assert_eq!(codes("245 10$aTitle"), ["not-unimarc"]);
    assert_eq!(codes("LDR 00000nx   2200000   450 \n200 #1$aNome"), ["authority-record"]);
    assert_eq!(codes("LDR 00000nqm  2200000   450 \n200 1#$aTítulo"), ["unknown-leader-type"]);
    assert!(incoming("LDR 00000dam  2200000   450 \n001 a1").deleted);
}

#[test]
fn only_our_own_801_makes_a_001_an_rnod_number() {
    let numbers = |stamp: &str| {
        let read = incoming(&format!("001 7\n035 ##$aa1\n801 #3{stamp}"));
        (read.rnod_number, read.record.origin_id.unwrap())
    };
    assert_eq!(numbers("$bRNOD:here$h7"), (Some(RecordNumber(7)), "a1".into()));
    assert_eq!(numbers("$bRNOD:elsewhere$h7"), (None, "7".into()));
    assert_eq!(numbers("$bRNOD:here$h12"), (None, "7".into()));
}

fn exported(stored: &Record, source: Option<&[u8]>) -> marc::Record {
    let time = jiff::Timestamp::UNIX_EPOCH;
    let provenance = Provenance {
        number: RecordNumber(7),
        entity: "BEX",
        installation: "here",
        created: time,
        updated: time,
        placeholder_url: None,
        source,
    };
    to_marc(stored, &provenance)
}

fn reimported(marc: &marc::Record, stored: &Record) -> Record {
    let mut incoming = map(marc, Some("here"));
    keep_unchanged(&mut incoming, || crate::export::unimarc::describe(stored));
    incoming.settle(&LotOptions::default(), &EntityDefaults::default(), Some(stored)).record
}

#[test]
fn a_change_made_in_our_export_is_the_only_change() {
    let stored = Record { title: "Typed <O >so /".into(), notes: vec!["Antiga".into()], ..Record::default() };
    let edited = testing::record(&exported(&stored, None).to_string().replace("Antiga", "Nova"));
    assert_eq!(reimported(&edited, &stored), Record { notes: vec!["Nova".into()], ..stored });
}

#[test]
fn the_owner_gets_the_unmapped_fields_back_once() {
    let source = testing::iso2709(
        "001 a1\n035 ##$ax9\n200 1#$aTítulo\n225 2#$aColeção\n801 #0$bBN\n856 42$uhttp://example.org/",
    );
    let stored = map(&testing::read(Syntax::Iso2709, &source).remove(0).unwrap().record, None).record;
    let first = exported(&stored, Some(&source));
    for line in ["035 ##$aa1\n035 ##$ax9", "225 2#$aColeção", "801 #0$bBN", "856 42$u"] {
        assert!(first.to_string().contains(line), "{line} is not in {first}");
    }
    let mut again = Vec::new();
    iso2709::write(&first, &mut again).unwrap();
    assert_eq!(exported(&stored, Some(&again)).to_string(), first.to_string());
    assert!(!exported(&stored, None).to_string().contains("225"));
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
            "www.example.org"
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
        let (marc, mut binary, mut xml) = (exported(&stored, None), Vec::new(), String::new());
        iso2709::write(&marc, &mut binary).unwrap();
        marcxml::write(&marc, &mut xml);
        for (syntax, file) in [(Syntax::Iso2709, binary), (Syntax::Xml, xml.into_bytes())] {
            let read = testing::read(syntax, &file).remove(0).unwrap().record;
            prop_assert_eq!(&reimported(&read, &stored), &stored);
        }
    }
}
