//! The form's page: opening it, its round trips without saving, and saving.

use actix_web::http::StatusCode;
use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::address;
use super::controls::{Builder, Section};
use crate::i18n::Message;
use crate::record::{Coded, Difference, Profile, Record, RecordNumber};
use crate::registry::catalogue::form::{Draft, Edit, Form as RecordForm, Offer, Target};
use crate::registry::catalogue::{self, Conflict, Outcome, Viewed};
use crate::registry::{Problems, duplicates};
use crate::web::duplicates::{Matches, Warning};
use crate::web::quality::Tiers;
use crate::web::shell::{Form, Page, Query, Reply, redirect_saying, render_as};

type Controls = Form<Vec<(String, String)>>;

/// The name of every button but the first, which saves.
const BUTTON: &str = "do";

#[derive(Deserialize)]
pub struct Start {
    /// The record to copy.
    copy: Option<RecordNumber>,
    /// The record that was just saved.
    after: Option<RecordNumber>,
}

pub async fn open_new(page: Page, Query(start): Query<Start>) -> Reply {
    let mut form = catalogue::new_form(&page.actor, None)?;
    let mut state = State::default();
    if let Some(number) = start.copy {
        form.copy(catalogue::own(&page.registry, &page.actor, number).await?.record);
        state.copy_of = Some(number);
    } else if let Some(number) = start.after {
        let previous = catalogue::own(&page.registry, &page.actor, number).await?;
        form.follow(&previous.record);
        state.duplicates = Some(Warning::about(&page, &previous).await?);
        state.previous = Some(previous);
    }
    show(&page, &form, StatusCode::OK, state).await
}

pub async fn open_stored(page: Page, number: Path<RecordNumber>) -> Reply {
    let form = catalogue::edit_form(&page.registry, &page.actor, *number, None).await?;
    show(&page, &form, StatusCode::OK, State::default()).await
}

pub async fn submit_new(page: Page, Form(controls): Controls) -> Reply {
    let posted = Draft::from_iter(controls);
    let form = catalogue::new_form(&page.actor, posted.first("submission"))?;
    submit(&page, form, &posted).await
}

pub async fn submit_stored(page: Page, number: Path<RecordNumber>, Form(controls): Controls) -> Reply {
    let posted = Draft::from_iter(controls);
    // A post that does not say which version it saw may be overwriting any.
    let opened = posted.first("version").and_then(|version| version.parse().ok()).unwrap_or_default();
    let form = catalogue::edit_form(&page.registry, &page.actor, *number, Some(opened)).await?;
    submit(&page, form, &posted).await
}

async fn submit(page: &Page, mut form: RecordForm, posted: &Draft) -> Reply {
    form.fill(posted)?;
    let button = posted.first(BUTTON).unwrap_or_default();
    let next: fn(RecordNumber) -> String = match button {
        "" => address,
        "another" => |number| format!("/records/new?after={number}"),
        _ => {
            let focus = edit_of(button).and_then(|(name, edit)| form.edit(name, edit));
            return show(page, &form, StatusCode::OK, State { focus, ..State::default() }).await;
        }
    };
    match catalogue::save(&page.registry, &page.actor, &mut form).await? {
        Outcome::Saved { number, remarks } => redirect_saying(next(number), saved(remarks)),
        Outcome::Unchanged { number } => redirect_saying(next(number), "record-unchanged"),
        Outcome::Invalid(problems) => {
            show(page, &form, StatusCode::UNPROCESSABLE_ENTITY, State { problems, ..State::default() }).await
        }
        Outcome::Conflict(conflict) => {
            show(page, &form, StatusCode::CONFLICT, State { conflict: Some(conflict), ..State::default() })
                .await
        }
    }
}

/// Reads `add subject`, `remove subject 2` or `article title 0`. Any other button only refreshes the page.
fn edit_of(button: &str) -> Option<(&str, Edit)> {
    let mut words = button.split(' ');
    let (verb, name) = (words.next()?, words.next()?);
    let row = words.next().and_then(|row| row.parse().ok());
    let edit = match verb {
        "add" => Edit::Add,
        "remove" => Edit::Remove(row?),
        offer => Edit::Take(Offer::from_code(offer)?, row?),
    };
    Some((name, edit))
}

/// The notice travels in a cookie, which has room for a few short remarks.
fn saved(remarks: Vec<Message>) -> Message {
    let brief = remarks.into_iter().filter(|remark| remark.to_string().len() < 500).take(3);
    brief.fold("record-saved".into(), |first, second| {
        Message::new("two-sentences").with("first", first).with("second", second)
    })
}

#[derive(Default)]
struct State {
    problems: Problems,
    conflict: Option<Box<Conflict>>,
    focus: Option<String>,
    copy_of: Option<RecordNumber>,
    previous: Option<Viewed>,
    /// Of the previous record.
    duplicates: Option<Warning>,
}

#[derive(Template)]
#[template(path = "records/form.html")]
struct FormPage<'a> {
    page: &'a Page,
    form: &'a RecordForm,
    /// What has been typed, as far as it can be read.
    record: &'a Record,
    sections: Vec<Section>,
    tiers: Tiers,
    matches: Matches,
    state: &'a State,
}

impl FormPage<'_> {
    fn title(&self) -> String {
        match self.form.target.number() {
            Some(number) => self.page.t1("form-edit", "number", number.to_string()),
            None => self.page.t("nav-new-record"),
        }
    }

    fn differences(&self, conflict: &Conflict) -> Vec<Difference> {
        Difference::between(&conflict.stored, &conflict.typed, self.page.locale)
    }
}

async fn show(page: &Page, form: &RecordForm, status: StatusCode, state: State) -> Reply {
    let record = &form.read().record;
    let sections =
        Builder { page, form, record, problems: &state.problems, focus: state.focus.as_deref() }.sections();
    let tiers = Tiers::of(page, record, form.profile(), &form.link_facts, "");
    let matches =
        Matches::new(page, &duplicates::of_form(&page.registry, form, record).await?).beside_a_form();
    render_as(status, &FormPage { page, form, record, sections, tiers, matches, state: &state })
}
