//! The administrators' queue of entities.

use askama::Template;
use serde::Deserialize;

use super::view::{self, Tone};
use crate::record::{Coded, text};
use crate::registry::entities;
use crate::store::entities::{Entity, Status};
use crate::web::shell::{Page, Pager, Paging, Query, Reply, Routes, render};

const PAGE_SIZE: u64 = 50;

pub fn routes(routes: &mut Routes) {
    routes.get("/admin/entities", list);
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Filter {
    q: String,
    status: Option<Status>,
}

#[derive(Template)]
#[template(path = "people/queue.html")]
struct Queue {
    page: Page,
    filter: Filter,
    /// `None` stands for every status.
    counts: Vec<(Option<Status>, usize)>,
    entities: Vec<Entity>,
    pager: Pager,
}

async fn list(page: Page, Query(filter): Query<Filter>, Query(paging): Query<Paging>) -> Reply {
    let mut entities = entities::all(&page.registry, &page.actor).await?;
    entities.retain(|entity| {
        let details = &entity.details;
        let known_by =
            [&entity.name, &entity.code, &details.acronym, &details.tax_number, &details.contact_email];
        view::has_words(&filter.q, &known_by.map(String::as_str))
    });
    let has = |status: Option<Status>, entity: &Entity| status.is_none_or(|status| entity.status == status);
    let statuses = [None].into_iter().chain(Status::ALL.iter().copied().map(Some));
    let counts = statuses
        .map(|status| (status, entities.iter().filter(|entity| has(status, entity)).count()))
        .collect();

    entities.retain(|entity| has(filter.status, entity));
    // Requests first, the longest waiting at the top; then the rest by name.
    entities.sort_by_cached_key(|entity| {
        (entity.status, entity.is_applying().then_some(entity.created_at), text::fold(&entity.name))
    });
    let (entities, pager) = Pager::cut(&page, paging, PAGE_SIZE, entities);
    render(&Queue { page, filter, counts, entities, pager })
}
