//! Readiness for Europeana: one record's panel, each entity's report, and the switch for link checks.

mod actions;
mod panel;
mod report;
mod spread;

pub use panel::{Panel, Tiers};

use super::shell::{Empty, Form, Page, Reply, Routes, redirect_saying};
use crate::registry::link_checks;

const ALL_ENTITIES: &str = "/admin/quality";

pub fn routes(routes: &mut Routes) {
    routes
        .get("/quality", report::of_entity)
        .get(ALL_ENTITIES, report::of_all)
        .post("/admin/link-checks/on", switch_on)
        .post("/admin/link-checks/off", switch_off);
}

async fn switch_on(page: Page, _: Form<Empty>) -> Reply {
    link_checks::switch(&page.registry, &page.actor, true).await?;
    redirect_saying(ALL_ENTITIES, "link-checks-started")
}

async fn switch_off(page: Page, _: Form<Empty>) -> Reply {
    link_checks::switch(&page.registry, &page.actor, false).await?;
    redirect_saying(ALL_ENTITIES, "link-checks-off")
}
