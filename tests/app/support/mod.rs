//! One line makes a running site, and one more a signed-in client.

mod authenticator;
mod client;
mod form;
mod reply;
pub mod samples;
mod site;

use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub use authenticator::Authenticator;
pub use client::Client;
pub use form::Form;
pub use reply::Reply;
pub use site::{Outcome, PASSWORD, Server, Site};

/// Tests are synchronous; the HTTP and SQL clients are not.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    static RUNTIME: LazyLock<tokio::runtime::Runtime> =
        LazyLock::new(|| tokio::runtime::Runtime::new().unwrap());
    RUNTIME.block_on(future)
}

/// Waits for background work. The limit only ends a test that would otherwise hang.
#[track_caller]
pub fn eventually<T>(what: &str, mut check: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(found) = check() {
            return found;
        }
        assert!(started.elapsed() < Duration::from_secs(90), "never happened: {what}");
        std::thread::sleep(Duration::from_millis(40));
    }
}
