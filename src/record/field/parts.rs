//! The values that have several parts, each spelt as one text.

use super::value::{Change, Value};
use crate::i18n::Locale;
use crate::record::{
    Author, AuthorRole, Coded, DigitalCopy, Holding, Language, Link, OwnLanguage, Parent, Series,
    SubjectAuthority, Term, media_type, text,
};

fn changed(part: &str, change: Change) -> Option<String> {
    text::non_empty(change(part))
}

fn changed_if_any(part: &Option<String>, change: Change) -> Option<String> {
    changed(part.as_deref()?, change)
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
        Some(Self { link, media_type: stated.and_then(|(_, stated)| media_type::parse(stated)) })
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        Some(Self { link: self.link.rewritten(change)?, ..self.clone() })
    }
}

/// Shown with its details in brackets, but read as a bare heading: the form and sheets spell the rest.
impl Value for Author {
    fn show(&self, locale: Locale) -> String {
        let mut details = vec![self.role.label(locale), self.kind.label(locale)];
        details.extend(self.relators.iter().chain(&self.authority_id).cloned());
        details.extend(self.authority_url.as_ref().map(Link::to_string));
        format!("{} [{}]", self.heading(), details.join(", "))
    }

    fn read(typed: &str) -> Option<Self> {
        Some(Self::from_heading(typed, AuthorRole::Main))
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.name.as_str()].into_iter().chain(self.dates.as_deref())
    }

    /// The change sees the whole heading, as people do.
    fn rewritten(&self, change: Change) -> Option<Self> {
        let heading = changed(&self.heading(), change)?;
        if heading == self.heading() {
            return Some(self.clone());
        }
        let Self { name, dates, .. } = match self.kind.has_dates() {
            true => Self::from_heading(&heading, self.role),
            false => Self { name: heading, ..Self::default() },
        };
        Some(Self { name, dates, ..self.clone() })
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

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.library.as_str(), &self.call_number].into_iter()
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        let holding = Self { library: change(&self.library), call_number: change(&self.call_number) };
        (holding != Self::default()).then_some(holding)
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

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.title.as_str()].into_iter().chain(self.number.as_deref())
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        Some(Self { title: changed(&self.title, change)?, number: changed_if_any(&self.number, change) })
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

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.title.as_str()].into_iter().chain(self.part.as_deref())
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        let (title, part) = (changed(&self.title, change)?, changed_if_any(&self.part, change));
        Some(Self { title, part, origin_id: self.origin_id.clone() })
    }
}

/// A semicolon of the title's own is doubled, so that it does not read back as the start of a number.
fn join_numbered(title: &str, number: Option<&str>) -> String {
    let title = title.replace(" ;", " ;;");
    number.map_or_else(|| title.clone(), |number| format!("{title} ; {number}"))
}

fn split_numbered(typed: &str) -> (String, Option<String>) {
    let (title, number) = typed.split_once(" ; ").unzip();
    (title.unwrap_or(typed).replace(" ;;", " ;"), number.map(str::to_owned))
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

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.1.as_str()].into_iter()
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        Some((self.0, changed(&self.1, change)?))
    }
}

/// `text [language]`, with a dash for a language that is not known.
impl Value for OwnLanguage {
    fn show(&self, _: Locale) -> String {
        format!("{} [{}]", self.text, self.language.map_or("-", Language::code))
    }

    fn read(typed: &str) -> Option<Self> {
        let (text, code) = typed.strip_suffix(']')?.rsplit_once(" [")?;
        Some(Self { text: text.to_owned(), language: Language::parse(code) })
    }
}

/// `subject [scheme, address]`, either of which may be blank.
impl Value for SubjectAuthority {
    fn show(&self, _: Locale) -> String {
        let address = self.address.as_ref().map_or("", Link::as_str);
        format!("{} [{}, {address}]", self.subject, self.scheme.as_deref().unwrap_or_default())
    }

    fn read(typed: &str) -> Option<Self> {
        let (subject, source) = typed.strip_suffix(']')?.rsplit_once(" [")?;
        let (scheme, address) = source.rsplit_once(", ")?;
        let scheme = text::non_empty(scheme.to_owned());
        Some(Self { subject: subject.to_owned(), address: Link::parse(address), scheme })
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        Some(Self { subject: changed(&self.subject, change)?, ..self.clone() })
    }
}
