//! Downloads: an entity's records, a selection, one record, and the empty spreadsheets.

mod left_out;
mod stream;

use actix_web::HttpResponse;
use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use super::shell::{Controls, Form, Page, Query, Reply, Routes, attachment, render};
use crate::export::{Format, sheet};
use crate::record::{Coded, Profile, RecordNumber};
use crate::registry::downloads::{self, Census, Download, Scope};
use crate::registry::search::Selection;
use crate::registry::{Error, Result, blocking};
use crate::store::entities::Entity;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/export", choices)
        .post("/export", selection)
        .get("/export/records", records)
        .get("/export/template", template)
        .get("/records/{number}/ese.xml", async |page, number| one(page, number, Format::Ese).await)
        .get("/records/{number}/edm.xml", async |page, number| one(page, number, Format::Edm).await)
        .get("/records/{number}/marc21.xml", async |page, number| one(page, number, Format::Marc21).await)
        .get("/records/{number}/unimarc.xml", async |page, number| {
            one(page, number, Format::Marcxchange).await
        });
}

#[derive(Deserialize)]
struct Wanted {
    #[serde(default)]
    format: Format,
    /// An entity's code, or [`ALL_ENTITIES`]. Without it, the entity that the user works for.
    entity: Option<String>,
}

const ALL_ENTITIES: &str = "*";
/// The control with which a page asks to be told first what its selection would leave out.
const REVIEW: &str = "review";

impl Wanted {
    async fn scope(&self, page: &Page) -> Result<Scope> {
        page.actor.require_user()?;
        let own = page.actor.entity.as_ref().map(|entity| entity.code.as_str());
        let code = self.entity.as_deref().or(own).filter(|&code| code != ALL_ENTITIES);
        Scope::by_code(&page.registry, &page.actor, code).await
    }
}

#[derive(Template)]
#[template(path = "downloads/choices.html")]
struct Choices {
    page: Page,
    entity: Option<Entity>,
    /// The entities that an administrator may choose from.
    entities: Vec<(String, String)>,
    census: Census,
}

impl Choices {
    fn code(&self) -> &str {
        self.entity.as_ref().map_or(ALL_ENTITIES, |entity| &entity.code)
    }

    fn profiles(&self) -> &[Profile] {
        self.entity.as_ref().map_or(Profile::ALL, |entity| std::slice::from_ref(&entity.profile))
    }
}

async fn choices(page: Page, Query(wanted): Query<Wanted>) -> Reply {
    let entity = wanted.scope(&page).await?.entity().cloned();
    let entities = downloads::entities_on_offer(&page.registry, &page.actor).await?;
    let census = Census::estimate(&page.registry, &page.actor, entity.as_ref()).await?;
    render(&Choices { page, entity, entities, census })
}

async fn records(page: Page, Query(wanted): Query<Wanted>) -> Reply {
    send(&page, download(&page, wanted.scope(&page).await?, wanted.format)).await
}

async fn selection(page: Page, Form(controls): Form<Controls>) -> Reply {
    page.actor.require_user()?;
    let format = match controls.iter().find(|(name, _)| name == "format") {
        Some((_, code)) => Format::from_code(code).ok_or(Error::NotFound)?,
        None => Format::default(),
    };
    let selection = Selection::from_controls(&controls).ok_or(Error::refused("search-nothing-selected"))?;
    let numbers = selection.resolve(&page.registry, &page.actor).await?;
    let download = download(&page, Scope::Numbers(numbers), format);
    if controls.iter().any(|(name, _)| name == REVIEW) {
        let census = download.census().await?;
        if census.left_out(format) > 0 {
            return left_out::explain(&page, census, format, selection.controls());
        }
    }
    send(&page, download).await
}

fn download(page: &Page, scope: Scope, format: Format) -> Download {
    Download {
        registry: page.registry.clone(),
        actor: page.actor.clone(),
        scope,
        format,
        locale: page.locale,
    }
}

/// The file, or the reasons why it would be empty.
async fn send(page: &Page, download: Download) -> Reply {
    match download.census_if_empty().await? {
        Some(census) => left_out::explain(page, census, download.format, Vec::new()),
        None => Ok(stream::send(download)),
    }
}

#[derive(Deserialize)]
struct WantedTemplate {
    format: Format,
    profile: Option<Profile>,
}

async fn template(page: Page, Query(wanted): Query<WantedTemplate>) -> Reply {
    let kind = match wanted.format {
        Format::Csv => crate::sheet::SheetFormat::Csv,
        Format::Xlsx => crate::sheet::SheetFormat::Xlsx,
        _ => return Err(Error::NotFound),
    };
    let own = page.actor.entity.as_ref().map(|entity| entity.profile);
    let (profile, locale) = (wanted.profile.or(own).unwrap_or_default(), page.locale);
    let file = blocking(move || sheet::template(kind, profile, locale)).await??;
    let name = format!("{}-{profile}.{}", page.t("export-template-file"), kind.extension());
    Ok(HttpResponse::Ok().content_type(kind.media_type()).insert_header(attachment(&name)).body(file))
}

async fn one(page: Page, number: Path<RecordNumber>, format: Format) -> Reply {
    let xml = downloads::one(&page.registry, &page.actor, *number, format).await?;
    Ok(HttpResponse::Ok().content_type(Format::Ese.media_type()).body(xml))
}
