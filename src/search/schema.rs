//! The fields of the index. It stores nothing: records are read from the database by number.

use std::sync::LazyLock;

use tantivy::schema::{
    FAST, Field, INDEXED, IndexRecordOption, STRING, Schema, TextFieldIndexing, TextOptions,
};

use super::Facet;
use super::analysis::Analyser;
use crate::record::Coded;

/// Raise it whenever a record would be indexed differently: every index then rebuilds itself.
pub const FORMAT: u32 = 3;

pub const NUMBER: &str = "number";
pub const HOLDER: &str = "holder";
pub const SEQUENCE: &str = "sequence";
pub const FILING_TITLE: &str = "filing_title";

/// The column of a facet of codes holds one string for each record: its values, joined by this.
pub const VALUE_SEPARATOR: &str = " ";

pub static FIELDS: LazyLock<Fields> = LazyLock::new(Fields::new);

pub struct Fields {
    pub schema: Schema,
    pub number: Field,
    /// The entity's id.
    pub owner: Field,
    /// The code of the record's [`Holder`](super::Holder).
    pub holder: Field,
    pub sequence: Field,
    pub filing_title: Field,
    pub title: Field,
    pub author: Field,
    pub subject: Field,
    pub publisher: Field,
    pub other: Field,
    /// The words of titles, authors, subjects and publishers as they were spelt.
    pub spelt: Field,
    pub identifier: Field,
    pub key: Field,
    /// The words of the headings that are suggested as a cataloguer types.
    pub heading_word: Field,
    facets: Vec<Field>,
}

impl Fields {
    fn new() -> Self {
        let analysed = |analyser: Analyser, detail| {
            let indexing = TextFieldIndexing::default().set_tokenizer(analyser.name());
            TextOptions::default().set_indexing_options(indexing.set_index_option(detail))
        };
        let prose = || analysed(Analyser::Keyed, IndexRecordOption::WithFreqsAndPositions);
        let mut schema = Schema::builder();
        Self {
            number: schema.add_i64_field(NUMBER, INDEXED | FAST),
            owner: schema.add_i64_field("owner", INDEXED),
            holder: schema.add_i64_field(HOLDER, INDEXED | FAST),
            sequence: schema.add_i64_field(SEQUENCE, FAST),
            filing_title: schema.add_text_field(FILING_TITLE, FAST),
            title: schema.add_text_field("title", prose()),
            author: schema.add_text_field("author", prose()),
            subject: schema.add_text_field("subject", prose()),
            publisher: schema.add_text_field("publisher", prose()),
            other: schema.add_text_field("other", prose()),
            spelt: schema.add_text_field("spelt", analysed(Analyser::Folded, IndexRecordOption::Basic)),
            identifier: schema.add_text_field("identifier", STRING),
            key: schema.add_text_field("key", STRING),
            heading_word: schema.add_text_field("heading_word", STRING),
            facets: Facet::ALL.iter().map(|facet| schema.add_text_field(facet.code(), FAST)).collect(),
            schema: schema.build(),
        }
    }

    pub fn facet(&self, facet: Facet) -> Field {
        self.facets[facet as usize]
    }

    /// The fields of words, each with its weight in the ranking.
    pub fn prose(&self) -> [(Field, f32); 5] {
        [(self.title, 5.0), (self.author, 4.0), (self.subject, 2.0), (self.publisher, 1.0), (self.other, 0.7)]
    }
}
