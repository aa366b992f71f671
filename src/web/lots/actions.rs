//! The buttons of a lot's page.

use actix_web::web::Path;
use serde::Deserialize;

use super::{go_to, show};
use crate::registry::lots::{self, OptionsForm, Seen};
use crate::store::lots::LotId;
use crate::web::shell::{Empty, Form, Page, Reply, TOKEN_CONTROL, checked, read_controls};

type Controls = Vec<(String, String)>;

/// What a preview posts beside the lot's options.
#[derive(Deserialize)]
struct Pressed {
    reading: Option<i64>,
    /// The button of the warning about edits made by hand.
    keep_edits: Option<String>,
    /// The button beside one reading of a doubtful title: its encoding.
    read_as: Option<String>,
}

/// Apply shares its form with the options, so that it cannot pass over one that was changed.
pub async fn apply(page: Page, id: Path<LotId>, Form(controls): Form<Controls>) -> Reply {
    let (form, reading) = read(&controls)?;
    let has_options = controls.iter().any(|(name, _)| ![TOKEN_CONTROL, "reading"].contains(&name.as_str()));
    match checked(has_options.then(|| form.settings()).transpose())? {
        Ok(settings) => lots::apply(&page.registry, &page.actor, *id, Seen { reading, settings }).await?,
        Err(problems) => return show::with_problems(page, *id, form, problems).await,
    }
    go_to(&page, *id).await
}

pub async fn read_again(page: Page, id: Path<LotId>, Form(controls): Form<Controls>) -> Reply {
    let (form, _) = read(&controls)?;
    match checked(form.settings())? {
        Ok(settings) => lots::read_again(&page.registry, &page.actor, *id, settings).await?,
        Err(problems) => return show::with_problems(page, *id, form, problems).await,
    }
    go_to(&page, *id).await
}

pub async fn cancel(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::cancel(&page.registry, &page.actor, *id).await?;
    go_to(&page, *id).await
}

/// The options, and the reading whose preview they were on.
fn read(controls: &Controls) -> crate::registry::Result<(OptionsForm, Option<i64>)> {
    let (mut form, pressed): (OptionsForm, Pressed) =
        (read_controls("", controls)?, read_controls("", controls)?);
    form.keep_hand_edits = pressed.keep_edits.unwrap_or(form.keep_hand_edits);
    form.encoding = pressed.read_as.unwrap_or(form.encoding);
    Ok((form, pressed.reading))
}
