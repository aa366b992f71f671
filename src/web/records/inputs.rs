//! The control that each field, and each part of one, is typed into.

use super::controls::Builder;
use super::form::{self, FormField, Shape};
use super::relator::{self, Relator};
use crate::record::{
    AuthorKind, AuthorRole, Coded, Country, Field, FieldKind, Language, Level, Link, ObjectType,
    ResourceType, Rights, RightsStatement, text,
};
use crate::web::shell::Control;

/// The languages that the MDC manual calls the commonest.
const MDC_LANGUAGES: [&str; 4] = ["cat", "spa", "fre", "eng"];

impl Builder<'_> {
    pub(super) fn control(&self, entry: FormField, value: &str) -> Control {
        let input = self.page.input(entry.name(), entry.label().key()).value(value);
        match entry.field.kind() {
            FieldKind::Flag => self.page.checkbox(entry.name(), entry.label().key(), is_ticked(value)),
            FieldKind::Choice => self.picker(entry, input.kind("select"), value),
            FieldKind::Prose => input.kind("textarea"),
            FieldKind::Year if entry.field == Field::Year => {
                let is_unknown = self.form.draft.first("year_unknown").is_some_and(is_ticked);
                let printed = form::printed_year(self.record).filter(|_| !is_unknown);
                following(input, "printed_date year_unknown", &printed.map(String::from).unwrap_or_default())
            }
            FieldKind::Year => input.short().attribute("autocomplete", "off"),
            FieldKind::Link => match entry.field {
                Field::ThumbnailUrl => input.kind("url").attribute("placeholder", self.page.t("no-preview")),
                // Its media type may follow the address.
                Field::OtherCopies => input,
                _ => input.kind("url"),
            },
            FieldKind::Line | FieldKind::Parts | FieldKind::Annotation => self.text_box(entry, input),
        }
    }

    fn text_box(&self, entry: FormField, input: Control) -> Control {
        match entry.field {
            Field::RightsNotes if entry.shape != Shape::RightsHolders => input.kind("textarea"),
            Field::Types => input.attribute("list", "dc-types"),
            Field::Formats => input.attribute("list", "media-types"),
            Field::CopyType => {
                let offered = self.record.links.copy.as_ref().and_then(Link::media_type).unwrap_or_default();
                following(input.attribute("list", "media-types"), "copy_url", offered)
            }
            Field::Authors => suggesting(input, entry, "name"),
            Field::Subjects => suggesting(input, entry, "subject"),
            Field::Publishers | Field::Printers => suggesting(input, entry, "publisher"),
            Field::Places => suggesting(input, entry, "place"),
            _ => input,
        }
    }

    fn picker(&self, entry: FormField, select: Control, value: &str) -> Control {
        let locale = self.page.locale;
        match entry.field {
            Field::ResourceType => select.coded(ResourceType::ALL),
            Field::Level => select.coded(Level::ALL),
            Field::Rights => select.coded(Rights::ALL),
            Field::ObjectType => select.coded(ObjectType::ALL),
            Field::Languages if entry.follows_manual() => {
                select.option("", "option-choose").options(self.mdc_languages())
            }
            Field::Languages => select.option("", "option-choose").languages(),
            Field::CataloguingLanguage => select.option("", "option-none").languages(),
            Field::Countries => select.option("", "option-none").options(
                Country::by_name(locale).into_iter().map(|country| (country.code(), country.name(locale))),
            ),
            Field::RightsStatement if entry.follows_manual() => self.europeana_rights(select, value),
            Field::RightsStatement => select.option("", "option-none").statements(),
            // A list that has no picker here is typed, by code or by name.
            _ => select.kind("text"),
        }
    }

    /// One control of a row that has several.
    pub(super) fn part(&self, entry: FormField, name: &'static str, value: &str) -> Control {
        let input = self.page.input(name, format!("part-{name}")).value(value);
        match name {
            "year_unknown" => self.page.checkbox(name, "part-year_unknown", is_ticked(value)),
            "author" => suggesting(input, entry, "name"),
            "author_dates" => input.attribute("data-suggest-fills", "dates"),
            "author_relator" => {
                let is_secondary =
                    |relator: &&Relator| ResourceType::ALL.iter().all(|&kind| relator.is_secondary_in(kind));
                let secondary: Vec<&str> =
                    Relator::ALL.iter().filter(is_secondary).map(|one| one.code()).collect();
                let select = input.kind("select").attribute("data-secondary", secondary.join(" "));
                select.option("", "option-none").options(self.relators(value))
            }
            "author_role" => input.kind("select").option("", "option-by-function").coded(AuthorRole::ALL),
            "author_kind" => {
                input.kind("select").attribute("data-suggest-fills", "kind").coded(AuthorKind::ALL)
            }
            "author_authority_url" => input.kind("url").attribute("data-suggest-fills", "authority_url"),
            "series" => suggesting(input, entry, "series"),
            _ => input,
        }
    }

    /// By name, with whatever an import brought.
    fn relators<'v>(&self, own: &'v str) -> Vec<(&'v str, String)> {
        let mut codes: Vec<&str> = Relator::ALL.iter().map(|relator| relator.code()).collect();
        codes.extend(Some(own).filter(|own| !own.is_empty() && !codes.contains(own)));
        let named = |code: &'v str| (code, relator::in_words(code.split(';'), self.page.locale));
        let mut options: Vec<_> = codes.into_iter().map(named).collect();
        options.sort_by_cached_key(|(_, name)| text::fold(name));
        options
    }

    fn mdc_languages(&self) -> impl Iterator<Item = (&'static str, String)> {
        let locale = self.page.locale;
        let mut languages = Language::by_name(locale);
        languages.sort_by_key(|language| {
            MDC_LANGUAGES.iter().position(|&code| code == language.code()).unwrap_or(MDC_LANGUAGES.len())
        });
        languages.into_iter().map(move |language| {
            (language.code(), format!("{} ({})", language.name(locale), language.code()))
        })
    }

    /// The manual's two values, then the other statements.
    fn europeana_rights(&self, select: Control, value: &str) -> Control {
        let locale = self.page.locale;
        let statements = RightsStatement::offered_with(value);
        let (public_domain, others): (Vec<_>, Vec<_>) =
            statements.iter().partition(|statement| statement.family() == "pdm");
        select
            .option("", "option-choose")
            .options(
                public_domain.iter().map(|statement| (statement.uri(), self.page.t("mdc-public-domain"))),
            )
            .options(Rights::Free.ese_uri().map(|uri| (uri, self.page.t("mdc-in-copyright"))))
            .options(others.iter().map(|statement| (statement.uri(), statement.explained(locale))))
    }
}

/// Shows, and with scripts fills in, the value that the named controls come to.
fn following(input: Control, names: &str, offered: &str) -> Control {
    input.attribute("autocomplete", "off").attribute("data-follows", names).attribute("placeholder", offered)
}

/// Names the headings to suggest. A list's control also says what parts its values.
fn suggesting(input: Control, entry: FormField, headings: &str) -> Control {
    let input = input.attribute("data-suggest", headings);
    if entry.is_list() { input.attribute("data-suggest-separator", ";") } else { input }
}

fn is_ticked(value: &str) -> bool {
    !matches!(value, "" | "no")
}
