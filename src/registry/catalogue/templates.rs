//! Named starting points for new records, which all of an entity's staff share.

use crate::i18n::Message;
use crate::record::{Record, text};
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::templates;
pub use crate::store::templates::{TemplateId, TemplateName};

/// The control that names a template.
pub const NAME: &str = "template_name";

const MOST_TEMPLATES: usize = 50;
const MOST_CHARACTERS: usize = 80;

/// In alphabetical order.
pub async fn names(registry: &Registry, actor: &Actor) -> Result<Vec<TemplateName>> {
    let mut names = templates::names(&registry.store, actor.working_entity()?.id).await?;
    names.sort_by_cached_key(|template| text::fold(&template.name));
    Ok(names)
}

pub async fn find(registry: &Registry, actor: &Actor, id: TemplateId) -> Result<(String, Record)> {
    let found = templates::find(&registry.store, actor.working_entity()?.id, id).await?;
    let template = found.ok_or(Error::NotFound)?;
    let record = template.record()?;
    Ok((template.name, record))
}

/// Takes the place of a template with the same name. Returns the name as it is kept.
pub async fn keep(registry: &Registry, actor: &Actor, name: &str, record: &Record) -> Result<String> {
    let (entity, name) = (actor.working_entity()?.id, text::clean(name));
    if !(1..=MOST_CHARACTERS).contains(&name.chars().count()) {
        return Err(Error::invalid(NAME, Message::new("template-needs-name").with("count", MOST_CHARACTERS)));
    }
    let tx = registry.store.write().await?;
    let others = templates::names(&tx, entity).await?;
    match others.iter().find(|other| other.name.to_lowercase() == name.to_lowercase()) {
        Some(namesake) => templates::delete(&tx, entity, namesake.id).await?,
        None if others.len() >= MOST_TEMPLATES => {
            return Err(Error::invalid(
                NAME,
                Message::new("template-too-many").with("count", MOST_TEMPLATES),
            ));
        }
        None => {}
    }
    templates::insert(&tx, entity, &name, record).await?;
    tx.commit().await?;
    Ok(name)
}

pub async fn forget(registry: &Registry, actor: &Actor, id: TemplateId) -> Result<()> {
    let entity = actor.working_entity()?.id;
    let tx = registry.store.write().await?;
    templates::delete(&tx, entity, id).await?;
    Ok(tx.commit().await?)
}
