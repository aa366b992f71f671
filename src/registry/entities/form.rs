//! An institution's details as typed, and the rules that turn them into stored ones.

use serde::Deserialize;
use validator::Validate;

use super::identifiers;
use crate::i18n::Locale;
use crate::record::{Coded, Country, Link, text};
use crate::registry::Problems;
use crate::registry::accounts::{check_email, normal_email};
use crate::store::entities::{Details, Entity, EntityKind};

#[derive(Default, Deserialize, Validate)]
#[serde(default)]
pub struct DetailsForm {
    #[validate(length(max = 200, code = "details-too-long"))]
    pub name: String,
    #[validate(length(max = 200, code = "details-too-long"))]
    pub acronym: String,
    pub kind: String,
    pub country: String,
    pub tax_number: String,
    pub isil: String,
    #[validate(length(max = 4000, code = "details-too-long-text"))]
    pub address: String,
    #[validate(length(max = 200, code = "details-too-long"))]
    pub district: String,
    #[validate(length(max = 200, code = "details-too-long"))]
    pub website: String,
    #[validate(length(max = 200, code = "details-too-long"))]
    pub contact_name: String,
    pub email: String,
    #[validate(length(max = 4000, code = "details-too-long-text"))]
    pub contribution: String,
}

/// An applicant must say more than an entity that administrators already know.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Asked {
    NameOnly,
    Everything,
}

impl DetailsForm {
    pub fn of(entity: &Entity) -> Self {
        let details = entity.details.0.clone();
        Self {
            name: entity.name.clone(),
            acronym: details.acronym,
            kind: details.kind.map(|kind| kind.to_string()).unwrap_or_default(),
            country: details.country.map(|country| country.code().to_owned()).unwrap_or_default(),
            tax_number: details.tax_number,
            isil: details.isil,
            address: details.address,
            district: details.district,
            website: details.website.map(|link| link.as_str().to_owned()).unwrap_or_default(),
            contact_name: details.contact_name,
            email: details.contact_email,
            contribution: details.contribution,
        }
    }

    /// The name and details, with every problem added to `problems` in the order of the form.
    pub(super) fn read(&self, asked: Asked, locale: Locale, problems: &mut Problems) -> (String, Details) {
        let mut reader = Reader { asked, too_long: Problems::of(self), problems };
        let name = reader.optional("name", text::clean(&self.name));
        if name.is_empty() {
            reader.problems.add("name", "details-name.missing");
        }
        let acronym = reader.optional("acronym", text::clean(&self.acronym));
        let kind = EntityKind::parse(&self.kind);
        reader.needed("kind", "details-kind.missing", kind.map(|kind| kind.to_string()).unwrap_or_default());
        let country = Country::parse(&self.country).unwrap_or(Country::PORTUGAL);
        let tax_number =
            reader.needed("tax_number", "details-tax-number.missing", text::clean(&self.tax_number));
        let tax_number = reader.parsed("tax_number", "details-tax-number.wrong", &tax_number, |typed| {
            identifiers::tax_number(typed, country)
        });
        let isil = reader.parsed("isil", "details-isil.wrong", &text::clean(&self.isil), |typed| {
            identifiers::is_isil(typed).then(|| typed.to_owned())
        });
        let address = reader.needed("address", "details-address.missing", text::clean_lines(&self.address));
        let district = reader.optional("district", text::clean(&self.district));
        let website = reader.optional("website", text::clean(&self.website));
        let website = reader.parsed("website", "details-website.wrong", &website, web_address);
        let contact_name =
            reader.needed("contact_name", "details-contact-name.missing", text::clean(&self.contact_name));
        let contact_email = normal_email(&self.email);
        if asked == Asked::Everything || !contact_email.is_empty() {
            check_email(reader.problems, "email", &contact_email);
        }
        let contribution = reader.needed(
            "contribution",
            "details-contribution.missing",
            text::clean_lines(&self.contribution),
        );
        let details = Details {
            acronym,
            kind,
            country: Some(country),
            tax_number: tax_number.unwrap_or_default(),
            isil: isil.unwrap_or_default(),
            address,
            district,
            website,
            contact_name,
            contact_email,
            locale,
            contribution,
        };
        (name, details)
    }
}

/// People leave the scheme out of their own site's address.
fn web_address(typed: &str) -> Option<Link> {
    let is_bare_host = !typed.contains([':', '@', ' ']) && typed.contains('.');
    if is_bare_host { Link::parse(&format!("https://{typed}")) } else { Link::parse(typed) }
}

struct Reader<'a> {
    asked: Asked,
    too_long: Problems,
    problems: &'a mut Problems,
}

impl Reader<'_> {
    fn optional(&mut self, field: &str, value: String) -> String {
        if let Some(problem) = self.too_long.iter().find(|problem| problem.field == field) {
            self.problems.add(field, problem.message.clone());
        }
        value
    }

    fn needed(&mut self, field: &str, if_missing: &'static str, value: String) -> String {
        if value.is_empty() && self.asked == Asked::Everything {
            self.problems.add(field, if_missing);
        }
        self.optional(field, value)
    }

    fn parsed<T>(
        &mut self,
        field: &str,
        if_wrong: &'static str,
        typed: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Option<T> {
        let value = parse(typed);
        if value.is_none() && !typed.is_empty() {
            self.problems.add(field, if_wrong);
        }
        value
    }
}
