//! One request's context: the registry, who is asking, and in which language. Every template has one.

use std::future::{Ready, ready};
use std::ops::Deref;
use std::rc::Rc;

use actix_web::cookie::{Cookie, SameSite, time};
use actix_web::dev::Payload;
use actix_web::http::header::{AcceptLanguage, Quality};
use actix_web::{FromRequest, HttpMessage, HttpRequest, HttpResponse};

use super::{assets, reply, security};
use crate::i18n::{Argument, Locale, Message};
use crate::record::Coded;
use crate::registry::{Actor, Error, Registry};
use crate::store::Time;

const LANGUAGE_COOKIE: &str = "rnod_language";

#[derive(Clone)]
pub struct Page(Rc<Context>);

#[derive(Clone)]
pub struct Context {
    pub registry: Registry,
    pub actor: Actor,
    pub locale: Locale,
    /// Path and query of a GET; where to come back to.
    pub address: String,
    /// Of any request, for telling where on the site it is. It may hold a secret token.
    pub(super) path: String,
    /// What the previous request left to be said.
    pub notice: Option<Message>,
    pub visit: security::Visit,
}

impl Page {
    pub(super) fn new(
        request: &HttpRequest,
        registry: Registry,
        actor: Actor,
        visit: security::Visit,
    ) -> Self {
        let chosen = request.cookie(LANGUAGE_COOKIE).and_then(|cookie| Locale::from_code(cookie.value()));
        let locale = chosen.or(actor.user.as_ref().map(|user| user.locale));
        let locale = locale.or_else(|| accepted_language(request)).unwrap_or_default();
        let address = match request.uri().path_and_query() {
            Some(address) if request.method().is_safe() => address.to_string(),
            _ => "/".to_owned(),
        };
        let (path, notice) = (request.path().to_owned(), reply::notice(request));
        Self(Rc::new(Context { registry, actor, locale, address, path, notice, visit }))
    }

    /// As the next request will be, once the browser has this session.
    pub async fn in_session(&self, token: &str) -> Result<Self, Error> {
        let mut visit = self.visit.clone();
        visit.session = Some(token.to_owned());
        let actor = visit.actor(&self.registry).await?;
        Ok(Self(Rc::new(Context { actor, visit, notice: None, ..Context::clone(self) })))
    }

    /// The same request, answered in another language.
    pub fn in_language(&self, locale: Locale) -> Self {
        Self(Rc::new(Context { locale, notice: None, ..Context::clone(self) }))
    }

    /// A translation.
    pub fn t(&self, key: impl AsRef<str>) -> String {
        self.locale.text(key.as_ref())
    }

    /// A translation with one variable.
    pub fn t1(&self, key: impl AsRef<str>, name: &'static str, value: impl Into<Argument>) -> String {
        self.say(&Message::new(key.as_ref().to_owned()).with(name, value))
    }

    pub fn say(&self, message: &Message) -> String {
        message.text(self.locale)
    }

    pub fn label<T: Coded>(&self, value: &T) -> String {
        value.label(self.locale)
    }

    /// A count with its thousands grouped.
    pub fn count(&self, count: impl Into<Argument>) -> String {
        self.t1("count", "count", count)
    }

    pub fn date(&self, time: &Time) -> String {
        time.timestamp().strftime("%Y-%m-%d").to_string()
    }

    pub fn time(&self, time: &Time) -> String {
        time.timestamp().strftime("%Y-%m-%d %H:%M UTC").to_string()
    }

    /// The address of a file in `static`, which changes with its contents.
    pub fn asset(&self, file: &str) -> String {
        assets::address(file)
    }

    /// A cookie with this site's attributes.
    pub fn cookie(&self, name: &'static str, value: String) -> Cookie<'static> {
        let secure = self.registry.settings.is_https();
        Cookie::build(name, value).path("/").http_only(true).same_site(SameSite::Lax).secure(secure).finish()
    }

    pub fn remember_language(&self, response: &mut HttpResponse, locale: Locale) {
        let mut cookie = self.cookie(LANGUAGE_COOKIE, locale.code().to_owned());
        cookie.set_max_age(time::Duration::days(365));
        reply::set_cookie(response, &cookie);
    }

    pub(super) fn of(request: &HttpRequest) -> Result<Self, Error> {
        request.extensions().get::<Self>().cloned().ok_or(Error::NotFound)
    }
}

/// The first of ours among those that `Accept-Language` asks for.
pub fn accepted_language(request: &HttpRequest) -> Option<Locale> {
    let mut wanted = request.get_header::<AcceptLanguage>()?;
    wanted.retain(|language| language.quality > Quality::ZERO);
    let ours = |language: &str| Locale::from_code(&language.to_ascii_lowercase());
    wanted.ranked().iter().find_map(|language| ours(language.item()?.primary_language()))
}

impl Deref for Page {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.0
    }
}

impl FromRequest for Page {
    type Error = Error;
    type Future = Ready<Result<Self, Error>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        ready(Self::of(request))
    }
}
