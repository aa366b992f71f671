//! Sessions' cookies, protection against cross-site posts, and security headers.

use std::net::IpAddr;

use actix_web::body::MessageBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::header::{self, HeaderName, HeaderValue};
use actix_web::middleware::Next;
use actix_web::{HttpRequest, HttpResponse, web};
use subtle::ConstantTimeEq;
use url::Url;

use super::{Page, reply};
use crate::registry::{Actor, Error, Registry, Result, accounts, limits, secret};

/// The hidden control of every form that posts.
pub const TOKEN_CONTROL: &str = "csrf_token";

const HEADERS: [(&str, &str); 6] = [
    // Pictures may come from anywhere: thumbnails stay on the partners' servers.
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' http: https:; \
         connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
    // Some addresses hold a secret token.
    ("referrer-policy", "same-origin"),
    ("cross-origin-opener-policy", "same-origin"),
    ("permissions-policy", "camera=(), geolocation=(), microphone=()"),
];

struct CookieNames {
    session: &'static str,
    visitor: &'static str,
}

impl CookieNames {
    /// Browsers let no other host, not even a sibling, set a cookie whose name starts with `__Host-`.
    fn of(registry: &Registry) -> Self {
        if registry.settings.is_https() {
            Self { session: "__Host-rnod_session", visitor: "__Host-rnod_visitor" }
        } else {
            Self { session: "rnod_session", visitor: "rnod_visitor" }
        }
    }
}

/// Whose page a request was made from, by the browser's own word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    ThisSite,
    AnotherSite,
    /// A program, or a link that was followed. A post still needs the form's token.
    Unstated,
}

impl Origin {
    fn of(request: &HttpRequest, base_url: &str) -> Self {
        let text = |name| request.headers().get(name).map(|value| value.to_str().unwrap_or_default());
        let is_ours = match (text("sec-fetch-site"), text("origin")) {
            _ if request.method().is_safe() => return Self::Unstated,
            (None, None) => return Self::Unstated,
            (Some(site), _) => matches!(site, "same-origin" | "none"),
            (None, Some(origin)) => {
                Url::parse(base_url).is_ok_and(|own| own.origin().ascii_serialization() == origin)
                    || origin.split_once("://").is_some_and(|(_, host)| Some(host) == text("host"))
            }
        };
        if is_ours { Self::ThisSite } else { Self::AnotherSite }
    }
}

/// The browser's secrets, and where its request came from.
#[derive(Clone)]
pub struct Visit {
    pub session: Option<String>,
    pub address: Option<IpAddr>,
    visitor: String,
    is_first: bool,
    pub(super) origin: Origin,
}

impl Visit {
    pub(super) fn of(request: &HttpRequest) -> Self {
        let registry = request.app_data::<web::Data<Registry>>().expect("the app holds the registry");
        let (names, settings) = (CookieNames::of(registry), &registry.settings);
        let cookie = |name| request.cookie(name).map(|cookie| cookie.value().to_owned());
        let visitor = cookie(names.visitor);
        let forwarded: Vec<_> = request
            .headers()
            .get_all("x-forwarded-for")
            .map(|hops| String::from_utf8_lossy(hops.as_bytes()))
            .collect();
        let client = |peer| limits::client_address(peer, &forwarded.join(","), &settings.trusted_proxies);
        Self {
            session: cookie(names.session),
            address: request.peer_addr().map(|peer| client(peer.ip())),
            is_first: visitor.is_none(),
            visitor: visitor.unwrap_or_else(secret::generate),
            origin: Origin::of(request, &settings.base_url),
        }
    }

    /// A post from another site stands for nobody, and goes no further.
    pub(super) async fn actor(&self, registry: &Registry) -> Result<Actor> {
        let actor = match &self.session {
            _ if self.origin == Origin::AnotherSite => return Err(Error::Forbidden),
            Some(token) => accounts::actor_for(registry, token).await?,
            None => Actor::visitor(),
        };
        Ok(actor.at(self.address))
    }

    pub fn require_session(&self) -> Result<&str> {
        self.session.as_deref().ok_or(Error::SignInNeeded)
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

/// Gives the browser a session's token, or with `None` takes it away.
pub fn set_session(page: &Page, response: &mut HttpResponse, token: Option<String>) {
    let mut cookie = page.cookie(CookieNames::of(&page.registry).session, token.clone().unwrap_or_default());
    if token.is_none() {
        cookie.make_removal();
    }
    reply::set_cookie(response, &cookie);
}

/// Called for each HTML page.
pub(super) fn keep_visit<B>(page: &Page, response: &mut HttpResponse<B>) {
    if page.visit.is_first {
        let name = CookieNames::of(&page.registry).visitor;
        reply::set_cookie(response, &page.cookie(name, page.visit.visitor.clone()));
    }
}

/// Middleware that adds the security headers to every response.
pub async fn guard(
    registry: web::Data<Registry>,
    request: ServiceRequest,
    next: Next<impl MessageBody>,
) -> actix_web::Result<ServiceResponse<impl MessageBody>> {
    let mut response = next.call(request).await?;
    let request = response.request();
    let is_private = !request.method().is_safe()
        || request.cookie(CookieNames::of(&registry).session).is_some()
        || request.headers().contains_key(header::AUTHORIZATION)
        || request.match_info().get("token").is_some();

    let headers = response.headers_mut();
    for (name, value) in HEADERS {
        headers.insert(HeaderName::from_static(name), HeaderValue::from_static(value));
    }
    if registry.settings.is_https() {
        headers.insert(header::STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000"));
    }
    if !headers.contains_key(header::CACHE_CONTROL) {
        // Even a public page holds its reader's language and form token.
        let caching = if is_private { "no-store" } else { "private, no-cache" };
        headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
    }
    Ok(response)
}
