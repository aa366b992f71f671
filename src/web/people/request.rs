//! An applicant's private page: follow the request, print and return the agreement, amend the details.

use actix_web::HttpRequest;
use actix_web::web::{Path, Payload};
use askama::Template;

use super::view::{self, Tone};
use crate::record::Coded;
use crate::registry::Problems;
use crate::registry::entities::joining::{self, Request};
use crate::registry::entities::{DetailsForm, agreement};
use crate::web::shell::{
    Empty, Form, Page, Reply, Routes, Upload, checked, redirect_saying, render, render_form,
};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/request/{token}", show)
        .post("/request/{token}/details", amend)
        .get("/request/{token}/agreement", print)
        .post("/request/{token}/agreement", upload);
}

#[derive(Template)]
#[template(path = "people/request.html")]
struct Progress<'a> {
    page: Page,
    path: String,
    request: Request,
    is_amending: bool,
    form: DetailsForm,
    problems: &'a Problems,
}

fn path_of(token: &str) -> String {
    format!("/request/{token}")
}

async fn progress(page: Page, token: &str, typed: Option<DetailsForm>, problems: &Problems) -> Reply {
    let Some(request) = joining::request(&page.registry, token, page.locale).await? else {
        return view::dead_link(page);
    };
    let is_amending = typed.is_some() || request.reason.is_some();
    let form = typed.unwrap_or_else(|| DetailsForm::of(&request.entity));
    render_form(&Progress { page, path: path_of(token), request, is_amending, form, problems }, problems)
}

async fn show(page: Page, token: Path<String>) -> Reply {
    progress(page, &token, None, &Problems::default()).await
}

async fn amend(page: Page, token: Path<String>, Form(mut form): Form<DetailsForm>) -> Reply {
    match checked(joining::amend(&page.registry, &page.actor, &token, &mut form).await)? {
        Ok(()) => redirect_saying(path_of(&token), "details-saved"),
        Err(problems) => progress(page, &token, Some(form), &problems).await,
    }
}

#[derive(Template)]
#[template(path = "people/agreement.html")]
struct Printable {
    page: Page,
    path: String,
    request: Request,
}

async fn print(page: Page, token: Path<String>) -> Reply {
    match joining::request(&page.registry, &token, page.locale).await? {
        Some(request) if request.entity.is_applying() => {
            render(&Printable { page, path: path_of(&token), request })
        }
        _ => view::dead_link(page),
    }
}

async fn upload(page: Page, token: Path<String>, request: HttpRequest, payload: Payload) -> Reply {
    joining::require_open(&page.registry, &token).await?;
    let files = Upload::<Empty>::receive(&request, payload, agreement::MAX_BYTES).await?.files;
    match checked(joining::return_agreement(&page.registry, &page.actor, &token, files).await)? {
        Ok(()) => redirect_saying(path_of(&token), "agreement-file.done"),
        Err(problems) => progress(page, &token, None, &problems).await,
    }
}
