//! Intentions that another entity has digitised: a notice for the partner's home, and the whole list.

use askama::Template;
use askama::filters::HtmlSafe;

use super::Matches;
use crate::registry::Result;
use crate::registry::duplicates::{self, Intention, Overtaken};
use crate::web::shell::{Page, Pager, Paging, Query, Reply, render};

const IN_NOTICE: usize = 3;
const PAGE_SIZE: u64 = 25;

/// Shows nothing when there are none.
#[derive(Template)]
#[template(path = "duplicates/overtaken-notice.html")]
pub struct OvertakenNotice {
    page: Page,
    overtaken: Overtaken,
}

impl HtmlSafe for OvertakenNotice {}

impl OvertakenNotice {
    pub async fn new(page: &Page) -> Result<Self> {
        let overtaken = match page.actor.entity {
            Some(_) => duplicates::overtaken(&page.registry, &page.actor, 0..IN_NOTICE).await?,
            None => Overtaken::default(),
        };
        Ok(Self { page: page.clone(), overtaken })
    }
}

#[derive(Template)]
#[template(path = "duplicates/overtaken.html")]
struct List {
    page: Page,
    overtaken: Overtaken,
    pager: Pager,
}

pub async fn show(page: Page, Query(paging): Query<Paging>) -> Reply {
    let start = paging.offset(PAGE_SIZE) as usize;
    let overtaken =
        duplicates::overtaken(&page.registry, &page.actor, start..start + PAGE_SIZE as usize).await?;
    let pager = Pager::new(&page, paging.number(), PAGE_SIZE, overtaken.total as u64);
    render(&List { page, overtaken, pager })
}

fn matches_of(page: &Page, intention: &Intention) -> Matches {
    Matches::new(page, &intention.matches).dismissible(intention.number)
}
