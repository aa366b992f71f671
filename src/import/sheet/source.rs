//! A row as it came, under its header, as CSV that reads back as the same record.

use std::io;

use super::cell::{Cell, CellKind, Row};
use super::header::{Header, Heading, Meaning};
use crate::import::interpret;
use crate::record::{Field, FieldKind, Link};
use crate::sheet::Column;
use crate::sheet::table::guard;

/// Spells out the hyperlinks that the record has a use for, since CSV has nowhere to hide them.
pub fn spell_hyperlinks(header: &Header, row: &mut Row) {
    for (column, (heading, cell)) in header.headings.iter().zip(&mut row.cells).enumerate() {
        if let CellKind::Linked(target) = &cell.kind {
            let spelt = spelt(heading, &cell.text, target, header.is_export);
            row.formerly.entry(column).or_insert_with(|| cell.text.clone());
            *cell = Cell::text(spelt.unwrap_or_else(|| std::mem::take(&mut cell.text)));
        }
    }
}

/// `None` where the text says all: the hyperlink leads to a local file, or is one of the text's several addresses.
fn spelt(heading: &Heading, text: &str, target: &str, is_export: bool) -> Option<String> {
    let link = Link::parse(target).filter(|_| interpret::addresses(text).len() < 2)?;
    match heading.meaning {
        Meaning::Address | Meaning::Links => Some(target.to_owned()),
        Meaning::Unknown if heading.may_hold_links() => Some(target.to_owned()),
        Meaning::Column(Column::Field(field)) if field.kind() == FieldKind::Link => Some(target.to_owned()),
        Meaning::Column(Column::Field(Field::Identifiers)) if Link::parse(text).is_some() => {
            Some(target.to_owned())
        }
        Meaning::Column(Column::Field(
            Field::Title | Field::Identifiers | Field::OriginId | Field::Holdings,
        )) if !is_export && link.as_str().len() < 2000 => Some(format!("<a href=\"{link}\">{text}</a>")),
        _ => None,
    }
}

/// The row's cells as 0.1.0 kept them, if that was otherwise.
pub fn former_cells(Row { mut cells, formerly, .. }: Row) -> Option<Vec<Cell>> {
    let differs = !formerly.is_empty();
    formerly.into_iter().for_each(|(column, text)| cells[column] = Cell::text(text));
    differs.then_some(cells)
}

/// Sources come back to their sender as a file for Excel, so they are guarded as exports are.
pub fn line(start: Vec<u8>, cells: &[Cell], delimiter: u8) -> io::Result<Vec<u8>> {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(delimiter).terminator(csv::Terminator::CRLF).buffer_capacity(1 << 10);
    let mut writer = builder.from_writer(start);
    for Cell { text, kind } in cells {
        let cell = text.as_str().into();
        // A guard would pass off a number that is rounded already as what was typed, and an error as text.
        let is_rounded = *kind == CellKind::Loose && guard::looks_numeric(text) && text.contains(['E', 'e']);
        let is_bare = is_rounded || *kind == CellKind::Error && guard::is_error(text);
        writer.write_field(if is_bare { text.into() } else { guard::add(&cell) }.as_bytes())?;
    }
    writer.write_record(None::<&[u8]>)?;
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}
