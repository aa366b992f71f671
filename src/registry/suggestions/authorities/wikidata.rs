//! Wikidata's search by label, and the statements that give a chosen name its dates.

use serde::Deserialize;
use serde_json::Value;
use url::Url;

use super::{Failure, Name, ask, split_dates};
use crate::i18n::Locale;
use crate::record::{Author, AuthorKind, Link, text};
use crate::registry::Registry;

const INSTANCE_OF: &str = "P31";
const BORN: &str = "P569";
const DIED: &str = "P570";
const HUMAN: &str = "Q5";
/// A time of a lower precision is a decade, a century or vaguer.
const YEAR_PRECISION: u64 = 9;

#[derive(Deserialize)]
struct Answer {
    search: Vec<Item>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Item {
    id: String,
    label: String,
    description: String,
}

/// Either part is `None` when Wikidata does not say.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Life {
    pub kind: Option<AuthorKind>,
    pub dates: Option<String>,
}

pub fn is_id(id: &str) -> bool {
    id.strip_prefix('Q')
        .is_some_and(|digits| digits.bytes().all(|it| it.is_ascii_digit()) && digits.parse::<u64>().is_ok())
}

/// Wikidata has `Eça de Queirós` where a cataloguer types `Queirós, Eça`.
pub async fn names(
    registry: &Registry,
    address: &Url,
    typed: &str,
    locale: Locale,
) -> Result<Vec<Name>, Failure> {
    let (surname, forenames) = typed.split_once(',').unwrap_or((typed, ""));
    let search = format!("{forenames} {surname}");
    let query = [
        ("action", "wbsearchentities"),
        ("format", "json"),
        ("language", locale.code()),
        ("uselang", locale.code()),
        ("search", search.trim()),
    ];
    let answer: Answer = ask(registry, address, &query).await?;
    let surname = typed.contains(',').then_some(surname);
    Ok(answer.search.into_iter().filter_map(|item| item.into_name(surname)).collect())
}

impl Item {
    /// `None` for a disambiguation page or a category, whose descriptions name Wikimedia in every language.
    fn into_name(self, surname: Option<&str>) -> Option<Name> {
        let (label, description) =
            (text::non_empty(text::clean(&self.label))?, text::clean(&self.description));
        if !is_id(&self.id) || description.contains("Wikimedia") {
            return None;
        }
        let author = Author {
            name: surname.and_then(|surname| inverted(&label, surname)).unwrap_or(label),
            dates: split_dates(&description).1,
            authority_url: Link::parse(&format!("http://www.wikidata.org/entity/{}", self.id)),
            ..Author::default()
        };
        Some(Name {
            author,
            kind_is_unknown: true,
            description: text::non_empty(description),
            wikidata_id: Some(self.id),
        })
    }
}

/// The label with the surname first, if it ends in it.
fn inverted(label: &str, surname: &str) -> Option<String> {
    let mut partings = label.match_indices(' ').map(|(at, _)| (&label[..at], &label[at + 1..]));
    let (forenames, surname) = partings.find(|(_, end)| text::fold(end) == text::fold(surname))?;
    Some(format!("{surname}, {forenames}"))
}

/// Asks for each statement apart, since a whole item may take megabytes.
pub async fn life(registry: &Registry, address: &Url, id: &str) -> Result<Life, Failure> {
    let values = async |property: &str| {
        let query = [("action", "wbgetclaims"), ("format", "json"), ("entity", id), ("property", property)];
        ask(registry, address, &query).await.map(|answer: Value| best_values(&answer["claims"][property]))
    };
    let (classes, born, died) = tokio::try_join!(values(INSTANCE_OF), values(BORN), values(DIED))?;
    let [born, died] = [born, died].map(|times| times.iter().find_map(year).unwrap_or_default());
    let dates = (!born.is_empty() || !died.is_empty()).then(|| format!("{born}-{died}"));
    let is_person = dates.is_some() || classes.iter().any(|class| class["id"] == HUMAN);
    let kind = if is_person { Some(AuthorKind::Person) } else { classes.first().map(|_| AuthorKind::Body) };
    Ok(Life { kind, dates })
}

/// The preferred first, and none that is deprecated.
fn best_values(statements: &Value) -> Vec<Value> {
    let of_rank =
        |rank: &'static str| statements.as_array().into_iter().flatten().filter(move |it| it["rank"] == rank);
    of_rank("preferred")
        .chain(of_rank("normal"))
        .map(|it| it["mainsnak"]["datavalue"]["value"].clone())
        .collect()
}

/// From `+1845-11-25T00:00:00Z`. `None` before the Common Era.
fn year(time: &Value) -> Option<String> {
    let digits = time["time"].as_str()?.strip_prefix('+')?.split('-').next()?;
    (time["precision"].as_u64()? >= YEAR_PRECISION).then_some(digits.parse::<u16>().ok()?.to_string())
}
