use super::*;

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

/// The year, and whether it is in conflict.
fn year(coded: &str, printed: &str) -> (String, bool) {
    let read = incoming(&format!("100 ##$a{coded:17}m  y0pory50      ba\n210 ##$d{printed}"));
    let is_in_conflict = read.findings.iter().any(|finding| finding.cause.code == "year-conflict");
    (read.record.year.map(String::from).unwrap_or_default(), is_in_conflict)
}

#[test]
fn the_coded_year_stays_unless_it_is_impossible_or_the_year_of_cataloguing() {
    for (coded, printed, expected, is_in_conflict) in [
        ("20020430c2002", "[19--?]", "19XX", true),
        ("20020430d2003", "1954", "1954", true),
        ("20020430d1960", "1954", "1960", true),
        ("20020430d1955", "1954", "1955", false),
        ("20020430d1960", "[195-]", "1960", true),
        ("20020430d0001", "1954", "1954", false),
        ("20020430d2954", "1954", "1954", false),
        ("20020430d1960", "1380 h.", "1960", false),
        ("20020430d1992", "5752 [1992]", "1992", false),
        ("20020430d    ", "5752 [1992]", "1992", false),
        ("20020430d1789", "1798 [i.e. 1789]", "1789", false),
        ("20020430d    ", "1798 [i.e. 1789]", "1789", false),
        ("20020430d1798", "1798 [i.e. 1789]", "1798", true),
        ("20020430f19501960", "[ca 1955]", "1950", false),
    ] {
        assert_eq!(year(coded, printed), (expected.to_owned(), is_in_conflict), "{coded} {printed}");
    }
}

#[test]
fn a_serial_may_start_in_the_year_of_cataloguing() {
    let read =
        record("LDR 00000nas  2200000   450 \n100 ##$a20020430a20029999m  y0pory50      ba\n210 ##$d1990-");
    assert_eq!((shown(read.year.as_slice()), read.end_year), (vec!["2002".into()], None));
}

#[test]
fn the_date_type_says_what_the_second_year_is() {
    for (lines, end, original) in [
        ("100 ##$a20020430b18741877", "1877", ""),
        ("100 ##$a20020430g19501952", "1952", ""),
        ("100 ##$a20020430g19509999", "", ""),
        ("100 ##$a20020430h19501949", "", ""),
        ("100 ##$a20020430e19951572", "", "1572"),
        ("245 00$aA\n008 020430d18741877", "1877", ""),
        ("245 00$aA\n008 020430k187419uu", "19XX", ""),
        ("245 00$aA\n008 020430r19951572", "", "1572"),
    ] {
        let read = record(lines);
        assert_eq!(
            [shown(read.end_year.as_slice()).concat(), read.dc.created.concat()],
            [end, original],
            "{lines}"
        );
    }
}
