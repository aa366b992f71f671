//! Pending.

use tokio_util::sync::CancellationToken;

use super::Registry;

#[derive(Default)]
pub struct Service {}

/// Keeps this server's index up with the change feed until `stop`.
pub async fn follow(_registry: Registry, _stop: CancellationToken) {}
