//! The three controls of a find-and-replace, wherever one is typed.

use std::fmt::Display;

use askama::Template;
use askama::filters::HtmlSafe;

use crate::record::Scope;
use crate::registry::Problems;
use crate::registry::answers::{LONGEST_TEXT, ReplacementForm};
use crate::web::shell::Page;

#[derive(Template)]
#[template(path = "answers/replacement.html")]
pub struct ReplacementControls<'a> {
    page: &'a Page,
    form: &'a ReplacementForm,
    problems: &'a Problems,
    /// Ends the controls' ids, where a page has several rows.
    row: String,
}

impl HtmlSafe for ReplacementControls<'_> {}

impl Page {
    pub fn replacement<'a>(
        &'a self,
        form: &'a ReplacementForm,
        problems: &'a Problems,
    ) -> ReplacementControls<'a> {
        ReplacementControls { page: self, form, problems, row: String::new() }
    }
}

impl ReplacementControls<'_> {
    pub fn in_row(self, row: impl Display) -> Self {
        Self { row: format!("-{row}"), ..self }
    }

    fn scopes(&self) -> impl Iterator<Item = (&'static str, String)> {
        Scope::all().map(|scope| (scope.code(), scope.label(self.page.locale)))
    }
}
