//! The controls for lot options, wherever a lot is started or read again.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::import::{ENCODINGS, THUMBNAIL_FORMS};
use crate::record::{Coded, ObjectType, ResourceType, Rights};
use crate::registry::Problems;
use crate::registry::lots::OptionsForm;
use crate::web::shell::{Control, Page};

#[derive(Template)]
#[template(path = "lots/option_controls.html")]
pub struct Options<'a> {
    page: &'a Page,
    form: &'a OptionsForm,
    problems: &'a Problems,
    has_encoding: bool,
}

impl HtmlSafe for Options<'_> {}

impl Options<'_> {
    /// For a page that shows [`Self::encoding`] elsewhere.
    pub fn without_encoding(self) -> Self {
        Self { has_encoding: false, ..self }
    }

    pub fn encoding(&self) -> Control {
        let control = self.page.select("encoding", "lot-encoding").option("", "lot-detect");
        control.translated("encoding", ENCODINGS).value(&self.form.encoding).problems(self.problems)
    }

    /// The options that few lots need are folded away, but never while one of them is in force.
    fn uses_rare_ones(&self) -> bool {
        let OptionsForm { overrides, thumbnail_form, iiif, keep_hand_edits, encoding, .. } = self.form;
        [overrides, thumbnail_form, iiif, keep_hand_edits].iter().any(|typed| !typed.is_empty())
            || (self.has_encoding && !encoding.is_empty())
    }
}

impl Page {
    pub fn lot_options<'a>(&'a self, form: &'a OptionsForm, problems: &'a Problems) -> Options<'a> {
        Options { page: self, form, problems, has_encoding: true }
    }
}
