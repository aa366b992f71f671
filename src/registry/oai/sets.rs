//! The sets: one for each entity, and one for each resource type below `type`.

use crate::record::{Coded, ResourceType};
use crate::registry::{Registry, Result};
use crate::store::entities;
use crate::store::oai::Filter;

/// A set holds the records of the sets below it, so this one holds all.
const TYPES: &str = "type";

/// Each set's `setSpec` and name.
pub async fn all(registry: &Registry) -> Result<Vec<(String, String)>> {
    let entities = entities::all(&registry.store).await?.into_iter();
    let admitted = entities.filter(|entity| entity.is_admitted() && entity.code != TYPES);
    let types = ResourceType::ALL.iter().map(|&kind| (of_type(kind), kind.dc_type().to_owned()));
    let parent = (TYPES.to_owned(), "Todos os tipos de recurso".to_owned());
    Ok(admitted.map(|entity| (entity.code, entity.name)).chain([parent]).chain(types).collect())
}

pub(super) fn of_type(kind: ResourceType) -> String {
    format!("{TYPES}:{kind}")
}

/// `None` for an unknown set.
pub(super) async fn narrow(registry: &Registry, filter: Filter, set: &str) -> Result<Option<Filter>> {
    Ok(match set.split_once(':') {
        Some((TYPES, code)) => {
            ResourceType::from_code(code).map(|kind| Filter { resource_type: Some(kind), ..filter })
        }
        Some(_) => None,
        None if set == TYPES => Some(filter),
        None => {
            let entity = entities::by_code(&registry.store, set).await?;
            entity.map(|entity| Filter { entity: Some(entity.id), ..filter })
        }
    })
}
