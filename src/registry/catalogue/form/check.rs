//! What a form demands beyond values that can be read.

use super::Target;
use super::entry::{FormField, Shape};
use super::read::Reader;
use crate::record::{Cause, Field, Finding, Record, rules};

impl Reader<'_> {
    pub(super) fn check(&mut self) {
        let form = self.form;
        for entry in form.entries().filter(|entry| entry.is_required) {
            if self.is_missing(entry) {
                let key = match entry.field {
                    Field::Year => "problem-no-year",
                    Field::Languages => "problem-no-language",
                    _ => "problem-required",
                };
                self.fault(entry, 0, key);
            }
        }
        let links = [Field::OriginUrl, Field::CatalogueUrl, Field::CopyUrl];
        let has_bad_link = links.into_iter().any(|field| self.is_at_fault(field));
        for finding in rules::check(&self.record) {
            let cause = finding.cause.clone();
            if cause == rules::LONG_IDENTIFIER && self.touched(Field::OriginId) {
                self.fault_in(Field::OriginId, finding.message());
            } else if cause == Cause::MISSING_LINK && !has_bad_link {
                self.fault_in(Field::OriginUrl, "problem-no-link");
            } else if cause == Cause::COPY_IS_PAGE
                && (self.touched(Field::CopyUrl) || self.touched(Field::CopyType))
            {
                self.fault_in(Field::CopyUrl, cause.found().message());
            }
        }
    }

    /// Mending a harvested record does not oblige anyone to invent what its source never said. The
    /// language is the exception, since "unknown" is on offer.
    fn is_missing(&self, entry: FormField) -> bool {
        let is_empty = match entry.shape {
            Shape::RightsHolders => self.record.dc.rights.is_empty(),
            _ => self.form.draft.filled_rows(entry).is_empty(),
        };
        let is_demanded = matches!(self.form.target, Target::New { .. })
            || self.touched(entry.field)
            || entry.field == Field::Languages && self.record != self.form.base;
        is_empty && is_demanded
    }
}

/// What a cataloguer should look at again, though it stops no save.
pub fn warnings(record: &Record) -> Vec<Finding> {
    let is_worth_a_look =
        |finding: &Finding| [Cause::BAD_CHECK_DIGIT, Cause::COPY_IS_PAGE].contains(&finding.cause);
    rules::check(record).into_iter().filter(is_worth_a_look).collect()
}
