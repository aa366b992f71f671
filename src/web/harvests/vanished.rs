//! The records that a source no longer lists, and the offer to withdraw them.

use actix_web::web::Path;
use askama::Template;

use crate::registry::{harvests, lots};
use crate::store::harvests::sources::{Source, SourceId};
use crate::store::lots::LotEntry;
use crate::web::shell::{Empty, Form, Page, Pager, Paging, Query, Reply, redirect, render};

const PAGE_SIZE: u64 = 100;

#[derive(Template)]
#[template(path = "harvests/vanished.html")]
struct VanishedPage {
    page: Page,
    source: Source,
    count: usize,
    entries: Vec<LotEntry>,
    pager: Pager,
}

pub async fn show(page: Page, id: Path<SourceId>, Query(paging): Query<Paging>) -> Reply {
    let source = harvests::get(&page.registry, &page.actor, *id).await?;
    let all = harvests::vanished(&page.registry, &source).await?;
    let count = all.len();
    let (shown, pager) = Pager::cut(&page, paging, PAGE_SIZE, all);
    let entries = harvests::describe_vanished(&page.registry, &shown).await?;
    render(&VanishedPage { page, source, count, entries, pager })
}

pub async fn withdraw(page: Page, id: Path<SourceId>, _: Form<Empty>) -> Reply {
    let lot = harvests::withdraw_vanished(&page.registry, &page.actor, *id, false).await?;
    lots::wait_briefly(&page.registry, lot).await;
    redirect(format!("/lots/{lot}"))
}
