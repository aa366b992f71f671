//! A record's fields: what the table says of each, and reading and writing one by its name.

mod parts;
mod row;
mod set;
mod slot;
mod table;
mod value;

use row::{Forms, Row};
pub use row::{Kind as FieldKind, Section, Weight, WrittenIn};
pub use set::FieldSet;
pub use table::Field;
pub use value::parse_yes_or_no;

use super::{Coded, Finding, Profile, Record, ResourceType, Term, text};
use crate::i18n::Locale;

impl Field {
    pub const ALL: &[Self] = <Self as Coded>::ALL;

    fn row(self) -> &'static Row {
        &table::ROWS[self as usize]
    }

    pub fn kind(self) -> FieldKind {
        self.row().kind
    }

    pub fn section(self) -> Section {
        self.row().section
    }

    /// The UNIMARC tag, or the Dublin Core element of a field that has none.
    pub fn tag(self) -> Option<&'static str> {
        self.row().tag
    }

    /// Whether the profile's form and template ask for it.
    pub fn is_on(self, profile: Profile) -> bool {
        matches!(
            (self.row().forms, profile),
            (Forms::Both, _) | (Forms::Rnod, Profile::Rnod) | (Forms::Mdc, Profile::Mdc)
        )
    }

    /// What a profile asks for: the origin number, any fields of its manual, then the rest.
    pub fn of(profile: Profile) -> Vec<Self> {
        let mut fields: Vec<Self> = Self::ALL.iter().copied().filter(|field| field.is_on(profile)).collect();
        let place = |field: &Self| field.place_in_manual().filter(|_| profile == Profile::Mdc);
        fields.sort_by_key(|field| (*field != Self::OriginId, place(field).unwrap_or(usize::MAX)));
        fields
    }

    /// Its place among the descriptive fields of the MDC's manual.
    pub fn place_in_manual(self) -> Option<usize> {
        table::MDC_MANUAL.iter().position(|&field| field == self)
    }

    /// Whether a form that asks for it demands it.
    pub fn is_required(self) -> bool {
        self.row().is_required
    }

    /// Whether most records of this type have it, so that the form does not fold it away.
    pub fn is_first_for(self, resource_type: ResourceType) -> bool {
        self.row().first_for.contains(&resource_type)
    }

    pub fn weight(self) -> Weight {
        self.row().weight
    }

    /// The element of ESE and EDM that takes each value as it is. `None` where there is more to say.
    pub fn element(self) -> Option<(Term, WrittenIn)> {
        self.row().element
    }

    pub fn repeats(self) -> bool {
        self.slot(&Record::default()).repeats()
    }

    pub fn is_annotation(self) -> bool {
        self.kind() == FieldKind::Annotation
    }

    pub fn keeps_line_breaks(self) -> bool {
        self.kind() == FieldKind::Prose
    }

    /// Whether it holds free text, rather than codes, years or addresses.
    pub fn has_words(self) -> bool {
        matches!(self.kind(), FieldKind::Line | FieldKind::Prose | FieldKind::Parts)
    }

    pub fn differing(one: &Record, other: &Record) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|field| field.differs(one, other))
    }

    /// The field's values as people read them.
    pub fn texts(self, record: &Record, locale: Locale) -> Vec<String> {
        self.slot(record).texts(locale)
    }

    /// The field's values as programs read them: codes for what is picked from a list.
    pub fn codes(self, record: &Record) -> Vec<String> {
        self.slot(record).codes()
    }

    /// Visits each piece of free text in the field.
    pub fn words<'a>(self, record: &'a Record, each: &mut dyn FnMut(&'a str)) {
        self.slot(record).words(each);
    }

    /// Replaces the field with what was typed, and returns what could not be read or was mended.
    pub fn fill<'a>(self, record: &mut Record, typed: impl IntoIterator<Item = &'a str>) -> Vec<Finding> {
        let typed: Vec<String> = typed.into_iter().map(self.cleaner()).filter_map(text::non_empty).collect();
        let mut findings = Vec::new();
        self.slot_mut(record).fill(&typed, &mut findings);
        findings.into_iter().map(|finding| finding.about(self)).collect()
    }

    /// Changes each text and link in the field, and whatever annotates them. An emptied value goes.
    pub fn rewrite(self, record: &mut Record, change: &dyn Fn(&str) -> String) {
        let change = |old: &str| self.cleaner()(&change(old));
        let annotations: &[Self] = match self {
            Self::Title => &[Self::FilingTitle],
            Self::Subjects => &[Self::SubjectPlaces, Self::SubjectAuthorities],
            _ => &[],
        };
        let mut own_languages = std::mem::take(&mut record.own_languages);
        if !own_languages.is_empty() {
            let own_words = record.words_of([self]);
            let about_this = own_languages.iter_mut().filter(|own| own_words.contains(own.text.as_str()));
            about_this.for_each(|own| own.text = change(&own.text));
        }
        own_languages.retain(|own| !own.text.is_empty());
        record.own_languages = own_languages;
        for field in annotations.iter().chain([&self]) {
            field.slot_mut(record).rewrite(&change);
        }
    }

    fn cleaner(self) -> fn(&str) -> String {
        // An annotation quotes the value that it is about, which may be a note.
        if self.keeps_line_breaks() || self == Self::OwnLanguages { text::clean_lines } else { text::clean }
    }
}

/// One field that two versions of a record disagree on.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    pub field: Field,
    pub before: Vec<String>,
    pub after: Vec<String>,
}

impl Difference {
    pub fn between(before: &Record, after: &Record, locale: Locale) -> Vec<Self> {
        Field::differing(before, after)
            .map(|field| Self {
                field,
                before: field.texts(before, locale),
                after: field.texts(after, locale),
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::{Cause, Parent};

    #[test]
    fn filling_cleans_drops_repeats_and_reports_what_it_cannot_read() {
        let mut record = Record::default();
        let findings = Field::Languages.fill(&mut record, [" Português", "pt", "", "élfico"]);
        assert_eq!(Field::Languages.texts(&record, Locale::En), ["Portuguese"]);
        assert_eq!(findings, [Cause::UNKNOWN_VALUE.found().with_detail("élfico").about(Field::Languages)]);
    }

    #[test]
    fn a_semicolon_in_a_title_is_not_taken_for_the_start_of_a_number() {
        let parent = |title: &str, part: Option<&str>, origin_id: Option<&str>| Parent {
            title: title.into(),
            part: part.map(Into::into),
            origin_id: origin_id.map(Into::into),
        };
        let parents = vec![
            parent("Contos ; Novelas", None, None),
            parent("Obras ;", Some("t. 1 ; v. 2"), Some("b7")),
            parent("Obras", None, Some("b8")),
        ];
        let (record, mut read) = (Record { parents, ..Record::default() }, Record::default());
        let codes = Field::Parents.codes(&record);
        assert_eq!(codes[1], "Obras ;; ; t. 1 ; v. 2 [#b7]");
        Field::Parents.fill(&mut read, codes.iter().map(String::as_str));
        assert_eq!(read, record);
    }

    #[test]
    fn rewriting_keeps_annotations_in_step_and_drops_what_it_empties_or_doubles() {
        let mut record = Record::default();
        Field::Subjects.fill(&mut record, ["Evora -- Mapas", "Évora -- Mapas", "x"]);
        Field::SubjectPlaces.fill(&mut record, ["Evora"]);
        Field::OwnLanguages.fill(&mut record, ["Evora -- Mapas [por]", "Evora antiga [-]"]);
        Field::Subjects.rewrite(&mut record, &|old| old.replace("Evora", "Évora").replace('x', " "));
        assert_eq!([&record.subjects[..], &record.subject_places], [["Évora -- Mapas"], ["Évora"]]);
        assert_eq!(Field::OwnLanguages.codes(&record), ["Évora -- Mapas [por]", "Evora antiga [-]"]);
    }

    #[test]
    fn every_field_has_a_label_in_every_language() {
        for (field, locale) in Field::ALL.iter().flat_map(|field| Locale::ALL.map(|locale| (field, locale))) {
            assert!(!field.label(locale).starts_with("field-"));
        }
    }
}
