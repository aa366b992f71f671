//! The Dublin Core description that ESE, EDM and `oai_dc` share, one rule a line.

use std::fmt;

use super::Item;
use crate::record::{Author, EuropeanaType, Language, Profile, Record, RecordNumber, Term, Year};

pub const DC: (&str, &str) = ("xmlns:dc", "http://purl.org/dc/elements/1.1/");
pub const DCTERMS: (&str, &str) = ("xmlns:dcterms", "http://purl.org/dc/terms/");

#[derive(Debug, Clone, Copy)]
pub struct Statement<'a> {
    pub term: Term,
    pub value: Value<'a>,
    /// The language that the value is written in, when the record says so.
    pub language: Option<Language>,
}

#[derive(Debug, Clone, Copy)]
pub enum Value<'a> {
    Text(&'a str),
    Number(RecordNumber),
    Title(&'a Record),
    /// With its place among the record's authors.
    Author(usize, &'a Author),
    Year(Year),
    /// The year as an `edm:TimeSpan`.
    Span(Year),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (head, separator, tail) = match self {
            Self::Text(text) => return formatter.write_str(text),
            Self::Number(number) => return number.fmt(formatter),
            Self::Year(year) | Self::Span(year) => return year.fmt(formatter),
            Self::Title(record) => (&record.title, " : ", &record.subtitle),
            Self::Author(_, author) => (&author.name, ", ", &author.dates),
        };
        formatter.write_str(head)?;
        tail.iter().try_for_each(|tail| write!(formatter, "{separator}{tail}"))
    }
}

/// Hands statements to a format's writer, leaving out empty ones.
pub struct Description<F>(pub F);

impl<'a, F: FnMut(Statement<'a>)> Description<F> {
    pub fn say(&mut self, term: Term, value: Value<'a>, language: Option<Language>) {
        if !matches!(value, Value::Text("")) {
            self.0(Statement { term, value, language });
        }
    }

    pub fn list(&mut self, term: Term, values: &'a [String], language: Option<Language>) {
        for value in values {
            self.say(term, Value::Text(value), language);
        }
    }

    pub fn standard_numbers(&mut self, record: &'a Record) {
        for numbers in [&record.isbns, &record.issns, &record.ismns] {
            self.list(Term::Identifier, numbers, None);
        }
    }

    /// Everything that the three formats say alike.
    pub fn common(&mut self, item: &Item<'a>) {
        let record = item.record;
        let catalogued_in = cataloguing_language(record);
        if let Some(identifier) = identifier(item) {
            self.say(Term::Identifier, identifier, None);
        }
        self.say(Term::Title, Value::Title(record), title_language(record));
        self.list(Term::Alternative, &record.variant_titles, None);
        for (index, author) in record.authors.iter().enumerate() {
            let term = if author.role.is_creator() { Term::Creator } else { Term::Contributor };
            self.say(term, Value::Author(index, author), None);
        }
        self.list(Term::Publisher, &record.publishers, None);
        if let Some(year) = record.year.filter(|&year| record.dc.year() != Some(year)) {
            self.say(Term::Issued, Value::Year(year), None);
        }
        self.resource_type(item);
        for &language in &record.languages {
            self.say(Term::Language, Value::Text(language_code(language, item.profile)), None);
        }
        for values in [&record.extents, &record.physical_details, &record.notes, &record.summaries] {
            self.list(Term::Description, values, catalogued_in);
        }
        self.list(Term::Extent, &record.dimensions, None);
        self.list(Term::Subject, &record.udc, None);
        self.list(Term::Subject, &record.subjects, catalogued_in);
        if item.profile == Profile::Rnod {
            self.standard_word(Term::Rights, record.rights.standard_name(), &record.dc.rights);
        }
        for (term, value) in record.dc.values() {
            self.say(term, Value::Text(value), catalogued_in.filter(|_| is_in_words(term, value)));
        }
    }

    fn resource_type(&mut self, item: &Item<'a>) {
        let Record { resource_type, dc, .. } = item.record;
        if item.profile == Profile::Rnod {
            self.standard_word(Term::Type, resource_type.dc_type(), &dc.types);
        } else if dc.types.is_empty() {
            let word = match resource_type.europeana_type() {
                EuropeanaType::Text => "Text",
                EuropeanaType::Image => "Image",
                EuropeanaType::Sound => "Sound",
                EuropeanaType::Video => "Video",
            };
            self.say(Term::Type, Value::Text(word), None);
        }
    }

    /// One of RNOD's prescribed Portuguese words, unless the record's own values hold it already.
    fn standard_word(&mut self, term: Term, word: &'static str, own: &[String]) {
        if !own.iter().any(|value| value == word) {
            self.say(term, Value::Text(word), Some(Language::PORTUGUESE));
        }
    }
}

/// The RNOD number, for which a converted record's origin number stands in. Under `mdc` the origin
/// number is an OAI identifier, which is no part of the description.
fn identifier<'a>(item: &Item<'a>) -> Option<Value<'a>> {
    let Record { origin_id, dc, .. } = item.record;
    let origin =
        origin_id.as_ref().filter(|id| item.profile == Profile::Rnod && !dc.identifiers.contains(id));
    item.number.map(Value::Number).or(origin.map(|id| Value::Text(id)))
}

fn language_code(language: Language, profile: Profile) -> &'static str {
    match profile {
        Profile::Rnod => language.shortest_code(),
        Profile::Mdc => language.code(),
    }
}

pub fn title_language(record: &Record) -> Option<Language> {
    match record.languages[..] {
        [language] if language.is_specific() => Some(language),
        _ => None,
    }
}

pub fn cataloguing_language(record: &Record) -> Option<Language> {
    record.cataloguing_language.filter(|language| language.is_specific())
}

/// Whether a cataloguer wrote the value, rather than copied a title, a code or an address.
fn is_in_words(term: Term, value: &str) -> bool {
    let is_prose =
        matches!(term.element(), Term::Description | Term::Subject | Term::Coverage | Term::Rights);
    (is_prose || term == Term::Medium) && !value.contains("://") && value.contains(char::is_alphabetic)
}
