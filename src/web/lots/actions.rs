//! The buttons of a lot's page.

use actix_web::web::Path;
use serde::Deserialize;

use super::show;
use crate::registry::Error;
use crate::registry::lots::{self, OptionsForm};
use crate::store::lots::LotId;
use crate::web::shell::{Empty, Form, Page, Reply, redirect};

#[derive(Deserialize)]
pub struct Seen {
    reading: Option<i64>,
}

async fn back_to(page: &Page, id: LotId) -> Reply {
    lots::wait_briefly(&page.registry, id).await;
    redirect(format!("/lots/{id}"))
}

pub async fn apply(page: Page, id: Path<LotId>, Form(seen): Form<Seen>) -> Reply {
    lots::apply(&page.registry, &page.actor, *id, seen.reading).await?;
    back_to(&page, *id).await
}

pub async fn cancel(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::cancel(&page.registry, &page.actor, *id).await?;
    back_to(&page, *id).await
}

pub async fn undo(page: Page, id: Path<LotId>, _: Form<Empty>) -> Reply {
    lots::undo(&page.registry, &page.actor, *id).await?;
    back_to(&page, *id).await
}

pub async fn read_again(page: Page, id: Path<LotId>, Form(form): Form<OptionsForm>) -> Reply {
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    match form.settings() {
        Ok(settings) => lots::read_again(&page.registry, &page.actor, *id, settings).await?,
        Err(Error::Invalid(problems)) => return show::with_options(page, lot, form, problems).await,
        Err(error) => return Err(error),
    }
    back_to(&page, *id).await
}
