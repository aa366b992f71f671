//! Signing in and out.

use askama::Template;
use serde::Deserialize;

use super::{checked, render_form};
use crate::registry::{Problems, accounts};
use crate::web::shell::security::set_session;
use crate::web::shell::{
    Empty, Form, Page, Query, Reply, Routes, local_path, redirect, redirect_saying, render,
};

pub fn routes(routes: &mut Routes) {
    routes.get("/login", show).post("/login", sign_in).get("/logout", ask).post("/logout", sign_out);
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Credentials {
    email: String,
    password: String,
    next: String,
}

impl Credentials {
    fn destination(&self) -> &str {
        local_path(&self.next).filter(|&path| path != "/").unwrap_or("/members")
    }
}

#[derive(Template)]
#[template(path = "people/login.html")]
struct Login<'a> {
    page: Page,
    form: Credentials,
    problems: &'a Problems,
}

async fn show(page: Page, Query(form): Query<Credentials>) -> Reply {
    render(&Login { page, form, problems: &Problems::default() })
}

async fn sign_in(page: Page, Form(form): Form<Credentials>) -> Reply {
    let previous = page.visit.session.as_deref();
    match checked(
        accounts::sign_in(&page.registry, &page.actor, &form.email, &form.password, previous).await,
    )? {
        Ok(token) => {
            let mut response = redirect(form.destination())?;
            set_session(&page, &mut response, Some(token));
            Ok(response)
        }
        Err(problems) => render_form(&Login { page, form, problems: &problems }, &problems),
    }
}

#[derive(Template)]
#[template(path = "people/logout.html")]
struct Logout {
    page: Page,
}

async fn ask(page: Page) -> Reply {
    if page.actor.user.is_some() { render(&Logout { page }) } else { redirect("/login") }
}

async fn sign_out(page: Page, _: Form<Empty>) -> Reply {
    if let Some(token) = &page.visit.session {
        accounts::sign_out(&page.registry, &page.actor, token).await?;
    }
    let mut response = redirect_saying("/login", "logout-done")?;
    set_session(&page, &mut response, None);
    Ok(response)
}
