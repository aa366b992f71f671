//! VIAF's AutoSuggest.

use serde::Deserialize;
use url::Url;

use super::{Failure, Name, ask, split_dates};
use crate::record::{Author, AuthorKind, Link, text};
use crate::registry::Registry;

#[derive(Deserialize)]
struct Answer {
    /// Null when nothing is found, but never left out.
    #[serde(deserialize_with = "Option::deserialize")]
    result: Option<Vec<Cluster>>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Cluster {
    term: String,
    nametype: String,
    viafid: String,
}

pub async fn names(registry: &Registry, address: &Url, typed: &str) -> Result<Vec<Name>, Failure> {
    let answer: Answer = ask(registry, address, &[("query", typed)]).await?;
    Ok(answer.result.into_iter().flatten().filter_map(Cluster::into_name).collect())
}

impl Cluster {
    /// `None` for a place or a title.
    fn into_name(self) -> Option<Name> {
        let heading = text::non_empty(text::clean(&self.term))?;
        let (kind, (name, dates)) = match self.nametype.as_str() {
            "personal" => (AuthorKind::Person, split_dates(&heading)),
            "corporate" => (AuthorKind::Body, (heading.as_str(), None)),
            _ => return None,
        };
        let is_id = !self.viafid.is_empty() && self.viafid.bytes().all(|byte| byte.is_ascii_digit());
        let address = is_id.then(|| format!("http://viaf.org/viaf/{}", self.viafid))?;
        Some(Name {
            author: Author {
                kind,
                name: name.to_owned(),
                dates,
                authority_url: Link::parse(&address),
                ..Author::default()
            },
            kind_is_unknown: false,
            // Namesakes without dates differ in nothing else.
            description: Some(self.viafid),
            wikidata_id: None,
        })
    }
}
