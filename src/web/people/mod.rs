//! Signing in.

use askama::Template;
use serde::Deserialize;

use super::shell::security::SESSION_COOKIE;
use super::shell::{Form, Page, Reply, Routes, redirect, render};
use crate::registry::{Problems, accounts};

pub fn routes(routes: &mut Routes) {
    routes.get("/login", show).post("/login", sign_in);
}

#[derive(Template)]
#[template(path = "people/login.html")]
struct Login {
    page: Page,
    problems: Problems,
}

#[derive(Deserialize)]
struct Credentials {
    email: String,
    password: String,
}

async fn show(page: Page) -> Reply {
    render(&Login { page, problems: Problems::default() })
}

async fn sign_in(page: Page, Form(form): Form<Credentials>) -> Reply {
    let token = accounts::sign_in(&page.registry, &form.email, form.password).await?;
    let mut response = redirect("/members")?;
    response.add_cookie(&page.cookie(SESSION_COOKIE, token)).map_err(std::io::Error::other)?;
    Ok(response)
}
