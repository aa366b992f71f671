//! The form's page, with whatever there is to say around it.

use actix_web::http::StatusCode;
use askama::Template;

use super::controls::{Builder, Section};
use super::form::{Form, Target};
use crate::i18n::{Locale, Message};
use crate::record::{Difference, Profile, Record, limits};
use crate::registry::catalogue::templates::{self, TemplateName};
use crate::registry::catalogue::{Conflict, Viewed};
use crate::registry::{Problems, duplicates};
use crate::web::duplicates::{Matches, Warning};
use crate::web::quality::Tiers;
use crate::web::shell::{Page, Reply, render_as};

#[derive(Default)]
pub struct State {
    pub problems: Problems,
    /// With the record as it was typed.
    pub conflict: Option<(Box<Conflict>, Record)>,
    /// The id of the control to type in.
    pub focus: Option<String>,
    /// Where the form's values come from, or what a button did.
    pub notice: Option<Message>,
    /// The record that was just saved, and its duplicates.
    pub previous: Option<(Viewed, Warning)>,
    /// The form has come back with changes, which leaving would lose.
    pub is_unsaved: bool,
}

#[derive(Template)]
#[template(path = "records/form.html")]
struct FormPage<'a> {
    page: &'a Page,
    form: &'a Form,
    /// What has been typed, as far as it can be read.
    record: &'a Record,
    sections: Vec<Section>,
    tiers: Tiers,
    matches: Matches,
    templates: Vec<TemplateName>,
    state: &'a State,
}

impl FormPage<'_> {
    fn title(&self) -> String {
        match self.form.target.number() {
            Some(number) => self.page.t1("form-edit", "number", number.to_string()),
            None => self.page.t("nav-new-record"),
        }
    }

    fn differences(&self, conflict: &Conflict, typed: &Record) -> Vec<Difference> {
        Difference::between(&conflict.stored, typed, self.page.locale)
    }

    fn template_is_at_fault(&self) -> bool {
        self.state.problems.iter().any(|problem| problem.field == templates::NAME)
    }
}

pub async fn show(page: &Page, form: &Form, status: StatusCode, state: State) -> Reply {
    let record = &form.read().record;
    let sections = Builder::new(page, form, record, &state.problems, state.focus.as_deref()).sections();
    let tiers = Tiers::of(page, record, &form.entity, &form.link_facts, "");
    let matches = duplicates::of_form(&page.registry, form.entity.id, form.target.number(), record).await?;
    let matches = Matches::new(page, &matches).beside_a_form();
    let templates =
        if form.is_new() { templates::names(&page.registry, &page.actor).await? } else { Vec::new() };
    let too_large = limits::TOO_LARGE.found().message();
    let is_too_large = state.problems.iter().any(|problem| problem.message.key() == too_large.key());
    let status = if is_too_large { StatusCode::PAYLOAD_TOO_LARGE } else { status };
    render_as(status, &FormPage { page, form, record, sections, tiers, matches, templates, state: &state })
}
