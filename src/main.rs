//! A national registry of digital objects. `docs/architecture.md` is the map of these modules.

mod export;
mod i18n;
mod import;
mod marc;
mod record;

fn main() {}
