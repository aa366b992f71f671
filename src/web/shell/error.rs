//! The error policy: each failure's status, and a page that says what happened and offers a way on.
//! Causes that are ours go to the log, never to the page.

use actix_web::body::{BodySize, MessageBody};
use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, RETRY_AFTER};
use actix_web::{HttpResponse, ResponseError};
use askama::Template;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::{Page, Unsent, redirect, render_as};
use crate::i18n::Message;
use crate::registry::{Error, Problems};

/// How long a client is asked to wait for a database or disk that is away.
pub(super) const OUTAGE_SECONDS: u64 = 30;

impl ResponseError for Error {
    fn status_code(&self) -> StatusCode {
        match self {
            Self::SignInNeeded => StatusCode::UNAUTHORIZED,
            Self::Forbidden => StatusCode::FORBIDDEN,
            Self::NotFound => StatusCode::NOT_FOUND,
            Self::Gone => StatusCode::GONE,
            Self::NoEntity | Self::Refused(_) => StatusCode::CONFLICT,
            Self::Invalid(_) => StatusCode::UNPROCESSABLE_ENTITY,
            Self::TooLarge(_) => StatusCode::PAYLOAD_TOO_LARGE,
            Self::TooManyRequests(..) => StatusCode::TOO_MANY_REQUESTS,
            Self::Store(_) | Self::Io(_) if self.is_outage() => StatusCode::SERVICE_UNAVAILABLE,
            Self::Store(_) | Self::Io(_) => StatusCode::INTERNAL_SERVER_ERROR,
        }
    }

    fn error_response(&self) -> HttpResponse {
        if self.status_code().is_server_error() {
            tracing::error!(error = %self, "request failed");
        }
        let mut response = HttpResponse::new(self.status_code());
        if let Self::TooManyRequests(wait, _) = self {
            response.headers_mut().insert(RETRY_AFTER, HeaderValue::from(wait.as_secs().max(1)));
        } else if self.is_outage() {
            response.headers_mut().insert(RETRY_AFTER, HeaderValue::from(OUTAGE_SECONDS));
        }
        response
    }
}

#[derive(Template)]
#[template(path = "layout/error.html")]
struct ErrorPage<'a> {
    page: &'a Page,
    kind: &'static str,
    sentences: Vec<Message>,
}

/// The page for a failed response, unless its handler has written one.
pub(super) fn explain(page: &Page, response: &HttpResponse, unsent: Option<Unsent>) -> Option<HttpResponse> {
    let status = response.status();
    let is_bare = matches!(response.body().size(), BodySize::None | BodySize::Sized(0));
    if response.error().is_none() && !(status.as_u16() >= 400 && is_bare) {
        return None;
    }
    let cause = response.error().and_then(|error| error.as_error::<Error>());
    let (kind, sentences) = match cause {
        Some(Error::SignInNeeded) if let Some(unsent) = &unsent => {
            return unsent.ask_to_sign_in(page, "", &Problems::default()).ok();
        }
        Some(Error::SignInNeeded) => {
            return redirect(format!("/login?next={}", utf8_percent_encode(&page.address, NON_ALPHANUMERIC)))
                .ok();
        }
        Some(Error::Forbidden) if let Some(unsent) = &unsent => {
            return unsent.offer_to_send(page, status).ok();
        }
        Some(Error::NoEntity) => ("no-entity", Vec::new()),
        Some(Error::Refused(message) | Error::TooLarge(message)) => ("refused", vec![message.clone()]),
        Some(Error::TooManyRequests(_, limit)) => ("too-many", vec![limit.clone()]),
        Some(Error::Invalid(problems)) => {
            ("refused", problems.iter().map(|problem| problem.message.clone()).collect())
        }
        Some(error) if error.is_disk_full() => ("disk-full", Vec::new()),
        _ => (kind_of(status), Vec::new()),
    };
    let mut explained = render_as(status, &ErrorPage { page, kind, sentences }).ok()?;
    if let Some(wait) = response.headers().get(RETRY_AFTER) {
        explained.headers_mut().insert(RETRY_AFTER, wait.clone());
    }
    Some(explained)
}

fn kind_of(status: StatusCode) -> &'static str {
    match status {
        StatusCode::FORBIDDEN => "forbidden",
        StatusCode::NOT_FOUND => "not-found",
        StatusCode::GONE => "gone",
        StatusCode::SERVICE_UNAVAILABLE => "unavailable",
        status if status.is_server_error() => "internal",
        _ => "bad-request",
    }
}
