//! Opening the form for a new record: empty, or filled from another record, a catalogue or a template.

use actix_web::http::StatusCode;
use serde::Deserialize;

use super::form::{Form, start};
use super::form_page::{State, show};
use crate::i18n::Message;
use crate::record::{Coded, Field, Record, RecordNumber};
use crate::registry::catalogue::templates::{self, TemplateId};
use crate::registry::{Error, catalogue, copy};
use crate::web::duplicates::Warning;
use crate::web::shell::{Page, Query, Reply};

#[derive(Deserialize)]
pub struct Start {
    /// Any record of the registry, to describe a similar work.
    like: Option<RecordNumber>,
    /// One of the entity's own, with its standard numbers and call numbers.
    copy: Option<RecordNumber>,
    /// A result of copy cataloguing, by its key.
    found: Option<String>,
    template: Option<TemplateId>,
    /// The record that was just saved.
    after: Option<RecordNumber>,
}

pub async fn open(page: Page, Query(from): Query<Start>) -> Reply {
    let (registry, actor) = (&page.registry, &page.actor);
    let entity = actor.working_entity()?;
    let mut state = State::default();
    let about = |key, number: RecordNumber| Some(Message::new(key).with("number", number.to_string()));
    let record = if let Some(number) = from.like {
        let model = match catalogue::view(registry, actor, number).await {
            Err(Error::Gone) => catalogue::own(registry, actor, number).await.map_err(|_| Error::Gone)?,
            other => other?,
        };
        state.notice = about("form-like", number);
        if model.entity.id == entity.id {
            start::like(model.record)
        } else {
            start::borrowed(model.record, entity)
        }
    } else if let Some(number) = from.copy {
        state.notice = about("form-copy-of", number);
        start::copy_of(catalogue::own(registry, actor, number).await?.record)
    } else if let Some(key) = from.found {
        let found = copy::chosen(registry, actor, &key).await?;
        state.notice = Some(Message::new("copy-copied").with("name", found.catalogue_name));
        // The description lacks only its link.
        return show_filled(&page, &start::with_defaults(found.record.0, entity), Field::OriginUrl, state)
            .await;
    } else if let Some(id) = from.template {
        let (name, record) = templates::find(registry, actor, id).await?;
        state.notice = Some(Message::new("template-in-use").with("name", name));
        record
    } else if let Some(number) = from.after {
        let previous = catalogue::own(registry, actor, number).await?;
        let (record, duplicates) =
            (start::after(&previous.record, entity), Warning::about(&page, &previous).await?);
        state.previous = Some((previous, duplicates));
        record
    } else {
        let form = Form::new(entity, None);
        state.focus = form.entries().next().map(|first| first.name().to_owned());
        return show(&page, &form, StatusCode::OK, state).await;
    };
    show_filled(&page, &record, Field::Title, state).await
}

async fn show_filled(page: &Page, record: &Record, focus: Field, state: State) -> Reply {
    let mut form = Form::new(page.actor.working_entity()?, None);
    form.start_from(record);
    show(page, &form, StatusCode::OK, State { focus: Some(focus.code().to_owned()), ..state }).await
}
