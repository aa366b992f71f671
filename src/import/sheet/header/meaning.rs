//! What a column can be read as, and the codes by which a partner says so.

use crate::i18n::Locale;
use crate::record::{Field, Profile, Term};
use crate::sheet::Column;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Column(Column),
    /// A Dublin Core element that has no field of its own.
    Term(Term),
    /// The record's own address, which may also turn out to be a file's.
    Address,
    /// Any addresses: each is a page, a copy or a thumbnail by its looks.
    Links,
    /// An access right, a statement or conditions in prose.
    Rights,
    /// `Place : Publisher, date`.
    Imprint,
    /// What a museum calls the object: its type, and its title where it has none.
    ObjectName,
    /// A variant title, and the title where there is none.
    SuppliedTitle,
    /// A subject that may also tell the type.
    Category,
    /// `Livro - Português`.
    TypeAndLanguage,
    /// A dimension, which its header names.
    Measure,
    /// A note that makes sense only after its header.
    LabelledNote,
    /// As often the date of the scan or of the record as of the work.
    LastResortDate,
    /// The origin number of the row that this one is part of.
    ParentId,
    SeriesNumber,
    HoldingLibrary,
    AuthorDates,
    /// By the partner, or because it is another system's own bookkeeping.
    SetAside,
    Unknown,
}

/// What a partner may choose besides the columns. Each is labelled by `sheet-column-{code}`.
const OTHER_CHOICES: [Meaning; 7] = {
    use Meaning::*;
    [Links, Imprint, LabelledNote, AuthorDates, SeriesNumber, HoldingLibrary, SetAside]
};

impl Meaning {
    pub const fn field(field: Field) -> Self {
        Self::Column(Column::Field(field))
    }

    /// The column that it fills first of all, and empties when its cell is empty.
    pub fn column(self) -> Option<Column> {
        Some(Column::Field(match self {
            Self::Column(column) => return Some(column),
            Self::Term(_) => Field::OtherTerms,
            Self::Address => Field::OriginUrl,
            Self::Rights => Field::RightsNotes,
            Self::Imprint => Field::Publishers,
            Self::ObjectName | Self::TypeAndLanguage => Field::Types,
            Self::SuppliedTitle => Field::VariantTitles,
            Self::Category => Field::Subjects,
            Self::Measure => Field::Dimensions,
            Self::LabelledNote => Field::Notes,
            Self::LastResortDate => Field::Dates,
            Self::ParentId => Field::Parents,
            Self::Links | Self::SeriesNumber | Self::HoldingLibrary | Self::AuthorDates => return None,
            Self::SetAside | Self::Unknown => return None,
        }))
    }

    /// A meaning that cannot be chosen goes by the code of its column.
    pub fn code(self) -> Option<&'static str> {
        Some(match self {
            Self::Address | Self::Links => "links",
            Self::Imprint => "imprint",
            Self::LabelledNote => "labelled_note",
            Self::AuthorDates => "author_dates",
            Self::SeriesNumber => "series_number",
            Self::HoldingLibrary => "holding_library",
            Self::SetAside => "ignore",
            other => other.column()?.code(),
        })
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let other = OTHER_CHOICES.into_iter().find(|choice| choice.code() == Some(code));
        other.or_else(|| Column::from_code(code).map(Self::Column))
    }
}

/// The codes that a header may be mapped to, each with its label.
pub fn column_choices(profile: Profile, locale: Locale) -> Vec<(&'static str, String)> {
    let columns = Column::all(profile).into_iter().map(|column| (column.code(), column.label(locale)));
    let others = OTHER_CHOICES.into_iter().filter_map(Meaning::code);
    columns.chain(others.map(|code| (code, locale.text(&format!("sheet-column-{code}"))))).collect()
}

/// The one of [`column_choices`] that is meant by a control's name or a field's label.
pub fn column_code(typed: &str) -> Option<&'static str> {
    match typed.trim().to_lowercase().as_str() {
        "-" => Meaning::SetAside.code(),
        "rights_holder" => Meaning::field(Field::RightsNotes).code(),
        code => Meaning::from_code(code).or_else(|| super::names::column(typed).map(Meaning::Column))?.code(),
    }
}
