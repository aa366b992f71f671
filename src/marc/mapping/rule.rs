//! The words in which the two tables are written.

use super::reading::Reading;
use super::relation::Relation;
use crate::marc::Field;
use crate::record::{AuthorKind, AuthorRole, Record};

/// The subfields that a rule takes, each after the punctuation that joins it to what comes before:
/// `"$a : $e. $h ($b)"`. They are taken in the field's own order, and `$*` is any other letter but `$u`.
pub type Pattern = &'static str;

#[derive(Clone, Copy)]
pub enum Rule {
    /// The field gives one value.
    One(Pattern, List),
    /// The field gives a value for each of the pattern's first subfield.
    Each(Pattern, List),
    /// A variant title that need not be in the work's language, and the subfield that names its own.
    OtherLanguage(Pattern, char),
    /// The codes of the place, the name and the date.
    Imprint(Stage, [char; 3]),
    /// The series as the work prints it. Its number is $v.
    Series(Pattern),
    /// A series' heading, which counts only where the work prints none.
    SeriesEntry(Pattern),
    /// A note on another work, after words that name the relation.
    Related(Relation),
    Subject(Pattern),
    /// A subject whose $a is a place.
    Place(Pattern),
    /// A name as a subject, and what may follow it.
    NameSubject(AuthorKind, Pattern),
    Name(AuthorKind, AuthorRole),
    /// What no pattern can say.
    With(Reader),
    /// The same, for a field that other rules depend on.
    First(Reader),
    /// The same, for values that go after those of every other field.
    Last(Reader),
    /// Read for the record as a whole, or of no use outside the source's own system.
    Elsewhere,
}

pub type Reader = fn(&mut Reading, Field) -> Use;

impl Rule {
    /// The order in which rules run, whatever the order of the fields.
    pub fn turn(self) -> u8 {
        match self {
            Self::First(_) => 0,
            Self::SeriesEntry(_) | Self::Last(_) => 2,
            _ => 1,
        }
    }
}

/// What became of a field of the source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    /// Left out, which the partner is told.
    Unread,
    /// Says nothing that the record lacks.
    Spare,
    Taken,
}

impl Use {
    pub fn taken_if(is_new: bool) -> Self {
        if is_new { Self::Taken } else { Self::Spare }
    }
}

/// Which step in a work's making an imprint tells of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Publication,
    /// Printing or distribution.
    Manufacture,
    Copyright,
}

/// The record's lists of plain text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    Isbns,
    Issns,
    Ismns,
    VariantTitles,
    Editions,
    Numberings,
    Extents,
    PhysicalDetails,
    Dimensions,
    Notes,
    Contents,
    Provenances,
    Summaries,
    RightsNotes,
    Udc,
    Subjects,
}

impl List {
    pub fn of(self, record: &mut Record) -> &mut Vec<String> {
        match self {
            Self::Isbns => &mut record.isbns,
            Self::Issns => &mut record.issns,
            Self::Ismns => &mut record.ismns,
            Self::VariantTitles => &mut record.variant_titles,
            Self::Editions => &mut record.editions,
            Self::Numberings => &mut record.numberings,
            Self::Extents => &mut record.extents,
            Self::PhysicalDetails => &mut record.physical_details,
            Self::Dimensions => &mut record.dimensions,
            Self::Notes => &mut record.notes,
            Self::Contents => &mut record.contents,
            Self::Provenances => &mut record.provenances,
            Self::Summaries => &mut record.summaries,
            Self::RightsNotes => &mut record.dc.rights,
            Self::Udc => &mut record.udc,
            Self::Subjects => &mut record.subjects,
        }
    }

    pub fn kind(self) -> TextKind {
        match self {
            Self::Notes | Self::Contents | Self::Provenances | Self::Summaries => TextKind::Note,
            Self::RightsNotes => TextKind::Sentence,
            Self::Udc => TextKind::Notation,
            _ => TextKind::Phrase,
        }
    }
}

/// Which of the source's punctuation belongs to a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextKind {
    /// None at its edges.
    Phrase,
    /// Its full stop.
    Sentence,
    /// Its full stop and its line breaks.
    Note,
    /// All of it, as in a class number.
    Notation,
}
