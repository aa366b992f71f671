//! The year, from the coded dates and the printed ones.

use jiff::Timestamp;
use jiff::tz::Offset;

use super::reading::Reading;
use crate::marc::coded_dates::{CodedDates, DateType};
use crate::record::{Cause, Field, ResourceType, Year};

pub const YEAR_CONFLICT: Cause = Cause::warning("year-conflict");

/// A smaller coded year is a filler, such as `0001`.
const EARLIEST_CODED: u16 = 100;
/// A smaller printed year is most likely of another calendar.
const EARLIEST_PRINTED: u16 = 1450;
/// How far ahead a work may be announced.
const YEARS_AHEAD: u16 = 5;

pub fn finish(reading: &mut Reading) {
    let now = Offset::UTC.to_datetime(Timestamp::now()).year().unsigned_abs();
    let is_possible = |year: &Year| (EARLIEST_CODED..=now + YEARS_AHEAD).contains(&first(*year));
    let is_plausible = |year: &Year| (EARLIEST_PRINTED..=now).contains(&first(*year));
    let dates = CodedDates::of(reading.marc, reading.dialect).unwrap_or_default();
    let incoming = &mut reading.incoming;
    let record = &mut incoming.record;

    let coded = dates.first_year().filter(is_possible);
    let second = dates.second_year().filter(is_possible);
    let printed: Vec<Year> = record.printed_dates.iter().flat_map(|date| years_in(date)).collect();
    let plausible = || printed.iter().copied().filter(is_plausible);
    let best_printed = best(plausible()).or_else(|| best(printed.iter().copied().filter(is_possible)));
    record.year = match coded {
        None => best_printed,
        Some(coded) => {
            let latest = second.filter(|_| dates.kind == DateType::Uncertain).unwrap_or(coded);
            let agreeing = plausible().filter(|&printed| agrees(coded, latest, printed));
            if best(plausible()).is_none() || best(agreeing).is_some() {
                let within =
                    best_printed.filter(|year| year.is_whole() && coded.span().contains(&first(*year)));
                within.or(Some(coded))
            } else {
                let detail = format!("{coded} ≠ {}", record.printed_dates.join(" ; "));
                let conflict = YEAR_CONFLICT.found().about(Field::Year).with_detail(detail);
                incoming.findings.push(conflict);
                // Some systems fill in the year of cataloguing. A serial may well start in that year.
                let is_filler =
                    dates.year_entered().is_some_and(|entered| entered.abs_diff(first(coded)) <= 1)
                        && coded.is_whole()
                        && record.resource_type != ResourceType::Serial
                        && reading.marc.leader()[7] != b's'
                        && !reading.is_export;
                if is_filler { best_printed } else { Some(coded) }
            }
        }
    };
    if dates.kind.is_span() {
        record.end_year =
            second.filter(|end| record.year.is_some_and(|year| first(year) <= *end.span().end()));
    } else if dates.kind == DateType::Reproduction {
        record.dc.created.extend(second.map(String::from));
    }
}

fn first(year: Year) -> u16 {
    *year.span().start()
}

/// The first whole year, else the first partial one.
fn best(years: impl Iterator<Item = Year>) -> Option<Year> {
    years.min_by_key(|year| !year.is_whole())
}

/// Whole years agree within a year of each other. A partial one must hold the other.
fn agrees(earliest: Year, latest: Year, printed: Year) -> bool {
    let slack = u16::from(printed.is_whole());
    first(printed) <= *latest.span().end().max(earliest.span().end()) + slack
        && first(earliest) <= *printed.span().end() + slack
}

/// Every year of a printed date, but for those that an `i.e.` corrects.
fn years_in(date: &str) -> Vec<Year> {
    let bytes = date.as_bytes();
    let starts = (0..bytes.len())
        .filter(|&at| bytes[at].is_ascii_digit() && (at == 0 || !bytes[at - 1].is_ascii_digit()));
    let (mut years, mut last_number) = (Vec::new(), (0, false));
    for at in starts {
        let year = Year::find(&date[at..date.floor_char_boundary(at + 5)]);
        let (since, was_year) = std::mem::replace(&mut last_number, (at, year.is_some()));
        let corrects = || ["i.e", "i. e", "I.e", "I.E"].iter().any(|words| date[since..at].contains(words));
        if year.is_some() && was_year && corrects() {
            years.pop();
        }
        years.extend(year);
    }
    years
}
