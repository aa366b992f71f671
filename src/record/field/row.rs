//! What a row of the table of fields can say.

use crate::record::{ResourceType, Term, coded};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Line,
    /// Text that keeps its line breaks.
    Prose,
    Link,
    Year,
    /// Picked from a list.
    Choice,
    Flag,
    /// Each value has several parts, as an author has a name and dates.
    Parts,
    /// Says something about another field's values, and follows them. Nobody types one.
    Annotation,
}

coded! {
    /// Where a field stands on the form and on the record's page. The description's are in ISBD's order.
    pub enum Section in "group" {
        Titles = "title",
        Names = "authors",
        Publication = "publication",
        Physical = "physical",
        Wholes = "series",
        Content = "content",
        Identification = "identification",
        Other = "other",
        Preservation = "preservation",
        Links = "links",
        Status = "status",
    }
}

/// The profiles whose form and template ask for a field. Any form shows a field that holds something.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Forms {
    Both,
    Rnod,
    Mdc,
    Neither,
}

/// Which words a search takes a field's to be, the weightiest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    Title,
    Author,
    Subject,
    Publisher,
    Other,
    /// Found whole, whatever its hyphens and spaces.
    Number,
    None,
}

/// The language that a field's values are presumed to be in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WrittenIn {
    /// Transcribed from the work, as its title is.
    Title,
    /// In the cataloguer's own words.
    Catalogue,
    /// Names, codes and measures.
    Untagged,
}

pub(super) struct Row {
    pub kind: Kind,
    pub section: Section,
    pub tag: Option<&'static str>,
    pub forms: Forms,
    pub is_required: bool,
    pub first_for: &'static [ResourceType],
    pub weight: Weight,
    pub element: Option<(Term, WrittenIn)>,
}

const fn row(kind: Kind, section: Section, weight: Weight) -> Row {
    Row {
        kind,
        section,
        tag: None,
        forms: Forms::Both,
        is_required: false,
        first_for: &[],
        weight,
        element: None,
    }
}

pub(super) const fn line(section: Section) -> Row {
    row(Kind::Line, section, Weight::Other)
}

pub(super) const fn prose(section: Section) -> Row {
    row(Kind::Prose, section, Weight::Other)
}

pub(super) const fn year(section: Section) -> Row {
    row(Kind::Year, section, Weight::Other)
}

pub(super) const fn parts(section: Section) -> Row {
    row(Kind::Parts, section, Weight::Other)
}

pub(super) const fn link(section: Section) -> Row {
    row(Kind::Link, section, Weight::None)
}

pub(super) const fn choice(section: Section) -> Row {
    row(Kind::Choice, section, Weight::None)
}

pub(super) const fn flag(section: Section) -> Row {
    row(Kind::Flag, section, Weight::None)
}

pub(super) const fn annotation() -> Row {
    row(Kind::Annotation, Section::Other, Weight::None).on(Forms::Neither)
}

impl Row {
    pub const fn tag(self, tag: &'static str) -> Self {
        Self { tag: Some(tag), ..self }
    }

    pub const fn on(self, forms: Forms) -> Self {
        Self { forms, ..self }
    }

    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub const fn first_for(self, first_for: &'static [ResourceType]) -> Self {
        Self { first_for, ..self }
    }

    pub const fn weight(self, weight: Weight) -> Self {
        Self { weight, ..self }
    }

    pub const fn element(self, term: Term, written_in: WrittenIn) -> Self {
        Self { element: Some((term, written_in)), ..self }
    }
}
