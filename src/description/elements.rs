//! Which element each field becomes, where the table of fields does not say so itself.

use super::{Described, Heading, Period, Statement, Value, language};
use crate::record::WrittenIn::{self, Catalogue, Title, Untagged};
use crate::record::{EuropeanaType, Field, Language, Profile, Record, Term};

/// Hands one record's statements to a format's writer, leaving out empty ones.
pub struct Description<'a, F> {
    described: Described<'a>,
    visit: F,
}

impl<'a, F: FnMut(Statement<'a>)> Description<'a, F> {
    pub fn new(described: Described<'a>, visit: F) -> Self {
        Self { described, visit }
    }

    /// Everything that the three formats say alike.
    pub fn common(&mut self) {
        let Described { record, profile, .. } = self.described;
        if let Some(identifier) = identifier(self.described) {
            self.say(Term::Identifier, identifier, None);
        }
        self.say(Term::Title, Value::Title(record), language::of(record, &record.title, Title));
        for (index, author) in record.authors.iter().enumerate() {
            let term = if author.role.is_creator() { Term::Creator } else { Term::Contributor };
            self.say(term, Value::Author(index, author), None);
        }
        for field in Field::filled_in(record).iter() {
            if let Some((term, written_in)) = field.element() {
                field.words(record, &mut |text| self.text(term, text, written_in));
            }
        }
        if record.publishers.is_empty() {
            self.list(Term::Publisher, &record.printers, Untagged);
        }
        if let Some(year) = record.year.filter(|&year| record.dc.term_of_year(year).is_none()) {
            self.say(Term::Issued, Value::Year(year), None);
        }
        self.resource_type();
        for &language in &record.languages {
            self.say(Term::Language, Value::Text(language_code(language, profile)), None);
        }
        for series in &record.series {
            self.say(Term::IsPartOf, Value::Series(series), language::of(record, &series.title, Title));
        }
        for parent in &record.parents {
            self.say(Term::IsPartOf, Value::Parent(parent), language::of(record, &parent.title, Title));
        }
        for subject in &record.subjects {
            self.text(Term::Subject, subject, language::subject_written_in(subject));
        }
        if profile == Profile::Rnod {
            self.standard_word(Term::Rights, record.rights.standard_name(), &record.dc.rights);
        }
        for (term, value) in record.dc.values() {
            self.text(term, value, language::written_in(term, value));
        }
    }

    /// What EDM and `oai_dc` say besides, and ESE has elements of its own for.
    pub fn numbers_and_places(&mut self) {
        let record = self.described.record;
        for numbers in [&record.isbns, &record.issns, &record.ismns] {
            self.list(Term::Identifier, numbers, Untagged);
        }
        self.list(Term::Spatial, &record.subject_places, Catalogue);
    }

    /// The properties of the `edm:ProvidedCHO`, which are also what the metadata tier measures.
    pub fn edm(&mut self) {
        let record = self.described.record;
        self.common();
        self.numbers_and_places();
        if let Some(link) = &record.dc.rights_link {
            self.say(Term::Rights, Value::Text(link.as_str()), None);
        }
        if let Some(period) = Period::of(record) {
            self.say(record.dc.term_of_year(period.first).unwrap_or(Term::Issued), Value::Span(period), None);
        }
        self.say(Term::Type, Value::Type(record.resource_type), Some(Language::PORTUGUESE));
        for (index, subject) in record.subjects.iter().enumerate() {
            if let Some(heading) = Heading::of(record, subject) {
                self.say(Term::Subject, Value::Subject(index, heading), heading.language);
            }
        }
    }

    pub fn say(&mut self, term: Term, value: Value<'a>, language: Option<Language>) {
        if !matches!(value, Value::Text("")) {
            (self.visit)(Statement { term, value, language });
        }
    }

    fn list(&mut self, term: Term, values: &'a [String], written_in: WrittenIn) {
        values.iter().for_each(|value| self.text(term, value, written_in));
    }

    fn text(&mut self, term: Term, text: &'a str, written_in: WrittenIn) {
        self.say(term, Value::Text(text), language::of(self.described.record, text, written_in));
    }

    fn resource_type(&mut self) {
        let Record { resource_type, dc, .. } = self.described.record;
        if self.described.profile == Profile::Rnod {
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
fn identifier(Described { number, record, profile }: Described<'_>) -> Option<Value<'_>> {
    let Record { origin_id, dc, .. } = record;
    let origin = origin_id.as_ref().filter(|id| profile == Profile::Rnod && !dc.identifiers.contains(id));
    number.map(Value::Number).or(origin.map(|id| Value::Text(id)))
}

fn language_code(language: Language, profile: Profile) -> &'static str {
    match profile {
        Profile::Rnod => language.shortest_code(),
        Profile::Mdc => language.code(),
    }
}
