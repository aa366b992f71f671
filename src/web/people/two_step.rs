//! Switching one's own second factor on and off, and requiring it of others.

use askama::Template;
use serde::Deserialize;

use super::qr::Qr;
use crate::record::Coded;
use crate::registry::Problems;
use crate::registry::accounts::second_factor::{self, Key, Proof, RequiredOf};
use crate::store::users::User;
use crate::web::shell::{Form, Page, Reply, Routes, checked, redirect_saying, render, render_form};

pub fn routes(routes: &mut Routes) {
    routes.get("/account/two-step", show).post("/account/two-step", switch_on);
    routes.post("/account/two-step/off", switch_off);
    routes.get("/admin/two-step", show_requirement).post("/admin/two-step", require);
}

#[derive(Template)]
#[template(path = "people/two_step.html")]
struct TwoStep<'a> {
    page: &'a Page,
    user: &'a User,
    /// On offer, while the user has none.
    key: Key,
    is_owed: bool,
    problems: &'a Problems,
}

impl TwoStep<'_> {
    fn qr(&self) -> Option<Qr> {
        Qr::of(&self.key.address(&self.user.email))
    }
}

async fn two_step(page: &Page, key: Key, problems: &Problems) -> Reply {
    let is_owed = second_factor::is_owed_by(&page.registry, &page.actor).await?;
    render_form(&TwoStep { page, user: page.actor.require_user()?, key, is_owed, problems }, problems)
}

async fn show(page: Page) -> Reply {
    two_step(&page, Key::generate(), &Problems::default()).await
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
        Err(problems) => two_step(&page, key, &problems).await,
    }
}

async fn switch_off(page: Page, Form(proof): Form<Proof>) -> Reply {
    let session = page.visit.require_session()?;
    match checked(second_factor::switch_off(&page.registry, &page.actor, session, &proof).await)? {
        Ok(()) => redirect_saying("/account", "two-step-off.done"),
        Err(problems) => two_step(&page, Key::generate(), &problems).await,
    }
}

#[derive(Template)]
#[template(path = "people/two_step_required.html")]
struct Requirement {
    page: Page,
    required_of: RequiredOf,
}

#[derive(Deserialize)]
struct Required {
    required_of: RequiredOf,
}

async fn show_requirement(page: Page) -> Reply {
    page.actor.require_admin()?;
    render(&Requirement { required_of: second_factor::required_of(&page.registry).await?, page })
}

async fn require(page: Page, Form(form): Form<Required>) -> Reply {
    second_factor::require_of(&page.registry, &page.actor, form.required_of).await?;
    redirect_saying("/admin/two-step", "two-step-required.done")
}
