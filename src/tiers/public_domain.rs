//! When to suggest the Public Domain Mark. It is only ever a suggestion, which a person confirms.

use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::description::{Life, Period};
use crate::record::{Cause, EuropeanaType, Field, Finding, Record, ResourceType, RightsStatement};

/// A younger edition may hold a preface, notes or pictures by someone whom the record does not name.
const EDITION_AGE: i64 = 70;
const NAMELESS_AGE: i64 = 120;

const AUTHORS_DIED: Cause = Cause::warning("public-domain-authors");
const NAMELESS: Cause = Cause::warning("public-domain-nameless");

/// The law that an entity goes by, in one year.
#[derive(Debug, Clone, Copy)]
pub struct Copyright {
    /// Years after the last author's death.
    pub term: i64,
    pub this_year: i64,
}

impl Copyright {
    /// The European Union's, and Spain's for some authors.
    pub const TERMS: [i64; 2] = [70, 80];

    pub fn today(term: i64) -> Self {
        Self { term, this_year: TimeZone::UTC.to_datetime(Timestamp::now()).year().into() }
    }

    /// The reason to think that a record with no rights statement is of a work in the public domain.
    pub fn expiry(self, record: &Record) -> Option<Finding> {
        let is_recording =
            matches!(record.resource_type.europeana_type(), EuropeanaType::Sound | EuropeanaType::Video);
        // A serial with no end year may still be coming out.
        let may_go_on = record.resource_type == ResourceType::Serial && record.end_year.is_none();
        if record.rights_statement.is_some() || is_recording || may_go_on {
            return None;
        }
        let period = Period::of(record)?;
        let years_since = |year: u16| self.this_year - i64::from(year);
        let age = years_since(*period.span().end());
        let reason = if record.authors.is_empty() {
            let names_nobody =
                record.first_responsibility.is_empty() && record.other_responsibility.is_empty();
            (names_nobody && age > NAMELESS_AGE)
                .then(|| NAMELESS.found().with_detail(period.last.to_string()))
        } else {
            let mut deaths = record.authors.iter().map(|author| Life::of(author).year_of_death());
            let last = deaths.try_fold(0, |last, death| Some(death?.max(last)))?;
            (age > EDITION_AGE && years_since(last) > self.term)
                .then(|| AUTHORS_DIED.found().with_detail(last.to_string()))
        };
        reason.map(|reason| reason.about(Field::RightsStatement))
    }

    /// Gives the mark to a record for which it is suggested, and says why.
    pub fn mark(self, record: &mut Record) -> Option<Finding> {
        let reason = self.expiry(record)?;
        record.rights_statement = RightsStatement::offered().find(|statement| statement.family() == "pdm");
        Some(reason)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::description::samples::book;
    use crate::record::{Author, AuthorRole, Year};

    const IN_2026: Copyright = Copyright { term: 70, this_year: 2026 };

    fn work(year: &str, lives: &[&str]) -> Record {
        let author = |life| Author::from_heading(&format!("Silva, Ana, {life}"), AuthorRole::Secondary);
        Record { year: Year::parse(year), authors: lives.iter().map(author).collect(), ..book() }
    }

    #[test]
    fn every_name_must_have_died_over_the_term_ago_and_the_edition_be_old() {
        for (year, lives, reason) in [
            ("1900", &["1840-1915", "1524?-1580?"][..], Some("1915")),
            ("1955", &["1880-1955"], Some("1955")),
            ("1955", &["1880-1956"], None),
            ("1956", &["1524-1580"], None),
            ("195X", &["1524-1580"], None),
            ("", &["1524-1580"], None),
            ("1900", &["1524-1580", "1870-"], None),
            ("1900", &["fl. 1850-1860"], None),
            ("1905", &[], Some("1905")),
            ("1906", &[], None),
            ("18XX", &[], Some("18XX")),
        ] {
            let detail = IN_2026.expiry(&work(year, lives)).and_then(|reason| reason.detail);
            assert_eq!(detail.as_deref(), reason, "{year} {lives:?}");
        }
        assert_eq!(Copyright { term: 80, ..IN_2026 }.expiry(&work("1930", &["1880-1946"])), None);
    }

    #[test]
    fn nothing_is_suggested_where_the_record_leaves_room_for_a_living_right() {
        let old = work("1850", &[]);
        let serial = Record { resource_type: ResourceType::Serial, ..old.clone() };
        assert!(IN_2026.expiry(&Record { end_year: Year::parse("1860"), ..serial.clone() }).is_some());
        for record in [
            Record { end_year: Year::parse("1990"), ..serial.clone() },
            serial,
            Record { resource_type: ResourceType::Music, ..old.clone() },
            Record { resource_type: ResourceType::Video, ..old.clone() },
            Record { first_responsibility: vec!["por Ana Silva".into()], ..old.clone() },
            Record { rights_statement: RightsStatement::offered().last(), ..old },
        ] {
            assert_eq!(IN_2026.expiry(&record), None, "{record:?}");
        }
    }
}
