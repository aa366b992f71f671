//! Undoing a lot, after seeing what that will and will not do.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::{go_to, name_of};
use crate::record::parse_yes_or_no;
use crate::registry::lots::{self, Forecast};
use crate::store::lots::{Lot, LotId};
use crate::web::shell::{Form, Page, Reply, render};

#[derive(Template)]
#[template(path = "lots/undo.html")]
struct Question {
    page: Page,
    lot: Lot,
    forecast: Forecast,
}

#[derive(Deserialize)]
pub struct Answer {
    #[serde(default)]
    withdraw_anyway: String,
}

pub async fn ask(page: Page, id: Path<LotId>) -> Reply {
    let lot = lots::get(&page.registry, &page.actor, *id).await?;
    let forecast = lots::forecast(&page.registry, &lot).await?;
    render(&Question { page, lot, forecast })
}

pub async fn start(page: Page, id: Path<LotId>, Form(answer): Form<Answer>) -> Reply {
    let withdraws_anyway = parse_yes_or_no(&answer.withdraw_anyway).unwrap_or(false);
    lots::undo(&page.registry, &page.actor, *id, withdraws_anyway).await?;
    go_to(&page, *id).await
}
