//! The buttons of a lot's page.

use actix_web::web::Path;
use serde::Deserialize;

use super::{go_to, show};
use crate::registry::lots::{self, OptionsForm};
use crate::store::lots::LotId;
use crate::web::shell::{Empty, Form, Page, Reply, checked, read_controls};

#[derive(Deserialize)]
pub struct Seen {
    reading: Option<i64>,
}

/// What only a preview can ask for, beside the lot's options.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Answers {
    /// The button of the warning about edits made by hand.
    keep_edits: Option<String>,
    /// Spreadsheet headers, each with the code of its column.
    header: Vec<String>,
    column: Vec<String>,
}

pub async fn apply(page: Page, id: Path<LotId>, Form(seen): Form<Seen>) -> Reply {
    lots::apply(&page.registry, &page.actor, *id, seen.reading).await?;
    go_to(&page, *id).await
}

pub async fn cancel(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::cancel(&page.registry, &page.actor, *id).await?;
    go_to(&page, *id).await
}

pub async fn undo(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::undo(&page.registry, &page.actor, *id).await?;
    go_to(&page, *id).await
}

pub async fn read_again(page: Page, id: Path<LotId>, Form(controls): Form<Vec<(String, String)>>) -> Reply {
    let (form, answers): (OptionsForm, Answers) =
        (read_controls("", &controls)?, read_controls("", &controls)?);
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    match checked(form.settings())? {
        Ok(mut settings) => {
            settings.keep_hand_edits |= answers.keep_edits.is_some();
            let mapped = answers.header.into_iter().zip(answers.column);
            settings.read.columns = mapped.filter(|(_, column)| !column.is_empty()).collect();
            lots::read_again(&page.registry, &page.actor, *id, settings).await?;
        }
        Err(problems) => return show::with_options(page, lot, form, problems).await,
    }
    go_to(&page, *id).await
}
