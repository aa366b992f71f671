//! What a form demands beyond values that can be read.

use super::entry::{FormField, Shape};
use super::layout::is_about_the_scan;
use super::read::Reader;
use crate::record::{Cause, Field, Finding, ObjectType, Record, Severity, rules};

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
        self.check_years();
        rules::check(&self.record).into_iter().for_each(|finding| self.heed(&finding));
    }

    /// What would reject a record in a lot stops a save too, and so does a page typed as the copy.
    fn heed(&mut self, finding: &Finding) {
        let field = finding.field.unwrap_or(Field::Title);
        if finding.cause == Cause::MISSING_LINK {
            if ![Field::OriginUrl, Field::CatalogueUrl, Field::CopyUrl]
                .into_iter()
                .any(|link| self.is_at_fault(link))
            {
                self.fault_in(field, "problem-no-link");
            }
        } else if finding.cause == Cause::COPY_IS_PAGE {
            if self.touched(Field::CopyUrl) || self.touched(Field::CopyType) {
                self.fault_in(field, finding.message());
            }
        } else if finding.cause.severity == Severity::Error && !self.is_at_fault(field) {
            // A record that was stored before a rule was made can still be mended.
            let is_old = |old: &Finding| old.cause == finding.cause && old.field == finding.field;
            if self.form.is_new() || !rules::check(&self.form.base).iter().any(is_old) {
                self.fault_in(field, finding.message());
            }
        }
    }

    /// Mending a harvested record does not oblige anyone to invent what its source never said. The
    /// language is the exception, since "unknown" is on offer.
    fn is_missing(&self, entry: FormField) -> bool {
        let is_empty = match entry.shape {
            Shape::RightsHolders => self.record.dc.rights.is_empty(),
            Shape::Year if self.record.year.is_some() => false,
            _ => self.form.draft.filled_rows(entry).is_empty(),
        };
        let is_now_scanned =
            self.form.base.object_type == ObjectType::Intention && self.touched(Field::ObjectType);
        let is_demanded = self.form.is_new()
            || is_now_scanned && is_about_the_scan(entry)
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
