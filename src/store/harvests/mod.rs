//! What the registry harvests from other repositories, how far each run has got, and what each list holds.

pub mod list_lots;
pub mod listings;
pub mod lists;
pub mod pages;
pub mod runs;
pub mod sources;
