//! An entity's lots, newest first.

use askama::Template;

use super::{RereadOffer, name_of};
use crate::registry::lots;
use crate::store::entities::Entity;
use crate::store::lots::Lot;
use crate::web::shell::{Page, Pager, Paging, Query, Reply, render};

const PAGE_SIZE: u64 = 30;

#[derive(Template)]
#[template(path = "lots/list.html")]
struct List {
    page: Page,
    lots: Vec<(Lot, Entity)>,
    pager: Pager,
    reread: RereadOffer,
}

pub async fn show(page: Page, Query(paging): Query<Paging>) -> Reply {
    let (lots, total) = lots::list(&page.registry, &page.actor, paging.offset(PAGE_SIZE), PAGE_SIZE).await?;
    let reread = RereadOffer::new(&page).await?;
    render(&List { pager: Pager::new(&page, paging.number(), PAGE_SIZE, total), lots, reread, page })
}
