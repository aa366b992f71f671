//! An entity's page for administrators: its dossier, their decisions, and working on its behalf.

use actix_web::HttpRequest;
use actix_web::web::{Path, Payload};
use askama::Template;
use serde::Deserialize;

use super::view::{self, Tone};
use crate::i18n::Message;
use crate::record::{Coded, Profile};
use crate::registry::entities::{self, Decision, Dossier, Ruling, agreement, joining};
use crate::registry::{Error, Problems, accounts};
use crate::web::shell::{
    Empty, Form, Page, Reply, Routes, Upload, checked, local_path, redirect_saying, render_form,
};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/admin/entities/{code}", show)
        .post("/admin/entities/{code}/decision", decide)
        .get("/admin/entities/{code}/agreement.pdf", download)
        .post("/admin/entities/{code}/agreement", upload)
        .post("/admin/entities/{code}/act", act)
        .post("/admin/stop-acting", stop_acting);
}

pub fn path_of(code: &str) -> String {
    format!("/admin/entities/{code}")
}

#[derive(Template)]
#[template(path = "people/review.html")]
struct Review<'a> {
    page: Page,
    path: String,
    dossier: Dossier,
    ruling: Ruling,
    problems: &'a Problems,
}

impl Review<'_> {
    fn decisions(&self) -> &'static [Decision] {
        Decision::open_to(self.dossier.entity.status)
    }

    fn is_acting(&self) -> bool {
        self.page.actor.entity.as_ref().is_some_and(|acting| acting.id == self.dossier.entity.id)
    }
}

/// The class of a decision's button.
fn weight(decision: &Decision) -> &'static str {
    match decision {
        Decision::Approve | Decision::Reinstate => "",
        Decision::AskChanges => "secondary",
        Decision::Reject | Decision::Suspend => "danger",
    }
}

async fn review(page: Page, code: &str, typed: Option<Ruling>, problems: &Problems) -> Reply {
    let dossier = entities::dossier(&page.registry, &page.actor, code).await?;
    let ruling = typed.unwrap_or_else(|| Ruling::proposed_for(&dossier.entity));
    render_form(&Review { page, path: path_of(code), dossier, ruling, problems }, problems)
}

async fn show(page: Page, code: Path<String>) -> Reply {
    match review(page.clone(), &code, None, &Problems::default()).await {
        Err(Error::NotFound) => redirect_saying(
            joining::moved_review(&page.registry, &page.actor, &code).await?,
            "request-decided",
        ),
        shown => shown,
    }
}

#[derive(Deserialize)]
struct DecisionForm {
    decision: Decision,
    #[serde(flatten)]
    ruling: Ruling,
}

async fn decide(page: Page, code: Path<String>, Form(form): Form<DecisionForm>) -> Reply {
    match checked(entities::decide(&page.registry, &page.actor, &code, form.decision, &form.ruling).await)? {
        Ok((entity, Some(invited))) => view::report_sent(page, invited, &path_of(&entity.code)),
        Ok((entity, None)) => redirect_saying(path_of(&entity.code), "decision-done"),
        Err(problems) => review(page, &code, Some(form.ruling), &problems).await,
    }
}

async fn download(page: Page, code: Path<String>) -> Reply {
    let entity = entities::by_code(&page.registry, &page.actor, &code).await?;
    view::agreement_download(&entity, agreement::signed(&page.registry, &page.actor, entity.id).await?)
}

async fn upload(page: Page, code: Path<String>, request: HttpRequest, payload: Payload) -> Reply {
    page.actor.require_admin()?;
    let files = Upload::<Empty>::receive(&request, payload, agreement::MAX_BYTES).await?.files;
    match checked(agreement::file(&page.registry, &page.actor, &code, files).await)? {
        Ok(()) => redirect_saying(path_of(&code), "agreement-file.done"),
        Err(problems) => review(page, &code, None, &problems).await,
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Onward {
    next: String,
}

async fn act(page: Page, code: Path<String>, Form(form): Form<Onward>) -> Reply {
    let entity = entities::by_code(&page.registry, &page.actor, &code).await?;
    accounts::act_for(&page.registry, &page.actor, page.visit.require_session()?, Some(entity.id)).await?;
    redirect_saying(
        local_path(&form.next).unwrap_or("/members"),
        Message::new("acting").with("entity", entity.name),
    )
}

async fn stop_acting(page: Page, _: Form<Empty>) -> Reply {
    accounts::act_for(&page.registry, &page.actor, page.visit.require_session()?, None).await?;
    redirect_saying("/admin/entities", "acting.stopped")
}
