//! The administrators' page of background jobs.

use actix_web::web::Path;
use askama::Template;

use super::shell::{Empty, Form, Page, Reply, Routes, redirect_saying, render};
use crate::registry::jobs;
use crate::store::jobs::{Job, JobId};

pub fn routes(routes: &mut Routes) {
    routes.get("/admin/jobs", list).post("/admin/jobs/{id}/retry", retry);
}

#[derive(Template)]
#[template(path = "jobs/list.html")]
struct List {
    page: Page,
    jobs: Vec<Job>,
}

async fn list(page: Page) -> Reply {
    render(&List { jobs: jobs::list(&page.registry, &page.actor).await?, page })
}

async fn retry(page: Page, id: Path<JobId>, _: Form<Empty>) -> Reply {
    jobs::retry(&page.registry, &page.actor, *id).await?;
    redirect_saying("/admin/jobs", "jobs-retried")
}
