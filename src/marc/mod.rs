//! MARC records, from bytes to fields and back, in every syntax and character set they come in.
//!
//! Reading has two steps. A [`Reader`] cuts a stream into chunks, one a record, looking only
//! at separators. [`Syntax::parse`] then decodes each chunk by itself, so that damage stays within
//! one record and the work can be spread over several cores. [`mapping`] says what the fields mean.

mod aleph;
pub mod authority;
pub mod coded_dates;
pub mod conventions;
pub mod countries;
mod dialect;
mod field;
pub mod iso2709;
mod json;
mod lines;
pub mod mapping;
pub mod marcxml;
mod reader;
mod record;
pub mod relators;
pub mod source;
#[cfg(test)]
pub mod testing;

pub use dialect::Dialect;
pub use field::Field;
pub use reader::{Parsed, Reader, Syntax};
pub use record::{Record, Tag};
