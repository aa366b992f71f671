//! A manager's OAI-PMH sources and their runs.

mod form;
mod vanished;

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::shell::{Empty, Form, Page, Reply, Routes, redirect, redirect_saying, render};
use crate::registry::harvests::{self, Reported, Scope};
use crate::store::harvests::runs::State;
use crate::store::harvests::sources::{Source, SourceId};
use crate::store::lots::Outcome;

const RUNS_SHOWN: u64 = 20;
const COUNTED: [Outcome; 4] = [Outcome::New, Outcome::Updated, Outcome::Withdrawn, Outcome::Rejected];

pub fn routes(routes: &mut Routes) {
    routes
        .get("/harvests", list)
        .get("/harvests/new", form::ask_address)
        .post("/harvests/new", form::look)
        .post("/harvests", form::add)
        .get("/harvests/{id}", show)
        .get("/harvests/{id}/edit", form::edit)
        .post("/harvests/{id}/edit", form::change)
        .post("/harvests/{id}/run", run)
        .post("/harvests/{id}/stop", stop)
        .get("/harvests/{id}/vanished", vanished::show)
        .post("/harvests/{id}/vanished", vanished::withdraw)
        .post("/harvests/{id}/remove", remove);
}

fn address(id: SourceId) -> String {
    format!("/harvests/{id}")
}

#[derive(Template)]
#[template(path = "harvests/list.html")]
struct List {
    page: Page,
    sources: Vec<(Source, Option<Reported>)>,
}

async fn list(page: Page) -> Reply {
    render(&List { sources: harvests::list(&page.registry, &page.actor).await?, page })
}

#[derive(Template)]
#[template(path = "harvests/source.html")]
struct Shown {
    page: Page,
    source: Source,
    history: Vec<Reported>,
    vanished: usize,
}

impl Shown {
    fn is_running(&self) -> bool {
        self.history.first().is_some_and(Reported::is_running)
    }

    fn is_in(&self, state: State) -> bool {
        self.history.first().is_some_and(|latest| latest.run.state == state)
    }
}

async fn show(page: Page, id: Path<SourceId>) -> Reply {
    let source = harvests::get(&page.registry, &page.actor, *id).await?;
    let history = harvests::history(&page.registry, &source, RUNS_SHOWN).await?;
    let vanished = match history.first().is_some_and(Reported::is_running) {
        true => 0,
        false => harvests::vanished(&page.registry, &source).await?.len(),
    };
    render(&Shown { page, source, history, vanished })
}

#[derive(Deserialize)]
struct Asked {
    everything: Option<String>,
}

async fn run(page: Page, id: Path<SourceId>, Form(asked): Form<Asked>) -> Reply {
    let scope = if asked.everything.is_some() { Scope::Everything } else { Scope::Changes };
    harvests::start(&page.registry, &page.actor, *id, scope).await?;
    redirect(address(*id))
}

async fn stop(page: Page, id: Path<SourceId>, _: Form<Empty>) -> Reply {
    harvests::stop(&page.registry, &page.actor, *id, "harvest-stopped-by-hand").await?;
    redirect(address(*id))
}

async fn remove(page: Page, id: Path<SourceId>, _: Form<Empty>) -> Reply {
    harvests::remove(&page.registry, &page.actor, *id).await?;
    redirect_saying("/harvests", "harvest-removed")
}
