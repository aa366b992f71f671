//! A record's versions, and the buttons that withdraw and restore it.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::address;
use super::facts::{self, Section};
use crate::record::{Difference, RecordNumber};
use crate::registry::catalogue::{self, History, Relatives, Step};
use crate::web::shell::{Empty, Form, Page, Pager, Paging, Query, Reply, redirect_saying, render};

const PAGE_SIZE: u64 = 20;

#[derive(Template)]
#[template(path = "records/history.html")]
struct HistoryPage<'a> {
    page: &'a Page,
    history: History,
    pager: Pager,
}

impl HistoryPage<'_> {
    fn sections(&self, step: &Step) -> Vec<Section> {
        facts::sections(&self.history.viewed, &step.record, &Relatives::default(), self.page.locale)
    }

    /// The translation key for what this version did.
    fn event(&self, step: &Step) -> &'static str {
        match (step.was_withdrawn, step.version.withdrawn.is_some()) {
            _ if step.before.is_none() => "history-created",
            (false, true) => "history-withdrawn",
            (true, false) => "history-brought-back",
            _ => "history-changed",
        }
    }

    fn can_restore(&self, step: &Step) -> bool {
        let viewed = &self.history.viewed;
        step.version.withdrawn.is_none() && (viewed.withdrawn.is_some() || step.record != viewed.record)
    }
}

pub async fn list(page: Page, number: Path<RecordNumber>, Query(paging): Query<Paging>) -> Reply {
    let history =
        catalogue::history(&page.registry, &page.actor, *number, paging.offset(PAGE_SIZE), PAGE_SIZE).await?;
    let pager = Pager::new(&page, paging.number(), PAGE_SIZE, history.viewed.version.unsigned_abs());
    render(&HistoryPage { page: &page, history, pager })
}

#[derive(Deserialize)]
pub struct Restore {
    version: i64,
    /// The version that was current when the page was made.
    seen: i64,
}

pub async fn restore(page: Page, number: Path<RecordNumber>, Form(form): Form<Restore>) -> Reply {
    catalogue::restore(&page.registry, &page.actor, *number, form.version, form.seen).await?;
    redirect_saying(address(*number), "record-restored")
}

pub async fn withdraw(page: Page, number: Path<RecordNumber>, _: Form<Empty>) -> Reply {
    catalogue::withdraw(&page.registry, &page.actor, *number).await?;
    redirect_saying(format!("{}/history", address(*number)), "record-withdrawn")
}
