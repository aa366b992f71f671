//! Pending.

use super::{Registry, Result};

/// Fills an empty registry, gives its users new passwords, and returns the lines to print.
pub async fn prepare(_registry: &Registry) -> Result<Vec<String>> {
    Ok(Vec::new())
}
