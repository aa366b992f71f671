//! How each type of value is shown as text and read from it.

use std::hash::Hash;

use crate::i18n::Locale;
use crate::record::{Cause, Coded, Country, Finding, Language, Link, RightsStatement, Year, text};

/// Gives the clean text that takes another's place.
pub(super) type Change<'a> = &'a dyn Fn(&str) -> String;

/// One value of a field.
pub(super) trait Value: Clone + Eq + Hash + 'static {
    fn show(&self, locale: Locale) -> String;

    /// A spelling that is the same in every language.
    fn code(&self) -> String {
        self.show(Locale::default())
    }

    /// Reads clean text that is not empty; `None` when it is no such value.
    fn read(typed: &str) -> Option<Self>;

    fn read_reporting(typed: &str) -> (Option<Self>, Option<Finding>) {
        let value = Self::read(typed);
        let finding = value.is_none().then(|| Cause::UNKNOWN_VALUE.found().with_detail(typed));
        (value, finding)
    }

    /// The parts that are free text.
    fn words(&self) -> impl Iterator<Item = &str> {
        std::iter::empty()
    }

    /// `None` when nothing is left of the value.
    fn rewritten(&self, _: Change) -> Option<Self> {
        Some(self.clone())
    }
}

impl<T: Coded + Eq + Hash> Value for T {
    fn show(&self, locale: Locale) -> String {
        self.label(locale)
    }

    fn code(&self) -> String {
        Coded::code(*self).to_owned()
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

    fn words(&self) -> impl Iterator<Item = &str> {
        [self.as_str()].into_iter()
    }

    fn rewritten(&self, change: Change) -> Option<Self> {
        text::non_empty(change(self))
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

    /// As a check box posts it.
    fn code(&self) -> String {
        if *self { "yes" } else { "" }.to_owned()
    }

    fn read(typed: &str) -> Option<Self> {
        parse_yes_or_no(typed)
    }
}

impl Value for Language {
    fn show(&self, locale: Locale) -> String {
        self.name(locale).to_owned()
    }

    fn code(&self) -> String {
        (*self).code().to_owned()
    }

    fn read(typed: &str) -> Option<Self> {
        Self::parse(typed)
    }
}

impl Value for Country {
    fn show(&self, locale: Locale) -> String {
        self.name(locale).to_owned()
    }

    fn code(&self) -> String {
        (*self).code().to_owned()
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

    fn code(&self) -> String {
        self.uri().to_owned()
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

    /// A change that would leave no address leaves the link as it is.
    fn rewritten(&self, change: Change) -> Option<Self> {
        Self::parse(&change(self.as_str())).or_else(|| Some(self.clone()))
    }
}
