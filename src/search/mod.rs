//! The search index: a cache of the records that answers with record numbers and counts.

mod analysis;
mod columns;
mod entry;
mod exclusion;
mod facet;
mod index;
pub mod matching;
mod query;
mod ranking;
mod scan;
mod schema;
mod snapshot;
mod spelling;
mod suggestion;
#[cfg(test)]
mod tests;
mod text_query;
mod years;

pub use entry::IndexEntry;
pub use facet::{Counts, Facet, Status};
pub use index::{Index, Position};
pub use query::{MAX_QUERY_CHARACTERS, Query, Sort, TextBox, View};
pub use snapshot::{Hits, Keyed, Scope, Snapshot};
pub use suggestion::{Filter, Suggestions};
pub use years::{Period, Years};

pub type Error = tantivy::TantivyError;
type Result<T> = std::result::Result<T, Error>;
