//! One labelled item of a form: the field that it fills and the controls that it takes.

use super::Offer;
use crate::i18n::Message;
use crate::record::{Coded, Field, FieldKind, Profile};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FormField {
    pub field: Field,
    pub shape: Shape,
    pub wording: Wording,
    pub is_required: bool,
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
    Series,
    Parents,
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
    /// As any form asks for the field, but for the MDC manual's own entries.
    pub fn new(field: Field) -> Self {
        let shape = match field {
            Field::Year => Shape::Year,
            Field::Authors => Shape::Authors,
            Field::Holdings => Shape::Holdings,
            Field::Series => Shape::Series,
            Field::Parents => Shape::Parents,
            _ => Shape::Plain,
        };
        let is_asked =
            field.is_on(Profile::Rnod) || field.is_on(Profile::Mdc) && field.place_in_manual().is_none();
        Self {
            field,
            shape,
            wording: if is_asked { Wording::Common } else { Wording::Bare },
            is_required: false,
        }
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
        let first: &[&str] = match self.shape {
            Shape::Year => &["year", "year_unknown"],
            Shape::Authors => &["author", "author_dates", "author_relator", "author_role", "author_kind"],
            Shape::Holdings => &["holding_library", "holding"],
            _ => &[self.name()],
        };
        [first, self.kept_parts()].concat()
    }

    /// The last controls of a row, which keep their values when a script does not send them.
    pub fn kept_parts(self) -> &'static [&'static str] {
        match self.shape {
            Shape::Authors => &["author_authority_id", "author_authority_url"],
            Shape::Series => &["series_number"],
            Shape::Parents => &["part_of_number", "part_of_origin_id"],
            _ => &[],
        }
    }

    /// Each row has several labelled controls, under one legend.
    pub fn is_compound(self) -> bool {
        matches!(self.shape, Shape::Authors | Shape::Holdings | Shape::Series | Shape::Parents)
    }

    pub fn repeats(self) -> bool {
        self.shape == Shape::Plain && self.field.repeats()
            || self.shape == Shape::RightsProse
            || self.is_compound()
    }

    /// Takes the form's whole width.
    pub fn is_wide(self) -> bool {
        use Field::*;
        match self.wording {
            Wording::Manual(_) => !matches!(self.field, Publishers | Issued | Types | Formats),
            Wording::Bare => true,
            Wording::Common => {
                matches!(self.field.kind(), FieldKind::Prose | FieldKind::Link | FieldKind::Parts)
                    || matches!(
                        self.field,
                        Title | Subtitle | VariantTitles | RightsStatement | ChangeHistory
                    )
            }
        }
    }

    pub fn is_list(self) -> bool {
        matches!(self.shape, Shape::List | Shape::Creators | Shape::Contributors | Shape::RightsHolders)
    }

    pub fn is_checkbox(self) -> bool {
        self.field.kind() == FieldKind::Flag
    }

    pub fn follows_manual(self) -> bool {
        matches!(self.wording, Wording::Manual(_))
    }

    /// Its element in Dublin Core, if the manual asks for it.
    pub fn element(self) -> Option<&'static str> {
        if let Wording::Manual(element) = self.wording { Some(element) } else { None }
    }

    /// Few records need it. The manual prescribes the order, so it folds where it stands.
    pub fn is_folded(self) -> bool {
        matches!(self.shape, Shape::Contributors | Shape::RightsProse)
            || self.follows_manual()
                && matches!(self.field, Field::VariantTitles | Field::Coverage | Field::Repository)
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
