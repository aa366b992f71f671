//! Aleph sequential: one field a line, each after its record's system number.
//!
//! `000000012 2001  L $$aLendas da serra` is the number, the tag, two indicators, a script code and the text.

use std::io::{self, Read};

use super::lines::{self, without_direction_marks};
use super::{Parsed, Record, Tag};
use crate::charset::Decoder;
use crate::stream::{Chunk, Damage, Repair, Window};

const NUMBER_DIGITS: usize = 9;
const CONTENT_AT: usize = 18;

struct Line<'a> {
    number: &'a [u8],
    tag: Tag,
    indicators: [char; 2],
    /// Where the field's text starts.
    content_at: usize,
}

impl<'a> Line<'a> {
    fn of(whole: &'a [u8]) -> Option<Self> {
        let line = lines::after_padding(whole);
        let (number, rest) = line.split_at_checked(NUMBER_DIGITS)?;
        let [b' ', a, b, c, first, second, b' ', script, ref rest @ ..] = *rest else {
            return None;
        };
        let is_line = number.iter().all(u8::is_ascii_digit)
            && [first, second].is_ascii()
            && script.is_ascii_uppercase()
            && matches!(rest, [] | [b' ', ..]);
        let content_at = (whole.len() - line.len() + CONTENT_AT).min(whole.len());
        let tag = Tag::parse(&[a, b, c]).filter(|_| is_line)?;
        Some(Self { number, tag, indicators: [first.into(), second.into()], content_at })
    }
}

pub fn recognise(head: &[u8]) -> bool {
    let lines = head.split(|byte| matches!(byte, b'\r' | b'\n')).filter(|line| !line.trim_ascii().is_empty());
    let (fields, all) = lines
        .take(40)
        .fold((0, 0), |(fields, all), line| (fields + usize::from(Line::of(line).is_some()), all + 1));
    fields > 0 && 2 * fields >= all
}

/// The system number of a record too damaged to parse.
pub fn salvage_number(bytes: &[u8]) -> Option<&str> {
    str::from_utf8(Line::of(bytes)?.number).ok()
}

/// The next record. It ends where the number changes, or at a second leader: a file that is meant for
/// loading numbers all its records alike.
pub fn cut<R: Read>(window: &mut Window<R>) -> io::Result<Option<Chunk>> {
    const ONCE: [&str; 3] = ["FMT", "LDR", "001"];
    let (mut chunk, mut number, mut seen) = (Chunk::default(), Vec::<u8>::new(), [false; ONCE.len()]);
    while let Some(start) = lines::line_start(window)? {
        if let Some(line) = Line::of(start) {
            let once = ONCE.iter().position(|tag| *tag == line.tag.as_str());
            let is_repeated = once.is_some_and(|at| std::mem::replace(&mut seen[at], true));
            if number.is_empty() {
                number.extend(line.number);
            } else if number != line.number || is_repeated {
                break;
            }
        }
        // Whatever stands before the first field is a heading.
        lines::pass_line(window, (!number.is_empty()).then_some(&mut chunk))?;
    }
    Ok((!number.is_empty()).then_some(chunk))
}

pub fn parse(bytes: &[u8], decoder: &Decoder) -> Result<Parsed, Damage> {
    let decoded = decoder.decode(bytes.strip_suffix(&[0x1a]).unwrap_or(bytes));
    // Text that was copied from a web page has no-break spaces for its blanks.
    let text = without_direction_marks(decoded.text).replace('\u{a0}', " ");
    let mut repairs = decoded.repairs;
    let (mut record, mut number) = (Record::default(), None);
    // Some libraries show the blanks of coded fields as hyphens.
    let mut blanks: &[char] = &['^'];
    for text in text.split(['\r', '\n']).filter(|line| !line.trim().is_empty()) {
        let Some(line) = Line::of(text.as_bytes()) else {
            repairs.add(Repair::StrayText);
            continue;
        };
        let content = &text[line.content_at..];
        number = str::from_utf8(line.number).ok();
        match line.tag.as_str() {
            "FMT" => {}
            "LDR" => {
                blanks = if content.contains('-') { &['^', '-'] } else { blanks };
                record.set_leader(content.replace(blanks, " ").as_bytes());
            }
            "DEL" if content.trim() == "$$aY" => {
                let mut leader = *record.leader();
                leader[5] = b'd';
                record.set_leader(&leader);
            }
            "006" | "007" | "008" => record.push_control(line.tag, &content.replace(blanks, " ")),
            _ if line.tag.is_control() => record.push_control(line.tag, content.replace('^', " ").trim()),
            _ => record.push_data(line.tag, line.indicators, subfields(line.tag, content)),
        }
    }
    let number = number.ok_or(Damage::NotARecord)?;
    if record.field(1).is_none() && number.contains(|digit| digit != '0') {
        record.push_control(Tag::new(1), number);
    }
    Ok(Parsed { record, encoding: decoded.encoding, repairs })
}

fn subfields(tag: Tag, content: &str) -> impl Iterator<Item = (char, String)> {
    // `^` keeps a blank's place in coded data, and a run of them the place of what is yet to be known.
    let text = move |value: &str| match tag < Tag::new(200) || value.contains("^^") {
        true => value.replace('^', " "),
        false => value.to_owned(),
    };
    let mut pieces = content.trim_end().split("$$");
    let uncoded = pieces.next().map(|value| ('a', text(value.trim())));
    uncoded.into_iter().chain(pieces.filter_map(move |piece| {
        let mut chars = piece.chars();
        Some((chars.next()?, text(chars.as_str())))
    }))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::marc::Syntax;
    use crate::marc::testing::{damaged, read, seeded, shown};
    use crate::stream::Repair;

    const FILE: &str = "000000012 FMT   L BK\n\
        000000012 LDR   L -----nam-a22------i-4500\n\
        000000012 008   L 190724s1999----xr\n\
        000000012 24510 L $$aEmpréstimo de 400$000 :$$bx^2\n\
        000000012 300   L $$a^^^vol.\n";
    const FIELDS: &str =
        "008 190724s1999    xr\n245 10$aEmpréstimo de 400$000 :$bx^2\n300 ##$a   vol.\n001 000000012";

    #[test]
    fn records_part_at_another_number_or_a_second_leader() {
        for line_end in ["\n", "\r\n", "\r\n\r\n"] {
            let file =
                format!("Export\n{FILE}{FILE}\u{feff}{}", FILE.replace("12 ", "13 ")).replace('\n', line_end);
            let expected = [FIELDS.into(), FIELDS.into(), FIELDS.replace("012", "013")];
            assert_eq!(shown(file.as_bytes()), expected.map(Ok));
        }
    }

    #[test]
    fn no_break_spaces_are_blanks() {
        assert_eq!(shown(FILE.replace("300   L", "300\u{a0} \u{a0}L").as_bytes()), [Ok(FIELDS.into())]);
    }

    #[test]
    fn a_deletion_is_read_and_a_broken_line_is_reported() {
        let file = format!("{FILE}000000012 DEL   L $$aY\n0000 245\n");
        let parsed = read(Syntax::Aleph, file.as_bytes()).remove(0).unwrap();
        assert_eq!(&parsed.record.leader()[4..10], b" dam a");
        assert!(parsed.repairs.has(Repair::StrayText));
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn damage_never_reaches_the_next_record(broken in damaged(FILE.replace("12 ", "77 ").into())) {
            let records = read(Syntax::Aleph, &[&broken, &b"\n"[..], FILE.as_bytes()].concat());
            prop_assert_eq!(records.last().unwrap().as_ref().unwrap().record.to_string(), format!("{FIELDS}\n"));
        }
    }
}
