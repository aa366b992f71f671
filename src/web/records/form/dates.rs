//! The year: as it is typed, or as the printed date gives it.

use super::entry::FormField;
use super::read::Reader;
use crate::i18n::Message;
use crate::record::{Field, Record, Year, text};

/// Ways of typing that there is no year, folded.
const UNKNOWN: [&str; 6] = ["", "unknown", "desconhecido", "desconegut", "s d", "s a"];

pub fn printed_year(record: &Record) -> Option<Year> {
    record.printed_dates.iter().find_map(|date| year_in(date))
}

/// Words may name a century or a decade, but three digits alone are a slip of the hand.
fn year_in(date: &str) -> Option<Year> {
    if date.contains(char::is_alphabetic) { Year::read(date) } else { Year::find(date) }
}

impl Reader<'_> {
    /// A year that was typed beats the box for "unknown".
    pub(super) fn year(&mut self, entry: FormField, typed: &str) {
        let years = typed.split(|character: char| !character.is_ascii_digit()).filter(|run| run.len() == 4);
        let (bare, is_range) = (Year::parse(typed), years.count() > 1);
        self.record.year = bare.or_else(|| year_in(typed).filter(|_| !is_range));
        if self.record.year.is_none() && !UNKNOWN.contains(&text::fold(typed).as_str()) {
            self.fault(entry, 0, Message::new("problem-year").with("detail", typed));
        }
        // `ca. 1910` says more than a year can hold.
        if bare.is_none() && self.record.year.is_some() && self.record.printed_dates.is_empty() {
            Field::PrintedDates.fill(&mut self.record, [typed]);
        }
    }

    /// The printed date gives the year when it is left blank, or when it gave the year before.
    pub(super) fn infer_year(&mut self) {
        let (form, entry) = (self.form, FormField::new(Field::Year));
        let is_left_blank = form.draft.has(entry) && form.draft.filled_rows(entry).is_empty();
        let followed = self.touched(Field::PrintedDates)
            && !self.touched(Field::Year)
            && form.base.year == printed_year(&form.base);
        if is_left_blank || followed {
            self.record.year = printed_year(&self.record).or(self.record.year);
        }
    }

    pub(super) fn check_years(&mut self) {
        let Record { year: Some(first), end_year: Some(last), .. } = self.record else { return };
        if last.span().end() < first.span().start()
            && (self.touched(Field::Year) || self.touched(Field::EndYear))
        {
            self.fault_in(Field::EndYear, Message::new("problem-end-year").with("year", first.to_string()));
        }
    }
}
