//! Pre-registration, and confirming its e-mail address.

use actix_web::web::Path;
use askama::Template;

use super::view;
use crate::record::Coded;
use crate::registry::entities::{DetailsForm, joining};
use crate::registry::{Error, Problems};
use crate::web::shell::{
    Empty, Form, Page, Reply, Routes, checked, redirect, redirect_saying, render, render_form,
};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/join", show)
        .post("/join", apply)
        .get("/join/sent", sent)
        .get("/join/confirm/{token}", ask)
        .post("/join/confirm/{token}", confirm);
}

#[derive(Template)]
#[template(path = "people/join.html")]
struct Join<'a> {
    page: Page,
    form: DetailsForm,
    problems: &'a Problems,
}

async fn show(page: Page) -> Reply {
    render(&Join { page, form: DetailsForm::default(), problems: &Problems::default() })
}

async fn apply(page: Page, Form(form): Form<DetailsForm>) -> Reply {
    match checked(joining::apply(&page.registry, &page.actor, &form, page.locale).await)? {
        Ok(()) => redirect("/join/sent"),
        Err(problems) => render_form(&Join { page, form, problems: &problems }, &problems),
    }
}

async fn sent(page: Page) -> Reply {
    view::check_your_mail(page, "join-sent")
}

#[derive(Template)]
#[template(path = "people/confirm.html")]
struct Confirm {
    page: Page,
    name: String,
}

/// Confirming takes a button, since mail filters open links by themselves.
async fn ask(page: Page, token: Path<String>) -> Reply {
    match joining::unconfirmed(&page.registry, &token).await? {
        Some(name) => render(&Confirm { page, name }),
        None => view::dead_link(page),
    }
}

async fn confirm(page: Page, token: Path<String>, _: Form<Empty>) -> Reply {
    match joining::confirm(&page.registry, &page.actor, &token).await {
        Err(Error::NotFound) => view::dead_link(page),
        outcome => redirect_saying(outcome?, "join-confirm.done"),
    }
}
