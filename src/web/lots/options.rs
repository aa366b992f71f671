//! The controls for lot options, wherever a lot is started or read again.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::import::{ENCODINGS, THUMBNAIL_FORMS};
use crate::record::{Coded, ObjectType, Rights};
use crate::registry::Problems;
use crate::registry::lots::OptionsForm;
use crate::web::shell::Page;

#[derive(Template)]
#[template(path = "lots/option_controls.html")]
pub struct Options<'a> {
    page: &'a Page,
    form: &'a OptionsForm,
    problems: &'a Problems,
}

impl HtmlSafe for Options<'_> {}

impl Page {
    pub fn lot_options<'a>(&'a self, form: &'a OptionsForm, problems: &'a Problems) -> Options<'a> {
        Options { page: self, form, problems }
    }
}
