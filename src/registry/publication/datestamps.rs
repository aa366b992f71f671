//! Moves every datestamp at once. No row is written: a record's datestamp is the later of its own and
//! the registry's floor.

use crate::export::MAPPING_REVISION;
use crate::registry::{Registry, Result, Settings};
use crate::store::{Time, Tx, settings};

const FLOOR: &str = "datestamp-floor";
const SERVED_AS: &str = "served-as";

/// When the export of every record last changed.
pub async fn floor(registry: &Registry) -> Result<Option<Time>> {
    Ok(settings::get(&registry.store, FLOOR).await?.and_then(|seconds| seconds.parse().ok()).map(Time))
}

pub(super) async fn move_all(tx: &Tx) -> Result<()> {
    Ok(settings::set(tx, FLOOR, &tx.now().0.to_string()).await?)
}

/// Compares all that an export takes from outside its record and entity with what the last server had.
/// Release 0.1.0 kept no note of it, and mapped differently.
pub(super) async fn follow_settings(tx: &Tx, settings: &Settings, was_upgraded: bool) -> Result<()> {
    let served_as = serde_json::json!([
        MAPPING_REVISION,
        settings.provider,
        settings.base_url_is_set.then_some(&settings.base_url)
    ])
    .to_string();
    let before = settings::get(tx, SERVED_AS).await?;
    if before.as_ref() == Some(&served_as) {
        return Ok(());
    }
    if before.is_some() || was_upgraded {
        tracing::info!(
            "the provider, the base URL or the mapping is new, so every record has a new datestamp"
        );
        move_all(tx).await?;
    }
    Ok(settings::set(tx, SERVED_AS, &served_as).await?)
}
