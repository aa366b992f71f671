//! What the record form's script asks as a heading is typed. Only that script reads these answers.

mod settings;

use actix_web::HttpResponse;
use serde::{Deserialize, Serialize};

use super::shell::{Page, Query, Reply, Routes};
use crate::i18n::Message;
use crate::record::{Author, AuthorKind, Coded};
use crate::registry::suggestions::authorities::{self, Authority, Failure, Life, Name};
use crate::registry::suggestions::{self, Heading, Suggestion};

const FROM_AUTHORITY: &str = "/suggestions/authority";
const LIFE: &str = "/suggestions/life";

pub fn routes(routes: &mut Routes) {
    routes
        .get("/suggestions", from_registry)
        .get(FROM_AUTHORITY, from_authority)
        .get(LIFE, life)
        .get(settings::PATH, settings::show)
        .post(settings::PATH, settings::save);
}

#[derive(Deserialize)]
struct Typed<Source> {
    of: Source,
    #[serde(default)]
    q: String,
}

#[derive(Default, Serialize)]
struct Offers {
    /// Names the list for a screen reader.
    label: String,
    offers: Vec<Offer>,
    /// Addresses with more, to which the script adds `q`.
    further: Vec<String>,
    /// Why there are none.
    notice: Option<String>,
}

#[derive(Serialize)]
struct Offer {
    text: String,
    note: String,
    parts: Option<Parts>,
    /// The address of further parts, to be asked when this is chosen.
    more: Option<String>,
}

/// A name's parts, by the controls that they fill. One that is left out leaves its control as it is.
#[derive(Default, Serialize)]
struct Parts {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<AuthorKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dates: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    authority_url: Option<String>,
}

impl From<Author> for Parts {
    /// What this name lacks is emptied, since it was another name's.
    fn from(author: Author) -> Self {
        Self {
            name: Some(author.name),
            kind: Some(author.kind),
            dates: Some(author.dates.unwrap_or_default()),
            authority_url: Some(
                author.authority_url.map(|link| link.as_str().to_owned()).unwrap_or_default(),
            ),
        }
    }
}

async fn from_registry(page: Page, Query(Typed { of, q }): Query<Typed<Heading>>) -> Reply {
    let offer = |found: Suggestion| Offer {
        note: page.t1(
            if found.is_own { "suggestion-own" } else { "suggestion-others" },
            "count",
            found.count,
        ),
        text: found.text,
        parts: found.author.map(Parts::from),
        more: None,
    };
    let offers =
        suggestions::suggest(&page.registry, &page.actor, of, q).await?.into_iter().map(offer).collect();
    let services =
        if of == Heading::Name { authorities::switched_on(&page.registry).await? } else { Vec::new() };
    let further = services.iter().map(|authority| format!("{FROM_AUTHORITY}?of={authority}")).collect();
    Ok(HttpResponse::Ok().json(Offers { label: page.label(&of), offers, further, notice: None }))
}

async fn from_authority(page: Page, Query(Typed { of, q }): Query<Typed<Authority>>) -> Reply {
    let offer = |name: Name| {
        let (text, parts) = (name.author.heading(), Parts::from(name.author));
        Offer {
            text,
            note: Vec::from_iter([page.label(&of)].into_iter().chain(name.description)).join(" · "),
            parts: Some(Parts { kind: parts.kind.filter(|_| !name.kind_is_unknown), ..parts }),
            more: name.wikidata_id.map(|id| format!("{LIFE}?id={id}")),
        }
    };
    let offers = match authorities::look_up(&page.registry, &page.actor, of, &q, page.locale).await? {
        Ok(names) => Offers { offers: names.into_iter().map(offer).collect(), ..Offers::default() },
        Err(failure) => {
            log(of, &failure);
            let notice = Message::new("suggestion-no-answer").with("service", of.message());
            Offers { notice: Some(page.say(&notice)), ..Offers::default() }
        }
    };
    Ok(HttpResponse::Ok().json(offers))
}

#[derive(Deserialize)]
struct Chosen {
    id: String,
}

async fn life(page: Page, Query(Chosen { id }): Query<Chosen>) -> Reply {
    let life = authorities::life(&page.registry, &page.actor, &id).await?;
    let Life { kind, dates } =
        life.inspect_err(|failure| log(Authority::Wikidata, failure)).unwrap_or_default();
    // The dates in a body's description are no part of its heading.
    let dates = dates.or((kind == Some(AuthorKind::Body)).then(String::new));
    Ok(HttpResponse::Ok().json(Parts { kind, dates, ..Parts::default() }))
}

fn log(authority: Authority, failure: &Failure) {
    tracing::warn!(%authority, %failure, "a name could not be looked up");
}
