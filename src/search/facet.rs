//! The properties by which records are filtered and counted.

use std::collections::BTreeMap;

use crate::i18n::Message;
use crate::record::{Coded, Hold, coded};

coded! {
    /// The code names both the URL parameter and the column of the index.
    pub enum Facet in "facet" {
        Status = "status",
        Type = "type",
        Entity = "entity",
        Language = "language",
        Rights = "rights",
        ObjectType = "object_type",
        Level = "level",
        Year = "year",
        ContentTier = "content_tier",
        MetadataTier = "metadata_tier",
        Problem = "problem",
        /// The changes that would each raise one of its tiers.
        Advice = "advice",
        Lot = "lot",
        Month = "month",
        Reuse = "reuse",
        AuthorHeading = "author_heading",
        SubjectHeading = "subject_heading",
        Publisher = "publisher_name",
        Place = "place",
        Series = "series",
        Parent = "part_of",
        ParentId = "parent_id",
        WholeTitle = "whole_title",
    }
}

impl Facet {
    /// What the public search counts.
    pub const PUBLIC: &[Self] = &[
        Self::Type,
        Self::Reuse,
        Self::AuthorHeading,
        Self::SubjectHeading,
        Self::Entity,
        Self::Language,
        Self::Rights,
        Self::ObjectType,
        Self::Level,
        Self::Year,
    ];

    /// The headings that are suggested as a cataloguer types.
    pub const SUGGESTED: &[Self] =
        &[Self::AuthorHeading, Self::SubjectHeading, Self::Publisher, Self::Place, Self::Series];

    /// Its values are a record's own texts rather than codes, so only the commonest are counted.
    pub fn is_heading(self) -> bool {
        Self::SUGGESTED.contains(&self) || matches!(self, Self::Parent | Self::ParentId | Self::WholeTitle)
    }

    /// Anyone may filter by it.
    pub fn is_public(self) -> bool {
        self.is_heading() || Self::PUBLIC.contains(&self)
    }
}

/// The values of [`Facet::Status`]. Whether the entity is approved is not the index's business.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    Going,
    Held(Hold),
    Withdrawn,
}

impl Status {
    pub fn new(withdrawn: bool, hold: Option<Hold>) -> Self {
        if withdrawn { Self::Withdrawn } else { hold.map_or(Self::Going, Self::Held) }
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::Going => "going",
            Self::Held(hold) => hold.code(),
            Self::Withdrawn => "withdrawn",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        let plain = [Self::Going, Self::Withdrawn].into_iter().find(|status| status.code() == code);
        plain.or_else(|| Hold::from_code(code).map(Self::Held))
    }

    pub fn message(self) -> Message {
        Message::new(format!("search-status-{}", self.code()))
    }
}

/// How many records have each value. A facet's own filter does not narrow its counts, so they say
/// what choosing one more value would add.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Counts {
    values: BTreeMap<Facet, BTreeMap<String, u64>>,
    sharing: BTreeMap<Facet, u64>,
}

impl Counts {
    pub(super) fn add(&mut self, facet: Facet, value: &str, count: u64) {
        let values = self.values.entry(facet).or_default();
        match values.get_mut(value) {
            Some(sum) => *sum += count,
            None => drop(values.insert(value.to_owned(), count)),
        }
    }

    pub(super) fn set_sharing(&mut self, facet: Facet, count: u64) {
        self.sharing.insert(facet, count);
    }

    /// How many records have a heading that another has too. Each counts once for every such heading.
    pub fn sharing(&self, facet: Facet) -> u64 {
        self.sharing.get(&facet).copied().unwrap_or(0)
    }

    pub fn get(&self, facet: Facet, value: &str) -> u64 {
        self.values.get(&facet).and_then(|values| values.get(value)).copied().unwrap_or(0)
    }

    /// In the order of the values.
    pub fn of(&self, facet: Facet) -> impl Iterator<Item = (&str, u64)> {
        self.values.get(&facet).into_iter().flatten().map(|(value, &count)| (value.as_str(), count))
    }

    pub fn largest_first(&self, facet: Facet) -> Vec<(&str, u64)> {
        let mut values: Vec<_> = self.of(facet).collect();
        values.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        values
    }
}
