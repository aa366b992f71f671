//! What reading and writing spreadsheets share: the columns, how a cell spells its values, and tables.

mod column;
pub mod notation;
pub mod table;

pub use column::Column;
pub use table::{Cell, SheetFormat, Table};

use crate::record::{Record, Year};

/// The year of a row whose own year cell is empty.
pub fn year_of_dates(record: &Record) -> Option<Year> {
    record.dc.year().or_else(|| record.printed_dates.iter().find_map(|date| Year::find(date)))
}
