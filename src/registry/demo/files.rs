//! The demo's files: a lot that was applied, one that waits with its questions, and two to send.

use std::io::{self, Seek, Write};
use std::path::PathBuf;
use std::time::Duration;

use tokio_util::sync::CancellationToken;

use super::{catalogued, works};
use crate::export::marc::describe;
use crate::import::Input;
use crate::marc::{Dialect, Tag, iso2709};
use crate::record::{Choices, Record, Rights};
use crate::registry::{Actor, Registry, Result, jobs, lots, search};
use crate::store;
use crate::store::entities::Entity;
use crate::store::lots::{LotId, LotSettings, LotState};

const INDEX_PATIENCE: Duration = Duration::from_secs(30);

/// A series, in MARC 21.
pub async fn apply_lot(registry: &Registry, actor: &Actor) -> Result<()> {
    let series = works::records(
        include_str!("marc21-lot.txt"),
        "cadernos",
        actor.working_entity()?,
        &registry.settings,
    );
    let file = exported(&series, Dialect::Marc21)?;
    if let Some(lot) = send_once(registry, actor, "cadernos-marc21.mrc", &file, true).await? {
        jobs::finish(registry, &lots::subject(lot)).await?;
    }
    for record in &series {
        catalogued::follow_address(registry, actor, record).await?;
    }
    Ok(())
}

/// A sheet that waits at its preview. Finding its duplicate takes the search index, which the server has
/// yet to start.
pub async fn preview_lot(registry: &Registry, actor: &Actor) -> Result<()> {
    let file = include_bytes!("inventory.csv");
    let Some(lot) = send_once(registry, actor, "inventario.csv", file, false).await? else { return Ok(()) };
    let stop = CancellationToken::new();
    let reading = async {
        let _stops_the_index = stop.drop_guard_ref();
        search::caught_up(registry, INDEX_PATIENCE).await?;
        jobs::finish(registry, &lots::subject(lot)).await
    };
    tokio::join!(biased; search::follow(registry.clone(), stop.clone()), reading).1
}

/// Returns the lines that say where they are.
pub async fn save_samples(registry: &Registry, entity: &Entity) -> Result<[String; 2]> {
    // One record has no title, and one is another partner's too.
    let lot = works::records(include_str!("unimarc-lot.txt"), "lote", entity, &registry.settings);
    let lot = save(registry, "sample-lot.mrc", &exported(&lot, Dialect::Unimarc)?).await?;
    let list = save(registry, "sample-list.csv", include_bytes!("list-to-check.csv")).await?;
    Ok([
        format!("A sample lot to upload: {}", lot.display()),
        format!("A sample list to check before scanning: {}", list.display()),
    ])
}

/// ISO 2709, as a library system would export it.
fn exported(records: &[Record], dialect: Dialect) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for record in records {
        let mut marc = describe(record, dialect);
        marc.push_control(Tag::new(1), record.origin_id.as_deref().unwrap_or_default());
        marc.sort_by_tag(|tag| tag);
        iso2709::write(&marc, &mut bytes).map_err(io::Error::other)?;
    }
    Ok(bytes)
}

/// `None` if an earlier start sent it, unless that lot has expired untouched.
async fn send_once(
    registry: &Registry,
    actor: &Actor,
    name: &str,
    bytes: &[u8],
    auto_apply: bool,
) -> Result<Option<LotId>> {
    let entity = Some(actor.working_entity()?.id);
    let sent =
        store::lots::list(&registry.store, entity, 0, store::lots::count(&registry.store, entity).await?);
    if sent.await?.iter().any(|lot| lot.name == name && lot.state != LotState::Expired) {
        return Ok(None);
    }
    let mut settings = LotSettings { auto_apply, ..LotSettings::default() };
    settings.options.choices =
        Choices { rights: Some(Rights::Free), europeana: Some(true), ..Choices::default() };
    let mut file = registry.settings.scratch_file()?;
    file.write_all(bytes)?;
    file.rewind()?;
    lots::upload(registry, actor, vec![Input { name: name.to_owned(), file }], settings).await.map(Some)
}

async fn save(registry: &Registry, name: &str, bytes: &[u8]) -> Result<PathBuf> {
    let path = std::path::absolute(registry.settings.data_dir.join(name))?;
    tokio::fs::write(&path, bytes).await?;
    Ok(path)
}
