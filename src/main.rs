//! A national registry of digital objects. `docs/architecture.md` is the map of these modules.

mod charset;
mod cli;
mod description;
mod export;
mod i18n;
mod import;
mod marc;
mod record;
mod registry;
mod search;
mod sheet;
mod store;
mod stream;
mod tiers;
mod web;
mod xml;
mod z3950;

/// Lots make and drop millions of small strings on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::run()
}
