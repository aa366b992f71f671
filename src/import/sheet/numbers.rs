//! Undoing what a spreadsheet program does to years and identifiers that it takes for numbers or dates.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use jiff::ToSpan;
use jiff::civil::{Date, date};

use super::cell::{Cell, CellKind};
use crate::i18n::Locale;
use crate::record::{Field, standard_number};
use crate::sheet::table::guard;
use crate::sheet::{Column, notation};

/// Excel counts days from here, for any date after February 1900.
const EPOCH: Date = date(1899, 12, 30);

/// A year typed into a cell formatted as a date shows as that many days after the epoch, about 1905.
const YEARS_AS_DAYS: RangeInclusive<i32> = 1450..=2050;

#[derive(Debug, PartialEq, Eq)]
pub enum Reading {
    AsTyped,
    Certain(String),
    /// Very likely right, and worth a warning.
    Restored(String),
    /// Kept as it is, though it may stand for this year.
    MayBeYear(String),
    /// Digits are gone for good.
    Rounded,
    /// A formula failed.
    Error,
    /// An export had no room for the value.
    LeftOut,
}

static TOO_LONG: LazyLock<[String; 3]> = LazyLock::new(|| Locale::ALL.map(notation::too_long));

pub fn read(column: Column, cell: &Cell) -> Reading {
    let text = cell.text.trim();
    match (column, &cell.kind) {
        (_, CellKind::Error) => Reading::Error,
        _ if TOO_LONG.contains(&cell.text) => Reading::LeftOut,
        (Column::Field(Field::Year), CellKind::Date(date)) => year_of(*date),
        (Column::Field(Field::Year), CellKind::Loose | CellKind::Text) => year(text),
        // Here a day of 1904 is as likely as a year in a cell formatted as a date.
        (_, CellKind::Date(date)) if column.holds_dates() => {
            year_shown_as(*date).map_or(Reading::AsTyped, Reading::MayBeYear)
        }
        (_, CellKind::Loose) if column.holds_dates() => match date_counted_by(text) {
            Some(date) => Reading::Restored(date.to_string()),
            None if is_year_with_thousands(text) => whole(text, Reading::Certain),
            None => without_decimals(text).map_or(Reading::AsTyped, Reading::Certain),
        },
        (Column::Field(field @ (Field::Isbns | Field::Issns | Field::Ismns)), CellKind::Loose) => {
            whole(text, |digits| standard(field, digits))
        }
        (Column::Number, _) => whole(text, Reading::Certain),
        // Full stops and an `E` may well belong to an origin number; `E+` does not.
        (Column::Field(Field::OriginId), CellKind::Loose) if text.contains("E+") || text.contains("e+") => {
            whole(text, Reading::Certain)
        }
        (Column::Field(Field::OriginId), CellKind::Loose) => {
            without_decimals(text).map_or(Reading::AsTyped, Reading::Restored)
        }
        _ => Reading::AsTyped,
    }
}

/// Hands on the digits of a whole number written as `1572.0`, `1,572` or `1,572E+03`.
fn whole(text: &str, then: impl Fn(String) -> Reading) -> Reading {
    let text = text.replace([' ', '\u{A0}', '\u{202F}'], "");
    if !guard::looks_numeric(&text) {
        return Reading::AsTyped;
    }
    if let Some((mantissa, exponent)) = text.split_once(['E', 'e']) {
        let (units, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let is_exact = exponent.parse() == Ok(decimals.len());
        return if is_exact { then(format!("{units}{decimals}")) } else { Reading::Rounded };
    }
    let mut groups: Vec<&str> = text.split(['.', ',']).collect();
    if groups.len() > 1 {
        groups.pop_if(|last| matches!(*last, "0" | "00"));
    }
    let is_grouped = groups.iter().skip(1).all(|group| group.len() == 3);
    if is_grouped { then(groups.concat()) } else { Reading::AsTyped }
}

/// As in `1.851` or `1 851`.
fn is_year_with_thousands(text: &str) -> bool {
    let parts = text.split_once(['.', ',', ' ', '\u{A0}', '\u{202F}']);
    matches!(parts, Some(("1" | "2", rest)) if rest.len() == 3 && rest.bytes().all(|byte| byte.is_ascii_digit()))
}

/// The digits of `1572.0`.
fn without_decimals(text: &str) -> Option<String> {
    let (digits, decimals) = text.split_once(['.', ','])?;
    (matches!(decimals, "0" | "00") && digits.parse::<u64>().is_ok() && guard::looks_numeric(digits))
        .then(|| digits.to_owned())
}

/// Puts back leading zeros, where the check digit then agrees.
fn standard(field: Field, digits: String) -> Reading {
    let padded = match field {
        Field::Isbns => Some(format!("{digits:0>10}")).filter(|isbn| standard_number::isbn(isbn).is_some()),
        Field::Issns => standard_number::issn(&format!("{digits:0>8}")),
        _ => None,
    };
    match padded {
        Some(padded) if padded != digits && digits.len() >= 5 => Reading::Restored(padded),
        _ => Reading::Certain(digits),
    }
}

fn year(text: &str) -> Reading {
    let day = text.split([' ', 'T']).next().unwrap_or_default();
    let formats = ["%Y-%m-%d", "%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y", "%m/%d/%Y"];
    let dates = formats.into_iter().filter_map(|format| Date::strptime(format, day).ok());
    if let Some(date) = dates.into_iter().find(|date| date.year() >= 1000) {
        return year_of(date);
    }
    whole(text, |digits| match date_counted_by(&digits) {
        Some(date) => Reading::Restored(date.year().to_string()),
        None => Reading::Certain(digits),
    })
}

fn year_of(date: Date) -> Reading {
    year_shown_as(date).map_or_else(|| Reading::Certain(format!("{:04}", date.year())), Reading::Restored)
}

/// Five digits are a date that has lost its format.
fn date_counted_by(digits: &str) -> Option<Date> {
    let days =
        digits.parse::<i32>().ok().filter(|days| digits.len() == 5 && (10_000..60_000).contains(days))?;
    EPOCH.checked_add(days.days()).ok()
}

/// The year that shows as this date in a cell formatted as one.
fn year_shown_as(date: Date) -> Option<String> {
    let days = (date - EPOCH).get_days();
    // The first of January is how a date column spells a bare year.
    (YEARS_AS_DAYS.contains(&days) && date != date.first_of_year()).then(|| days.to_string())
}
