//! Signing in and out.

use actix_web::HttpRequest;
use actix_web::http::StatusCode;
use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use crate::registry::accounts::{self, Admission};
use crate::registry::{Error, Problems};
use crate::web::shell::security::set_session;
use crate::web::shell::{
    Empty, Form, Page, Query, Reply, Routes, Unsent, checked, local_path, redirect, redirect_saying, render,
    render_form,
};

pub fn routes(routes: &mut Routes) {
    routes.get("/login", show).post("/login", sign_in).get("/logout", ask).post("/logout", sign_out);
    routes.post("/login/code/{token}", give_code);
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Credentials {
    email: String,
    password: String,
    code: String,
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
    match checked(outcome)? {
        Ok(Admission::SignedIn(session)) => go_on(page, &form, session).await,
        Ok(Admission::CodeNeeded(action)) => ask_for_code(page, &action, form, &Problems::default()),
        Err(problems) => ask_again(page, form, &problems),
    }
}

fn ask_again(page: Page, form: Credentials, problems: &Problems) -> Reply {
    match form.unsent() {
        Some(unsent) => unsent.ask_to_sign_in(&page, &form.email, problems),
        None => render_form(&Login { page, form, problems }, problems),
    }
}

#[derive(Template)]
#[template(path = "people/code.html")]
struct SecondStep<'a> {
    page: Page,
    action: &'a str,
    form: Credentials,
    problems: &'a Problems,
}

pub fn ask_for_code(page: Page, action: &str, form: Credentials, problems: &Problems) -> Reply {
    render_form(&SecondStep { page, action, form, problems }, problems)
}

async fn give_code(
    page: Page,
    request: HttpRequest,
    token: Path<String>,
    Form(form): Form<Credentials>,
) -> Reply {
    let previous = page.visit.session.as_deref();
    match accounts::give_code(&page.registry, &page.actor, &token, &form.code, previous).await {
        Ok(session) => go_on(page, &form, session).await,
        Err(Error::Invalid(problems)) => ask_for_code(page, request.path(), form, &problems),
        Err(Error::SignInNeeded) => ask_again(page, form, &Problems::one("", "problem-code-late")),
        Err(error) => Err(error),
    }
}

async fn go_on(page: Page, form: &Credentials, session: String) -> Reply {
    let mut response = match form.unsent() {
        Some(unsent) => unsent.offer_to_send(&page.in_session(&session).await?, StatusCode::OK)?,
        None => redirect(form.destination())?,
    };
    set_session(&page, &mut response, Some(session));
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
