//! Delimited text in any encoding, with whichever separator makes it a table.

mod cut;

use std::collections::BTreeMap;
use std::io::Read;

use super::cell::{Cell, CellKind, Row};
use super::header::{self, Fit, Header, Mapping, SEARCHED_ROWS};
use super::table::Table;
use super::workbook::typed_hyperlink;
use crate::charset::{Decoder, Survey};
use crate::import::detect::Foreign;
use crate::import::{Error, Lot, readings};
use crate::record::{Cause, MAX_RECORD_BYTES, text};
use crate::sheet::table::guard;
use crate::stream::Repair;
use cut::{BETWEEN_CELLS, Line, Lines};

const TOO_WIDE: Cause = Cause::error("row-too-wide");
const CUT_SHORT: Cause = Cause::error("row-cut-short");

/// In order of preference, where nothing else decides.
const DELIMITERS: [u8; 4] = *b";\t,|";

pub fn read_text(name: &str, input: &mut dyn Read, lot: &mut Lot) -> Result<(), Error> {
    let mut head = Vec::new();
    input.take(MAX_RECORD_BYTES as u64).read_to_end(&mut head)?;
    let mut charsets = Survey::default();
    head.split(|&byte| byte == b'\n' || byte == b'\r').for_each(|line| charsets.add(line));
    let decoder = charsets.decoder(lot.encoding.filter(|_| !lot.is_utf16));
    let mapping = &lot.context.options.columns;
    let Layout { delimiter, above, header_row } =
        layout(&head, &decoder, mapping).ok_or_else(|| Foreign::Unknown.refusal(name))?;

    lot.note_format("CSV");
    if let Some(remark) = header::remark_on_rows_above(name, &above, &header_row) {
        lot.remark(remark);
    }
    let before = lot.records();
    let width = header_row.cells.len();
    let mut table = Table::new(Header::new(&header_row, mapping), delimiter)?;
    let mut all_were_full = None;
    let lines = (1..).zip(Lines::new(head.as_slice().chain(input), delimiter));
    for (number, line) in lines.skip_while(|&(number, _)| number <= header_row.number) {
        let line = line?;
        let mut row = decode(number, &line, &decoder);
        if row.is_blank() {
            continue;
        }
        // An unquoted separator has pushed the later cells into the wrong columns.
        if row.cells.iter().skip(width).any(|cell| !cell.is_blank()) {
            row.damage.get_or_insert(TOO_WIDE);
        } else if !line.is_ended && line.width < width && all_were_full == Some(true) {
            row.damage.get_or_insert(CUT_SHORT);
        }
        all_were_full = Some(all_were_full.unwrap_or(true) && (line.width >= width || row.damage.is_some()));
        if row.repairs.has(Repair::DoubtfulEncoding)
            && lot.survey.readings.is_empty()
            && let Some(column) = table.title_column()
        {
            lot.survey.readings = readings::of(&line.bytes, |decoder| {
                let row = decode(number, &line, decoder);
                row.cells.get(column).map(|title| text::clean(&title.text)).unwrap_or_default()
            });
        }
        table.push(row, lot)?;
    }
    table.finish(lot);
    if lot.records() > before { Ok(()) } else { Err(Error::refused("sheet-no-rows", name)) }
}

struct Layout {
    delimiter: u8,
    above: Vec<Row>,
    header_row: Row,
}

/// `None` if the text is no table at all.
fn layout(head: &[u8], decoder: &Decoder, mapping: &Mapping) -> Option<Layout> {
    let stated =
        head.strip_prefix(b"sep=").and_then(<[u8]>::first).filter(|mark| mark.is_ascii_punctuation());
    let candidates = stated.into_iter().chain(&DELIMITERS).filter_map(|&delimiter| {
        let lines = (1..).zip(Lines::new(head, delimiter).map_while(Result::ok));
        let rows = lines.map(|(number, line)| decode(number, &line, decoder));
        let mut rows: Vec<Row> =
            rows.filter(|row| row.damage.is_none() && !row.is_blank()).take(SEARCHED_ROWS).collect();
        let (at, fit) = header::find(&rows, mapping)?;
        let mut table = Some(rows.split_off(at)).filter(|table| is_table(table, fit))?;
        Some((fit, Layout { delimiter, above: rows, header_row: table.swap_remove(0) }))
    });
    candidates.rev().max_by_key(|&(fit, _)| fit).map(|(_, layout)| layout)
}

/// With hardly a known header, only even rows under short headings tell a table from prose.
fn is_table(rows: &[Row], fit: Fit) -> bool {
    const LONGEST_HEADING: usize = 60;
    let Some((header, below)) = rows.split_first() else { return false };
    let even = below.iter().filter(|row| row.cells.len() == header.cells.len()).count();
    let is_short = header.cells.iter().all(|cell| cell.text.len() <= LONGEST_HEADING);
    match fit.known {
        0 => fit.filled > 1 && is_short && even > 0 && 10 * even >= 9 * below.len(),
        1 => header.number == 1 || 2 * even > below.len(),
        _ => true,
    }
}

fn decode(number: u64, line: &Line, decoder: &Decoder) -> Row {
    // DOS ends a text file with this byte.
    let decoded = decoder.decode(line.bytes.strip_suffix(&[0x1a]).unwrap_or(&line.bytes));
    let mut formerly = BTreeMap::new();
    let read = |(column, typed): (usize, &str)| match typed_hyperlink(typed) {
        Some(linked) => {
            formerly.insert(column, typed.to_owned());
            linked
        }
        None => cell(typed),
    };
    let cells = decoded.text.split(char::from(BETWEEN_CELLS)).enumerate().map(read).collect();
    Row {
        number,
        cells,
        formerly,
        damage: line.damage.clone(),
        encoding: decoded.encoding,
        repairs: decoded.repairs,
    }
}

fn cell(text: &str) -> Cell {
    // Other programs guard a number by writing it as `="0123"`.
    let as_formula = || text.strip_prefix("=\"")?.strip_suffix('"').filter(|inner| !inner.contains('"'));
    let (text, kind) = match guard::remove(text).or_else(as_formula) {
        Some(text) => (text, CellKind::Text),
        None if guard::is_error(text) => (text, CellKind::Error),
        None => (text, CellKind::Loose),
    };
    Cell { text: text.to_owned(), kind }
}
