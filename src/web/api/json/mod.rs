//! What the API answers with. Outside programs rely on these names, so they are types of their own and
//! never the stored ones: add to them, and take nothing away. Their comments go into the OpenAPI document.

mod entity;
mod lot;
mod record;
mod results;

use serde::Serialize;
use utoipa::ToSchema;
use utoipa::openapi::{Object, ObjectBuilder, Type};

pub use entity::{Entities, Entity};
pub use lot::{Entries, Entry, Lot, Lots};
pub use record::Record;
pub use results::{Facets, Results};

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
    let values = T::ALL.iter().map(|value| value.code());
    ObjectBuilder::new().schema_type(Type::String).enum_values(Some(values)).build()
}
