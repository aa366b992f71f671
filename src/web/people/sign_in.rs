//! Signing in and out.

use actix_web::http::StatusCode;
use askama::Template;
use serde::Deserialize;

use crate::registry::{Problems, accounts};
use crate::web::shell::security::set_session;
use crate::web::shell::{
    Empty, Form, Page, Query, Reply, Routes, Unsent, checked, local_path, redirect, redirect_saying, render,
    render_form,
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
    /// The body of a form that is still to be posted to `next`.
    unsent: Option<String>,
}

impl Credentials {
    fn destination(&self) -> &str {
        local_path(&self.next).filter(|&path| path != "/").unwrap_or("/members")
    }

    fn unsent(&self) -> Option<Unsent> {
        Some(Unsent { action: local_path(&self.next)?.to_owned(), body: self.unsent.clone()? })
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
    let outcome = accounts::sign_in(&page.registry, &page.actor, &form.email, &form.password, previous).await;
    let token = match (checked(outcome)?, form.unsent()) {
        (Ok(token), _) => token,
        (Err(problems), Some(unsent)) => return unsent.ask_to_sign_in(&page, &form.email, &problems),
        (Err(problems), None) => return render_form(&Login { page, form, problems: &problems }, &problems),
    };
    let mut response = match form.unsent() {
        Some(unsent) => unsent.offer_to_send(&page.in_session(&token).await?, StatusCode::OK)?,
        None => redirect(form.destination())?,
    };
    set_session(&page, &mut response, Some(token));
    Ok(response)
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
