use proptest::prelude::*;

use super::*;
use crate::marc::testing::{self, any_record, damaged, iso2709, read, seeded, shown};
use crate::marc::{Syntax, Tag};
use crate::stream::{Damage, MAX_RECORD_BYTES, Repair};

const FIRST: &str = "001 a1\n200 1#$aEducação$fJoão Antão\n210 ##$aÉvora";
const SECOND: &str = "001 a2\n200 1#$aPrograma em C# para todos os que queiram aprender";

fn both() -> Vec<Result<String, Damage>> {
    vec![Ok(FIRST.into()), Ok(SECOND.into())]
}

/// A record as a careless system writes it, with each field's length as `measure` has it.
fn measured(fields: &[(&str, &str)], measure: impl Fn(&str) -> usize) -> Vec<u8> {
    let (mut directory, mut data, mut start) = (String::new(), String::new(), 0);
    for (tag, content) in fields {
        let length = measure(content) + 1;
        directory += &format!("{tag}{length:04}{start:05}");
        data.extend([content, "\x1e"]);
        start += length;
    }
    let base = LEADER_BYTES + directory.len() + 1;
    format!("{:05}nam  22{base:05}   450 {directory}\x1e{data}\x1d", base + start + 1).into_bytes()
}

fn isis(lines: &str, line_end: &[u8]) -> Vec<u8> {
    let dialect = |byte: &u8| match *byte {
        FIELD_END | RECORD_END => b'#',
        SUBFIELD => b'^',
        other => other,
    };
    let bytes: Vec<u8> = iso2709(lines).iter().map(dialect).collect();
    bytes.chunks(80).flat_map(|line| [line, line_end].concat()).collect()
}

#[test]
fn whatever_stands_between_records_is_passed_over() {
    for filler in [&b""[..], b"\n", b"\r\n", b"\r\n\x1a", b"\0\0 ", b"\xef\xbb\xbf"] {
        assert_eq!(shown(&[filler, &iso2709(FIRST), filler, &iso2709(SECOND), filler].concat()), both());
    }
}

#[test]
fn lengths_counted_in_letters_give_way_to_the_separators() {
    let fields = [("001", "a1"), ("200", "1 \x1faEducação\x1ffJoão Antão"), ("210", "  \x1faÉvora")];
    for measure in [|text: &str| text.chars().count(), |_: &str| 0, |text: &str| text.len() + 7] {
        let file = [measured(&fields, measure), iso2709(SECOND)].concat();
        assert_eq!(shown(&file), both());
        assert!(read(Syntax::Iso2709, &file)[0].as_ref().unwrap().repairs.iter().eq([Repair::Lengths]));
    }
}

#[test]
fn a_record_over_99999_bytes_is_read_and_one_over_the_limit_is_refused_alone() {
    let note = format!("  \x1fa{}", "x".repeat(60_000));
    let long = measured(&[("300", &note), ("330", &note), ("200", "1 \x1faFim")], str::len);
    let records = read(Syntax::Iso2709, &long);
    let record = &records[0].as_ref().unwrap().record;
    assert_eq!((record.field(200).unwrap().get('a'), &record.leader()[5..8]), (Some("Fim"), &b"nam"[..]));

    let huge = measured(&[("001", "a0"), ("300", &"x".repeat(MAX_RECORD_BYTES))], |_| 9);
    assert_eq!(shown(&[huge, iso2709(SECOND)].concat()), [Err(Damage::TooLarge), Ok(SECOND.into())]);
}

#[test]
fn fields_may_lack_indicators_or_codes() {
    let file = measured(
        &[("200", "\x1faSem"), ("300", "1984 foi"), ("517", "1 Outro"), ("856", "4\x1fuX")],
        str::len,
    );
    assert_eq!(shown(&file), [Ok("200 ##$aSem\n300 ##$a1984 foi\n517 1#$aOutro\n856 4#$uX".into())]);
}

#[test]
fn the_directory_gives_the_order_when_the_data_has_another() {
    let file = b"00060nam  2200049   450 001000300007200000700000\x1e1 \x1faAb\x1ea1\x1e\x1d";
    assert_eq!(shown(file), [Ok("001 a1\n200 1#$aAb".into())]);
}

#[test]
fn a_record_cut_anywhere_is_refused_and_costs_no_other() {
    let first = iso2709(FIRST);
    for length in 1..first.len() - 1 {
        let cut = &first[..length];
        let at_the_end = shown(&[&iso2709(SECOND), cut].concat());
        assert!(matches!(&at_the_end[..], [Ok(_), Err(_)]), "{length}: {at_the_end:?}");
        let at_the_start = read(Syntax::Iso2709, &[cut, &iso2709(SECOND)].concat());
        assert!(matches!(&at_the_start[..], [Err(_), Ok(_)]), "{length}");
    }
}

#[test]
fn a_missing_record_terminator_loses_nothing() {
    let unterminated = |lines| iso2709(lines).strip_suffix(&[RECORD_END]).unwrap().to_vec();
    assert_eq!(shown(&[unterminated(FIRST), unterminated(SECOND)].concat()), both());
}

#[test]
fn a_directory_that_lists_other_fields_is_refused_rather_than_misread() {
    let file = measured(&[("001", "a1"), ("200", "1 \x1faUm\x1eDois")], |_| 3);
    assert_eq!(shown(&file), [Err(Damage::Directory { listed: 2, found: 3 })]);
}

#[test]
fn isis_exports_are_unwrapped_and_keep_a_hash_in_their_text() {
    for line_end in [&b"\r\n"[..], b"\n", b""] {
        assert_eq!(shown(&[isis(FIRST, line_end), isis(SECOND, line_end), b"\x1a".into()].concat()), both());
    }
}

#[test]
fn standard_records_wrapped_at_80_are_unwrapped() {
    let wrapped =
        |lines| iso2709(lines).chunks(80).flat_map(|line| [line, b"\r\n"].concat()).collect::<Vec<u8>>();
    assert_eq!(shown(&[wrapped(FIRST), wrapped(SECOND)].concat()), both());
}

#[test]
fn what_is_too_long_is_reported_and_nothing_written() {
    let mut out = Vec::new();
    let note = |length| format!("330 ##$a{}\n", "x".repeat(length));
    assert_eq!(
        write(&testing::record(&note(9_995)), &mut out),
        Err(TooLong::Field { tag: Tag::new(330), bytes: 10_000 })
    );
    assert!(matches!(
        write(&testing::record(&note(9_994).repeat(10)), &mut out),
        Err(TooLong::Record { .. })
    ));
    assert!(out.is_empty());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn writing_then_reading_is_lossless(records in prop::collection::vec(any_record(), 1..4)) {
        let mut file = Vec::new();
        records.iter().for_each(|record| write(record, &mut file).unwrap());
        let back = read(Syntax::Iso2709, &file);
        prop_assert_eq!(back.len(), records.len());
        for (record, back) in records.iter().zip(back) {
            let back = back.unwrap();
            prop_assert_eq!(back.record.to_string(), record.to_string());
            prop_assert_eq!(back.repairs.iter().count(), 0);
        }
    }

    #[test]
    fn damage_never_reaches_the_next_record(broken in damaged(iso2709(FIRST))) {
        let records = read(Syntax::Iso2709, &[broken, iso2709(SECOND)].concat());
        let last = records.last().unwrap().as_ref().map(|parsed| parsed.record.to_string());
        prop_assert_eq!(last, Ok(format!("{SECOND}\n")));
    }

    #[test]
    fn damage_to_isis_never_reaches_the_record_before(broken in damaged(isis(SECOND, b"\r\n"))) {
        let records = read(Syntax::Isis, &[isis(FIRST, b"\r\n"), isis(FIRST, b"\r\n"), broken].concat());
        prop_assert_eq!(records[0].as_ref().unwrap().record.to_string(), format!("{FIRST}\n"));
    }
}
