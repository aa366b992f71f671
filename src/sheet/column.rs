//! The columns of a sheet of records, and their order for each profile.

use crate::i18n::Locale;
use crate::record::{Coded, Field, Profile};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Column {
    Number,
    Entity,
    /// Secondary authors, which the `mdc` form lists apart.
    Contributors,
    Field(Field),
}

/// The registry works these out or is told them by a source; a sheet leaves them as they are.
const NOT_IN_SHEETS: [Field; 4] =
    [Field::OaiId, Field::FilingTitle, Field::SubjectAuthorities, Field::OwnLanguages];

impl Column {
    /// The columns of a profile's template: its form's fields.
    pub fn of_form(profile: Profile) -> Vec<Self> {
        let with_contributors = |field| {
            (field == Field::Created).then_some(Self::Contributors).into_iter().chain([Self::Field(field)])
        };
        Field::of(profile).into_iter().flat_map(with_contributors).collect()
    }

    /// Every column, those of the profile's form first.
    pub fn all(profile: Profile) -> Vec<Self> {
        let form = Self::of_form(profile);
        let fields = Field::ALL.iter().filter(|field| !NOT_IN_SHEETS.contains(field));
        let others = fields.map(|&field| Self::Field(field)).chain([Self::Contributors, Self::Entity]);
        let others = others.filter(|column| !form.contains(column));
        [Self::Number].into_iter().chain(form.iter().copied()).chain(others).collect()
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Entity => "entity",
            Self::Contributors => "contributor",
            Self::Field(field) => field.code(),
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::all(Profile::default()).into_iter().find(|column| column.code() == code)
    }

    pub fn label(self, locale: Locale) -> String {
        match self {
            Self::Contributors => locale.text("sheet-contributors"),
            other => locale.text(&format!("field-{}", other.code())),
        }
    }

    pub fn repeats(self) -> bool {
        match self {
            Self::Number | Self::Entity => false,
            Self::Contributors => true,
            Self::Field(field) => field.repeats(),
        }
    }

    pub fn holds_dates(self) -> bool {
        matches!(self, Self::Field(Field::PrintedDates | Field::Dates | Field::Issued | Field::Created))
    }

    /// What parts the values in a cell. A bar always does; a semicolon only where it is rarely text.
    pub fn separators(self) -> &'static [char] {
        use Field::*;
        match self {
            _ if !self.repeats() => &[],
            Self::Contributors
            | Self::Field(
                Languages | Countries | Isbns | Issns | Ismns | Subjects | SubjectPlaces | Authors | Types
                | Formats | Coverage,
            ) => &['|', ';', '\n'],
            Self::Field(field) if field.keeps_line_breaks() => &['|'],
            _ => &['|', '\n'],
        }
    }
}
