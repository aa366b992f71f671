//! Fixes each record's address the first time that it goes out, and lets an administrator start afresh.

use super::datestamps;
use crate::export::FixedAddresses;
use crate::registry::audit::{Event, Topic};
use crate::registry::{Actor, Registry, Result, Settings};
use crate::store::oai::sizes;
use crate::store::{self, Db, Tx, feed, settings};

const SETTING: &str = "fixed-addresses";

pub async fn fixed(registry: &Registry) -> Result<FixedAddresses> {
    read(&registry.store).await
}

/// Fixes the address of every record that can go out now. Writes only when there may be new ones.
pub async fn fix(registry: &Registry) -> Result<()> {
    let store = &registry.store;
    let sequence = feed::latest(store).await?.sequence;
    if !registry.settings.base_url_is_set
        || read(store).await?.base_url(sequence).is_some()
        || sizes::total(store, None, None).await? == 0
    {
        return Ok(());
    }
    let tx = store.write().await?;
    fix_through(&tx, &registry.settings, feed::latest(&tx).await?.sequence).await?;
    Ok(tx.commit().await?)
}

/// A base URL that is only the default fixes nothing.
pub(super) async fn fix_through(tx: &Tx, settings: &Settings, sequence: i64) -> Result<()> {
    let mut fixed = read(tx).await?;
    if !settings.base_url_is_set || fixed.base_url(sequence).is_some() {
        return Ok(());
    }
    fixed.fix(&settings.base_url, sequence);
    write(tx, &fixed).await
}

/// Every record takes the base URL under which it next goes out, and so becomes a new one at Europeana.
pub async fn reset(registry: &Registry, actor: &Actor) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let former = read(&tx).await?.base_urls().collect::<Vec<_>>().join("\n");
    write(&tx, &FixedAddresses::default()).await?;
    datestamps::move_all(&tx).await?;
    Event::new(Topic::Settings, "addresses-reset").detail(former).record(&tx, actor).await?;
    Ok(tx.commit().await?)
}

async fn read(db: &Db) -> Result<FixedAddresses> {
    let stored = settings::get(db, SETTING).await?.map(|json| serde_json::from_str(&json));
    Ok(stored.transpose().map_err(store::Error::from)?.unwrap_or_default())
}

async fn write(tx: &Tx, fixed: &FixedAddresses) -> Result<()> {
    Ok(settings::set(tx, SETTING, &serde_json::to_string(fixed).map_err(store::Error::from)?).await?)
}
