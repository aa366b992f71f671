//! Spreadsheets to records: CSV however it was saved, XLSX, ODS and XLS.

mod cell;
mod csv;
mod header;
mod numbers;
mod record;
mod source;
mod survey;
mod table;
#[cfg(test)]
mod tests;
mod workbook;

pub(super) use csv::read_text;
pub use header::{column_choices, column_code, is_same_header};
pub use survey::SurveyedColumn;
pub(super) use workbook::read_workbook;
