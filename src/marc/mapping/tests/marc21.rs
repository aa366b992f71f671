use super::*;
use crate::record::{AuthorRole, Language, ResourceType, Rights};

const BOOK: &str = "001 b1
003 https://example.org/system
008 240101s1902    sp            000 1 spa d
020 ##$a9780306406157 (rústica) :$c10 €
040 ##$aBEX$bcat
041 0#$aspalat
080 ##$a821.134.2-31
100 1#$aPérez Galdós, Benito,$d1843-1920,$eautor.$0(BEX)12$1http://viaf.org/viaf/1
245 14$aLas tormentas del 48$h[recurso electrónico] :$bnovela /$cB. Pérez Galdós ; dibujos de Mélida.
250 ##$a2a ed.
264 #1$aMadrid :$bImprenta de Ejemplo,$c1902.
264 #3$aToledo :$bTalleres del Sur
264 #4$c©1901
300 ##$a320 p. :$bil. ;$c19 cm. +$e1 mapa.
490 1#$aEpisodios nacionales ;$v31
500 ##$aTítulo de la cubierta.
505 00$tLa carta /$rAna Gil --$tEl viaje.
520 ##$aUna revolución.
541 ##$aCompra
561 0#$aReservado
561 1#$aEx libris.
583 ##$aEnviar al taller
651 #7$aEspaña$xHistoria$yS. XIX.$2embne
773 0#$tObras completas.$gVol. 3$w(OCoLC)1$wset-1
830 #0$aEpisodios nacionales (Madrid) ;$v31.
852 ##$aBEX$bReservados$h821$iPER$xRoto
958 ##$aOutra coisa$b12";

#[test]
fn a_book_is_read_whole() {
    let Incoming { record: book, unread_tags, findings, agency, entity_name, .. } = incoming(BOOK);
    assert_eq!((findings, agency.as_deref(), entity_name), (vec![], Some("BEX"), None));
    assert_eq!(unread_tags, [*b"541", *b"561", *b"583", *b"958"]);
    assert_eq!(book.full_title(), "Las tormentas del 48 : novela");
    assert_eq!(book.filing_title.as_deref(), Some("tormentas del 48"));
    assert_eq!((book.cataloguing_language, book.links.catalogue), (Some(Language::CATALAN), None));
    assert_eq!(book.languages.iter().map(|language| language.code()).collect::<Vec<_>>(), ["spa", "lat"]);
    assert_eq!((book.countries[0].code(), book.parents[0].origin_id.as_deref()), ("ES", Some("set-1")));
    assert_eq!(
        (book.holdings[0].library.as_str(), book.holdings[0].call_number.as_str()),
        ("BEX, Reservados", "821 PER")
    );
    assert_eq!(book.authors[0].authority_id.as_deref(), Some("(BEX)12"));
    assert_eq!(book.subject_authorities[0].scheme.as_deref(), Some("embne"));
    for (found, expected) in [
        (shown(book.year.as_slice()), "1902"),
        (book.isbns, "9780306406157"),
        (book.udc, "821.134.2-31"),
        (vec![book.authors[0].heading()], "Pérez Galdós, Benito, 1843-1920"),
        (shown(book.authors[0].authority_url.as_slice()), "http://viaf.org/viaf/1"),
        (book.first_responsibility, "B. Pérez Galdós"),
        (book.other_responsibility, "dibujos de Mélida"),
        (book.editions, "2a ed."),
        (book.places, "Madrid"),
        (book.publishers, "Imprenta de Ejemplo"),
        (book.printers, "Talleres del Sur"),
        (book.printed_dates, "1902"),
        (book.extents, "320 p."),
        (book.physical_details, "il.|1 mapa"),
        (shown(&book.series), "Episodios nacionales ; 31"),
        (shown(&book.parents), "Obras completas ; Vol. 3"),
        (book.notes, "Título de la cubierta.|Lloc d’impressió o distribució: Toledo"),
        (book.contents, "La carta / Ana Gil -- El viaje."),
        (book.summaries, "Una revolución."),
        (book.provenances, "Ex libris."),
        (book.subjects, "España -- Historia -- S. XIX"),
        (book.subject_places, "España"),
    ] {
        assert_eq!(found.join("|"), expected);
    }
}

#[test]
fn the_mark_before_b_says_what_it_is() {
    for (field, title, variants) in [
        ("00$aMapa :$bescala$nFolha 2,$pNorte.", "Mapa : escala. Folha 2. Norte", ""),
        ("00$aMapa.$nFolha 2 :$bescala.", "Mapa. Folha 2 : escala", ""),
        ("00$aMapa$h[mapa] =$bMap.$nFolha 2", "Mapa. Folha 2", "Map"),
        ("00$aCacau ;$bSuor /$cJorge.", "Cacau ; Suor", ""),
        ("00$aCacau$bromance", "Cacau : romance", ""),
        ("00$aCartas,$f1872-1909.", "Cartas, 1872-1909", ""),
        (
            "00$6880-01$aVoĭna i mir.\n880 00$6245-01/(N$aВойна и мир.\n880 ##$6260-02$aМосква",
            "Voĭna i mir",
            "Война и мир",
        ),
        ("00$aSobre <O >mar", "Sobre <O >mar", ""),
    ] {
        let read = record(&format!("245 {field}"));
        assert_eq!([read.full_title(), read.variant_titles.join("|")], [title, variants]);
    }
}

#[test]
fn another_script_gives_titles_and_notes_but_no_second_name() {
    let read = incoming(
        "245 00$aA\n880 00$6245-01$aМир /$cТолстой.\n880 ##$6500-02$aИл.\n880 ##$6583-03$aТ\n880 1#$6100-04$aТ",
    );
    assert_eq!(
        [read.record.variant_titles, read.record.other_responsibility, read.record.notes],
        [["Мир"], ["Толстой"], ["Ил."]]
    );
    assert_eq!((read.record.authors, read.unread_tags), (vec![], vec![*b"880"]));
}

#[test]
fn a_count_of_non_sorting_characters_must_end_a_word() {
    for (field, filing) in [
        ("2$aL'école", "école"),
        ("4$aHē polis", "polis"),
        ("3$aHē polis", "polis"),
        ("3$aMapas", ""),
        ("9$aA", ""),
    ] {
        assert_eq!(record(&format!("245 0{field}")).filing_title.unwrap_or_default(), filing);
    }
}

#[test]
fn a_final_full_stop_goes_unless_it_belongs_to_the_last_word() {
    for kept in ["Cartas a J.", "Exemplo, S.A.", "Exemplo, Lda.", "2. vyd.", "Talvez...", "Disco de 12 in."] {
        assert_eq!(record(&format!("245 00$a{kept}")).title, kept);
    }
    for dropped in ["Obra", "The 1990s", "Wells's", "Come in", "Anuario 1902", "史"] {
        assert_eq!(record(&format!("245 00$a{dropped}.")).title, dropped);
    }
}

#[test]
fn an_added_name_is_a_co_author_unless_it_has_another_role() {
    use AuthorRole::*;
    for (field, heading, role, relators) in [
        ("700 1#$aGalo, R. A.$q(Rui Alves),$d1900-", "Galo, R. A. (Rui Alves), 1900-", CoAuthor, ""),
        ("700 1#$aGalo, Rui$qRui Galo$eTradutora", "Galo, Rui", Secondary, "730"),
        ("700 1#$aGalo, Rui,$ejoint author.", "Galo, Rui", CoAuthor, "070"),
        (
            "700 1#$aGalo, Rui$c(pintor)$edesenhos$4http://id.loc.gov/vocabulary/relators/ill",
            "Galo, Rui (pintor)",
            Secondary,
            "440",
        ),
        ("700 0#$aJoão$bIV,$cRei,$eletrado.", "João IV, Rei", Secondary, "letrado"),
        ("700 1#$aGalo, Rui$4ctb", "Galo, Rui", Secondary, ""),
        ("100 1#$aGalo, Rui,$ecomposer.", "Galo, Rui", Main, "230"),
        ("710 1#$aPortugal.$bAssembleia.", "Portugal. Assembleia", CoAuthor, ""),
        ("711 2#$aEncontro$n(3º :$d2019 :$cÉvora).", "Encontro (3º : 2019 : Évora)", CoAuthor, ""),
    ] {
        let author = record(&format!("245 00$aA\n{field}")).authors.remove(0);
        assert_eq!(
            (author.heading().as_str(), author.role, author.relators.concat().as_str()),
            (heading, role, relators)
        );
    }
}

#[test]
fn a_name_with_a_title_is_a_work_and_an_owner_is_provenance() {
    let read = record(
        "245 00$aA\n700 12$aGalo, Rui,$d1900-1950.$tSonatas,$mpiano.\n700 1#$iBaseado em:$aGil, Ana.$tO mar.
710 2#$aConvento.$4fmo\n780 00$tBoletim$x0000-0019",
    );
    assert_eq!((read.authors, read.provenances), (vec![], vec!["Convento".into()]));
    assert_eq!(read.contents, ["Galo, Rui, 1900-1950. Sonatas, piano"]);
    assert_eq!(read.notes, ["Baseado em: Gil, Ana. O mar", "Continua: Boletim, ISSN 0000-0019"]);
}

#[test]
fn a_subject_keeps_its_subdivisions_and_its_authority() {
    let read = record(
        "082 04$a005.13/3\n245 00$aA\n600 10$aGalo, Rui,$d1900-1950.$tSonatas$vCrítica.\n650 #0$aMar.$0http://example.org/mar",
    );
    assert_eq!(read.subjects, ["Galo, Rui, 1900-1950. Sonatas -- Crítica", "Mar", "005.133"]);
    let sea = &read.subject_authorities[1];
    assert_eq!(
        (sea.scheme.as_deref(), shown(sea.address.as_slice()).concat().as_str()),
        (Some("lcsh"), "http://example.org/mar")
    );
}

#[test]
fn a_printer_loses_its_parentheses_and_a_copyright_date_only_stands_in() {
    let read = record("245 00$aA\n260 ##$a[S.l. :$bs.n.],$c1974$e(Praha :$fMír,$g1975).");
    assert_eq!([read.places, read.printers, read.printed_dates], [["Praha"], ["Mír"], ["1974"]]);
    assert_eq!(shown(record("245 00$aA\n264 #4$c©2021").year.as_slice()), ["2021"]);
}

#[test]
fn the_leader_has_its_own_letters() {
    let lines = |kind: char| format!("LDR 00000n{kind}m a2200000   4500\n008 240101s1902\n245 00$aA");
    let types = ['t', 'm', 'o', 'p'].map(|kind| record(&lines(kind)).resource_type);
    assert_eq!(types, [ResourceType::Book, ResourceType::Book, ResourceType::Video, ResourceType::Book]);
    let found = ['t', 'p', 'u', 'y', 'z'].map(|kind| codes(&lines(kind)).concat());
    assert_eq!(found, ["", "unknown-leader-type", "holdings-record", "holdings-record", "authority-record"]);
}

#[test]
fn rights_come_from_540_and_from_a_958_that_is_rnods() {
    let read = incoming(
        "245 00$aA\n540 ##$aUso livre.$uhttps://creativecommons.org/licenses/by/4.0/\n958 ##$bLivre$d1",
    );
    assert_eq!(read.record.dc.rights, ["Uso livre."]);
    assert_eq!(read.stated.rights_statement.unwrap().family(), "by");
    assert_eq!((read.stated.rights, read.stated.europeana), (Some(Rights::Free), Some(true)));
}

#[test]
fn no_break_spaces_in_coded_data_shift_no_position() {
    let coded = "020418s1888    po            000 0 por d".replace(' ', "\u{a0}");
    let mut marc = crate::marc::testing::record("245 10$aOs Maias");
    marc.push_control(crate::marc::Tag::new(8), &coded);
    let record = crate::marc::mapping::read(&marc, None).record;
    assert_eq!((record.year.unwrap().to_string(), record.languages[0].code()), ("1888".to_owned(), "por"));
}
