use proptest::prelude::*;

use crate::marc::Syntax;
use crate::marc::testing::{damaged, read, seeded, shown};

const FIELDS: &str = "001 a1\n200 1#$aEducação$fJoão\n700 #1$aAntão$4070";
const MARCEDIT: &str =
    "=LDR  00000ncm\\\\2200000\\\\\\450\\\n=001  a1\n=200  1\\$aEducação$fJoão\n=700  \\1$aAntão$4070\n";

#[test]
fn every_display_gives_the_same_record() {
    for display in [
        MARCEDIT,
        "Etiqueta de registo: 01077ncm 2200325 450\n001 a1\n200 1# $aEducação$fJoão\n700 #1 $aAntão$4070",
        "LEADER 02794ncm0 2200709   450 \n001 a1\n200 1 $aEducação$fJoão\n700  1$aAntão$4070",
        "00100ncm  2200277   450 \n001 a1\n200 1  $a Educação $f João\n700  1 $a Antão $4 070\n\n",
        "Registo 1 de 1\n\nLDR\t-----ncm--22-----\t450\n001\ta1\n200\t1_\t‡aEducação‡fJoão\n700\t_1\t‡aAntão‡4070",
    ] {
        for line_end in ["\n", "\r\n", "\r", "\r\n\r\n"] {
            let file = display.replace('\n', line_end);
            assert_eq!(shown(file.as_bytes()), [Ok(FIELDS.into())], "{file}");
            assert_eq!(
                &read(Syntax::Lines, file.as_bytes())[0].as_ref().unwrap().record.leader()[5..8],
                b"ncm"
            );
        }
    }
}

#[test]
fn records_part_at_a_leader_a_second_number_or_a_blank_line_before_earlier_tags() {
    assert_eq!(shown(MARCEDIT.repeat(3).as_bytes()).len(), 3);
    assert_eq!(shown(format!("{FIELDS}\n{FIELDS}").as_bytes()).len(), 2);
    assert_eq!(shown(b"200 1#$aUm\n300 ##$aNota\n\n101 0#$apor\n200 1#$aDois\n\n200 1#$aTres").len(), 3);
}

#[test]
fn no_break_spaces_and_local_tags_of_a_pasted_record_are_understood() {
    let pasted = "700\u{a0}\u{a0}1\u{a0}$aLuís\u{a0}Antão\nCAT ## $aBATCH";
    assert_eq!(shown(pasted.as_bytes()), [Ok("700 #1$aLuís Antão\nCAT ##$aBATCH".into())]);
}

#[test]
fn a_wrapped_line_continues_its_field() {
    assert_eq!(
        shown(b"200 1#$aOs meus\n100 melhores poemas$fAna"),
        [Ok("200 1#$aOs meus 100 melhores poemas$fAna".into())]
    );
}

#[test]
fn currency_signs_and_mnemonics_are_text() {
    let value = |line: &str| {
        let record = read(Syntax::Lines, line.as_bytes()).remove(0).unwrap().record;
        record.field(300).unwrap().get('a').unwrap().to_owned()
    };
    assert_eq!(value("300 ##$aCustava 150$00 ou US$ 5$bx"), "Custava 150$00 ou US$ 5");
    assert_eq!(value("300    $a Custava US$5 $b x"), "Custava US$5");
    assert_eq!(value("=300  \\\\$a{dollar}5 {ccedil}{tilde}ao {outro}"), "$5 ção {outro}");
    assert_eq!(value("=300  \\\\$a{esc}(NmIR{esc}(B, {mllhring}{macr}Al{U+012B} é {C7}"), "Мир, ʻĀlī é ß");
    assert_eq!(value("300 ##$aDe 400$000 a 12$50, R$10 ou $9.95$bx"), "De 400$000 a 12$50, R$10 ou $9.95");
    assert_eq!(value("300 ##$aEm 1990$5PTBN"), "Em 1990");
    let name = read(Syntax::Lines, b"702 #1$aSilva$f1907-1992$4340").remove(0).unwrap().record;
    assert_eq!(name.field(702).unwrap().get('4'), Some("340"));
}

#[test]
fn direction_marks_are_passed_over_wherever_they_stand() {
    let marked = "\u{200e}001\u{200e} a1\n200 \u{200f}1#\u{200e}$\u{200e}aEducação\u{200e}$fJoão\n700 #1\u{202a}$aAntão$4070";
    assert_eq!(shown(marked.as_bytes()), [Ok(FIELDS.into())]);
}

#[test]
fn the_first_code_may_go_without_saying() {
    let pasted = "008 ######s1902####sp\n100 1  Pérez, Benito, ǂd 1843-1920\n245 14 Las tormentas del 48 /$cB. Pérez\n500 ##Nota.";
    let fields = "008       s1902    sp\n100 1#$aPérez, Benito,$d1843-1920\n245 14$aLas tormentas del 48 /$cB. Pérez\n500 ##$aNota.";
    assert_eq!(shown(pasted.as_bytes()), [Ok(fields.into())]);
}

#[test]
fn marc_21_parts_at_its_own_title_and_not_at_fields_out_of_order() {
    assert_eq!(shown(b"245 10$aOne\n\n245 10$aTwo\n500 ##$aNote\n\n245 10$aThree").len(), 3);
    assert_eq!(
        shown(b"=LDR  00000nam  2200000 a 4500\n\n=906  \\\\$a7\n\n=010  \\\\$a1\n\n=245  10$aOne").len(),
        1
    );
}

#[test]
fn tables_and_prose_are_not_taken_for_records() {
    for text in [
        "Título;Ano\n100 poemas;1999\n",
        "001\tUm título\t1999\n002\tOutro\t2000\n",
        "Label\tTitle\nx\ty\n",
        "Olá.",
    ] {
        assert_eq!(Syntax::of(text.as_bytes()), None, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn damage_never_reaches_the_next_record(broken in damaged(MARCEDIT.into())) {
        let records = read(Syntax::Lines, &[&broken, &b"\n\n"[..], MARCEDIT.as_bytes()].concat());
        prop_assert_eq!(records.last().unwrap().as_ref().unwrap().record.to_string(), format!("{FIELDS}\n"));
    }
}
