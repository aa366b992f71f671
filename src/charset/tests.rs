use std::io::Read;

use proptest::prelude::*;

use super::*;
use crate::marc::testing::seeded;

const TITLES: [&str; 9] = [
    "Teatro português",
    "Civilização e educação",
    "Os Lusíadas de Luís de Camões",
    "HISTÓRIA DA REVOLUÇÃO",
    "Água e território",
    "Crónica de D. João I",
    "Col·lecció d'història de València",
    "Études françaises à l'école",
    "São Tomé e Príncipe",
];

fn windows(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into_owned()
}

fn cp850(text: &str) -> Vec<u8> {
    oem_cp::encode_string_lossy(text, &oem_cp::code_table::ENCODING_TABLE_CP850)
}

fn iso5426(text: &str) -> Vec<u8> {
    use unicode_normalization::UnicodeNormalization;
    let byte = |c| match c {
        '\u{300}'..='\u{303}' => 0xc1 + (c as u32 - 0x300) as u8,
        '\u{327}' => 0xd0,
        _ => c as u8,
    };
    text.chars().flat_map(|c| c.to_string().nfd().map(byte).collect::<Vec<_>>().into_iter().rev()).collect()
}

fn twice(text: &str) -> String {
    text.bytes().map(char::from).collect()
}

fn detect(bytes: &[u8]) -> (String, Option<Encoding>) {
    let decoded = Decoder::default().decode(bytes);
    (decoded.text.into_owned(), decoded.encoding)
}

fn repairs(bytes: &[u8]) -> Vec<Repair> {
    Decoder::default().decode(bytes).repairs.iter().collect()
}

#[test]
fn each_encoding_is_told_from_a_single_title() {
    for title in TITLES {
        for (bytes, encoding) in [
            (title.into(), Encoding::Utf8),
            (windows(title), Encoding::Windows1252),
            (cp850(title), Encoding::Cp850),
            (iso5426(title), Encoding::Iso5426),
            (twice(title).into(), Encoding::DoubleUtf8),
        ] {
            assert_eq!(detect(&bytes), (title.to_owned(), Some(encoding)));
        }
    }
}

#[test]
fn bibliopac_damage_is_mended_also_after_conversion_to_utf8() {
    let damaged = "CivilizaþÒo e hist¾ria, SÚrie 3¬";
    for bytes in [windows(damaged), damaged.into()] {
        assert_eq!(detect(&bytes).0, "Civilização e história, Série 3ª");
        assert_eq!(repairs(&bytes), [Repair::Bibliopac]);
    }
}

#[test]
fn sound_text_is_never_repaired() {
    let sound = [
        "«A IRMÃ»",
        "AMANHÃ…",
        "É…",
        "Ó» ou Ú»",
        "áœœ",
        "JOÃO E A MAÇÃ",
        "Alþingi og Þjóðin",
        "Straße",
        "SAÚDE",
        "1¾ in.",
        "CAFÉ®",
        "Ângelo",
    ];
    for text in sound {
        for bytes in [text.into(), windows(&format!("{text} : edição"))] {
            assert!(detect(&bytes).0.starts_with(text), "{text} became {}", detect(&bytes).0);
            assert_eq!(repairs(&bytes), [], "{text}");
        }
    }
}

#[test]
fn only_the_values_encoded_twice_are_mended() {
    let record = format!("\x1faPléiade\x1fv{}\x1fe{}", twice("Éd. 1967"), twice(&twice("três")));
    assert_eq!(detect(record.as_bytes()).0, "\x1faPléiade\x1fvÉd. 1967\x1fetrês");
    assert_eq!(detect("itâ€™s Ã‰vora".as_bytes()).0, "it’s Évora");
}

#[test]
fn the_prevailing_encoding_decides_where_several_fit() {
    let read = |encode: fn(&str) -> Vec<u8>, bytes: &[u8]| {
        let mut survey = Survey::default();
        TITLES.iter().for_each(|title| survey.add(&encode(title)));
        survey.decoder(None).decode(bytes).text.into_owned()
    };
    assert_eq!(read(windows, b"JO\xc3O"), "JOÃO");
    assert_eq!(read(iso5426, b"JO\xc3O"), "JOÔ");
    assert_eq!(read(windows, b"CAF\xc9\xbb"), "CAFÉ»");
    assert_eq!(read(windows, &cp850("Educação e história")), "Educação e história");
    assert_eq!(read(windows, "Educação".as_bytes()), "Educação");
}

#[test]
fn a_file_from_portuguese_dos_is_told_from_a_german_one_in_cp850() {
    use oem_cp::code_table::{ENCODING_TABLE_CP850, ENCODING_TABLE_CP860};
    let german = ["Universität", "Blätter für Pädagogik", "Beiträge", "Märchen", "Gespräche", "Die Städte"];
    for (texts, table) in [(&TITLES[..6], &ENCODING_TABLE_CP860), (&german, &ENCODING_TABLE_CP850)] {
        let encoded = |text: &str| oem_cp::encode_string_checked(text, table).unwrap();
        let mut survey = Survey::default();
        texts.iter().for_each(|text| survey.add(&encoded(text)));
        for text in texts {
            assert_eq!(survey.decoder(None).decode(&encoded(text)).text, *text);
        }
    }
}

#[test]
fn a_file_in_mac_roman_is_told_from_one_with_windows_quotes_and_dashes() {
    let quoted = ["Don’t say “no”", "It’s the king’s men’s war—again", "Pre–war"];
    for (texts, encoding) in [(&TITLES[..], encoding_rs::MACINTOSH), (&quoted, encoding_rs::WINDOWS_1252)] {
        let mut survey = Survey::default();
        texts.iter().for_each(|text| survey.add(&encoding.encode(text).0));
        for text in texts {
            assert_eq!(survey.decoder(None).decode(&encoding.encode(text).0).text, *text);
        }
    }
}

#[test]
fn a_chosen_encoding_is_followed_and_what_it_loses_is_reported() {
    let decoded = Decoder::Fixed(Encoding::Utf8).decode(b"Jo\xe3o");
    assert_eq!(
        (&*decoded.text, decoded.repairs.iter().next()),
        ("Jo\u{fffd}o", Some(Repair::LostCharacters))
    );
    assert_eq!(Decoder::Fixed(Encoding::Utf8).decode("Ã©".as_bytes()).text, "Ã©");
    assert_eq!("Latin-1".parse::<Encoding>().unwrap(), Encoding::Windows1252);
    assert!(Encoding::CODES.iter().all(|code| code.parse::<Encoding>().unwrap().code() == *code));
}

#[test]
fn a_stray_byte_does_not_spoil_the_utf8_around_it() {
    let bytes = ["Educação \x1fe".as_bytes(), b"S\xe9rie \x1ffcortad\xc3\x1e"].concat();
    assert_eq!(detect(&bytes).0, "Educação \x1feSérie \x1ffcortad\u{fffd}\x1e");
    assert_eq!(repairs(&bytes), [Repair::MixedEncodings, Repair::LostCharacters]);
}

#[test]
fn sorting_marks_survive_in_eight_bit_records() {
    assert_eq!(detect(b"\x88L'\x89\xc2ecole").0, "\u{98}L'\u{9c}école");
    assert_eq!(detect(b"\x88Le\x89 monde").0, "\u{88}Le\u{89} monde");
    assert_eq!(detect(b"\x88A \x89educa\xe7\xe3o, 5 \x89").0, "\u{88}A \u{89}educação, 5 ‰");
}

#[test]
fn forbidden_characters_are_dropped_and_reported() {
    assert_eq!(detect(b"a\x00b\x0bc\x1e").0, "ab c\x1e");
    assert_eq!(repairs(b"a\x07"), [Repair::ControlCharacters]);
}

#[test]
fn utf16_becomes_utf8_with_or_without_a_byte_order_mark() {
    let text = "Educação 𝄞\n".repeat(20_000);
    for mark in ["", "\u{feff}"] {
        let marked = format!("{mark}{text}");
        let utf16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        for bytes in [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), marked.clone().into()] {
            let mut read = String::new();
            TextStream::new(bytes.as_slice()).unwrap().read_to_string(&mut read).unwrap();
            assert!(read == text);
        }
    }
}

const FOREIGN: [(&[&str], &[&str]); 3] = [
    (
        &["windows-1250", "iso-8859-2"],
        &[
            "Dějiny české knihovny",
            "Přehled tištěných děl",
            "Dzieje książki polskiej",
            "Łódź i okolice",
            "Az első magyar művek",
            "Istoria literaturii româneşti şi a ţării",
            "Povijest hrvatske književnosti, Ivan Mažuranić",
        ],
    ),
    (
        &["windows-1251", "koi8-r"],
        &["История португальской литературы", "Война и мир", "Мёртвые души", "СОБРАНИЕ СОЧИНЕНИЙ", "Москва"],
    ),
    (
        &["windows-1253"],
        &["Ιστορία της ελληνικής γλώσσας", "Ποιήματα", "Η Αθήνα του Περικλή", "ΙΣΤΟΡΙΑ ΤΟΥ ΕΘΝΟΥΣ"],
    ),
];

#[test]
fn other_alphabets_are_told_from_a_single_title() {
    let mut misread = Vec::new();
    for (names, titles) in FOREIGN {
        for (name, title) in names.iter().flat_map(|name| titles.iter().map(move |title| (name, title))) {
            let bytes = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(title).0;
            if detect(&bytes).0 != *title || !repairs(&bytes).is_empty() {
                misread.push((name, detect(&bytes), repairs(&bytes)));
            }
        }
    }
    assert_eq!(misread, []);
}

#[test]
fn western_words_are_not_taken_for_their_likenesses() {
    let words = "Männer père deuxième Søren España São três fête goût così più lunedì città teòric \
        Mécanique Américo século cœur Kjær irmã nº Mª Forlì València Júnior conèixer enllaç poëte";
    for word in words.split(' ') {
        assert_eq!(detect(&windows(word)), (word.to_owned(), Some(Encoding::Windows1252)));
    }
}

#[test]
fn marc_8_is_told_with_and_without_its_escapes() {
    for (bytes, text) in [
        (
            &b"Rela\xf0c\xe4ao da viagem \xe1a \xe2India, por \xa1\xe2od\xe2z"[..],
            "Relação da viagem à Índia, por Łódź",
        ),
        (b"Espa\xe4na", "España"),
        (b"T\xe5oky\xe5o", "Tōkyō"),
        (b"Rossi\xebi\xeca", "Rossii\u{361}a"),
        (b"\x1b(NmOSKWA\x1b(B, 2007", "Москва, 2007"),
        (b"\x1b)N\xed\xc9\xd2\x1b)!E \xe2e", "Мир é"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b(2ylem\x1b(B", "שלום"),
        (b"\x1b$1!0! !0\"\x1fbend", "一 丁\x1fbend"),
        (b"\x1b(S\"\x25a\x1b(B", "ἄ"),
    ] {
        assert_eq!((detect(bytes), repairs(bytes)), ((text.to_owned(), Some(Encoding::Marc8)), vec![]));
    }
    assert_eq!(detect(b"\x1b$1!0\x1e").0, "\u{fffd}\x1e");
    assert_eq!(repairs(b"\x1b[1mbold\x1b(B \x0e"), [Repair::ControlCharacters]);
}

#[test]
fn unimarc_turns_to_cyrillic_and_greek_by_escape_by_shift_or_for_good() {
    assert_eq!(detect(b"\xc2Etudes : \x1b)N\xed\xc9\xd2").0, "Études : Мир");
    assert_eq!(
        detect(b"\xc1\xeb\xa2\xea\xf0\xe1 \xed\xe1\xec \xd3\xec\xe6\xf5\xe1\xec\xa2\xe1\xf7").0,
        "Αθήνα και Πιεραιάς"
    );
    for (declared, shifted) in [("010302  ", "\x1bnmIR\x0f"), ("0102    ", "\x0emIR\x0f")] {
        let record = format!("\x1fa20240101d1999    m  y0rusy{declared}ca\x1e\x1fa{shifted} II");
        assert!(detect(record.as_bytes()).0.ends_with("\x1faМир II"), "{declared}");
    }
}

#[test]
fn text_that_is_words_in_no_reading_is_doubtful_and_its_encoding_is_among_those_offered() {
    for (name, title) in [
        ("windows-1255", "תולדות הספרות העברית החדשה"),
        ("windows-1256", "تاريخ الأدب العربي في الأندلس"),
        ("cp866", "История португальской литературы"),
        ("Shift_JIS", "日本の古典文学について"),
    ] {
        let bytes = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(title).0;
        assert!(repairs(&bytes).contains(&Repair::DoubtfulEncoding), "{name}: {:?}", detect(&bytes));
        assert_eq!(likely_encodings(&bytes)[0], name.parse().unwrap());
        assert_eq!(Decoder::Fixed(name.parse().unwrap()).decode(&bytes).text, title);
    }
}

#[test]
fn degrees_in_iso_5426_are_not_doubtful() {
    let map = b"W 116\xca 22' - N 43\xca 15', \xc2Etat";
    assert_eq!((detect(map).1, repairs(map)), (Some(Encoding::Iso5426), vec![]));
}

#[test]
fn an_encoding_goes_by_any_of_its_names() {
    for (names, code) in [
        ("latin2 ISO_8859-2:1987 l2 Latin-2 iso8859_2", "iso-8859-2"),
        ("cp1251 1251 Win-1251 x-cp1251", "windows-1251"),
        ("us-ascii ANSI 1252 cp1252 ISO-8859-1", "windows-1252"),
        ("MARC8 ansel", "marc-8"),
        ("mac macintosh x-mac-roman", "mac-roman"),
        ("gbk gb2312", "gb18030"),
        ("iso-8859-8-i hebrew", "iso-8859-8"),
        ("latin5", "windows-1254"),
        ("ucs-2 UTF-16BE", "utf-16"),
    ] {
        names.split(' ').for_each(|name| assert_eq!(name.parse::<Encoding>().unwrap().code(), code));
    }
    assert!(["", "ebcdic", "replacement"].iter().all(|name| name.parse::<Encoding>().is_err()));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_bytes_decode_and_keep_their_field_terminators(bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(0x1e), Just(0xc3), prop::sample::select(b"\x1b\x1b$1()N\x0e\x0f".to_vec())], 0..60)) {
        let terminators = |bytes: &[u8]| memchr::memchr_iter(0x1e, bytes).count();
        let chosen = Encoding::CODES.map(|code| Decoder::Fixed(code.parse().unwrap()));
        for decoder in chosen.into_iter().chain([Decoder::default()]) {
            prop_assert_eq!(terminators(decoder.decode(&bytes).text.as_bytes()), terminators(&bytes));
        }
    }

    #[test]
    fn words_in_utf8_come_back_as_they_are(text in "(«?[A-ZÁÉÍÓÚÂÇ]?[a-záéíóúâêôãõçàñü]{1,8}[»…,.]? |[A-ZÁÉÍÓÚÃÕÇ]{1,8}[»…]? ){1,8}") {
        prop_assert_eq!(detect(text.as_bytes()).0, text);
    }
}
