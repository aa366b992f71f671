//! How each type of field is shown as text and filled from it.

use super::{
    Author, AuthorRole, Cause, Coded, Country, DigitalCopy, Finding, Holding, Language, Level, Link,
    ObjectType, Parent, ResourceType, Rights, RightsStatement, Series, Term, Year, text,
};
use crate::i18n::Locale;

/// One value of a field.
pub(super) trait Value: Sized + PartialEq {
    fn show(&self, locale: Locale) -> String;

    /// Reads clean text that is not empty; `None` when it is no such value.
    fn read(typed: &str) -> Option<Self>;

    fn read_reporting(typed: &str) -> (Option<Self>, Option<Finding>) {
        let value = Self::read(typed);
        let finding = value.is_none().then(|| Cause::UNKNOWN_VALUE.found().with_detail(typed));
        (value, finding)
    }
}

/// A field: one value, an optional one or several.
pub(super) trait Slot {
    fn texts(&self, locale: Locale) -> Vec<String>;
    fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>);
    fn repeats(&self) -> bool {
        false
    }
}

fn read_all<T: Value>(typed: &[String], findings: &mut Vec<Finding>) -> Vec<T> {
    let mut values = Vec::new();
    for (value, finding) in typed.iter().map(|text| T::read_reporting(text)) {
        findings.extend(finding);
        if let Some(value) = value {
            text::push_new(&mut values, value);
        }
    }
    values
}

impl<T: Value> Slot for Vec<T> {
    fn texts(&self, locale: Locale) -> Vec<String> {
        self.iter().map(|value| value.show(locale)).collect()
    }

    fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>) {
        *self = read_all(typed, findings);
    }

    fn repeats(&self) -> bool {
        true
    }
}

impl<T: Value> Slot for Option<T> {
    fn texts(&self, locale: Locale) -> Vec<String> {
        self.iter().map(|value| value.show(locale)).collect()
    }

    fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>) {
        *self = read_all(typed, findings).into_iter().next();
    }
}

macro_rules! always_filled {
    ($($kind:ty),+) => {$(
        impl Slot for $kind {
            fn texts(&self, locale: Locale) -> Vec<String> {
                text::non_empty(self.show(locale)).into_iter().collect()
            }

            fn fill(&mut self, typed: &[String], findings: &mut Vec<Finding>) {
                *self = read_all(typed, findings).into_iter().next().unwrap_or_default();
            }
        }
    )+};
}

always_filled!(String, bool, ResourceType, Level, Rights, ObjectType);

impl<T: Coded> Value for T {
    fn show(&self, locale: Locale) -> String {
        self.label(locale)
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed)
    }
}

impl Value for String {
    fn show(&self, _: Locale) -> String {
        self.clone()
    }

    fn read(typed: &str) -> Option<Self> {
        Some(typed.to_owned())
    }
}

pub fn parse_yes_or_no(typed: &str) -> Option<bool> {
    match text::fold(typed).as_str() {
        "sim" | "s" | "si" | "yes" | "y" | "1" | "x" | "on" | "true" | "verdadeiro" | "cert" => Some(true),
        "nao" | "n" | "no" | "0" | "off" | "false" | "falso" | "fals" => Some(false),
        _ => None,
    }
}

impl Value for bool {
    fn show(&self, locale: Locale) -> String {
        locale.text(if *self { "yes" } else { "no" })
    }

    fn read(typed: &str) -> Option<Self> {
        parse_yes_or_no(typed)
    }
}

impl Value for Language {
    fn show(&self, locale: Locale) -> String {
        self.name(locale).to_owned()
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed)
    }
}

impl Value for Country {
    fn show(&self, locale: Locale) -> String {
        self.name(locale).to_owned()
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed)
    }
}

impl Value for Year {
    fn show(&self, _: Locale) -> String {
        self.to_string()
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed).or_else(|| Self::find(typed))
    }
}

impl Value for RightsStatement {
    fn show(&self, locale: Locale) -> String {
        self.name(locale)
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed).or_else(|| {
            let folded = text::fold(typed);
            Self::offered().find(|statement| {
                Locale::ALL.iter().any(|&locale| text::fold(&statement.name(locale)) == folded)
            })
        })
    }
}

impl Value for Link {
    fn show(&self, _: Locale) -> String {
        self.to_string()
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed)
    }

    fn read_reporting(typed: &str) -> (Option<Self>, Option<Finding>) {
        Link::read(typed)
    }
}

/// `link (media/type)`.
impl Value for DigitalCopy {
    fn show(&self, _: Locale) -> String {
        match &self.media_type {
            Some(media_type) => format!("{} ({media_type})", self.link),
            None => self.link.to_string(),
        }
    }

    fn read(typed: &str) -> Option<Self> {
        let stated = typed.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
        let link = Link::parse(stated.map_or(typed, |(link, _)| link))?;
        Some(Self {
            link,
            media_type: stated.and_then(|(_, media_type)| super::media_type::parse(media_type)),
        })
    }
}

impl Value for Author {
    fn show(&self, locale: Locale) -> String {
        let mut details = vec![self.role.label(locale), self.kind.label(locale)];
        details.extend(self.relators.iter().cloned());
        format!("{} [{}]", self.heading(), details.join(", "))
    }

    fn read(typed: &str) -> Option<Self> {
        Some(Self::from_heading(typed, AuthorRole::Main))
    }
}

/// `library: call number`.
impl Value for Holding {
    fn show(&self, _: Locale) -> String {
        match (self.library.as_str(), self.call_number.as_str()) {
            ("", call_number) => call_number.to_owned(),
            (library, "") => format!("{library}:"),
            (library, call_number) => format!("{library}: {call_number}"),
        }
    }

    fn read(typed: &str) -> Option<Self> {
        let parts = typed.split_once(": ").or_else(|| Some((typed.strip_suffix(':')?, "")));
        let (library, call_number) = parts.unwrap_or(("", typed));
        Some(Self { library: library.trim().to_owned(), call_number: call_number.to_owned() })
    }
}

/// `Title ; number`.
impl Value for Series {
    fn show(&self, _: Locale) -> String {
        join_numbered(&self.title, self.number.as_deref())
    }

    fn read(typed: &str) -> Option<Self> {
        let (title, number) = split_numbered(typed);
        Some(Self { title, number })
    }
}

/// `Title ; part [#origin number]`.
impl Value for Parent {
    fn show(&self, _: Locale) -> String {
        let named = join_numbered(&self.title, self.part.as_deref());
        match &self.origin_id {
            Some(origin_id) => format!("{named} [#{origin_id}]"),
            None => named,
        }
    }

    fn read(typed: &str) -> Option<Self> {
        let numbered = typed.strip_suffix(']').and_then(|rest| rest.rsplit_once(" [#"));
        let numbered = numbered.filter(|(_, origin_id)| !origin_id.is_empty());
        let (title, part) = split_numbered(numbered.map_or(typed, |(named, _)| named));
        Some(Self { title, part, origin_id: numbered.map(|(_, origin_id)| origin_id.to_owned()) })
    }
}

/// A semicolon of the title's own is doubled, so that it does not read back as the start of a number.
fn join_numbered(title: &str, number: Option<&str>) -> String {
    let title = title.replace(" ;", " ;;");
    number.map_or_else(|| title.clone(), |number| format!("{title} ; {number}"))
}

fn split_numbered(typed: &str) -> (String, Option<String>) {
    let (title, number) =
        typed.split_once(" ; ").map_or((typed, None), |(title, number)| (title, Some(number)));
    (title.replace(" ;;", " ;"), number.map(str::to_owned))
}

/// `dcterms:isPartOf: value`.
impl Value for (Term, String) {
    fn show(&self, _: Locale) -> String {
        format!("{}: {}", self.0.name(), self.1)
    }

    fn read(typed: &str) -> Option<Self> {
        let (name, value) = typed.split_once(": ")?;
        Some((*Term::ALL.iter().find(|term| term.name() == name)?, value.to_owned()))
    }
}
