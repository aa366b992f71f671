//! A form that was sent after its session had ended. It is handed back, so that nothing typed is lost.

use actix_web::http::StatusCode;
use askama::Template;
use url::form_urlencoded;

use super::security::TOKEN_CONTROL;
use super::{Page, Reply, render_as};
use crate::registry::Problems;

#[derive(Clone)]
pub struct Unsent {
    /// A path on this site.
    pub action: String,
    /// As it was posted.
    pub body: String,
}

#[derive(Template)]
#[template(path = "layout/unsent.html")]
struct Offer<'a> {
    page: &'a Page,
    unsent: &'a Unsent,
    /// The address typed so far, when the user must first sign in.
    email: Option<&'a str>,
    problems: &'a Problems,
}

impl Unsent {
    fn controls(&self) -> impl Iterator<Item = (String, String)> {
        form_urlencoded::parse(self.body.as_bytes()).into_owned().filter(|(name, _)| name != TOKEN_CONTROL)
    }

    /// A lone button is as easily pressed again, and a password never goes into a page.
    pub(super) fn is_worth_keeping(&self) -> bool {
        self.controls().next().is_some() && !self.controls().any(|(name, _)| name.contains("password"))
    }

    pub fn ask_to_sign_in(&self, page: &Page, email: &str, problems: &Problems) -> Reply {
        render_as(StatusCode::UNAUTHORIZED, &Offer { page, unsent: self, email: Some(email), problems })
    }

    /// With the form token of the page's session.
    pub fn offer_to_send(&self, page: &Page, status: StatusCode) -> Reply {
        render_as(status, &Offer { page, unsent: self, email: None, problems: &Problems::default() })
    }
}
