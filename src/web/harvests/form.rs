//! Adding a source, first by its address and then from what it offers, and changing it later.

use actix_web::http::StatusCode;
use actix_web::web::Path;
use askama::Template;

use super::address;
use crate::record::{Coded, Field, Record};
use crate::registry::harvests::{self, Offer, Sample, Scope, SourceForm};
use crate::registry::{Error, Problems};
use crate::store::harvests::sources::{Schedule, Source, SourceId};
use crate::web::shell::{Form, Page, Reply, redirect_saying, render_as};

#[derive(Template)]
#[template(path = "harvests/address.html")]
struct AddressPage {
    page: Page,
    url: String,
    problems: Problems,
}

#[derive(Template)]
#[template(path = "harvests/new.html")]
struct NewPage {
    page: Page,
    offer: Offer,
    form: SourceForm,
    problems: Problems,
}

impl NewPage {
    fn sets(&self) -> impl Iterator<Item = (&str, String)> {
        self.offer.sets.iter().map(|set| (set.spec.as_str(), format!("{} ({})", set.name, set.spec)))
    }

    fn formats(&self) -> impl Iterator<Item = (&str, String)> {
        self.offer.formats.iter().map(|format| {
            (format.prefix.as_str(), format!("{} ({})", self.page.label(&format.vocabulary), format.prefix))
        })
    }

    /// What the record says beyond the defaults, and its type.
    fn fields(&self, sample: &Sample) -> Vec<(Field, Vec<String>)> {
        let (record, blank) = (&sample.settled.record, Record::default());
        let is_shown = |field: &Field| match field {
            Field::OaiId | Field::FilingTitle => false,
            field => *field == Field::ResourceType || field.differs(record, &blank),
        };
        let shown = Field::ALL.iter().copied().filter(is_shown);
        shown.map(|field| (field, field.texts(record, self.page.locale))).collect()
    }
}

#[derive(Template)]
#[template(path = "harvests/edit.html")]
struct EditPage {
    page: Page,
    source: Source,
    form: SourceForm,
    problems: Problems,
}

fn status(problems: &Problems) -> StatusCode {
    if problems.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY }
}

pub async fn ask_address(page: Page) -> Reply {
    harvests::managed_entity(&page.actor)?;
    render_as(StatusCode::OK, &AddressPage { page, url: String::new(), problems: Problems::default() })
}

pub async fn look(page: Page, Form(mut form): Form<SourceForm>) -> Reply {
    let offer = match harvests::probe(&page.registry, &page.actor, &form).await {
        Err(Error::Invalid(problems)) => {
            return render_as(status(&problems), &AddressPage { page, url: form.url, problems });
        }
        offer => offer?,
    };
    if form.name.is_empty() {
        form.name.clone_from(&offer.name);
    }
    let problems = match form.plan(&offer.target) {
        Err(Error::Invalid(problems)) => problems,
        _ => Problems::default(),
    };
    render_as(status(&problems), &NewPage { page, offer, form, problems })
}

pub async fn add(page: Page, Form(form): Form<SourceForm>) -> Reply {
    let Ok((plan, target)) = form.target().and_then(|target| Ok((form.plan(&target)?, target))) else {
        return look(page, Form(form)).await;
    };
    let source = harvests::add(&page.registry, &page.actor, target, plan.clone()).await?;
    if *source.plan != plan {
        harvests::change(&page.registry, &page.actor, source.id, plan).await?;
    }
    harvests::start(&page.registry, &page.actor, source.id, Scope::Changes).await?;
    redirect_saying(address(source.id), "harvest-added")
}

pub async fn edit(page: Page, id: Path<SourceId>) -> Reply {
    let source = harvests::get(&page.registry, &page.actor, *id).await?;
    let form = SourceForm::of(&source.plan);
    render_as(StatusCode::OK, &EditPage { page, source, form, problems: Problems::default() })
}

pub async fn change(page: Page, id: Path<SourceId>, Form(form): Form<SourceForm>) -> Reply {
    let source = harvests::get(&page.registry, &page.actor, *id).await?;
    match form.plan(&source.target) {
        Err(Error::Invalid(problems)) => {
            render_as(status(&problems), &EditPage { page, source, form, problems })
        }
        plan => {
            harvests::change(&page.registry, &page.actor, *id, plan?).await?;
            redirect_saying(address(*id), "harvest-changed")
        }
    }
}
