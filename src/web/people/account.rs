//! One's own account: name, language, password and sessions.

use askama::Template;

use crate::i18n::Locale;
use crate::registry::Problems;
use crate::registry::accounts::{self, OpenSession, PasswordChange, Preferences};
use crate::store::users::User;
use crate::web::shell::{Empty, Form, Page, Reply, Routes, checked, redirect_saying, render_form};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/account", show)
        .post("/account", save)
        .post("/account/password", change_password)
        .post("/account/sessions/end", end_sessions);
}

#[derive(Template)]
#[template(path = "people/account.html")]
struct Account<'a> {
    page: &'a Page,
    user: &'a User,
    form: Preferences,
    sessions: Vec<OpenSession>,
    problems: &'a Problems,
}

impl Account<'_> {
    fn languages(&self) -> [(&'static str, &'static str); Locale::ALL.len()] {
        Locale::ALL.map(|locale| (locale.code(), locale.own_name()))
    }
}

async fn account(page: &Page, typed: Option<Preferences>, problems: &Problems) -> Reply {
    let user = page.actor.require_user()?;
    let form = typed.unwrap_or_else(|| Preferences { name: user.name.clone(), language: user.locale });
    let sessions =
        accounts::open_sessions(&page.registry, &page.actor, page.visit.require_session()?).await?;
    render_form(&Account { page, user, form, sessions, problems }, problems)
}

async fn show(page: Page) -> Reply {
    account(&page, None, &Problems::default()).await
}

async fn save(page: Page, Form(form): Form<Preferences>) -> Reply {
    if let Err(problems) = checked(accounts::save_preferences(&page.registry, &page.actor, &form).await)? {
        return account(&page, Some(form), &problems).await;
    }
    let mut response = redirect_saying("/account", "account-saved")?;
    page.remember_language(&mut response, form.language);
    Ok(response)
}

async fn change_password(page: Page, Form(form): Form<PasswordChange>) -> Reply {
    let session = page.visit.require_session()?;
    match checked(accounts::change_password(&page.registry, &page.actor, session, &form).await)? {
        Ok(()) => redirect_saying("/account", "account-password.done"),
        Err(problems) => account(&page, None, &problems).await,
    }
}

async fn end_sessions(page: Page, _: Form<Empty>) -> Reply {
    accounts::end_other_sessions(&page.registry, &page.actor, page.visit.require_session()?).await?;
    redirect_saying("/account", "account-sessions.done")
}
