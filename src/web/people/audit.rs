//! The administrators' audit log.

use std::time::Duration;

use askama::Template;
use jiff::civil::Date;
use jiff::tz::Offset;
use serde::Deserialize;

use super::view;
use crate::record::{Coded, text};
use crate::registry::audit::{self, AuditEntry, Filter, PAGE_SIZE, Topic};
use crate::registry::{Problems, entities};
use crate::store::Time;
use crate::store::entities::Entity;
use crate::store::users::Role;
use crate::web::shell::{Page, Pager, Paging, Query, Reply, Routes, render_form};

pub fn routes(routes: &mut Routes) {
    routes.get("/admin/audit", list);
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Search {
    q: String,
    topic: String,
    entity: String,
    from: String,
    until: String,
}

impl Search {
    fn filter(&self, entities: &[Entity], problems: &mut Problems) -> Filter {
        let mut midnight = |field, typed: &str| {
            let day = typed.parse().and_then(|day: Date| Offset::UTC.to_timestamp(day.into()));
            if day.is_err() && !typed.is_empty() {
                problems.add(field, "audit-bad-date");
            }
            day.ok().map(|day| Time(day.as_second()))
        };
        Filter {
            topic: Topic::from_code(&self.topic),
            entity: entities.iter().find(|entity| entity.code == self.entity).map(|entity| entity.id),
            text: text::non_empty(text::clean(&self.q)),
            from: midnight("from", &self.from),
            before: midnight("until", &self.until).map(|day| day + Duration::from_hours(24)),
        }
    }
}

#[derive(Template)]
#[template(path = "people/audit.html")]
struct Log<'a> {
    page: Page,
    search: Search,
    entities: Vec<Entity>,
    entries: Vec<AuditEntry>,
    pager: Pager,
    problems: &'a Problems,
}

impl Log<'_> {
    fn entity_of(&self, entry: &AuditEntry) -> Option<&Entity> {
        self.entities.iter().find(|entity| Some(entity.id) == entry.entity_id)
    }

    /// Roles are logged by their codes.
    fn detail(&self, entry: &AuditEntry) -> String {
        Role::from_code(&entry.detail).map_or_else(|| entry.detail.clone(), |role| self.page.label(&role))
    }
}

async fn list(page: Page, Query(search): Query<Search>, Query(paging): Query<Paging>) -> Reply {
    let entities = entities::all(&page.registry, &page.actor).await?;
    let mut problems = Problems::default();
    let filter = search.filter(&entities, &mut problems);
    let (entries, total) =
        audit::list(&page.registry, &page.actor, &filter, paging.offset(PAGE_SIZE)).await?;
    let pager = Pager::new(&page, paging.number(), PAGE_SIZE, total);
    render_form(&Log { page, search, entities, entries, pager, problems: &problems }, &problems)
}
