//! The search index: a cache of the records that answers with record numbers and counts.

mod analysis;
mod cache;
mod candidates;
mod columns;
mod completion;
mod entry;
mod exclusion;
mod facet;
mod headings;
mod index;
mod inflection;
pub mod matching;
mod memory;
mod query;
mod ranking;
mod rarity;
mod reuse;
mod scan;
mod schema;
mod snapshot;
mod spelling;
mod suggestion;
#[cfg(test)]
mod tests;
mod text_query;
mod years;

pub use candidates::{Candidates, Holder, Keyed};
pub use completion::Completion;
pub use entry::IndexEntry;
pub use facet::{Counts, Facet, Status};
pub use index::{Index, Position};
pub use query::{MAX_QUERY_CHARACTERS, Query, SURELY, Sort, TextBox, View};
pub use reuse::Reuse;
pub use snapshot::{Hits, Scope, Snapshot};
pub use suggestion::{Filter, Suggestions};
pub use years::{Period, Years};

pub type Error = tantivy::TantivyError;
type Result<T> = std::result::Result<T, Error>;
