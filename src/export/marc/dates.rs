//! The coded dates of an export: the source's, unless the record's years have been edited.

use crate::marc::Dialect;
use crate::marc::coded_dates::{CodedDates, DateType};
use crate::marc::mapping::Account;
use crate::record::{Record, ResourceType, Year};

pub struct Dates {
    /// `yyyymmdd`.
    pub entered: String,
    kind: DateType,
    first: String,
    second: String,
}

impl Dates {
    /// `created` is the day of entry where the source gives none.
    pub fn of(record: &Record, created: String, source: Option<&Account>) -> Self {
        let coded = source.and_then(|account| CodedDates::of(&account.source, account.dialect));
        let is_unedited = source.is_some_and(|Account { record: read, .. }| {
            (read.year, read.end_year, &read.dc.created) == (record.year, record.end_year, &record.dc.created)
        });
        let still_true =
            coded.filter(|coded| is_unedited && (coded.kind != DateType::Unknown || record.year.is_none()));
        let (kind, second) = match still_true {
            Some(coded) => (coded.kind, coded.second.to_owned()),
            None => {
                let (kind, second) = implied(record);
                (kind, second.map(String::from).unwrap_or_default())
            }
        };
        let entered = coded.and_then(CodedDates::day_entered).unwrap_or(created);
        Self { entered, kind, first: record.year.map(String::from).unwrap_or_default(), second }
    }

    /// 100 $a/0-16, or 008/00-14.
    pub fn coded(&self, dialect: Dialect) -> String {
        let is_marc21 = dialect == Dialect::Marc21;
        let year = |year: &str, is_expected: bool| -> String {
            let digits: String = year.chars().take_while(char::is_ascii_digit).collect();
            match is_marc21 && (is_expected || !digits.is_empty()) {
                true => format!("{digits:u<4}"),
                false => format!("{digits:<4}"),
            }
        };
        let has_second =
            self.kind.is_span() || matches!(self.kind, DateType::SerialOfUnknownStatus | DateType::Unknown);
        let entered = &self.entered[if is_marc21 { 2 } else { 0 }..];
        format!(
            "{entered}{}{}{}",
            self.kind.letter(dialect),
            year(&self.first, true),
            year(&self.second, has_second)
        )
    }
}

/// The date type and second year that the record itself implies.
fn implied(record: &Record) -> (DateType, Option<Year>) {
    let is_serial = record.resource_type == ResourceType::Serial;
    let original = record.dc.created.first().and_then(|date| Year::parse(date));
    match (record.year, record.end_year) {
        (None, _) => (DateType::Unknown, None),
        (_, Some(end)) if is_serial => (DateType::CeasedSerial, Some(end)),
        (_, Some(end)) => (DateType::Multiple, Some(end)),
        (year, None) if original.is_some() && original != year => (DateType::Reproduction, original),
        _ if is_serial => (DateType::SerialOfUnknownStatus, None),
        _ => (DateType::Single, None),
    }
}
