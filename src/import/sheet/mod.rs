//! Spreadsheets to records: CSV however it was saved, and XLSX.

mod cell;
mod csv;
mod header;
mod names;
mod numbers;
mod record;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

pub(super) use csv::read_text;
pub(super) use workbook::read_workbook;
