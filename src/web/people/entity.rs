//! A manager's page: the entity's users, its defaults for new records, and its details.

use askama::Template;
use serde::Deserialize;

use super::users::{InvitationForm, STAFF_ROLES};
use super::view::{self, Tone};
use crate::record::{Choices, Coded, Language, Rights, RightsStatement};
use crate::registry::entities::{self, DetailsForm, agreement};
use crate::registry::{Error, Problems, accounts};
use crate::store::entities::Entity;
use crate::store::people::agreements::Receipt;
use crate::store::users::User;
use crate::tiers::Copyright;
use crate::web::shell::{Form, Page, Reply, Routes, checked, redirect_saying, render_form};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/entity", show)
        .post("/entity/users", invite)
        .post("/entity/defaults", save_defaults)
        .get("/entity/details", edit)
        .post("/entity/details", save_details)
        .get("/entity/agreement.pdf", download);
}

#[derive(Template)]
#[template(path = "people/entity.html")]
struct Overview<'a> {
    page: &'a Page,
    entity: &'a Entity,
    agreement: Option<Receipt>,
    users: Vec<User>,
    invitation: InvitationForm,
    problems: &'a Problems,
}

impl Overview<'_> {
    fn default_cataloguing_language(&self) -> &str {
        self.entity.defaults.cataloguing_language.map_or("", Language::code)
    }

    fn copyright_terms(&self) -> [(i64, String); 2] {
        Copyright::TERMS.map(|years| (years, self.page.t1("public-domain.years", "count", years)))
    }

    fn default_statement(&self) -> &str {
        self.entity.defaults.rights_statement.as_ref().map_or("", RightsStatement::uri)
    }
}

async fn overview(page: &Page, invitation: InvitationForm, problems: &Problems) -> Reply {
    let entity = page.actor.managed_entity()?;
    let users = accounts::of_entity(&page.registry, &page.actor, entity.id).await?;
    let agreement = agreement::receipt(&page.registry, &page.actor, entity.id).await?;
    render_form(&Overview { page, entity, agreement, users, invitation, problems }, problems)
}

async fn show(page: Page) -> Reply {
    overview(&page, InvitationForm::default(), &Problems::default()).await
}

async fn invite(page: Page, Form(form): Form<InvitationForm>) -> Reply {
    let invitation = form.invitation(&page, Some(page.actor.managed_entity()?.id));
    match checked(accounts::invite(&page.registry, &page.actor, invitation).await)? {
        Ok(sent) => view::report_sent(page, sent, "/entity"),
        Err(problems) => overview(&page, form, &problems).await,
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Defaults {
    rights: Rights,
    rights_statement: String,
    europeana: Option<String>,
    cataloguing_language: String,
    copyright_term: Option<i64>,
}

async fn save_defaults(page: Page, Form(form): Form<Defaults>) -> Reply {
    let rights_statement = match form.rights_statement.as_str() {
        "" => None,
        uri => Some(RightsStatement::parse(uri).ok_or_else(|| Error::invalid("", "entity-defaults.wrong"))?),
    };
    let defaults = Choices {
        rights: Some(form.rights).filter(|&rights| rights != Rights::default()),
        rights_statement,
        object_type: None,
        cataloguing_language: Language::parse(&form.cataloguing_language),
        europeana: form.europeana.map(|ticked| ticked == "yes"),
    };
    let term = form.copyright_term.unwrap_or(page.actor.managed_entity()?.copyright_term);
    entities::save_defaults(&page.registry, &page.actor, defaults, term).await?;
    redirect_saying("/entity", "entity-defaults.done")
}

#[derive(Template)]
#[template(path = "people/entity_details.html")]
struct Edit<'a> {
    page: Page,
    form: DetailsForm,
    problems: &'a Problems,
}

async fn edit(page: Page) -> Reply {
    let (form, problems) = (DetailsForm::of(page.actor.managed_entity()?), &Problems::default());
    render_form(&Edit { page, form, problems }, problems)
}

async fn save_details(page: Page, Form(form): Form<DetailsForm>) -> Reply {
    match checked(entities::save_details(&page.registry, &page.actor, &form).await)? {
        Ok(()) => redirect_saying("/entity", "details-saved"),
        Err(problems) => render_form(&Edit { page, form, problems: &problems }, &problems),
    }
}

async fn download(page: Page) -> Reply {
    let entity = page.actor.managed_entity()?;
    view::agreement_download(entity, agreement::signed(&page.registry, &page.actor, entity.id).await?)
}
