//! Adding a source, first by its address and then from what it offers, and changing it later.

use actix_web::web::Path;
use askama::Template;

use super::address;
use crate::record::{Coded, Field, Hold, Record};
use crate::registry::Problems;
use crate::registry::harvests::{self, Offer, Sample, Scope, SourceForm};
use crate::store::harvests::sources::{Schedule, Source, SourceId};
use crate::web::shell::{Form, Page, Reply, checked, redirect_saying, render, render_form};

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

    /// Whether the lot's option for Europeana would change the sample.
    fn has_unflagged(&self, samples: &[Sample]) -> bool {
        samples.iter().any(|sample| sample.hold == Some(Hold::NotFlagged))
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

pub async fn ask_address(page: Page) -> Reply {
    page.actor.managed_entity()?;
    render(&AddressPage { page, url: String::new(), problems: Problems::default() })
}

pub async fn look(page: Page, Form(mut form): Form<SourceForm>) -> Reply {
    let offer = match checked(harvests::probe(&page.registry, &page.actor, &form).await)? {
        Ok(offer) => offer,
        Err(problems) => {
            // On the second step, going back to the first would lose the options.
            let target = form.target().ok().filter(|_| !form.prefix.is_empty());
            let why = problems.iter().next().map(|problem| problem.message.clone());
            let Some((target, why)) = target.zip(why) else {
                let shown = AddressPage { page, url: form.url, problems };
                return render_form(&shown, &shown.problems);
            };
            Offer::unanswered(target, why)
        }
    };
    if form.name.is_empty() {
        form.name.clone_from(&offer.name);
    }
    let problems = checked(form.plan(&offer.target))?.err().unwrap_or_default();
    let shown = NewPage { page, offer, form, problems };
    render_form(&shown, &shown.problems)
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
    render(&EditPage { page, source, form, problems: Problems::default() })
}

pub async fn change(page: Page, id: Path<SourceId>, Form(form): Form<SourceForm>) -> Reply {
    let source = harvests::get(&page.registry, &page.actor, *id).await?;
    match checked(form.plan(&source.target))? {
        Ok(plan) => {
            harvests::change(&page.registry, &page.actor, *id, plan).await?;
            if form.run.is_empty() {
                return redirect_saying(address(*id), "harvest-changed");
            }
            harvests::start(&page.registry, &page.actor, *id, Scope::Changes).await?;
            redirect_saying(address(*id), "harvest-added")
        }
        Err(problems) => {
            let shown = EditPage { page, source, form, problems };
            render_form(&shown, &shown.problems)
        }
    }
}
