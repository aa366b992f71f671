//! Answers each of the six verbs.

use super::fault::Fault;
use super::identifier::Identifiers;
use super::request::{Arguments, Request, Start};
use super::response::{Answer, Responder};
use super::token::Token;
use crate::registry::oai::{self, OaiRecord};
use crate::registry::publication::addresses;
use crate::registry::{Registry, Result, blocking};

/// The whole response to form-encoded arguments.
pub async fn respond(registry: &Registry, encoded: &[u8]) -> Result<String> {
    let arguments = Arguments::parse(encoded);
    let request = arguments.request();
    let gives_records = matches!(request, Ok(Request::GetRecord { .. } | Request::List { .. }));
    let date = oai::response_date(registry, gives_records).await;
    let responder = Responder::new(registry, date, addresses::fixed(registry).await?);
    let answer = match request {
        Ok(request) => answer(registry, &responder.identifiers, request).await?,
        Err(fault) => Answer::Fault(fault),
    };
    blocking(move || responder.write(&arguments, &answer)).await
}

async fn answer(registry: &Registry, identifiers: &Identifiers, request: Request) -> Result<Answer> {
    let find = async |identifier: String| -> Result<Option<OaiRecord>> {
        match identifiers.number(&identifier) {
            Some(number) => oai::find(registry, number).await,
            None => Ok(None),
        }
    };
    let unknown = Answer::Fault(Fault::IdDoesNotExist);
    Ok(match request {
        Request::Identify => Answer::Identity { earliest: oai::earliest_datestamp(registry).await? },
        Request::ListSets => Answer::Sets(oai::sets(registry).await?),
        Request::ListMetadataFormats { identifier: None } => Answer::Formats,
        Request::ListMetadataFormats { identifier: Some(identifier) } => {
            find(identifier).await?.map_or(unknown, |_| Answer::Formats)
        }
        Request::GetRecord { identifier, prefix } => {
            find(identifier).await?.map_or(unknown, |entry| Answer::Record(entry.into(), prefix))
        }
        Request::List { with_metadata, start } => list(registry, with_metadata, start).await?,
    })
}

async fn list(registry: &Registry, with_metadata: bool, start: Start) -> Result<Answer> {
    let (prefix, selection, position) = match start {
        Start::Fresh(prefix, selection) => (prefix, selection, None),
        Start::Resumed(token) => match Token::decode(&token, &registry.installation.id()) {
            Some(Token { prefix, selection, position }) => (prefix, selection, Some(position)),
            None => return Ok(Answer::Fault(Fault::BadResumptionToken)),
        },
    };
    let Some(page) = oai::list(registry, &selection, position).await? else {
        return Ok(Answer::Fault(Fault::NoRecordsMatch));
    };
    let next = page.next.clone().map(|position| Token { prefix, selection, position });
    let token = next.map(|token| token.encode(&registry.installation.id())).unwrap_or_default();
    Ok(Answer::List { page, metadata: with_metadata.then_some(prefix), token })
}
