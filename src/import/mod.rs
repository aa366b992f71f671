//! Any file to a stream of records with their findings.

mod answers;
mod container;
mod detect;
pub mod dublin_core;
mod findings;
mod html;
pub mod interpret;
mod kept;
mod lot;
mod readings;
mod records;
mod sheet;
mod sources;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

pub use answers::{Answer, Answers, LinkKind, LinkUse, Questions, RuleEffect, TypeWord};
pub use interpret::contentdm::THUMBNAIL_FORMS;
pub use kept::{Kept, SourceDigest, read_kept};
use lot::Lot;
pub use records::xml_entry;
pub use sheet::{SurveyedColumn, column_choices, column_code, is_same_header};
pub use sources::write_sources;

use crate::charset::Encoding;
use crate::i18n::Message;
use crate::record::{Incoming, Profile};

/// The edition of the rules by which sources are read. Raise it in each release that maps differently:
/// partners are then offered to have their records read again.
pub const RULES: i64 = 1;

/// One file of a lot. The name is only for messages.
pub struct Input {
    pub name: String,
    pub file: File,
}

/// What a partner may say about how to read a lot. Stored with it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReadOptions {
    /// One of [`ENCODINGS`]; detected when `None`.
    pub encoding: Option<String>,
    /// Forces one of [`THUMBNAIL_FORMS`] on CONTENTdm records.
    pub thumbnail_form: Option<String>,
    /// Spreadsheet headers that the partner has mapped, each to a column's code.
    pub columns: BTreeMap<String, String>,
    /// The CONTENTdm server offers IIIF, which only newer ones do.
    pub iiif: bool,
    /// What the partner has said of its type words and links, and its replacements.
    pub answers: Answers,
}

pub struct Context<'a> {
    pub options: &'a ReadOptions,
    /// `None` in `convert` without `--profile`: the format then decides.
    pub profile: Option<Profile>,
    /// This installation's identifier, by which its own exports are known.
    pub installation: Option<&'a str>,
    /// The most that an upload may expand to.
    pub max_bytes: u64,
    /// Whether [`ReadRecord::source`] is wanted.
    pub keep_sources: bool,
}

pub struct ReadRecord {
    /// Boxed, since it is large and passes through several batches.
    pub incoming: Box<Incoming>,
    /// The profile that suits the format: `mdc` for Dublin Core.
    pub natural_profile: Profile,
    /// The record as it came, able to stand alone: see [`crate::marc::source`].
    pub source: Vec<u8>,
    /// A row as 0.1.0 kept it, where that was otherwise.
    former_source: Option<Vec<u8>>,
}

/// Up to 500 records in file order.
pub struct Batch {
    pub entries: Vec<ReadRecord>,
    /// How much of the inputs has been read, from 0 to 1.
    pub progress: f32,
}

/// What reading learnt about the lot as a whole, for its preview. Stored with it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Survey {
    /// Names of the formats met, such as `ISO 2709`.
    pub formats: Vec<String>,
    /// Records read in each encoding.
    pub encodings: BTreeMap<String, u64>,
    /// A few titles with accents, by which a partner judges the encoding.
    pub accented_titles: Vec<String>,
    /// What each column of a spreadsheet holds, and was read as.
    pub columns: Vec<SurveyedColumn>,
    /// Spreadsheet headers that match no column.
    pub unknown_columns: Vec<String>,
    /// The MARC tags that no rule read, each with the number of records that have it.
    pub unread_tags: BTreeMap<String, u64>,
    /// The title of the first record whose encoding is doubtful, under each likely one.
    pub readings: Vec<readings::Reading>,
    /// The type words and kinds of link that a preview asks about.
    pub questions: Questions,
    /// Remarks on whole files: one skipped inside a ZIP, one cut short.
    pub remarks: Vec<Message>,
}

/// The lot as a whole cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A sentence for the partner: what the file is, or which limit it passes.
    #[error("{0}")]
    Refused(Message),
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

impl Error {
    /// A refusal whose sentence names the file.
    fn refused(key: &'static str, file: &str) -> Self {
        Self::Refused(Message::new(key).with("file", file))
    }
}

/// The encodings that a partner may choose. Each is labelled by `encoding-{name}`.
pub const ENCODINGS: &[&str] = &Encoding::CODES;

/// The one of [`ENCODINGS`] that is meant by a name such as `Latin1` or `UTF8`.
pub fn encoding_name(typed: &str) -> Option<&'static str> {
    typed.parse().ok().map(Encoding::code)
}

/// Reads the files as one lot, handing `sink` its records in order until it asks to stop.
/// `sink` runs on the calling thread, while other threads decode the next batch.
pub fn read(
    inputs: Vec<Input>,
    context: &Context,
    sink: &mut (dyn FnMut(Batch) -> ControlFlow<()> + Send),
) -> Result<Survey, Error> {
    let mut lot = Lot::new(&inputs, context, sink)?;
    let outcome = inputs.into_iter().try_for_each(|input| container::read(input, &mut lot));
    lot.finish(outcome)
}
