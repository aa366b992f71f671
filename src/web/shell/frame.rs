//! Middleware around every handler: it makes the [`Page`], turns failures into pages, and logs.

use std::panic::AssertUnwindSafe;
use std::time::Instant;

use actix_web::body::{BoxBody, MessageBody};
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::error::InternalError;
use actix_web::http::header::{CONTENT_TYPE, HeaderName, HeaderValue};
use actix_web::middleware::Next;
use actix_web::{HttpMessage, HttpResponse, web};
use futures_util::FutureExt;
use tracing::Instrument;

use super::security::{self, Visit};
use super::{Page, Unsent, error, reply};
use crate::registry::accounts::second_factor;
use crate::registry::{Actor, Error, Registry, Result, secret};

/// These answer programs, in formats of their own, and take no notice of cookies.
const FOR_PROGRAMS: [&str; 4] = ["/api/", "/oai", "/static/", "/healthz"];

const TWO_STEP: &str = "/account/two-step";
/// All that is open to a user who must first set up two-step sign-in.
const BEFORE_TWO_STEP: [&str; 3] = [TWO_STEP, "/logout", "/language"];

pub async fn frame(
    registry: web::Data<Registry>,
    request: ServiceRequest,
    next: Next<impl MessageBody + 'static>,
) -> actix_web::Result<ServiceResponse<BoxBody>> {
    let is_for_programs = FOR_PROGRAMS.iter().any(|prefix| request.path().starts_with(prefix));
    let visit = Visit::of(request.request());
    let actor = if is_for_programs { Ok(Actor::visitor()) } else { visit.actor(&registry).await };
    let known = actor.as_ref().cloned().unwrap_or_default();
    let page = Page::new(request.request(), registry.get_ref().clone(), known, visit);
    request.extensions_mut().insert(page.clone());

    let diversion = match actor {
        Ok(actor) => diversion(&registry, &actor, request.path()).await,
        Err(error) => Err(error),
    };
    let mut response = match diversion {
        Ok(Some(elsewhere)) => request.into_response(elsewhere),
        Ok(None) => {
            let answered = AssertUnwindSafe(next.call(request)).catch_unwind().await;
            answered.map_err(|_| after_panic(&page, is_for_programs))??.map_into_boxed_body()
        }
        Err(error) => request.error_response(error),
    };
    if is_for_programs {
        return Ok(response);
    }
    let unsent = response.request().extensions_mut().remove::<Unsent>().filter(Unsent::is_worth_keeping);
    if let Some(explained) = error::explain(&page, response.response(), unsent) {
        response = response.into_response(explained);
    }
    reply::leave_notice(&page, response.response_mut());
    if response.headers().get(CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"text/html")) {
        security::keep_visit(&page, response.response_mut());
        reply::forget_notice(&page, response.response_mut());
    }
    Ok(response)
}

/// The answer that takes the place of the handler's.
async fn diversion(registry: &Registry, actor: &Actor, path: &str) -> Result<Option<HttpResponse>> {
    // Nothing has such a name, and PostgreSQL refuses even to look for one.
    if path.contains("%00") {
        return Err(Error::NotFound);
    }
    let is_owed = !BEFORE_TWO_STEP.contains(&path) && second_factor::is_owed_by(registry, actor).await?;
    is_owed.then(|| reply::redirect(TWO_STEP)).transpose()
}

/// A handler's panic would otherwise drop the connection without a word.
fn after_panic(page: &Page, is_for_programs: bool) -> actix_web::Error {
    tracing::error!("request failed: its handler panicked");
    let bare = HttpResponse::InternalServerError().finish();
    let explained = error::explain(page, &bare, None).filter(|_| !is_for_programs);
    InternalError::from_response("the handler panicked", explained.unwrap_or(bare)).into()
}

/// Logs the route's pattern rather than the address, which may hold a secret token.
pub async fn log_request(
    request: ServiceRequest,
    next: Next<impl MessageBody>,
) -> actix_web::Result<ServiceResponse<impl MessageBody>> {
    let id = secret::digest(secret::generate())[..16].to_owned();
    let span = tracing::info_span!("request", id);
    let started = Instant::now();
    let mut response = next.call(request).instrument(span.clone()).await?;
    let user = Page::of(response.request()).ok().and_then(|page| page.actor.user_id());
    span.in_scope(|| {
        tracing::info!(
            method = %response.request().method(),
            route = response.request().match_pattern().as_deref().unwrap_or("unknown"),
            status = response.status().as_u16(),
            user = user.map(|user| user.0),
            milliseconds = started.elapsed().as_millis(),
        );
    });
    response.headers_mut().insert(HeaderName::from_static("x-request-id"), HeaderValue::from_str(&id)?);
    Ok(response)
}
