//! The record's page.

use actix_web::http::StatusCode;
use actix_web::web::Path;
use askama::Template;

use super::facts::{self, Section};
use super::{address, schema_org};
use crate::export::ese;
use crate::record::{ObjectType, RecordNumber, Rights};
use crate::registry::catalogue::{self, Relatives, Viewed};
use crate::registry::{Error, downloads};
use crate::web::duplicates::Warning;
use crate::web::quality::Panel;
use crate::web::shell::{Page, Reply, render, render_as};

#[derive(Template)]
#[template(path = "records/show.html")]
struct RecordPage<'a> {
    page: &'a Page,
    viewed: &'a Viewed,
    sections: Vec<Section>,
    relatives: &'a Relatives,
    json_ld: String,
    ese: Option<String>,
    /// What Europeana would make of the record; shown to its entity only.
    readiness: Option<Panel>,
    duplicates: Warning,
}

#[derive(Template)]
#[template(path = "records/withdrawn.html")]
struct WithdrawnPage<'a> {
    page: &'a Page,
    viewed: Viewed,
}

pub async fn show(page: Page, number: Path<RecordNumber>) -> Reply {
    let viewed = match catalogue::view(&page.registry, &page.actor, *number).await {
        Err(Error::Gone) => return withdrawn(&page, *number).await,
        other => other?,
    };
    let relatives = catalogue::relatives(&page.registry, &viewed).await?;
    let item = viewed.item();
    // Its owners may see what a held-back record would send, except that Interno sends nothing.
    let shows_ese = item.goes_to_europeana() || viewed.is_own && viewed.record.rights != Rights::Internal;
    render(&RecordPage {
        page: &page,
        viewed: &viewed,
        sections: facts::sections(&viewed, &viewed.record, &relatives, page.locale),
        relatives: &relatives,
        json_ld: schema_org::json_ld(&viewed, &page.registry.settings.url(&address(viewed.number))),
        duplicates: Warning::about(&page, &viewed).await?,
        readiness: viewed.is_own.then(|| Panel::of(&page, &viewed)),
        ese: shows_ese.then(|| ese::document(&item, &downloads::installation(&page.registry))),
    })
}

async fn withdrawn(page: &Page, number: RecordNumber) -> Reply {
    match catalogue::own(&page.registry, &page.actor, number).await {
        Ok(viewed) => render_as(StatusCode::GONE, &WithdrawnPage { page, viewed }),
        Err(Error::SignInNeeded | Error::Forbidden) => Err(Error::Gone),
        Err(other) => Err(other),
    }
}
