use super::*;
use crate::record::{Language, ObjectType, RecordNumber, Rights};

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
        ("700 #1$aGalo$d1545-1614$bRui", "Galo, Rui, 1545-1614"),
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
fn the_cataloguing_language_is_found_though_blanks_were_collapsed() {
    for general in ["20240101d2020    m  y0pory50      ba", "20240101d2020 m y0pory01030103ba"] {
        assert_eq!(record(&format!("100 ##$a{general}")).cataloguing_language, Some(Language::PORTUGUESE));
    }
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
fn what_is_no_description_is_named() {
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

#[test]
fn the_subtitle_is_everything_from_the_first_e() {
    let read = record("200 1#$aTeatro$vI$epeças escolhidas$hTomo 2$iFarsas");
    assert_eq!(
        (read.title.as_str(), read.subtitle.unwrap().as_str()),
        ("Teatro. I", "peças escolhidas. Tomo 2. Farsas")
    );
}

#[test]
fn a_title_that_says_nothing_by_itself_follows_its_parents() {
    for (own, title) in [
        ("1#$aVol. 2", "História. Vol. 2"),
        ("1#$aTomo II", "História. Tomo II"),
        ("1#$a3", "História. 3"),
        ("1#$a2.ª parte", "História. 2.ª parte"),
        ("0#$aÍndices", "História. Índices"),
        ("0#$aHistória : índices", "História : índices"),
        ("0#$aHistoriador", "História. Historiador"),
        ("1#$aOs moinhos", "Os moinhos"),
        ("1#$aLivro de horas", "Livro de horas"),
        ("1#$aO livro", "O livro"),
    ] {
        assert_eq!(record(&format!("200 {own}\n461 #1$tHistória / Rui Galo$v2")).title, title);
    }
    assert_eq!(record("200 0#$aVol. 2").title, "Vol. 2");
    assert_eq!(record("200 0#$a2\n461 #1$t<A >vila").filing_title.unwrap(), "vila. 2");
}

#[test]
fn a_parent_is_read_from_standard_or_embedded_fields() {
    for link in ["$0set-7$tHistória.$v2", "$1001set-7$12001 $aHistória$fRui Galo$v2$1700 1$aGalo"] {
        let parents = record(&format!("461 #1{link}")).parents;
        assert_eq!(
            (shown(&parents), parents[0].origin_id.as_deref()),
            (vec!["História ; 2".into()], Some("set-7"))
        );
    }
}

#[test]
fn a_set_that_lists_its_volumes_is_no_part_of_them() {
    let volumes = "463 #1$tO norte$v1\n463 #1$tO sul$v2";
    let set = record(&format!("LDR 00000nam1 2200000   450 \n{volumes}"));
    assert_eq!((set.contents, set.parents.len()), (vec!["O norte ; 1".into(), "O sul ; 2".into()], 0));
    assert_eq!(record(volumes).parents.len(), 2);
}

#[test]
fn a_series_heading_counts_only_where_none_is_printed() {
    let heading = "410 #0$tLivros de bolso (Lisboa)$x0000-0019$v42";
    assert_eq!(shown(&record(heading).series), ["Livros de bolso (Lisboa) ; 42"]);
    let both = format!("{heading}\n225 2#$a<Os >livros$hSérie B$iEnsaios$v42");
    assert_eq!(shown(&record(&both).series), ["Os livros. Série B. Ensaios ; 42"]);
}

#[test]
fn notes_are_kept_and_staff_notes_are_listed_as_unread() {
    let read = incoming(
        "205 ##$a3.ª ed.$brevista\n206 ##$aEscala 1:25 000\n215 ##$a1 mapa$e1 folheto\n304 ##$aTítulo da capa
318 ##$aDesinfestado\n326 ##$aMensal$b1874-1877\n327 1#$aO tesouro$aA aia\n464 #1$tFrei Genebro$fEça
345 ##$aCompra\n830 ##$aRever\n990 ##$aa\n990 ##$ab",
    );
    assert_eq!([read.record.editions, read.record.numberings], [["3.ª ed., revista"], ["Escala 1:25 000"]]);
    assert_eq!(read.record.physical_details, ["1 folheto"]);
    assert_eq!(read.record.notes, ["Título da capa", "Mensal (1874-1877)"]);
    assert_eq!(read.record.contents, ["O tesouro ; A aia", "Frei Genebro / Eça"]);
    assert_eq!(read.unread_tags, [*b"318", *b"345", *b"830", *b"990"]);
}

#[test]
fn a_related_work_is_a_note_in_the_cataloguing_language() {
    let note = |language: &str, link: &str| {
        record(&format!("{link}\n100 ##$a20240101d2020    m  y0{language}y50      ba")).notes.remove(0)
    };
    assert_eq!(note("por", "430 #1$tBoletim,$x0000-0019"), "Continua: Boletim, ISSN 0000-0019");
    assert_eq!(note("eng", "440 #1$aBulletin$xISSN 0000-0019"), "Continued by: Bulletin, ISSN 0000-0019");
    assert_eq!(
        note("fre", "454 #1$12001 $aLe moulin$1700 1$aGalo$bRui"),
        "Tradução de: Le moulin, Galo, Rui"
    );
}

#[test]
fn a_parallel_or_uniform_title_has_only_the_language_that_it_states() {
    let read =
        record("200 1#$aMapa$dMap$zeng\n500 10$aBíblia$iNovo Testamento\n512 1#$aPlanta$eguia\n530 0#$aMapa");
    assert_eq!(read.variant_titles, ["Map", "Bíblia. Novo Testamento", "Planta : guia"]);
    let own: Vec<_> =
        read.own_languages.iter().map(|own| (own.text.as_str(), own.language.map(Language::code))).collect();
    assert_eq!(own, [("Map", Some("eng")), ("Bíblia. Novo Testamento", None)]);
}

#[test]
fn a_name_takes_its_fuller_form_and_its_authority() {
    let read = record(
        "700 #1$3123$oISNI0000 0001 2345 6789$aQueirós$bJ. M. Eça de$gJosé Maria Eça de$f1845-1900
712 02$aCarvalho$gA. J.$h& Filhos",
    );
    let [person, body] = &read.authors[..] else { panic!("two authors") };
    assert_eq!(person.heading(), "Queirós, J. M. Eça de (José Maria Eça de), 1845-1900");
    assert_eq!(person.authority_id.as_deref(), Some("123"));
    assert_eq!(shown(person.authority_url.as_slice()), ["https://isni.org/isni/0000000123456789"]);
    assert_eq!(body.name, "Carvalho, A. J. & Filhos");
}

#[test]
fn a_former_owner_is_provenance_and_no_contributor() {
    let read = record("317 ##$aEx-líbris$5PTBN\n712 02$aConvento$4390\n702 #1$aGalo$f1900$4320$4440");
    assert_eq!(read.provenances, ["Ex-líbris", "Convento", "Galo, 1900"]);
    assert_eq!((read.authors.len(), &read.authors[0].relators[..]), (1, &["440".to_owned()][..]));
}

#[test]
fn an_imprint_has_no_unknowns_and_no_open_brackets() {
    for (lines, expected) in [
        ("210 ##$a[Lisboa$cTip. Nova]$d1888", ["[Lisboa]", "[Tip. Nova]", "", "1888"]),
        ("210 ##$a[Lisboa$cTip. Nova$d1888]", ["[Lisboa]", "[Tip. Nova]", "", "[1888]"]),
        ("210 ##$a[S.l.$cs.n.]$d1888$e(Coimbra$gImprensa)", ["Coimbra", "", "Imprensa", "1888"]),
        ("210 ##$a[S.l. : s.n.]$c[editor não identificado]$d[s.d.]", ["", "", "", "[s.d.]"]),
        ("210 ##$aSintra$cS.N.I.", ["Sintra", "S.N.I.", "", ""]),
        (
            "214 #3$aBraga$cMinerva$d1889\n214 #0$aLisboa$cEdições$d1888",
            ["Lisboa", "Edições", "Minerva", "1888"],
        ),
        ("214 #4$dC 1990", ["", "", "", "C 1990"]),
    ] {
        let read = record(lines);
        let found = [read.places, read.publishers, read.printers, read.printed_dates];
        assert_eq!(found.map(|values| values.join("|")), expected, "{lines}");
    }
}

#[test]
fn language_codes_run_together_are_split() {
    let languages = record("101 0#$aporlat$aFrench").languages;
    assert_eq!(languages.into_iter().map(Language::code).collect::<Vec<_>>(), ["por", "lat", "fre"]);
    assert_eq!(codes("101 0#$aporqqq"), ["unknown-value"]);
}

#[test]
fn character_references_are_decoded_but_not_in_an_export() {
    let title = "001 7\n200 1#$aMem&oacute;rias &amp; S&#227;o &sectionid";
    assert_eq!(record(title).title, "Memórias & São &sectionid");
    assert_eq!(
        record(&format!("{title}\n801 #3$bRNOD:any$h7")).title,
        "Mem&oacute;rias &amp; S&#227;o &sectionid"
    );
}
