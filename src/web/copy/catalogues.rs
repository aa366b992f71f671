//! The administrator's pages: adding, testing, switching and removing remote catalogues.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::answers::Answers;
use crate::registry::Problems;
use crate::registry::copy::catalogues::{self, CatalogueForm, is_preset};
use crate::registry::copy::{self, Protocol, Question};
use crate::store::copy::catalogues::RemoteCatalogue;
use crate::web::shell::{Empty, Form, Page, Reply, checked, redirect_saying, render, render_form};

const LIST: &str = "/admin/catalogues";

#[derive(Template)]
#[template(path = "copy/catalogues.html")]
struct ListPage {
    page: Page,
    catalogues: Vec<RemoteCatalogue>,
}

pub async fn list(page: Page) -> Reply {
    render(&ListPage { catalogues: catalogues::list(&page.registry, &page.actor).await?, page })
}

#[derive(Template)]
#[template(path = "copy/new_catalogue.html")]
struct NewPage {
    page: Page,
    form: CatalogueForm,
    problems: Problems,
}

pub async fn new(page: Page) -> Reply {
    page.actor.require_admin()?;
    render(&NewPage { page, form: CatalogueForm::default(), problems: Problems::default() })
}

pub async fn add(page: Page, Form(form): Form<CatalogueForm>) -> Reply {
    match checked(catalogues::add(&page.registry, &page.actor, &form).await)? {
        Ok(added) => redirect_saying(format!("{LIST}/{}", added.code), "copy-catalogue-added"),
        Err(problems) => {
            let shown = NewPage { page, form, problems };
            render_form(&shown, &shown.problems)
        }
    }
}

#[derive(Template)]
#[template(path = "copy/catalogue.html")]
struct CataloguePage {
    page: Page,
    catalogue: RemoteCatalogue,
    q: String,
    problems: Problems,
    answers: Option<Answers>,
}

impl CataloguePage {
    async fn of(page: Page, code: &str, q: String) -> crate::registry::Result<Self> {
        let catalogue = catalogues::get(&page.registry, &page.actor, code).await?;
        Ok(Self { page, catalogue, q, problems: Problems::default(), answers: None })
    }

    fn is_preset(&self) -> bool {
        is_preset(&self.catalogue)
    }
}

pub async fn show(page: Page, code: Path<String>) -> Reply {
    render(&CataloguePage::of(page, &code, String::new()).await?)
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Trial {
    q: String,
}

pub async fn test(page: Page, code: Path<String>, Form(trial): Form<Trial>) -> Reply {
    let mut shown = CataloguePage::of(page.clone(), &code, trial.q).await?;
    match Question::new(&shown.q, "", "") {
        Some(question) => {
            let answers = copy::test(&page.registry, &page.actor, &code, &question).await?;
            shown.answers = Some(Answers { page, answers, can_be_chosen: false });
        }
        None => shown.problems.add("q", "copy-needs-words"),
    }
    render_form(&shown, &shown.problems)
}

pub async fn switch_on(page: Page, code: Path<String>, _: Form<Empty>) -> Reply {
    catalogues::switch(&page.registry, &page.actor, &code, true).await?;
    redirect_saying(LIST, "copy-catalogue-switched-on")
}

pub async fn switch_off(page: Page, code: Path<String>, _: Form<Empty>) -> Reply {
    catalogues::switch(&page.registry, &page.actor, &code, false).await?;
    redirect_saying(LIST, "copy-catalogue-switched-off")
}

pub async fn remove(page: Page, code: Path<String>, _: Form<Empty>) -> Reply {
    catalogues::remove(&page.registry, &page.actor, &code).await?;
    redirect_saying(LIST, "copy-catalogue-removed")
}
