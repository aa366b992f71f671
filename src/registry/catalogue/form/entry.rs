//! One labelled item of a form: the field that it fills and the controls that it takes.

use super::Offer;
use crate::i18n::Message;
use crate::record::{Coded, Field};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FormField {
    pub field: Field,
    pub shape: Shape,
    pub wording: Wording,
    pub is_required: bool,
    /// Takes the form's whole width.
    pub is_wide: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// One control for each of the field's values.
    Plain,
    /// All the values in one control, parted by semicolons.
    List,
    /// With a box for "unknown".
    Year,
    Authors,
    Holdings,
    Creators,
    Contributors,
    /// The names from which the prescribed rights sentence is composed.
    RightsHolders,
    /// Any conditions of use besides that sentence.
    RightsProse,
    /// A rights statement, or Europeana's former address for Livre.
    EuropeanaRights,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wording {
    /// The field's own label, and a hint.
    Common,
    /// The MDC manual's label and rule, and its Dublin Core element.
    Manual(&'static str),
    /// The field's own label alone.
    Bare,
}

impl FormField {
    pub const fn new(field: Field) -> Self {
        Self { field, shape: Shape::Plain, wording: Wording::Common, is_required: false, is_wide: false }
    }

    pub const fn shaped(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    pub const fn worded(self, wording: Wording) -> Self {
        Self { wording, ..self }
    }

    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    pub const fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }

    /// The name of its main control.
    pub fn name(self) -> &'static str {
        match self.shape {
            Shape::Contributors => "contributor",
            Shape::RightsHolders => "rights_holder",
            _ => self.field.code(),
        }
    }

    /// The names of the controls in one row.
    pub fn parts(self) -> Vec<&'static str> {
        match self.shape {
            Shape::Year => vec!["year", "year_unknown"],
            Shape::Authors => vec!["author", "author_dates", "author_kind", "author_role", "author_relator"],
            Shape::Holdings => vec!["holding_library", "holding"],
            _ => vec![self.name()],
        }
    }

    pub fn repeats(self) -> bool {
        match self.shape {
            Shape::Plain => self.field.repeats(),
            shape => matches!(shape, Shape::Authors | Shape::Holdings | Shape::RightsProse),
        }
    }

    pub fn is_list(self) -> bool {
        matches!(self.shape, Shape::List | Shape::Creators | Shape::Contributors | Shape::RightsHolders)
    }

    pub fn is_checkbox(self) -> bool {
        matches!(self.field, Field::Europeana | Field::MasterCopy)
    }

    pub fn follows_manual(self) -> bool {
        matches!(self.wording, Wording::Manual(_))
    }

    /// Far more than any description needs. Each row of a picker weighs as much as its whole list.
    pub fn most_values(self) -> usize {
        if matches!(self.field, Field::Languages | Field::Countries) { 100 } else { 2000 }
    }

    pub fn label(self) -> Message {
        match self.wording {
            Wording::Manual(_) => Message::new(format!("mdc-{}", self.name())),
            Wording::Common | Wording::Bare => self.field.message(),
        }
    }

    pub fn hint_key(self) -> Option<String> {
        match self.wording {
            Wording::Common => Some(format!("field-{}.hint", self.name())),
            Wording::Manual(_) => Some(format!("mdc-{}.hint", self.name())),
            Wording::Bare => None,
        }
    }

    pub fn offers(self) -> &'static [Offer] {
        match self.field {
            Field::Title | Field::VariantTitles if self.follows_manual() => &[Offer::Article],
            Field::Sources if self.follows_manual() => &[Offer::Printed, Offer::Manuscript],
            _ => &[],
        }
    }
}

/// The id of a control in a row counted from 0: `subject`, `subject-2`, and so on.
pub fn control_id(name: &str, row: usize) -> String {
    if row == 0 { name.to_owned() } else { format!("{name}-{}", row + 1) }
}
