//! The site's routes as a list, which can be both mounted and checked for completeness.

use actix_web::http::Method;
use actix_web::{FromRequest, Handler, Responder, Route, guard, web};

#[derive(Default)]
pub struct Routes {
    listed: Vec<(Method, &'static str, Route)>,
    fallbacks: Vec<(&'static str, Route)>,
}

impl Routes {
    /// Answers HEAD too. The first pattern that matches wins, so `/lots/new` goes before `/lots/{number}`.
    pub fn get<F, A>(&mut self, pattern: &'static str, handler: F) -> &mut Self
    where
        F: Handler<A, Output: Responder + 'static>,
        A: FromRequest + 'static,
    {
        let route = web::route().guard(guard::Any(guard::Get()).or(guard::Head()));
        self.listed.push((Method::GET, pattern, route.to(handler)));
        self
    }

    pub fn post<F, A>(&mut self, pattern: &'static str, handler: F) -> &mut Self
    where
        F: Handler<A, Output: Responder + 'static>,
        A: FromRequest + 'static,
    {
        self.listed.push((Method::POST, pattern, web::post().to(handler)));
        self
    }

    /// For any request under the pattern that no route answers.
    pub fn otherwise<F, A>(&mut self, pattern: &'static str, handler: F) -> &mut Self
    where
        F: Handler<A, Output: Responder + 'static>,
        A: FromRequest + 'static,
    {
        self.fallbacks.push((pattern, web::route().to(handler)));
        self
    }

    pub fn list(&self) -> impl Iterator<Item = (&Method, &'static str)> {
        self.listed.iter().map(|(method, pattern, _)| (method, *pattern))
    }

    pub(in crate::web) fn mount(self, config: &mut web::ServiceConfig) {
        for (pattern, route) in
            self.listed.into_iter().map(|(_, pattern, route)| (pattern, route)).chain(self.fallbacks)
        {
            config.route(pattern, route);
        }
    }
}
