//! What a source says about single values of other fields. Each names its value by the stored text.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::{Field, FieldSet, Language, Link, Record, is_default};

/// A value that is not simply in the language of the title or of the catalogue.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct OwnLanguage {
    pub text: String,
    /// `None` when the source does not say which, as for a parallel title without $z.
    #[serde(skip_serializing_if = "is_default")]
    pub language: Option<Language>,
}

/// Where a subject heading comes from.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct SubjectAuthority {
    pub subject: String,
    /// The heading's record in an authority file.
    #[serde(skip_serializing_if = "is_default")]
    pub address: Option<Link>,
    /// The list of headings, by its code: `lcsh`, `rameau`, `SIPOR`.
    #[serde(skip_serializing_if = "is_default")]
    pub scheme: Option<String>,
}

impl Record {
    /// Annotations that were taken over from `stored`, not `carried`, must not outlive what they annotate.
    pub fn drop_stale_annotations(&mut self, stored: &Self, carried: FieldSet) {
        if !carried.contains(Field::FilingTitle) && self.title != stored.title {
            self.filing_title = None;
        }
        if self.subjects != stored.subjects {
            let subjects = &self.subjects;
            if !carried.contains(Field::SubjectPlaces) {
                self.subject_places.retain(|place| subjects.iter().any(|subject| subject.starts_with(place)));
            }
            if !carried.contains(Field::SubjectAuthorities) {
                let subjects: HashSet<&String> = subjects.iter().collect();
                self.subject_authorities.retain(|authority| subjects.contains(&authority.subject));
            }
        }
        if !carried.contains(Field::OwnLanguages) && !self.own_languages.is_empty() {
            let mut own_languages = std::mem::take(&mut self.own_languages);
            let all = || Field::ALL.iter().copied();
            let (before, now) = (stored.words_of(all()), self.words_of(all()));
            own_languages
                .retain(|own| now.contains(own.text.as_str()) || !before.contains(own.text.as_str()));
            self.own_languages = own_languages;
        }
    }

    pub(super) fn words_of(&self, fields: impl IntoIterator<Item = Field>) -> HashSet<&str> {
        let mut words = HashSet::new();
        for field in fields {
            field.words(self, &mut |text| _ = words.insert(text));
        }
        words
    }
}
