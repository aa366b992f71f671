//! What the registry harvests from other repositories, and how far each run has got.

pub mod pages;
pub mod runs;
pub mod sources;
