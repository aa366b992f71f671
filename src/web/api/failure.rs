//! Failures as JSON, with the statuses that the pages give them.

use actix_web::dev::ResourceDef;
use actix_web::http::StatusCode;
use actix_web::http::header::{ALLOW, HeaderValue, RETRY_AFTER, WWW_AUTHENTICATE};
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use serde::Serialize;
use utoipa::ToSchema;

use super::call::locale_of;
use crate::i18n::{Locale, Message};
use crate::registry::Error;
use crate::web::shell::Routes;

/// The body of every answer whose status is 400 or more.
#[derive(Serialize, ToSchema)]
pub struct Failure {
    /// Never empty. Every bad parameter is reported at once.
    errors: Vec<Fault>,
}

#[derive(Serialize, ToSchema)]
struct Fault {
    /// `unauthorized`, `forbidden`, `not-found`, `method-not-allowed`, `refused`, `gone`, `too-large`,
    /// `invalid`, `too-many-requests`, `internal` or `unavailable`.
    code: &'static str,
    /// The parameter or header at fault, if one is.
    field: Option<String>,
    /// For people, in the language of `Accept-Language`.
    message: String,
}

impl Failure {
    fn of(code: &'static str, field: Option<&str>, message: &Message, locale: Locale) -> Self {
        Self { errors: vec![Fault::new(code, field, message, locale)] }
    }
}

impl Fault {
    fn new(code: &'static str, field: Option<&str>, message: &Message, locale: Locale) -> Self {
        let field = field.filter(|field| !field.is_empty()).map(str::to_owned);
        Self { code, field, message: message.text(locale) }
    }
}

pub fn response(error: &Error, locale: Locale) -> HttpResponse {
    let plain = |code, field| Failure::of(code, field, &Message::new(format!("api-{code}")), locale);
    let failure = match error {
        Error::SignInNeeded => plain("unauthorized", Some("Authorization")),
        Error::Forbidden | Error::NoEntity => plain("forbidden", None),
        Error::NotFound => plain("not-found", None),
        Error::Gone => plain("gone", None),
        Error::TooManyRequests(_, limit) => Failure::of("too-many-requests", None, limit, locale),
        Error::Store(_) | Error::Io(_) if error.is_outage() => plain("unavailable", None),
        Error::Store(_) | Error::Io(_) => plain("internal", None),
        Error::Refused(message) => Failure::of("refused", None, message, locale),
        Error::TooLarge(message) => Failure::of("too-large", Some("file"), message, locale),
        Error::Invalid(problems) => {
            let faults =
                problems.iter().map(|it| Fault::new("invalid", Some(&it.field), &it.message, locale));
            Failure { errors: faults.collect() }
        }
    };
    // The site's own policy decides the status and the wait, and logs what is our fault.
    let bare = error.error_response();
    let mut response = HttpResponse::build(bare.status());
    if let Some(wait) = bare.headers().get(RETRY_AFTER) {
        response.insert_header((RETRY_AFTER, wait.clone()));
    }
    if bare.status() == StatusCode::UNAUTHORIZED {
        response.insert_header((WWW_AUTHENTICATE, HeaderValue::from_static("Bearer")));
    }
    response.json(failure)
}

/// For an address that the API does not have, or has for other methods.
pub async fn unknown_route(request: HttpRequest) -> HttpResponse {
    let mut routes = Routes::default();
    super::routes(&mut routes);
    let here = routes.list().filter(|(_, pattern)| ResourceDef::new(*pattern).is_match(request.path()));
    let methods = here.map(|(method, _)| method.as_str()).collect::<Vec<_>>().join(", ");
    let failure = |code, message| Failure::of(code, None, &message, locale_of(&request));
    if methods.is_empty() {
        return HttpResponse::NotFound().json(failure("not-found", Message::new("api-unknown-route")));
    }
    let message = Message::new("api-method-not-allowed").with("methods", &methods);
    HttpResponse::MethodNotAllowed()
        .insert_header((ALLOW, methods))
        .json(failure("method-not-allowed", message))
}
