//! Editing: the form's round trips that save nothing, and saving.

use actix_web::http::StatusCode;
use actix_web::web::Path;

use super::address;
use super::form::{Draft, Edit, Form, Offer, Reading, start};
use super::form_page::{State, show};
use crate::i18n::{Locale, Message};
use crate::record::{Coded, MAX_RECORD_BYTES, RecordNumber};
use crate::registry::catalogue::templates::{self, TemplateId};
use crate::registry::catalogue::{self, Opened, Outcome};
use crate::web::shell::{self, Controls, Page, Reply, checked, redirect_saying};

/// Percent-encoding can triple the largest record, and each of its values comes with a control's name.
type Posted = shell::Form<Controls, { 8 * MAX_RECORD_BYTES }>;

/// The name of every button but the first, which saves.
const BUTTON: &str = "do";

enum Button {
    Save,
    SaveAndGoOn,
    /// Changes the rows of the entry of that name.
    Rows(String, Edit),
    Language(Locale),
    KeepTemplate,
    ForgetTemplate(TemplateId),
    Refresh,
}

impl Button {
    /// Reads `add subject`, `remove subject 2`, `article title 0`, `language en` and so on.
    fn read(value: &str) -> Option<Self> {
        let rows = |name: &str, edit| Self::Rows(name.to_owned(), edit);
        Some(match value.split(' ').collect::<Vec<_>>()[..] {
            [""] => Self::Save,
            ["another"] => Self::SaveAndGoOn,
            ["template"] => Self::KeepTemplate,
            ["forget", id] => Self::ForgetTemplate(TemplateId(id.parse().ok()?)),
            ["language", code] => Self::Language(Locale::from_code(code)?),
            ["add", name] => rows(name, Edit::Add),
            ["remove", name, row] => rows(name, Edit::Remove(row.parse().ok()?)),
            [offer, name, row] => rows(name, Edit::Take(Offer::from_code(offer)?, row.parse().ok()?)),
            _ => return None,
        })
    }
}

pub async fn open_stored(page: Page, number: Path<RecordNumber>) -> Reply {
    let opened = catalogue::open(&page.registry, &page.actor, *number, None).await?;
    show(&page, &Form::editing(&opened), StatusCode::OK, State::default()).await
}

pub async fn submit_new(page: Page, shell::Form(controls): Posted) -> Reply {
    let posted = Draft::from_iter(controls);
    let form = Form::new(page.actor.working_entity()?, posted.first("submission"));
    submit(&page, form, None, posted).await
}

pub async fn submit_stored(page: Page, number: Path<RecordNumber>, shell::Form(controls): Posted) -> Reply {
    let posted = Draft::from_iter(controls);
    // A post that does not say which version it saw may be overwriting any.
    let seen = posted.first("version").and_then(|version| version.parse().ok()).unwrap_or_default();
    let opened = catalogue::open(&page.registry, &page.actor, *number, Some(seen)).await?;
    submit(&page, Form::editing(&opened), Some(&opened), posted).await
}

async fn submit(page: &Page, mut form: Form, opened: Option<&Opened>, posted: Draft) -> Reply {
    let button = Button::read(posted.first(BUTTON).unwrap_or_default()).unwrap_or(Button::Refresh);
    let template_name = posted.first(templates::NAME).unwrap_or_default().to_owned();
    form.fill(posted)?;
    let mut state = State { is_unsaved: form.is_changed(), ..State::default() };
    match button {
        Button::Save => return save(page, form, opened, address).await,
        Button::SaveAndGoOn => {
            return save(page, form, opened, |number| format!("/records/new?after={number}")).await;
        }
        Button::Rows(name, edit) => state.focus = form.edit(&name, edit),
        Button::Language(locale) => {
            let mut response = show(&page.in_language(locale), &form, StatusCode::OK, state).await?;
            page.remember_language(&mut response, locale);
            return Ok(response);
        }
        Button::KeepTemplate => {
            let record = start::like(form.read().record);
            match checked(templates::keep(&page.registry, &page.actor, &template_name, &record).await)? {
                Ok(name) => state.notice = Some(Message::new("template-kept").with("name", name)),
                Err(problems) => state.problems = problems,
            }
        }
        Button::ForgetTemplate(id) => {
            templates::forget(&page.registry, &page.actor, id).await?;
            state.notice = Some("template-forgotten".into());
        }
        Button::Refresh => {}
    }
    let status = if state.problems.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
    show(page, &form, status, state).await
}

async fn save(
    page: &Page,
    mut form: Form,
    opened: Option<&Opened>,
    next: fn(RecordNumber) -> String,
) -> Reply {
    let Reading { record, problems, remarks } = form.read();
    let outcome = match opened {
        Some(opened) => catalogue::update(&page.registry, &page.actor, opened, &record, problems).await?,
        None => {
            catalogue::create(&page.registry, &page.actor, form.target.submission(), &record, problems)
                .await?
        }
    };
    let state = State { is_unsaved: true, ..State::default() };
    match outcome {
        Outcome::Saved(number) => redirect_saying(next(number), saved(remarks)),
        Outcome::Unchanged(number) => redirect_saying(next(number), "record-unchanged"),
        Outcome::Invalid(problems) => {
            show(page, &form, StatusCode::UNPROCESSABLE_ENTITY, State { problems, ..state }).await
        }
        Outcome::Conflict(conflict) => {
            form.rebase(&conflict);
            show(page, &form, StatusCode::CONFLICT, State { conflict: Some((conflict, record)), ..state })
                .await
        }
    }
}

/// The notice travels in a cookie, which has room for a few short remarks.
fn saved(remarks: Vec<Message>) -> Message {
    let brief = remarks.into_iter().filter(|remark| remark.to_string().len() < 500).take(3);
    brief.fold("record-saved".into(), |first, second| {
        Message::new("two-sentences").with("first", first).with("second", second)
    })
}
