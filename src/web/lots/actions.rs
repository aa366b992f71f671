//! The buttons of a lot's page.

use actix_web::web::Path;
use serde::Deserialize;

use super::{go_to, show};
use crate::registry::Result;
use crate::registry::answers::AnswersForm;
use crate::registry::lots::{self, OptionsForm, Seen};
use crate::store::lots::{Lot, LotId, LotSettings};
use crate::web::shell::{Controls, Empty, Form, Page, Reply, TOKEN_CONTROL, checked, read_controls};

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
    let (posted, reading) = Posted::read(&controls)?;
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    let has_options = controls.iter().any(|(name, _)| ![TOKEN_CONTROL, "reading"].contains(&name.as_str()));
    match checked(has_options.then(|| posted.settings(&lot)).transpose())? {
        Ok(settings) => lots::apply(&page.registry, &page.actor, *id, Seen { reading, settings }).await?,
        Err(problems) => return show::with_options(page, lot, posted, problems).await,
    }
    go_to(&page, *id).await
}

pub async fn read_again(page: Page, id: Path<LotId>, Form(controls): Form<Controls>) -> Reply {
    let (posted, _) = Posted::read(&controls)?;
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    match checked(posted.settings(&lot))? {
        Ok(settings) => lots::read_again(&page.registry, &page.actor, *id, settings).await?,
        Err(problems) => return show::with_options(page, lot, posted, problems).await,
    }
    go_to(&page, *id).await
}

pub async fn cancel(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::cancel(&page.registry, &page.actor, *id).await?;
    go_to(&page, *id).await
}

/// A preview's form.
pub struct Posted {
    pub options: OptionsForm,
    pub answers: AnswersForm,
}

impl Posted {
    /// With the reading whose preview it was on.
    fn read(controls: &Controls) -> Result<(Self, Option<i64>)> {
        let (mut options, pressed): (OptionsForm, Pressed) =
            (read_controls("", controls)?, read_controls("", controls)?);
        options.keep_hand_edits = pressed.keep_edits.unwrap_or(options.keep_hand_edits);
        options.encoding = pressed.read_as.unwrap_or(options.encoding);
        Ok((Self { options, answers: read_controls("", controls)? }, pressed.reading))
    }

    fn settings(&self, lot: &Lot) -> Result<LotSettings> {
        let mut settings = self.options.settings()?;
        self.answers.complete(&mut settings.read, &lot.settings.read, &lot.summary.survey)?;
        Ok(settings)
    }
}
