//! A form's entries as rows of controls.

use super::relator::{self, Relator};
use crate::record::{
    AuthorKind, AuthorRole, Coded, Country, Field, Language, Level, Link, ObjectType, Profile, Record,
    ResourceType, Rights, RightsStatement, text,
};
use crate::registry::Problems;
use crate::registry::catalogue::form::{self, Form, FormField, Offer, Shape, Wording, control_id};
use crate::web::shell::{Control, Page};

/// The languages that the MDC manual calls the commonest.
const MDC_LANGUAGES: [&str; 4] = ["cat", "spa", "fre", "eng"];

pub struct Section {
    pub name: &'static str,
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub entry: FormField,
    pub label: String,
    /// Each row has several labelled controls, under one legend.
    pub is_compound: bool,
    pub lines: Vec<Line>,
    /// What the values typed so far come to.
    pub notes: Vec<String>,
}

pub struct Line {
    pub id: String,
    pub controls: Vec<Control>,
    /// Each with the words on its button.
    pub offers: Vec<(Offer, String)>,
}

pub struct Builder<'a> {
    pub page: &'a Page,
    pub form: &'a Form,
    /// The form as far as it can be read.
    pub record: &'a Record,
    pub problems: &'a Problems,
    pub focus: Option<&'a str>,
}

impl Builder<'_> {
    pub fn sections(&self) -> Vec<Section> {
        let section = |group: form::Group| Section {
            name: group.name,
            blocks: group.entries.into_iter().map(|entry| self.block(entry)).collect(),
        };
        self.form.groups().into_iter().map(section).collect()
    }

    fn block(&self, entry: FormField) -> Block {
        let rows = self.form.draft.rows(entry);
        Block {
            entry,
            label: self.page.say(&entry.label()),
            is_compound: matches!(entry.shape, Shape::Authors | Shape::Holdings),
            lines: rows.iter().enumerate().map(|(index, row)| self.line(entry, index, row)).collect(),
            notes: self.notes(entry),
        }
    }

    fn line(&self, entry: FormField, index: usize, row: &form::Row) -> Line {
        let control = |(name, value): (&'static str, &String)| {
            let id = control_id(name, index);
            let control = match entry.shape {
                Shape::Authors | Shape::Holdings => self.part(name, value),
                Shape::Year if name != entry.name() => {
                    self.page.checkbox(name, "part-year_unknown", is_ticked(value))
                }
                _ => self.labelled(entry, index, value),
            };
            let control = control.id(&id).problems(self.problems);
            if self.focus == Some(id.as_str()) { control.attribute("autofocus", "") } else { control }
        };
        let typed = row.first().map_or("", String::as_str);
        let offer = |&offer: &Offer| {
            let offered = offer.apply(typed, &self.form.entity.name)?;
            Some((offer, self.page.say(&offer.message().with("offered", offered))))
        };
        Line {
            id: control_id(entry.name(), index),
            controls: entry.parts().into_iter().zip(row).map(control).collect(),
            offers: entry.offers().iter().filter_map(offer).collect(),
        }
    }

    fn labelled(&self, entry: FormField, index: usize, value: &str) -> Control {
        let mut control = self.control(entry, value);
        if let Some(hint) = entry.hint_key() {
            control = control.hint(hint);
        }
        let tag = match entry.wording {
            Wording::Manual(element) => Some(element),
            Wording::Common if self.form.profile() == Profile::Mdc => None,
            Wording::Common | Wording::Bare => entry.field.tag(),
        };
        if let Some(tag) = tag {
            control = control.tag(tag);
        }
        match index {
            0 if entry.is_required => control.required(),
            0 => control,
            _ => control.attribute("aria-label", format!("{} {}", self.page.say(&entry.label()), index + 1)),
        }
    }

    fn control(&self, entry: FormField, value: &str) -> Control {
        use Field::*;
        let locale = self.page.locale;
        let input = self.page.input(entry.name(), entry.label().key()).value(value);
        let select = input.clone().kind("select");
        let optional = select.clone().option("", "option-none");
        match entry.field {
            _ if entry.is_checkbox() => {
                self.page.checkbox(entry.name(), entry.label().key(), is_ticked(value))
            }
            ResourceType => select.coded(self::ResourceType::ALL),
            Level => select.coded(self::Level::ALL),
            Rights => select.coded(self::Rights::ALL),
            ObjectType => select.coded(self::ObjectType::ALL),
            Languages if entry.follows_manual() => {
                select.option("", "option-choose").options(self.mdc_languages())
            }
            Languages => select.option("", "option-choose").languages(),
            CataloguingLanguage => optional.languages(),
            Countries => optional.options(
                Country::by_name(locale).into_iter().map(|country| (country.code(), country.name(locale))),
            ),
            RightsStatement if entry.follows_manual() => self.europeana_rights(select, value),
            RightsStatement => optional.statements(),
            Notes | Summaries => input.kind("textarea"),
            RightsNotes if entry.shape != Shape::RightsHolders => input.kind("textarea"),
            Year => input.short().attribute("autocomplete", "off"),
            Types => input.attribute("list", "dc-types"),
            Formats => input.attribute("list", "media-types"),
            CopyType => {
                let offered = self.record.links.copy.as_ref().and_then(Link::media_type).unwrap_or_default();
                input.attribute("list", "media-types").attribute("placeholder", offered)
            }
            ThumbnailUrl => input.kind("url").attribute("placeholder", self.page.t("no-preview")),
            OriginUrl | CatalogueUrl | CopyUrl | OtherOrigins | RightsLink => input.kind("url"),
            _ => input,
        }
    }

    /// One control of an author or a holding.
    fn part(&self, name: &'static str, value: &str) -> Control {
        let input = self.page.input(name, format!("part-{name}")).value(value);
        match name {
            "author_kind" => input.kind("select").coded(AuthorKind::ALL),
            "author_role" => input.kind("select").coded(AuthorRole::ALL),
            "author_relator" => input.kind("select").option("", "option-none").options(self.relators(value)),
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

    fn notes(&self, entry: FormField) -> Vec<String> {
        match entry.shape {
            Shape::RightsHolders => {
                self.form.draft.first(entry.name()).and_then(form::rights_sentence).into_iter().collect()
            }
            _ if self.problems.iter().any(|problem| problem.field == entry.name()) => Vec::new(),
            _ => {
                let own = form::warnings(self.record)
                    .into_iter()
                    .filter(|warning| warning.field == Some(entry.field));
                own.map(|warning| self.page.say(&warning.message())).collect()
            }
        }
    }
}

fn is_ticked(value: &str) -> bool {
    !matches!(value, "" | "no")
}
