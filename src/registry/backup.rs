//! Backups hold everything, password hashes included, so they are for administrators alone.

use std::io::Write;

use super::{Actor, Registry, Result};
use crate::store::backup::{self, Backup};

/// Returns how many records were written.
pub async fn write(registry: &Registry, actor: &Actor, out: impl Write) -> Result<u64> {
    actor.require_admin()?;
    Ok(backup::write(&registry.store, out).await?)
}

/// Into an empty registry only. Returns how many records were restored.
pub async fn restore(registry: &Registry, actor: &Actor, backup: Backup) -> Result<u64> {
    actor.require_admin()?;
    Ok(backup::restore(&registry.store, backup).await?)
}
