//! Switching one's own second factor on and off.

use askama::Template;
use serde::Deserialize;

use super::qr::Qr;
use crate::registry::Problems;
use crate::registry::accounts::second_factor::{self, Key, Proof};
use crate::store::users::User;
use crate::web::shell::{Form, Page, Reply, Routes, checked, redirect_saying, render, render_form};

pub fn routes(routes: &mut Routes) {
    routes.get("/account/two-step", show).post("/account/two-step", switch_on);
    routes.post("/account/two-step/off", switch_off);
}

#[derive(Template)]
#[template(path = "people/two_step.html")]
struct TwoStep<'a> {
    page: &'a Page,
    user: &'a User,
    /// On offer, while the user has none.
    key: Key,
    problems: &'a Problems,
}

impl TwoStep<'_> {
    fn qr(&self) -> Option<Qr> {
        Qr::of(&self.key.address(&self.user.email))
    }
}

fn two_step(page: &Page, key: Key, problems: &Problems) -> Reply {
    render_form(&TwoStep { page, user: page.actor.require_user()?, key, problems }, problems)
}

async fn show(page: Page) -> Reply {
    two_step(&page, Key::generate(), &Problems::default())
}

/// The key travels in the form, so nothing is stored until the app has shown that it works.
#[derive(Deserialize)]
struct Enrolment {
    #[serde(default)]
    key: String,
    #[serde(flatten)]
    proof: Proof,
}

#[derive(Template)]
#[template(path = "people/recovery_codes.html")]
struct RecoveryCodes {
    page: Page,
    codes: Vec<String>,
}

async fn switch_on(page: Page, Form(form): Form<Enrolment>) -> Reply {
    let (session, key) = (page.visit.require_session()?, Key::parse(&form.key).unwrap_or_else(Key::generate));
    match checked(second_factor::switch_on(&page.registry, &page.actor, session, &key, &form.proof).await)? {
        Ok(codes) => render(&RecoveryCodes { page, codes }),
        Err(problems) => two_step(&page, key, &problems),
    }
}

async fn switch_off(page: Page, Form(proof): Form<Proof>) -> Reply {
    let session = page.visit.require_session()?;
    match checked(second_factor::switch_off(&page.registry, &page.actor, session, &proof).await)? {
        Ok(()) => redirect_saying("/account", "two-step-off.done"),
        Err(problems) => two_step(&page, Key::generate(), &problems),
    }
}
