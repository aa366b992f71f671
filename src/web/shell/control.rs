//! One form control with its label, hint and error, so that all of them look and read alike.

use std::borrow::Borrow;
use std::fmt::Display;

use askama::Template;
use askama::filters::HtmlSafe;

use super::Page;
use crate::i18n::Locale;
use crate::record::{Coded, Language, RightsStatement};
use crate::registry::Problems;

/// Built in a template: `{{ page.input("email", "login-email").kind("email").value(form.email).problems(problems) }}`.
#[derive(Template, Clone)]
#[template(path = "layout/control.html")]
pub struct Control {
    locale: Locale,
    /// An input's type, `select` or `textarea`.
    kind: &'static str,
    name: String,
    id: String,
    label: String,
    hint: Option<String>,
    tag: Option<String>,
    value: String,
    options: Vec<(String, String)>,
    errors: Vec<String>,
    is_required: bool,
    is_checked: bool,
    width: &'static str,
    attributes: Vec<(&'static str, String)>,
}

impl HtmlSafe for Control {}

impl Page {
    /// `label` is a translation key.
    pub fn input(&self, name: impl Display, label: impl AsRef<str>) -> Control {
        Control {
            locale: self.locale,
            kind: "text",
            name: name.to_string(),
            id: name.to_string(),
            label: self.t(label),
            hint: None,
            tag: None,
            value: String::new(),
            options: Vec::new(),
            errors: Vec::new(),
            is_required: false,
            is_checked: false,
            width: "",
            attributes: Vec::new(),
        }
    }

    pub fn select(&self, name: impl Display, label: impl AsRef<str>) -> Control {
        self.input(name, label).kind("select")
    }

    /// Posts `yes` when ticked, and nothing otherwise.
    pub fn checkbox(
        &self,
        name: impl Display,
        label: impl AsRef<str>,
        checked: impl Borrow<bool>,
    ) -> Control {
        Control { is_checked: *checked.borrow(), ..self.input(name, label).kind("checkbox").value("yes") }
    }
}

impl Control {
    pub fn kind(self, kind: &'static str) -> Self {
        Self { kind, ..self }
    }

    /// When several controls share a name. Problems are matched by id, which is otherwise the name.
    pub fn id(self, id: impl Display) -> Self {
        Self { id: id.to_string(), ..self }
    }

    pub fn value(self, value: impl Display) -> Self {
        Self { value: value.to_string(), ..self }
    }

    /// With words that are no translation.
    pub fn labelled(self, label: impl Display) -> Self {
        Self { label: label.to_string(), ..self }
    }

    /// From a translation key.
    pub fn hint(self, key: impl AsRef<str>) -> Self {
        Self { hint: Some(self.locale.text(key.as_ref())), ..self }
    }

    /// A UNIMARC tag, shown beside the label.
    pub fn tag(self, tag: impl Display) -> Self {
        Self { tag: Some(tag.to_string()), ..self }
    }

    pub fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub fn required_if(self, is_required: impl Borrow<bool>) -> Self {
        Self { is_required: *is_required.borrow(), ..self }
    }

    pub fn short(self) -> Self {
        Self { width: "short", ..self }
    }

    pub fn attribute(mut self, name: &'static str, value: impl Display) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn problems(self, problems: &Problems) -> Self {
        let own = problems.iter().filter(|problem| problem.field == self.id);
        Self { errors: own.map(|problem| problem.message.text(self.locale)).collect(), ..self }
    }

    /// `label` is a translation key.
    pub fn option(mut self, value: impl Display, label: impl AsRef<str>) -> Self {
        self.options.push((value.to_string(), self.locale.text(label.as_ref())));
        self
    }

    /// Values with their labels, already in words.
    pub fn options(mut self, options: impl IntoIterator<Item = (impl Display, impl Display)>) -> Self {
        self.options.extend(options.into_iter().map(|(value, label)| (value.to_string(), label.to_string())));
        self
    }

    /// A value list, as in `.coded(Rights::ALL)`.
    pub fn coded<T: Coded>(self, values: &[T]) -> Self {
        let locale = self.locale;
        self.options(values.iter().map(|value| (value.code(), value.label(locale))))
    }

    /// Values that are labelled by the translations of `{prefix}-{value}`.
    pub fn translated(self, prefix: &str, values: &[&str]) -> Self {
        values.iter().fold(self, |control, value| control.option(value, format!("{prefix}-{value}")))
    }

    pub fn yes_or_no(self) -> Self {
        self.option("yes", "yes").option("no", "no")
    }

    pub fn languages(self) -> Self {
        let locale = self.locale;
        self.options(
            Language::by_name(locale).into_iter().map(|language| (language.code(), language.name(locale))),
        )
    }

    /// Each with its line of explanation. Call it after `value`, which may be an older version to keep.
    pub fn statements(self) -> Self {
        let (locale, statements) = (self.locale, RightsStatement::offered_with(&self.value));
        self.options(statements.iter().map(|statement| (statement.uri(), statement.explained(locale))))
    }

    fn described_by(&self) -> String {
        let parts = [(self.hint.is_some(), "hint"), (!self.errors.is_empty(), "error")];
        let ids: Vec<String> = parts
            .iter()
            .filter(|(present, _)| *present)
            .map(|(_, part)| format!("{}-{part}", self.id))
            .collect();
        ids.join(" ")
    }
}
