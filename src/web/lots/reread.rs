//! Having an entity's records read again: the offer, and the button.

use askama::Template;
use askama::filters::HtmlSafe;
use serde::Deserialize;

use super::go_to;
use crate::registry::{Result, entities, lots};
use crate::store::entities::Entity;
use crate::web::shell::{Form, Page, Reply};

#[derive(Deserialize)]
pub struct Wanted {
    /// The code of the entity that an administrator chose.
    entity: Option<String>,
}

pub async fn start(page: Page, Form(wanted): Form<Wanted>) -> Reply {
    let entity = match wanted.entity {
        Some(code) => entities::by_code(&page.registry, &page.actor, &code).await?.id,
        None => page.actor.working_entity()?.id,
    };
    go_to(&page, lots::reread(&page.registry, &page.actor, entity, false).await?).await
}

#[derive(Template)]
#[template(path = "lots/reread.html")]
pub struct RereadOffer {
    page: Page,
    /// Those that the actor may choose among, each with whether older rules read its records.
    entities: Vec<(Entity, bool)>,
}

impl HtmlSafe for RereadOffer {}

impl RereadOffer {
    /// Shows nothing where no records came from files.
    pub async fn new(page: &Page) -> Result<Self> {
        let (registry, actor) = (&page.registry, &page.actor);
        let candidates = match &actor.entity {
            Some(own) => vec![own.clone()],
            None => entities::all(registry, actor).await?,
        };
        let mut entities = Vec::new();
        for entity in candidates {
            if lots::has_sources(registry, entity.id).await? {
                let is_due = lots::has_older_readings(registry, actor, entity.id).await?;
                entities.push((entity, is_due));
            }
        }
        entities.sort_by_key(|(_, is_due)| !is_due);
        Ok(Self { page: page.clone(), entities })
    }

    /// Shows nothing unless older rules read some records.
    pub async fn if_due(page: &Page) -> Result<Self> {
        let mut offer = Self::new(page).await?;
        offer.entities.retain(|(_, is_due)| *is_due);
        Ok(offer)
    }

    fn is_due(&self) -> bool {
        self.entities.iter().any(|(_, is_due)| *is_due)
    }

    fn may_start(&self) -> bool {
        self.entities.iter().any(|(entity, _)| self.page.actor.is_manager_of(entity.id))
    }

    fn choices(&self) -> Vec<(&str, String)> {
        let label = |entity: &Entity, is_due: bool| match is_due {
            true => self.page.t1("reread-due-entity", "name", &entity.name),
            false => entity.name.clone(),
        };
        self.entities.iter().map(|(entity, is_due)| (entity.code.as_str(), label(entity, *is_due))).collect()
    }
}
