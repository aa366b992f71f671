//! What happens around every API handler: the token is read, the call is counted, a failure becomes JSON.

use std::time::Duration;

use actix_web::http::header::{ACCESS_CONTROL_ALLOW_ORIGIN, AUTHORIZATION, HeaderValue};
use actix_web::{HttpRequest, HttpResponse, web};
use futures_util::future::LocalBoxFuture;

use super::failure;
use super::parameters::Parameters;
use crate::i18n::{Locale, Message};
use crate::registry::limits::{self, Limit};
use crate::registry::{Actor, Error, Registry, Result, api_tokens};
use crate::web::shell::{Page, Reply, accepted_language};

/// For each entity that shows a token, and for each address that does not.
const CALLS: Limit = Limit::new("api", 600, Duration::from_mins(1)).in_blocks_of(30);

pub struct Call {
    pub registry: Registry,
    /// A visitor, unless there is a token. Cookies count for nothing here.
    pub actor: Actor,
    pub locale: Locale,
    pub request: HttpRequest,
}

impl Call {
    /// The `{number}` of the route.
    pub fn number(&self) -> Result<i64> {
        let typed = self.request.match_info().query("number");
        typed
            .parse()
            .map_err(|_| Error::invalid("number", Message::new("api-not-a-number").with("value", typed)))
    }

    pub fn parameters(&self) -> Parameters {
        Parameters::parse(self.request.query_string())
    }

    /// The public address of a path on this site.
    pub fn url(&self, path: &str) -> String {
        self.registry.settings.url(path)
    }
}

/// Makes an actix handler of a function of a [`Call`] and its body.
pub fn answering<F: Future<Output = Reply>>(
    handler: impl Fn(Call, web::Payload) -> F + Copy + 'static,
) -> impl Fn(Page, HttpRequest, web::Payload) -> LocalBoxFuture<'static, HttpResponse> + Clone + 'static {
    move |page, request, body| {
        Box::pin(async move {
            let locale = locale_of(&request);
            let reply = match admit(&page, &request).await {
                Ok(actor) => {
                    handler(Call { registry: page.registry.clone(), actor, locale, request }, body).await
                }
                Err(error) => Err(error),
            };
            let mut response = reply.unwrap_or_else(|error| failure::response(&error, locale));
            response.headers_mut().insert(ACCESS_CONTROL_ALLOW_ORIGIN, HeaderValue::from_static("*"));
            response
        })
    }
}

/// A bad token is refused even where none is needed, so that its holder finds out.
async fn admit(page: &Page, request: &HttpRequest) -> Result<Actor> {
    let actor = match bearer(request) {
        Some(token) => api_tokens::actor_for(&page.registry, token).await?,
        None => Some(Actor::visitor()),
    };
    let key = match actor.as_ref().and_then(|actor| actor.entity.as_ref()) {
        Some(entity) => format!("entity {}", entity.id),
        None => limits::client(page.visit.address),
    };
    CALLS.take(&page.registry, &key).await?;
    Ok(actor.ok_or(Error::SignInNeeded)?.at(page.visit.address))
}

fn bearer(request: &HttpRequest) -> Option<&str> {
    let (scheme, token) = request.headers().get(AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| token.trim())
}

/// The first of the site's languages that `Accept-Language` names, else English.
pub fn locale_of(request: &HttpRequest) -> Locale {
    accepted_language(request).unwrap_or(Locale::En)
}
