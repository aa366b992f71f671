//! Asking for a new password, and the page that invitations, resets and the first administrator's link open.

use actix_web::HttpRequest;
use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::sign_in::{Credentials, ask_for_code};
use super::view;
use crate::registry::Problems;
use crate::registry::accounts::{self, Admission, Entrance, Welcome};
use crate::store::users::User;
use crate::web::shell::security::set_session;
use crate::web::shell::{Form, Page, Reply, Routes, checked, redirect, redirect_saying, render, render_form};

pub fn routes(routes: &mut Routes) {
    routes.get("/password", ask).post("/password", send).get("/password/sent", sent);
    for pattern in ["/password/{token}", "/invitation/{token}", "/setup/{token}"] {
        routes.get(pattern, open).post(pattern, enter);
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Address {
    email: String,
}

#[derive(Template)]
#[template(path = "people/forgotten.html")]
struct Forgotten<'a> {
    page: Page,
    form: Address,
    problems: &'a Problems,
}

async fn ask(page: Page) -> Reply {
    render(&Forgotten { page, form: Address::default(), problems: &Problems::default() })
}

async fn send(page: Page, Form(form): Form<Address>) -> Reply {
    match checked(accounts::ask_for_reset(&page.registry, &page.actor, &form.email).await)? {
        Ok(()) => redirect("/password/sent"),
        Err(problems) => render_form(&Forgotten { page, form, problems: &problems }, &problems),
    }
}

async fn sent(page: Page) -> Reply {
    view::check_your_mail(page, "reset-sent")
}

#[derive(Template)]
#[template(path = "people/entrance.html")]
struct Door<'a> {
    page: Page,
    action: &'a str,
    welcome: Welcome,
    form: Entrance,
    problems: &'a Problems,
}

impl Door<'_> {
    fn key(&self) -> &'static str {
        match self.welcome {
            Welcome::FirstAdmin => "entrance-setup",
            Welcome::Invited(_) => "entrance-invitation",
            Welcome::Returning(_) => "entrance-reset",
        }
    }

    fn user(&self) -> Option<&User> {
        match &self.welcome {
            Welcome::FirstAdmin => None,
            Welcome::Invited(user) | Welcome::Returning(user) => Some(user),
        }
    }
}

/// Opening a link does not use it up: mail filters open links too.
async fn open(page: Page, request: HttpRequest, token: Path<String>) -> Reply {
    let Some(welcome) = accounts::welcome(&page.registry, &token).await? else {
        return view::dead_link(page);
    };
    let mut form = Entrance::default();
    if let Welcome::Invited(user) = &welcome {
        form.name.clone_from(&user.name);
    }
    render(&Door { page, action: request.path(), welcome, form, problems: &Problems::default() })
}

async fn enter(page: Page, request: HttpRequest, token: Path<String>, Form(form): Form<Entrance>) -> Reply {
    let Some(welcome) = accounts::welcome(&page.registry, &token).await? else {
        return view::dead_link(page);
    };
    let previous = page.visit.session.as_deref();
    match checked(accounts::enter(&page.registry, &page.actor, &token, &form, page.locale, previous).await)? {
        Ok(Admission::CodeNeeded(action)) => {
            ask_for_code(page, &action, Credentials::default(), &Problems::default())
        }
        Ok(Admission::SignedIn(session)) => {
            let home = if matches!(welcome, Welcome::FirstAdmin) { "/admin/entities" } else { "/members" };
            let mut response = redirect_saying(home, "entrance-done")?;
            set_session(&page, &mut response, Some(session));
            Ok(response)
        }
        Err(problems) => {
            render_form(&Door { page, action: request.path(), welcome, form, problems: &problems }, &problems)
        }
    }
}
