//! What the demo's staff have typed: records, and templates for more.

use super::works;
use crate::record::{Link, Links, Record};
use crate::registry::catalogue::{self, Outcome, templates};
use crate::registry::{Actor, Error, Problems, Registry, Result};
use crate::store::records::{self, Key, RecordRow};

pub async fn add_records(registry: &Registry, actor: &Actor, file: &str) -> Result<()> {
    let entity = actor.working_entity()?;
    for record in &works::records(file, &entity.code, entity, &registry.settings) {
        if stored(registry, actor, record).await?.is_some() {
            follow_address(registry, actor, record).await?;
        } else if let Outcome::Invalid(problems) =
            catalogue::create(registry, actor, "demo", record, Problems::default()).await?
        {
            return Err(Error::Invalid(problems));
        }
    }
    Ok(())
}

/// Only while the entity has none. In their file, each has its name for a title.
pub async fn add_templates(registry: &Registry, actor: &Actor) -> Result<()> {
    if !templates::names(registry, actor).await?.is_empty() {
        return Ok(());
    }
    let entity = actor.working_entity()?;
    for mut record in works::records(include_str!("templates.txt"), &entity.code, entity, &registry.settings)
    {
        let name = std::mem::take(&mut record.title);
        let template = Record { origin_id: None, links: Links::default(), ..record };
        templates::keep(registry, actor, &name, &template).await?;
    }
    Ok(())
}

/// This site serves the thumbnails itself, and may have been started on another port.
pub async fn follow_address(registry: &Registry, actor: &Actor, work: &Record) -> Result<()> {
    let Some(row) = stored(registry, actor, work).await?.filter(|row| row.withdrawn.is_none()) else {
        return Ok(());
    };
    let opened = catalogue::open(registry, actor, row.number, None).await?;
    let thumbnail = opened.record.links.thumbnail.as_ref();
    if let Some((_, picture)) = thumbnail.and_then(|link| link.as_str().split_once(works::PICTURES)) {
        let mut record = opened.record.clone();
        record.links.thumbnail =
            Link::parse(&registry.settings.url(&format!("{}{picture}", works::PICTURES)));
        catalogue::update(registry, actor, &opened, &record, Problems::default()).await?;
    }
    Ok(())
}

async fn stored(registry: &Registry, actor: &Actor, work: &Record) -> Result<Option<RecordRow>> {
    let (entity, origin_id) = (actor.working_entity()?.id, work.origin_id.as_deref());
    Ok(records::by_keys(&registry.store, entity, Key::OriginId, origin_id.as_slice()).await?.pop())
}
