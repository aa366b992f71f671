//! Lenient, bounded reading of XML that holds records, whatever their vocabulary.
//!
//! A [`Scanner`] cuts the wanted elements out of a stream without decoding it, and [`parse`] makes
//! a small tree of each. So every record has its own encoding, a broken one spoils no other, and
//! concatenated documents, junk around them and a DOCTYPE are all passed over.

mod element;
mod markup;
mod oai;
mod parse;
mod scanner;
mod sru;
#[cfg(test)]
mod tests;

pub use element::Element;
pub use markup::follows_junk;
pub use markup::root_name;
pub use oai::Header;
pub use parse::{Document, parse};
pub use scanner::Scanner;
pub use sru::Diagnostic;

/// The most levels that elements may nest.
pub const MAX_DEPTH: usize = 64;
