//! Which element each field becomes, one rule a line.

use super::{Described, Statement, Value};
use crate::record::{EuropeanaType, Language, Profile, Record, Term, Year};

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
    pub fn common(&mut self, described: Described<'a>) {
        let record = described.record;
        let catalogued_in = cataloguing_language(record);
        if let Some(identifier) = identifier(described) {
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
        self.resource_type(described);
        for &language in &record.languages {
            self.say(Term::Language, Value::Text(language_code(language, described.profile)), None);
        }
        for values in [&record.extents, &record.physical_details, &record.notes, &record.summaries] {
            self.list(Term::Description, values, catalogued_in);
        }
        self.list(Term::Extent, &record.dimensions, None);
        self.list(Term::Subject, &record.udc, None);
        self.list(Term::Subject, &record.subjects, catalogued_in);
        if described.profile == Profile::Rnod {
            self.standard_word(Term::Rights, record.rights.standard_name(), &record.dc.rights);
        }
        for (term, value) in record.dc.values() {
            self.say(term, Value::Text(value), catalogued_in.filter(|_| is_in_words(term, value)));
        }
    }

    /// The properties of the `edm:ProvidedCHO`, which are also what the metadata tier measures.
    pub fn edm(&mut self, described: Described<'a>) {
        let record = described.record;
        self.common(described);
        self.standard_numbers(record);
        self.list(Term::Spatial, &record.subject_places, cataloguing_language(record));
        if let Some(link) = &record.dc.rights_link {
            self.say(Term::Rights, Value::Text(link.as_str()), None);
        }
        if let Some(year) = record.year {
            self.say(dated_by(record, year), Value::Span(year), None);
        }
    }

    fn resource_type(&mut self, described: Described<'a>) {
        let Record { resource_type, dc, .. } = described.record;
        if described.profile == Profile::Rnod {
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
fn identifier<'a>(described: Described<'a>) -> Option<Value<'a>> {
    let Record { origin_id, dc, .. } = described.record;
    let origin =
        origin_id.as_ref().filter(|id| described.profile == Profile::Rnod && !dc.identifiers.contains(id));
    described.number.map(Value::Number).or(origin.map(|id| Value::Text(id)))
}

/// The property that the year was read from.
fn dated_by(record: &Record, year: Year) -> Term {
    let dc = &record.dc;
    [(Term::Created, &dc.created), (Term::Issued, &dc.issued), (Term::Date, &dc.dates)]
        .into_iter()
        .find(|(_, dates)| dates.iter().any(|date| Year::find(date) == Some(year)))
        .map_or(Term::Issued, |(term, _)| term)
}

fn language_code(language: Language, profile: Profile) -> &'static str {
    match profile {
        Profile::Rnod => language.shortest_code(),
        Profile::Mdc => language.code(),
    }
}

fn title_language(record: &Record) -> Option<Language> {
    match record.languages[..] {
        [language] if language.is_specific() => Some(language),
        _ => None,
    }
}

fn cataloguing_language(record: &Record) -> Option<Language> {
    record.cataloguing_language.filter(|language| language.is_specific())
}

/// Whether a cataloguer wrote the value, rather than copied a title, a code or an address.
fn is_in_words(term: Term, value: &str) -> bool {
    let is_prose =
        matches!(term.element(), Term::Description | Term::Subject | Term::Coverage | Term::Rights);
    (is_prose || term == Term::Medium) && !value.contains("://") && value.contains(char::is_alphabetic)
}
