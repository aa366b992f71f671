//! Which language a value is in. None is claimed unless the record gives grounds for it.

use crate::record::{Language, Record, Term, WrittenIn};

/// What the value's source states, else what follows from where it was written.
pub fn of(record: &Record, text: &str, written_in: WrittenIn) -> Option<Language> {
    let stated = record.own_languages.iter().find(|own| own.text == text);
    let language = match (stated, written_in, &record.languages[..]) {
        (Some(own), ..) => own.language,
        (None, WrittenIn::Title, &[only]) => Some(only),
        (None, WrittenIn::Catalogue, _) => record.cataloguing_language,
        (None, ..) => None,
    };
    language.filter(|language| language.is_specific())
}

/// For a Dublin Core value that has no field of its own.
pub fn written_in(term: Term, value: &str) -> WrittenIn {
    match (term, term.element()) {
        _ if value.contains("://") || !value.contains(char::is_alphabetic) => WrittenIn::Untagged,
        (Term::IsPartOf | Term::TableOfContents, _) => WrittenIn::Title,
        (Term::Medium, _) | (_, Term::Description | Term::Subject | Term::Coverage | Term::Rights) => {
            WrittenIn::Catalogue
        }
        _ => WrittenIn::Untagged,
    }
}

/// Class numbers such as `016.508` and `QH15` stand among the subjects, and are in no language.
pub fn subject_written_in(subject: &str) -> WrittenIn {
    let has_word = subject.split(|character: char| !character.is_alphabetic()).any(|run| run.len() >= 3);
    if has_word { WrittenIn::Catalogue } else { WrittenIn::Untagged }
}
