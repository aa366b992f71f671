//! Spreadsheets to records.

use super::{Error, Lot, detect::Foreign};

pub(super) fn read_text(name: &str, _: &mut dyn std::io::Read, _: &mut Lot) -> Result<(), Error> {
    Err(Foreign::Unknown.refusal(name))
}

pub(super) fn read_workbook(name: &str, _: std::fs::File, _: &mut Lot) -> Result<(), Error> {
    Err(Foreign::Unknown.refusal(name))
}
