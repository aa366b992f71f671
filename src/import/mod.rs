//! Any file to a stream of records with their findings.

use std::collections::BTreeMap;
use std::fs::File;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use crate::i18n::Message;
use crate::record::{Incoming, Profile};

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
}

pub struct Context<'a> {
    pub options: &'a ReadOptions,
    /// `None` in `convert` without `--profile`: the format then decides.
    pub profile: Option<Profile>,
    /// This installation's identifier, by which its own exports are known.
    pub installation: Option<&'a str>,
    /// The most that an upload may expand to.
    pub max_bytes: u64,
    /// Whether [`Entry::source`] is wanted.
    pub keep_sources: bool,
}

pub struct Entry {
    pub incoming: Incoming,
    /// The profile that suits the format: `mdc` for Dublin Core.
    pub natural_profile: Profile,
    /// The record as it came, able to stand alone.
    pub source: Vec<u8>,
}

/// Up to 500 records in file order.
pub struct Batch {
    pub entries: Vec<Entry>,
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
    /// Spreadsheet headers that match no column.
    pub unknown_columns: Vec<String>,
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

pub const ENCODINGS: &[&str] = &[];
pub const THUMBNAIL_FORMS: &[&str] = &["cgi-bin", "utils", "digital"];

pub fn read(
    _inputs: Vec<Input>,
    _context: &Context,
    _sink: &mut (dyn FnMut(Batch) -> ControlFlow<()> + Send),
) -> Result<Survey, Error> {
    todo!()
}
