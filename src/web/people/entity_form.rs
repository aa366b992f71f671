//! Administrators create and edit entities directly.

use actix_web::web::Path;
use askama::Template;

use super::review::path_of;
use super::view;
use crate::record::{Coded, Profile};
use crate::registry::Problems;
use crate::registry::entities::{self, AdminForm};
use crate::web::shell::{Form, Page, Reply, Routes, checked, redirect_saying, render, render_form};

pub fn routes(routes: &mut Routes) {
    // Not below /admin/entities, where "new" could be an entity's code.
    routes
        .get("/admin/new-entity", blank)
        .post("/admin/new-entity", create)
        .get("/admin/entities/{code}/edit", edit)
        .post("/admin/entities/{code}/edit", revise);
}

#[derive(Template)]
#[template(path = "people/entity_form.html")]
struct Editor<'a> {
    page: Page,
    /// The page of the entity being edited.
    existing: Option<String>,
    admin: AdminForm,
    problems: &'a Problems,
}

async fn blank(page: Page) -> Reply {
    page.actor.require_admin()?;
    render(&Editor { page, existing: None, admin: AdminForm::default(), problems: &Problems::default() })
}

async fn create(page: Page, Form(admin): Form<AdminForm>) -> Reply {
    match checked(entities::create(&page.registry, &page.actor, &admin).await)? {
        Ok(entity) => redirect_saying(path_of(&entity.code), "entity-new.done"),
        Err(problems) => render_form(&Editor { page, existing: None, admin, problems: &problems }, &problems),
    }
}

async fn edit(page: Page, code: Path<String>) -> Reply {
    let admin = AdminForm::of(&entities::by_code(&page.registry, &page.actor, &code).await?);
    render(&Editor { page, existing: Some(path_of(&code)), admin, problems: &Problems::default() })
}

async fn revise(page: Page, code: Path<String>, Form(admin): Form<AdminForm>) -> Reply {
    match checked(entities::revise(&page.registry, &page.actor, &code, &admin).await)? {
        Ok(entity) => redirect_saying(path_of(&entity.code), "details-saved"),
        Err(problems) => render_form(
            &Editor { page, existing: Some(path_of(&code)), admin, problems: &problems },
            &problems,
        ),
    }
}
