use proptest::prelude::*;

use crate::marc::testing::{damaged, read, seeded, shown};
use crate::marc::{Reader, Syntax};
use crate::stream::Damage;

const RECORD: &str = r#"{"leader":"00000nam a2200000 i 4500","fields":[{"001":"a1"},{"245":{"ind1":"1","ind2":" ","subfields":[{"a":"Educa\u00e7ão {\"leader\": \\"},{"c":1984}]}}]}"#;
const FIELDS: &str = "001 a1\n245 1#$aEducação {\"leader\": \\$c1984";

#[test]
fn every_wrapping_gives_the_same_records() {
    let sorted: serde_json::Value = serde_json::from_str(RECORD).unwrap();
    for record in [RECORD.to_owned(), format!("{sorted:#}"), RECORD.replacen('{', r#"{"_id": "1", "#, 1)] {
        for (wrapping, count) in [
            ("@", 1),
            ("@\r\n@\r\n\u{feff}@\n", 3),
            (" [@,\n@]\n[@]", 3),
            (r#"{"total": 2, "query": {"q": "x"}, "records": [@, @], "next": null}"#, 2),
            ("{\"marc\": @, \"id\": 1}\n{\"marc\": @, \"id\": 2}", 2),
        ] {
            let file = wrapping.replace('@', &record);
            assert_eq!(shown(file.as_bytes()), vec![Ok(FIELDS.to_owned()); count], "{file}");
        }
    }
    assert_eq!(shown(RECORD.repeat(2000).as_bytes()), vec![Ok(FIELDS.to_owned()); 2000]);
}

#[test]
fn damage_is_named_and_never_passed_over() {
    for (broken, damage) in [
        (&RECORD[..60], Damage::CutShort),
        (&RECORD[..5], Damage::NotARecord),
        (&RECORD[1..], Damage::NotARecord),
        (&RECORD.replace("1984", "19 84"), Damage::Json),
        (r#"{"error": "busy"}"#, Damage::NotARecord),
        (&RECORD.replace("a1", &"x".repeat(1 << 20)), Damage::TooLarge),
    ] {
        let file = format!("{RECORD}\n{broken}\n{RECORD}");
        assert_eq!(shown(file.as_bytes()), [Ok(FIELDS.into()), Err(damage), Ok(FIELDS.into())]);
    }
}

#[test]
fn a_list_that_stops_between_two_records_is_noticed() {
    for (end, stopped_early) in [("]", false), (",", true)] {
        let file = format!("[{RECORD}{end}");
        let mut reader = Reader::new(Syntax::Json, file.as_bytes());
        assert_eq!((reader.by_ref().count(), reader.stopped_early()), (1, stopped_early));
    }
}

#[test]
fn other_json_is_not_taken_for_records() {
    assert_eq!(Syntax::of(br#"[{"model": "book", "fields": {"title": "Os Maias"}}]"#), None);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn damage_never_reaches_the_records_around_it(broken in damaged(RECORD.into())) {
        let records = read(Syntax::Json, &[RECORD.as_bytes(), b"\n", &broken, b"\n", RECORD.as_bytes()].concat());
        for parsed in [records.first(), records.last()] {
            prop_assert_eq!(parsed.unwrap().as_ref().unwrap().record.to_string(), format!("{FIELDS}\n"));
        }
    }
}
