//! Records out of the registry as files: one record for anyone, many for their entity or an administrator.

mod bulk;
mod census;

use std::collections::HashMap;
use std::collections::hash_map::Entry;

pub use bulk::{Download, Scope, Written};
pub use census::Census;

use super::catalogue;
use super::publication::{self, addresses};
use super::{Actor, Error, Registry, Result};
use crate::export::{Format, Installation, Item, Source, edm, ese, marc21, marcxchange};
use crate::record::RecordNumber;
use crate::store::{Db, entities, lots, records};

/// What exports say about this registry, but for the fixed addresses, which only EDM needs.
pub fn installation(registry: &Registry) -> Installation {
    Installation {
        provider: registry.settings.provider.clone(),
        base_url: Some(registry.settings.base_url.clone()),
        identifier: Some(registry.installation.id().to_string()),
        ..Installation::default()
    }
}

/// One record as an XML document. One that is held back from Europeana has no ESE and no EDM.
pub async fn one(registry: &Registry, actor: &Actor, number: RecordNumber, format: Format) -> Result<String> {
    let viewed = catalogue::view(registry, actor, number).await?;
    let source = sources(&registry.store, format, vec![viewed.source]).await?.pop().flatten();
    let item = Item { source: source.as_ref(), ..viewed.item() };
    let document = match format {
        Format::Ese if item.goes_to_europeana() => ese::document,
        Format::Edm if item.goes_to_europeana() => edm::document,
        Format::Marcxchange => marcxchange::document,
        Format::Marc21 => marc21::document,
        _ => return Err(Error::NotFound),
    };
    let mut installation = installation(registry);
    if format == Format::Edm {
        publication::settle(registry, true).await;
        installation.fixed_addresses = addresses::fixed(registry).await?;
    }
    Ok(document(&item, &installation))
}

/// Each record as it arrived, where the format has room for it.
async fn sources(
    db: &Db,
    format: Format,
    mut wanted: Vec<Option<records::Source>>,
) -> Result<Vec<Option<Source>>> {
    if !format.is_marc() {
        wanted.fill(None);
    }
    let mut rules = HashMap::new();
    for place in wanted.iter().flatten() {
        if let Entry::Vacant(unknown) = rules.entry(place.lot) {
            unknown.insert(lots::find(db, place.lot).await?.map(|lot| lot.rules));
        }
    }
    let kept = wanted.iter().zip(lots::sources::get(db, &wanted).await?);
    Ok(kept
        .map(|(place, bytes)| {
            Some(Source { bytes: bytes?, is_of_first_release: rules[&(*place)?.lot] == Some(0) })
        })
        .collect())
}

/// The codes and names of the entities that an administrator chooses among; none for anyone else.
pub async fn entities_on_offer(registry: &Registry, actor: &Actor) -> Result<Vec<(String, String)>> {
    let all = if actor.is_admin() { entities::all(&registry.store).await? } else { Vec::new() };
    Ok(all.into_iter().map(|entity| (entity.code, entity.name)).collect())
}
