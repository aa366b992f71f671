//! What a record says in Dublin Core's terms. ESE, EDM and `oai_dc` write these statements, and the
//! metadata tier counts them.

mod elements;
mod heading;
mod language;
mod life;
mod period;
pub mod resource_type;
#[cfg(test)]
pub mod samples;
mod statement;

pub use elements::Description;
pub use heading::Heading;
pub use life::Life;
pub use period::Period;
pub use statement::{Statement, Value};

use crate::record::{Profile, Record, RecordNumber};

/// All that a description depends on.
#[derive(Debug, Clone, Copy)]
pub struct Described<'a> {
    /// The RNOD number; a converted record has none.
    pub number: Option<RecordNumber>,
    pub record: &'a Record,
    pub profile: Profile,
}
