//! The cataloguing form of each profile, without its HTML: its fields, what was typed, and the record
//! that this makes.

mod check;
mod draft;
mod entry;
mod infer;
mod layout;
mod manual;
mod read;
mod show;

pub use check::warnings;
pub use draft::{Draft, Row};
pub use entry::{FormField, Shape, Wording, control_id};
pub use layout::Group;
pub use manual::{Offer, rights_sentence};
pub use read::Reading;
pub use show::groups_of;

use crate::i18n::Message;
use crate::record::{AuthorRole, Coded, DublinCore, Language, Links, Profile, Record, RecordNumber};
use crate::registry::{Error, Result};
use crate::store::entities::Entity;
use crate::tiers::LinkFacts;

pub struct Form {
    pub entity: Entity,
    pub target: Target,
    pub draft: Draft,
    /// What link checks found, so that the form's grade is the record page's.
    pub link_facts: LinkFacts,
    /// What the form started from: the entity's defaults, or the version that was opened.
    base: Record,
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
    pub(super) fn new(entity: Entity, target: Target, base: Record) -> Self {
        Self {
            draft: show::draft_of(&base, entity.profile),
            entity,
            target,
            link_facts: LinkFacts::default(),
            base,
        }
    }

    pub fn profile(&self) -> Profile {
        self.entity.profile
    }

    pub fn groups(&self) -> Vec<Group> {
        layout::groups(self.profile(), |entry| self.draft.has(entry))
    }

    pub fn entries(&self) -> impl Iterator<Item = FormField> + use<> {
        self.groups().into_iter().flat_map(|group| group.entries)
    }

    /// Starts from another record's description, without what identifies or locates that record.
    pub fn copy(&mut self, mut record: Record) {
        (record.origin_id, record.links) = (None, Links::default());
        record.dc.identifiers.clear();
        self.draft = show::draft_of(&record, self.profile());
    }

    /// Goes on from the record just saved: a batch is scanned on one device.
    pub fn follow(&mut self, previous: &Record) {
        let next = Record { preservation: previous.preservation.clone(), ..self.base.clone() };
        self.draft = show::draft_of(&next, self.profile());
    }

    /// Takes what was posted. A control that was not keeps its value, unless it is a check box.
    pub fn fill(&mut self, posted: &Draft) -> Result<()> {
        let entries = layout::own_entries(self.profile()).chain(layout::other_entries(self.profile()));
        for entry in entries.filter(|&entry| entry.is_checkbox() || posted.has(entry)) {
            if posted.most_values(entry) > entry.most_values() {
                let message = Message::new("problem-too-many").with("label", entry.label());
                return Err(Error::TooLarge(message.with("count", entry.most_values())));
            }
            if posted.is_ragged(entry) {
                let message = Message::new("problem-ragged").with("controls", entry.parts().join(", "));
                return Err(Error::invalid(entry.name(), message));
            }
            self.draft.set_rows(entry, &posted.rows(entry));
        }
        Ok(())
    }

    /// Returns the id of the control to go on typing in.
    pub fn edit(&mut self, name: &str, edit: Edit) -> Option<String> {
        let entry = self.entries().find(|entry| entry.name() == name)?;
        let mut rows = self.draft.rows(entry);
        let row = match edit {
            Edit::Add => {
                rows.push(further_row(entry));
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

    pub(super) fn started_from(&self, record: &Record) -> bool {
        self.base == *record
    }

    /// Moves on to a newer version: what was changed here stays, and the rest follows that version.
    pub(super) fn rebase(&mut self, target: Target, newer: Record) {
        let shown = show::draft_of(&self.base, self.profile());
        let mut merged = show::draft_of(&newer, self.profile());
        for entry in self.entries().filter(|&entry| !self.draft.says_the_same(&shown, entry)) {
            merged.set_rows(entry, &self.draft.rows(entry));
        }
        (self.target, self.draft, self.base) = (target, merged, newer);
    }
}

fn further_row(entry: FormField) -> Row {
    let value = |part| if part == "author_role" { AuthorRole::CoAuthor.code() } else { "" }.to_owned();
    entry.parts().into_iter().map(value).collect()
}

/// What a new record of this entity starts as.
pub fn defaults(entity: &Entity) -> Record {
    let mut record = Record { cataloguing_language: Some(Language::PORTUGUESE), ..Record::default() };
    entity.defaults.0.clone().impose(&mut record);
    if entity.profile == Profile::Mdc {
        record.cataloguing_language = Some(Language::CATALAN);
        record.languages = vec![Language::CATALAN];
        record.publishers = vec![entity.name.clone()];
        record.dc.types = vec!["Text".to_owned()];
        record.dc.rights.extend(rights_sentence(&entity.name));
        record.dc.repository = Some(DublinCore::DEFAULT_REPOSITORY.to_owned());
    }
    record
}
