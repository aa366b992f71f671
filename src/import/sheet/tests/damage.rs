//! Workbooks damaged within their ZIP or compound file, and in that container itself. Each is read or
//! refused with a sentence. `PROPTEST_CASES` makes the run longer.

use std::io::{Cursor, Read};

use proptest::collection::vec;
use proptest::sample::{Index, select};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::workbooks::SAVED;
use super::*;

const XLSX: &[u8] = SAVED[0].1;
const ODS: &[u8] = SAVED[1].1;
const XLS: &[u8] = SAVED[2].1;

/// The parts that the readers open.
const XLSX_PARTS: &[&str] = &[
    "xl/worksheets/sheet2.xml",
    "xl/worksheets/_rels/sheet2.xml.rels",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
];

/// What an attribute or a cell may hold instead of its own value.
#[rustfmt::skip]
const ODD_VALUES: &[&str] = &[
    "", "0", "1", "-1", "60", "16384", "65536", "4294967295", "18446744073709551616", "1e308", "-1e308", "NaN",
    "-693594", "A0", "B1", "XFD1048576", "ZZZZZ4294967295", "A9:A1", "A1:A4294967295", "é1", "s", "d", "e",
    "inlineStr", "date", "float", "0000-00-00", "-009999-01-01", "9999-12-31T", "[h", "&#0;", "&#xD800;", "&x;",
    "_xD800_", "_xé", "HYPERLINK(A2&amp;ZZZZ2,1)", "of:=HYPERLINK([.C2];", "HYPERLINK(&quot;", "/", "\u{1f}",
];

/// The attributes by which OpenDocument repeats and merges.
const COUNTS: &[&str] = &["number-rows-repeated", "number-columns-repeated", "number-rows-spanned"];

/// Damage that leaves most of the XML well formed, so that the reader gets beyond it.
#[derive(Debug, Clone)]
enum XmlDamage {
    Attribute(Index, &'static str),
    Text(&'static str),
    Count(&'static str, &'static str),
    Drop,
    CopyTo(Index),
}

fn xml_damage() -> impl Strategy<Value = (Index, XmlDamage)> {
    let damage = prop_oneof![
        6 => (any::<Index>(), select(ODD_VALUES)).prop_map(|(which, value)| XmlDamage::Attribute(which, value)),
        4 => select(ODD_VALUES).prop_map(XmlDamage::Text),
        2 => (select(COUNTS), select(ODD_VALUES)).prop_map(|(name, value)| XmlDamage::Count(name, value)),
        1 => Just(XmlDamage::Drop),
        1 => any::<Index>().prop_map(XmlDamage::CopyTo),
    ];
    (any::<Index>(), damage)
}

fn damaged_xml(xml: &str, damages: &[(Index, XmlDamage)]) -> String {
    // Each piece is a tag without its `<`, and the text after it.
    let mut pieces: Vec<String> = xml.split('<').skip(1).map(str::to_owned).collect();
    for (at, damage) in damages {
        let at = at.index(pieces.len());
        let Some((tag, text)) = pieces[at].split_once('>') else { continue };
        pieces[at] = match damage {
            XmlDamage::Attribute(which, value) if tag.contains('"') => {
                let mut parts: Vec<&str> = tag.split('"').collect();
                let quoted = 2 * which.index(parts.len() / 2) + 1;
                parts[quoted] = value;
                format!("{}>{text}", parts.join("\""))
            }
            XmlDamage::Attribute(_, value) | XmlDamage::Text(value) => format!("{tag}>{value}"),
            XmlDamage::Count(name, value) => pieces[at].replacen(' ', &format!(" {name}=\"{value}\" "), 1),
            XmlDamage::Drop => "!-- -->".to_owned(),
            XmlDamage::CopyTo(place) => format!("{}<{}", pieces[at], place.get(&pieces)),
        };
    }
    format!("<{}", pieces.join("<"))
}

fn with_damaged_part(book: &[u8], part: &str, damages: &[(Index, XmlDamage)]) -> Vec<u8> {
    let (mut book, mut xml) = (ZipArchive::new(Cursor::new(book)).unwrap(), String::new());
    book.by_name(part).unwrap().read_to_string(&mut xml).unwrap();
    let damaged_part = book.index_for_name(part);
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for index in (0..book.len()).filter(|&index| Some(index) != damaged_part) {
        copy.raw_copy_file(book.by_index_raw(index).unwrap()).unwrap();
    }
    copy.start_file(part, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))
        .unwrap();
    copy.write_all(damaged_xml(&xml, damages).as_bytes()).unwrap();
    copy.finish().unwrap().into_inner()
}

/// Each damage picks a record and one of its first bytes, where its kind, lengths and places are.
fn with_damaged_records(damages: &[(Index, usize, u8)]) -> Vec<u8> {
    let mut book = cfb::CompoundFile::open(Cursor::new(XLS.to_vec())).unwrap();
    let mut records = Vec::new();
    book.open_stream("Workbook").unwrap().read_to_end(&mut records).unwrap();
    let next =
        |&at: &usize| Some(at + 4 + usize::from(u16::from_le_bytes(*records.get(at + 2..)?.first_chunk()?)));
    let starts: Vec<usize> = std::iter::successors(Some(0), next).collect();
    for &(record, offset, byte) in damages {
        let at = (record.get(&starts) + offset).min(records.len() - 1);
        records[at] = byte;
    }
    book.create_stream("Workbook").unwrap().write_all(&records).unwrap();
    book.flush().unwrap();
    book.into_inner().into_inner()
}

fn odd_byte() -> impl Strategy<Value = u8> {
    prop_oneof![any::<u8>(), select(&[0, 1, 2, 0x7f, 0x80, 0xfe, 0xff][..])]
}

fn is_read_or_refused(book: &[u8]) -> Result<(), TestCaseError> {
    match read_within(256 << 10, book, &ReadOptions::default()) {
        Ok(_) | Err(Error::Refused(_)) => Ok(()),
        Err(Error::Io(error)) => Err(TestCaseError::fail(format!("blamed on the server: {error:?}"))),
    }
}

#[test]
fn packing_a_workbook_anew_does_it_no_harm() {
    let xlsx = XLSX_PARTS.iter().map(|part| with_damaged_part(XLSX, part, &[]));
    for book in xlsx.chain([with_damaged_part(ODS, "content.xml", &[]), with_damaged_records(&[])]) {
        assert_eq!(shown(&read(book), Field::OriginId), ["1", "2", "3", "4"]);
    }
}

#[test]
fn a_sheet_in_an_unknown_compression_is_the_files_fault() {
    /// In the ZIP's directory, the method stands so many bytes before the part's name.
    const METHOD_BEFORE_NAME: usize = 36;
    let mut book = XLSX.to_vec();
    book[memchr::memmem::rfind(XLSX, XLSX_PARTS[0].as_bytes()).unwrap() - METHOD_BEFORE_NAME] = 9;
    assert_eq!(refusal(&book), "sheet-damaged");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn within_xlsx(
        part in prop_oneof![Just(XLSX_PARTS[0]), select(XLSX_PARTS)],
        damages in vec(xml_damage(), 1..8),
    ) {
        is_read_or_refused(&with_damaged_part(XLSX, part, &damages))?;
    }

    #[test]
    fn within_ods(damages in vec(xml_damage(), 1..12)) {
        is_read_or_refused(&with_damaged_part(ODS, "content.xml", &damages))?;
    }

    #[test]
    fn within_xls(damages in vec((any::<Index>(), 0..32_usize, odd_byte()), 1..8)) {
        is_read_or_refused(&with_damaged_records(&damages))?;
    }

    /// Both kinds of container keep their tables at the two ends of the file.
    #[test]
    fn in_the_container(
        format in 0..SAVED.len(),
        damages in vec((any::<bool>(), 0..1536_usize, odd_byte()), 1..6),
        cut in proptest::option::weighted(0.1, any::<Index>()),
    ) {
        let mut book = SAVED[format].1.to_vec();
        for (is_from_end, offset, byte) in damages {
            let at = if is_from_end { book.len() - 1 - offset } else { offset };
            book[at] = byte;
        }
        book.truncate(cut.map_or(book.len(), |cut| cut.index(book.len())));
        is_read_or_refused(&book)?;
    }
}
