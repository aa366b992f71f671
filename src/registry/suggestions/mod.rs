//! What a cataloguer is offered while typing a heading, so that the registry spells it one way.

pub mod authorities;

use std::time::Duration;

use super::{Actor, Registry, Result, search};
use crate::record::{Author, AuthorRole, RecordNumber, coded};
use crate::search::{self as index, Completion, Facet, Scope, Snapshot};
use crate::store::{entities, records};

const MOST: usize = 8;
/// So many of a name's latest records are read for its kind, dates and address.
const MOST_READ: usize = 5;
/// A name that was just saved is worth this wait for the index.
const PATIENCE: Duration = Duration::from_millis(200);

coded! {
    pub enum Heading in "suggested" {
        Name = "name",
        Subject = "subject",
        Publisher = "publisher",
        Place = "place",
        Series = "series",
    }
}

impl Heading {
    fn facet(self) -> Facet {
        match self {
            Self::Name => Facet::AuthorHeading,
            Self::Subject => Facet::SubjectHeading,
            Self::Publisher => Facet::Publisher,
            Self::Place => Facet::Place,
            Self::Series => Facet::Series,
        }
    }
}

pub struct Suggestion {
    pub text: String,
    /// The actor's entity uses it, and `count` is of its records alone.
    pub is_own: bool,
    pub count: u64,
    /// For a name, its parts.
    pub author: Option<Author>,
}

/// From the live records of the actor's entity, and then from those that the public can find.
pub async fn suggest(
    registry: &Registry,
    actor: &Actor,
    heading: Heading,
    typed: String,
) -> Result<Vec<Suggestion>> {
    let own = actor.working_entity()?;
    let Some(snapshot) = search::at_best(registry, PATIENCE).await? else { return Ok(Vec::new()) };
    let others = entities::all(&registry.store).await?;
    let others = others.iter().filter(|entity| entity.is_approved() && entity.id != own.id);
    let scopes = [vec![own], others.collect()].map(|entities| Scope {
        entities: entities.iter().map(|entity| (entity.id.0, entity.code.clone())).collect(),
        with_withdrawn: false,
    });
    let found = search::ask(registry, move || complete(&snapshot, &scopes, heading, &typed)).await?;

    let numbers: Vec<RecordNumber> = found.iter().flat_map(|(_, numbers)| numbers).copied().collect();
    let mut authors = Vec::new();
    for row in records::find_many(&registry.store, &numbers).await? {
        authors.extend(row.record()?.for_public().authors.into_iter().map(|author| (row.number, author)));
    }
    let suggestion = |(Completion { heading: text, count, scope }, numbers): (_, Vec<RecordNumber>)| {
        let uses =
            authors.iter().filter(|(number, author)| numbers.contains(number) && author.heading() == text);
        let fullest = uses.map(|(_, author)| author).max_by_key(|author| author.authority_url.is_some());
        let author = (heading == Heading::Name)
            .then(|| fullest.cloned().unwrap_or_else(|| Author::from_heading(&text, AuthorRole::default())));
        Suggestion { text, is_own: scope == 0, count, author }
    };
    Ok(found.into_iter().map(suggestion).collect())
}

/// A name comes with some of the records that have it.
fn complete(
    snapshot: &Snapshot,
    scopes: &[Scope],
    heading: Heading,
    typed: &str,
) -> Result<Vec<(Completion, Vec<RecordNumber>)>, index::Error> {
    let with_records = |found: Completion| {
        let numbers = match heading {
            Heading::Name => {
                snapshot.with_heading(&scopes[found.scope], heading.facet(), &found.heading, MOST_READ)?
            }
            _ => Vec::new(),
        };
        Ok((found, numbers))
    };
    snapshot.complete(scopes, heading.facet(), typed, MOST)?.into_iter().map(with_records).collect()
}
