//! What loosely written values mean: one set of rules for Dublin Core and for other systems' sheets.

mod address;
pub mod contentdm;
mod links;
mod placeholder;
mod rights;
mod type_words;
mod types;

pub use address::{addresses, has_word, is_address, is_thumbnail, read_addresses};
pub use links::{Preference, place_links, place_links_by};
pub use placeholder::is_placeholder;
pub use rights::{access_named, read_rights, statement_named};
pub use types::{UNKNOWN_TYPE, classify, type_named};
