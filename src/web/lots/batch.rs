//! Batch edit: one change to a selection, a filter or a past lot.

use askama::Template;

use super::go_to;
use crate::record::{Coded, ObjectType, RecordNumber, Rights};
use crate::registry::lots::{self, EditForm};
use crate::registry::search::Selection;
use crate::registry::{Error, Problems, Result};
use crate::store::lots::LotId;
use crate::web::shell::{Controls, Form, Page, Reply, checked, read_controls, render, render_form};

/// The records to edit, and the hidden controls that name them again.
struct Chosen {
    numbers: Vec<RecordNumber>,
    controls: Vec<(&'static str, String)>,
}

#[derive(Template)]
#[template(path = "lots/batch.html")]
struct Batch {
    page: Page,
    chosen: Chosen,
    form: EditForm,
    problems: Problems,
}

impl Batch {
    /// Whether the fold with these two controls opens: nothing typed may come back hidden.
    fn is_in_use(&self, one: &str, other: &str) -> bool {
        !one.is_empty() || !other.is_empty()
    }
}

impl Chosen {
    async fn read(page: &Page, controls: &Controls) -> Result<Self> {
        page.actor.require_user()?;
        if let Some(lot) =
            controls.iter().find(|(name, _)| name == "lot").and_then(|(_, lot)| lot.parse().ok())
        {
            let numbers = lots::records_of(&page.registry, &page.actor, LotId(lot)).await?;
            return Ok(Self { numbers, controls: vec![("lot", lot.to_string())] });
        }
        let selection =
            Selection::from_controls(controls).ok_or_else(|| Error::refused("batch-needs-records"))?;
        Ok(Self {
            numbers: selection.resolve(&page.registry, &page.actor).await?,
            controls: selection.controls(),
        })
    }
}

pub async fn show(page: Page, Form(controls): Form<Controls>) -> Reply {
    let chosen = Chosen::read(&page, &controls).await?;
    render(&Batch { page, chosen, form: EditForm::default(), problems: Problems::default() })
}

pub async fn preview(page: Page, Form(controls): Form<Controls>) -> Reply {
    let chosen = Chosen::read(&page, &controls).await?;
    let form: EditForm = read_controls("", &controls)?;
    match checked(form.edit())? {
        Ok(edit) => {
            let id = lots::edit(&page.registry, &page.actor, chosen.numbers, edit).await?;
            go_to(&page, id).await
        }
        Err(problems) => {
            let shown = Batch { page, chosen, form, problems };
            render_form(&shown, &shown.problems)
        }
    }
}
