//! Names looked up in VIAF and Wikidata, where an administrator has switched them on. The server asks, so
//! that those services learn nothing of the cataloguer but what was typed.

mod settings;
mod viaf;
mod wikidata;

use std::time::Duration;

use serde::de::DeserializeOwned;
use tokio::sync::OnceCell;
use url::Url;

pub use settings::{Setting, save_settings, settings, switched_on};
pub use wikidata::Life;

use crate::i18n::Locale;
use crate::record::{Author, coded, text};
use crate::registry::limits::Limit;
use crate::registry::outbound::{self, Client};
use crate::registry::{Actor, Registry, Result};

/// For each entity, so that the services have no cause to shut the registry out.
const LOOKUPS: Limit = Limit::new("authorities", 240, Duration::from_mins(1)).in_blocks_of(20);
const PATIENCE: Duration = Duration::from_secs(4);
const MOST_BYTES: usize = 1 << 20;
const MOST_NAMES: usize = 10;
const FEWEST_CHARACTERS: usize = 3;
const MOST_CHARACTERS: usize = 200;

coded! {
    pub enum Authority in "authority" {
        Viaf = "viaf",
        Wikidata = "wikidata",
    }
}

/// Keeps the connections open between keystrokes.
#[derive(Default)]
pub struct Service(OnceCell<Client>);

pub struct Name {
    /// With its address at the service.
    pub author: Author,
    /// The service does not say whether it is a person's or a body's.
    pub kind_is_unknown: bool,
    pub description: Option<String>,
    /// What [`life`] takes.
    pub wikidata_id: Option<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Request(#[from] outbound::Error),
    #[error("the answer has status {0}")]
    Status(u16),
    #[error("the answer is over {MOST_BYTES} bytes")]
    TooLarge,
    #[error("the answer is not what this service gives: {0}")]
    Unreadable(#[from] serde_json::Error),
}

/// Nothing from a service that is switched off.
pub async fn look_up(
    registry: &Registry,
    actor: &Actor,
    authority: Authority,
    typed: &str,
    locale: Locale,
) -> Result<Result<Vec<Name>, Failure>> {
    let typed: String = text::clean(typed).chars().take(MOST_CHARACTERS).collect();
    let address = admit(registry, actor, authority).await?;
    let Some(address) = address.filter(|_| typed.chars().count() >= FEWEST_CHARACTERS) else {
        return Ok(Ok(Vec::new()));
    };
    let names = match authority {
        Authority::Viaf => viaf::names(registry, &address, &typed).await,
        Authority::Wikidata => wikidata::names(registry, &address, &typed, locale).await,
    };
    Ok(names.map(|names| names.into_iter().take(MOST_NAMES).collect()))
}

/// What Wikidata's search leaves out, for the name that was chosen.
pub async fn life(registry: &Registry, actor: &Actor, id: &str) -> Result<Result<Life, Failure>> {
    Ok(match admit(registry, actor, Authority::Wikidata).await? {
        Some(address) if wikidata::is_id(id) => wikidata::life(registry, &address, id).await,
        _ => Ok(Life::default()),
    })
}

/// The service's address, if it is switched on.
async fn admit(registry: &Registry, actor: &Actor, authority: Authority) -> Result<Option<Url>> {
    let entity = actor.working_entity()?;
    let setting = Setting::load(&registry.store, authority).await?;
    if !setting.is_on {
        return Ok(None);
    }
    LOOKUPS.take(registry, &entity.id.to_string()).await?;
    Ok(Url::parse(&setting.address).ok())
}

async fn ask<T: DeserializeOwned>(
    registry: &Registry,
    address: &Url,
    query: &[(&str, &str)],
) -> Result<T, Failure> {
    let client =
        registry.authorities.0.get_or_try_init(async || Client::new(&registry.settings.allow_hosts)).await?;
    let mut url = address.clone();
    url.query_pairs_mut().extend_pairs(query);
    let mut response = client.get(url.as_str(), &[("accept", "application/json")], PATIENCE).await?;
    if response.status() != 200 {
        return Err(Failure::Status(response.status()));
    }
    Ok(serde_json::from_slice(&response.body(MOST_BYTES).await?.ok_or(Failure::TooLarge)?)?)
}

/// Parts `Camões, Luís de, 1524?-1580` or `poeta português (1524–1580)` into its words and its closing dates.
fn split_dates(text: &str) -> (&str, Option<String>) {
    let is_of_dates = |character: char| character.is_ascii_digit() || "-–?. ".contains(character);
    let closed = text.trim_end_matches([')', '.', ' ']);
    let words = closed.trim_end_matches(is_of_dates);
    let dates = closed[words.len()..].trim_start_matches(['.', ' ']);
    let digits = dates.bytes().filter(u8::is_ascii_digit).count();
    let words = closed[..closed.len() - dates.len()].trim_end_matches([',', '(', ' ']);
    let is_closed = words.matches('(').count() == words.matches(')').count();
    if digits >= 3 && dates.contains(['-', '–']) && !words.is_empty() && is_closed {
        (words, Some(dates.replace('–', "-").replace(' ', "")))
    } else {
        (text, None)
    }
}

#[cfg(test)]
mod tests {
    use super::split_dates;

    #[test]
    fn closing_dates_are_parted_from_the_words_however_they_are_set_off() {
        for (text, words, dates) in [
            ("Seixas, Amélia de, 1860?-1921.", "Seixas, Amélia de", Some("1860?-1921")),
            ("Seixas, A. R. , 1950-....", "Seixas, A. R.", Some("1950-")),
            ("Amélia Seixas 1860-1921", "Amélia Seixas", Some("1860-1921")),
            ("poetisa (1860–1921)", "poetisa", Some("1860-1921")),
            ("Seixas (poetisa, 1860-1921)", "Seixas (poetisa, 1860-1921)", None),
            ("Companhia 112", "Companhia 112", None),
        ] {
            assert_eq!(split_dates(text), (words, dates.map(str::to_owned)));
        }
    }
}
