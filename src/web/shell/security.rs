//! Sessions' cookies, protection against cross-site posts, and security headers.

use actix_web::body::MessageBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::middleware::Next;
use actix_web::{HttpRequest, HttpResponse};
use subtle::ConstantTimeEq;

use super::{Page, reply};
use crate::registry::{Actor, Error, Registry, Result, accounts, secret};

pub const SESSION_COOKIE: &str = "rnod_session";
const VISITOR_COOKIE: &str = "rnod_visitor";
/// The hidden control of every form that posts.
pub const TOKEN_CONTROL: &str = "csrf_token";

/// The browser's secrets.
pub struct Visit {
    pub session: Option<String>,
    visitor: String,
    is_first: bool,
}

impl Visit {
    pub(super) fn of(request: &HttpRequest) -> Self {
        let cookie = |name| request.cookie(name).map(|cookie| cookie.value().to_owned());
        let visitor = cookie(VISITOR_COOKIE);
        Self {
            session: cookie(SESSION_COOKIE),
            is_first: visitor.is_none(),
            visitor: visitor.unwrap_or_else(secret::generate),
        }
    }

    pub(super) async fn actor(&self, registry: &Registry) -> Result<Actor> {
        match &self.session {
            Some(token) => accounts::actor_for(registry, token).await,
            None => Ok(Actor::visitor()),
        }
    }

    pub fn form_token(&self) -> String {
        secret::digest(format!("form {}", self.session.as_ref().unwrap_or(&self.visitor)))
    }

    pub(super) fn check_form_token(&self, posted: Option<&str>) -> Result<()> {
        let matches =
            posted.is_some_and(|posted| posted.as_bytes().ct_eq(self.form_token().as_bytes()).into());
        if matches { Ok(()) } else { Err(Error::Forbidden) }
    }
}

/// Called for each HTML page.
pub(super) fn keep_visit<B>(page: &Page, response: &mut HttpResponse<B>) {
    if page.visit.is_first {
        reply::set_cookie(response, &page.cookie(VISITOR_COOKIE, page.visit.visitor.clone()));
    }
}

pub async fn guard(
    request: ServiceRequest,
    next: Next<impl MessageBody>,
) -> actix_web::Result<ServiceResponse<impl MessageBody>> {
    next.call(request).await
}
