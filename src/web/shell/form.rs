//! Extractors for posted forms and query strings, whose controls may repeat.

use std::future::{Ready, ready};

use actix_web::dev::Payload;
use actix_web::{FromRequest, HttpMessage, HttpRequest};
use futures_util::StreamExt;
use futures_util::future::LocalBoxFuture;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::security::{Origin, TOKEN_CONTROL};
use super::{Page, Unsent};
use crate::i18n::Message;
use crate::record::MAX_RECORD_BYTES;
use crate::registry::{Error, Result};

/// A posted form that came from this site.
/// Only someone who is signed in may send more than [`MAX_RECORD_BYTES`].
pub struct Form<T, const MOST_BYTES: usize = MAX_RECORD_BYTES>(pub T);

/// The fields of a form that is only a button.
#[derive(Deserialize)]
pub struct Empty {}

/// Every control of a form, in order, for a handler that reads them in more than one way.
pub type Controls = Vec<(String, String)>;

pub struct Query<T>(pub T);

impl<T: DeserializeOwned + 'static, const MOST_BYTES: usize> FromRequest for Form<T, MOST_BYTES> {
    type Error = Error;
    type Future = LocalBoxFuture<'static, Result<Self>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let (request, payload) = (request.clone(), payload.take());
        Box::pin(async move {
            let page = Page::of(&request)?;
            let body =
                receive(payload, if page.actor.user.is_some() { MOST_BYTES } else { MAX_RECORD_BYTES })
                    .await?;
            let token = url::form_urlencoded::parse(&body).find(|(name, _)| name == TOKEN_CONTROL);
            let checked = page.visit.check_form_token(token.as_ref().map(|(_, token)| token.as_ref()));
            // Only what the browser knows to be from our own page is ever handed back.
            if page.visit.origin == Origin::ThisSite && (checked.is_err() || page.actor.user.is_none()) {
                let action = request.path().to_owned();
                request
                    .extensions_mut()
                    .insert(Unsent { action, body: String::from_utf8_lossy(&body).into() });
            }
            checked.and_then(|()| parse(&body)).map(Self)
        })
    }
}

async fn receive(mut payload: Payload, most_bytes: usize) -> Result<Vec<u8>> {
    let mut body = Vec::new();
    while let Some(chunk) = payload.next().await {
        body.extend_from_slice(&chunk.map_err(|_| Error::refused("error-cut-short"))?);
        if body.len() > most_bytes {
            return Err(Error::TooLarge("error-form-too-large".into()));
        }
    }
    Ok(body)
}

impl<T: DeserializeOwned> FromRequest for Query<T> {
    type Error = Error;
    type Future = Ready<Result<Self>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(parse(request.query_string().as_bytes()).map(Self))
    }
}

/// Reads controls that have already been decoded, after those of a query string.
pub fn read_controls<T: DeserializeOwned>(query: &str, controls: &[(String, String)]) -> Result<T> {
    parse(
        url::form_urlencoded::Serializer::for_suffix(query.to_owned(), 0)
            .extend_pairs(controls)
            .finish()
            .as_bytes(),
    )
}

fn parse<T: DeserializeOwned>(encoded: &[u8]) -> Result<T> {
    let unreadable =
        |detail: String| Error::invalid("", Message::new("error-unreadable-form").with("detail", detail));
    // PostgreSQL cannot hold the character, and no browser sends it.
    if encoded.contains(&0) || memchr::memmem::find(encoded, b"%00").is_some() {
        return Err(unreadable("U+0000".to_owned()));
    }
    serde_html_form::from_bytes(encoded).map_err(|error| unreadable(error.to_string()))
}
