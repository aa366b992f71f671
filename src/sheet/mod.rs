//! What reading and writing spreadsheets share: the columns, how a cell spells its values, and tables.

mod column;
pub mod notation;
pub mod table;

pub use column::Column;
pub use table::{Cell, SheetFormat, Table};

use crate::record::{Record, Year};

/// What an export's empty year cell stands for. Exports of every release rely on it, so unlike the
/// rules for other systems' dates it must never change.
pub fn year_of_dates(record: &Record) -> Option<Year> {
    year_of_dublin_core(record).or_else(|| record.printed_dates.iter().find_map(|date| Year::find(date)))
}

/// The part of [`year_of_dates`] that comes first.
pub fn year_of_dublin_core(Record { dc, .. }: &Record) -> Option<Year> {
    [&dc.created, &dc.issued, &dc.dates].into_iter().flatten().find_map(|date| Year::find(date))
}
