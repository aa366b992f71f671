//! Numbers to cells. Only its format tells that a number is a date.

use std::collections::HashMap;

use jiff::ToSpan;
use jiff::civil::{Date, date};

use super::Result;
use super::budget::Budget;
use crate::import::sheet::cell::{Cell, CellKind};

#[derive(Debug, Clone, Copy, Default, PartialEq)]
enum Shown {
    #[default]
    Number,
    Date,
    Duration,
}

/// How each of an Excel workbook's styles shows a number.
#[derive(Default)]
pub struct Styles {
    pub counts_from_1904: bool,
    own_formats: HashMap<u16, Shown>,
    format_of_style: Vec<u16>,
}

impl Styles {
    pub fn add_format(&mut self, format: u16, pattern: &str) {
        self.own_formats.insert(format, shown_by(pattern));
    }

    pub fn add_style(&mut self, format: u16, budget: &Budget) -> Result<()> {
        self.format_of_style.push(format);
        budget.hold::<u16>(0)
    }

    pub fn cell(&self, value: f64, style: usize) -> Cell {
        let format = self.format_of_style.get(style).copied().unwrap_or_default();
        let shown = self.own_formats.get(&format).copied().unwrap_or(match format {
            14..=22 | 27..=36 | 45 | 47 | 50..=58 => Shown::Date,
            46 => Shown::Duration,
            _ => Shown::Number,
        });
        match shown {
            Shown::Date if (0.0..1.0).contains(&value) => duration(value),
            Shown::Date => self.day(value).map_or_else(|| number(value), day),
            Shown::Duration if value >= 0.0 => duration(value),
            Shown::Duration | Shown::Number => number(value),
        }
    }

    /// Excel has no dates before 1900. LibreOffice counts backwards for them.
    fn day(&self, days: f64) -> Option<Date> {
        let epoch = match self.counts_from_1904 {
            true => date(1904, 1, 1),
            // Excel counts a 29 February 1900, which never was.
            false if (1.0..60.0).contains(&days) => date(1899, 12, 31),
            false => date(1899, 12, 30),
        };
        let days = Some(days.floor()).filter(|days| days.abs() < 3e6)? as i32;
        epoch.checked_add(days.days()).ok().filter(|date| date.year() > 0)
    }
}

pub fn number(value: f64) -> Cell {
    // Excel keeps fifteen digits, and zeros stand for the rest.
    let text =
        if value.abs() >= 1e15 { format!("{value:.5E}").replace('E', "E+") } else { value.to_string() };
    Cell { text, kind: CellKind::Loose }
}

pub fn day(date: Date) -> Cell {
    Cell { text: date.to_string(), kind: CellKind::Date(date) }
}

/// As in `1896-05-12T00:00:00`.
pub fn written_day(text: &str) -> Option<Cell> {
    text.split('T').next()?.parse().ok().map(day)
}

fn duration(days: f64) -> Cell {
    let seconds = (days * 86_400.0).round() as u64;
    Cell::text(format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60))
}

/// By the first letter of the pattern that is neither quoted, escaped nor a colour or locale in brackets.
fn shown_by(pattern: &str) -> Shown {
    let mut rest = pattern.chars().map(|character| character.to_ascii_lowercase());
    while let Some(character) = rest.next() {
        match character {
            '"' => _ = rest.find(|&next| next == '"'),
            '\\' | '_' | '*' => _ = rest.next(),
            '[' => {
                let inside: String = rest.by_ref().take_while(|&next| next != ']').collect();
                if matches!(inside.as_str(), "h" | "hh" | "m" | "mm" | "s" | "ss") {
                    return Shown::Duration;
                }
            }
            'd' | 'm' | 'y' | 'h' | 's' => return Shown::Date,
            // "General" opens with the `g`.
            ';' | 'g' => break,
            _ => {}
        }
    }
    Shown::Number
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_tells_dates_from_numbers() {
        for pattern in ["dd/mm/yyyy", "[$-816]d \"de\" mmmm;@", "YYYY"] {
            assert_eq!(shown_by(pattern), Shown::Date, "{pattern}");
        }
        for pattern in ["General", "0.00E+00", "[Red]0 \"dias\"", "#,##0\\ \\m", "[$Esc.-816] 0"] {
            assert_eq!(shown_by(pattern), Shown::Number, "{pattern}");
        }
        assert_eq!(shown_by("[h]:mm"), Shown::Duration);
    }
}
