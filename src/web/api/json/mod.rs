//! What the API answers with. Outside programs rely on these names, so they are types of their own and
//! never the stored ones: add to them, and take nothing away. Their comments go into the OpenAPI document.

mod check;
mod entity;
mod lot;
mod plain;
mod record;
mod results;
mod upload;

use serde::Serialize;
use utoipa::ToSchema;
use utoipa::openapi::{Object, ObjectBuilder, Type};

pub use check::Check;
pub use entity::{Entities, Entity};
pub use lot::{Entries, Entry, Lot, Lots};
pub use record::Record;
pub use results::{Facets, Results};
pub use upload::{File, Files};

use crate::record::Coded;

/// Where a page is in its list.
#[derive(Serialize, ToSchema)]
pub struct Place {
    /// In the whole list.
    pub total: u64,
    pub page: u32,
    pub per_page: u32,
    /// The address of the next page; null on the last.
    pub next: Option<String>,
}

/// The schema of a value list.
pub fn codes<T: Coded>() -> Object {
    one_of(&T::ALL.iter().map(|value| value.code()).collect::<Vec<_>>())
}

pub fn one_of(values: &[&str]) -> Object {
    ObjectBuilder::new().schema_type(Type::String).enum_values(Some(values.iter().copied())).build()
}
