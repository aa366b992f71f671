//! The cataloguing form of each profile, without its HTML: its fields, what was typed, and the record
//! that this makes.

mod check;
mod dates;
mod draft;
mod entry;
mod infer;
mod layout;
mod manual;
mod names;
mod read;
mod show;
pub mod start;

pub use check::warnings;
pub use dates::printed_year;
pub use draft::{Draft, Row};
pub use entry::{FormField, Shape, Wording, control_id};
pub use layout::Group;
pub use manual::{Offer, rights_sentence};
pub use read::Reading;
pub use show::groups_of;

use crate::i18n::Message;
use crate::record::{Coded, Field, MAX_RECORD_BYTES, ObjectType, Profile, Record, RecordNumber};
use crate::registry::catalogue::{Conflict, Opened, defaults};
use crate::registry::{Error, Result, secret};
use crate::store::entities::Entity;
use crate::tiers::LinkFacts;

/// What a form holds besides a record's text: codes, and whatever an edit adds to the largest record.
const SPARE_BYTES: usize = 1 << 17;

pub struct Form {
    pub entity: Entity,
    pub target: Target,
    pub draft: Draft,
    /// What link checks found, so that the form's grade is the record page's.
    pub link_facts: LinkFacts,
    /// What the form started from: the entity's defaults, or the version that was opened.
    base: Record,
    /// The controls that show `base`.
    shown: Draft,
}

#[derive(Debug, Clone)]
pub enum Target {
    /// The same submission of the same record is saved only once.
    New {
        submission: String,
    },
    Stored {
        number: RecordNumber,
        version: i64,
    },
}

impl Target {
    /// Empty for a stored record, whose version tells a repeat.
    pub fn submission(&self) -> &str {
        match self {
            Self::New { submission } => submission,
            Self::Stored { .. } => "",
        }
    }

    pub fn number(&self) -> Option<RecordNumber> {
        match *self {
            Self::New { .. } => None,
            Self::Stored { number, .. } => Some(number),
        }
    }
}

/// A change to one entry's rows, counted from 0.
#[derive(Debug, Clone, Copy)]
pub enum Edit {
    Add,
    Remove(usize),
    Take(Offer, usize),
}

impl Form {
    /// `submission` is that of a form which has come back.
    pub fn new(entity: &Entity, submission: Option<&str>) -> Self {
        let submission = submission.map_or_else(secret::generate, str::to_owned);
        Self::of(entity, Target::New { submission }, defaults::of(entity))
    }

    pub fn editing(opened: &Opened) -> Self {
        let target = Target::Stored { number: opened.number, version: opened.version };
        Self {
            link_facts: opened.link_facts.clone(),
            ..Self::of(&opened.entity, target, opened.record.clone())
        }
    }

    fn of(entity: &Entity, target: Target, base: Record) -> Self {
        let shown = show::draft_of(&base, entity.profile, target.number().is_some());
        let (entity, draft, link_facts) = (entity.clone(), shown.clone(), LinkFacts::default());
        Self { entity, target, draft, link_facts, base, shown }
    }

    pub fn profile(&self) -> Profile {
        self.entity.profile
    }

    pub fn is_new(&self) -> bool {
        self.target.number().is_none()
    }

    pub fn is_changed(&self) -> bool {
        self.entries().any(|entry| !self.draft.says_the_same(&self.shown, entry))
    }

    pub fn groups(&self) -> Vec<Group> {
        let resource_type = self.draft.picked(Field::ResourceType).unwrap_or_default();
        let is_intention = self.draft.picked(Field::ObjectType) == Some(ObjectType::Intention);
        layout::of_form(self.profile(), resource_type, is_intention, |entry| self.draft.has(entry))
    }

    pub fn entries(&self) -> impl Iterator<Item = FormField> + use<> {
        self.groups().into_iter().flat_map(|group| group.entries)
    }

    /// The entries that say more than a new record of the entity would.
    pub fn filled_entries(&self) -> Vec<FormField> {
        let blank = show::draft_of(&defaults::of(&self.entity), self.profile(), false);
        let is_filled = |entry: &FormField| {
            !self.draft.filled_rows(*entry).is_empty() && !self.draft.says_the_same(&blank, *entry)
        };
        self.entries().filter(is_filled).collect()
    }

    /// Shows a record of [`start`] in a new form.
    pub fn start_from(&mut self, record: &Record) {
        self.draft = show::draft_of(record, self.profile(), false);
        for field in annotations() {
            self.draft.set_column(field.code(), field.codes(record));
        }
    }

    /// The hidden controls that bring a copied record's annotations back with the form.
    pub fn hidden_controls(&self) -> Vec<(&'static str, &str)> {
        let values = |name| self.draft.column(name).iter().map(move |value| (name, value.as_str()));
        annotations().map(Field::code).flat_map(values).collect()
    }

    /// Takes what was posted. A control that was not keeps its value, unless it is a check box.
    pub fn fill(&mut self, mut posted: Draft) -> Result<()> {
        if posted.bytes() > MAX_RECORD_BYTES.max(self.shown.bytes()) + SPARE_BYTES {
            return Err(Error::TooLarge("error-form-too-large".into()));
        }
        for entry in layout::all_entries(self.profile()) {
            if !entry.is_checkbox() && !posted.has(entry) {
                continue;
            }
            // A stored record can always be saved, however much it holds.
            if posted.most_values(entry) > entry.field.most_values().max(self.shown.most_values(entry)) {
                let message = Message::new("problem-too-many").with("label", entry.label());
                return Err(Error::TooLarge(message.with("count", entry.field.most_values())));
            }
            posted.complete(entry, &self.shown);
            if posted.is_ragged(entry) {
                let message = Message::new("problem-ragged").with("controls", entry.parts().join(", "));
                return Err(Error::invalid(entry.name(), message));
            }
            self.draft.set_rows(entry, &posted.rows(entry));
        }
        for field in annotations().filter(|_| self.target.number().is_none()) {
            self.draft.set_column(field.code(), posted.column(field.code()).to_vec());
        }
        Ok(())
    }

    /// Returns the id of the control to go on typing in.
    pub fn edit(&mut self, name: &str, edit: Edit) -> Option<String> {
        let entry = self.entries().find(|entry| entry.name() == name)?;
        let mut rows = self.draft.rows(entry);
        let row = match edit {
            Edit::Add => {
                rows.push(Row::new());
                rows.len() - 1
            }
            Edit::Remove(row) => {
                rows.get(row)?;
                rows.remove(row);
                row.saturating_sub(1)
            }
            Edit::Take(offer, row) => {
                let value = rows.get_mut(row)?.first_mut()?;
                *value = offer.apply(value, &self.entity.name).unwrap_or_else(|| value.clone());
                row
            }
        };
        self.draft.set_rows(entry, &rows);
        Some(control_id(name, row))
    }

    pub fn read(&self) -> Reading {
        read::read(self)
    }

    /// Moves on to a newer version: what was changed here stays, and the rest follows that version.
    pub fn rebase(&mut self, newer: &Conflict) {
        let shown = show::draft_of(&newer.stored, self.profile(), true);
        let mut merged = shown.clone();
        for entry in self.entries().filter(|&entry| !self.draft.says_the_same(&self.shown, entry)) {
            merged.set_rows(entry, &self.draft.rows(entry));
        }
        (self.draft, self.shown, self.base) = (merged, shown, newer.stored.clone());
        if let Target::Stored { version, .. } = &mut self.target {
            *version = newer.version;
        }
    }
}

fn annotations() -> impl Iterator<Item = Field> {
    Field::ALL.iter().copied().filter(|field| field.is_annotation())
}
