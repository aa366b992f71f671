//! Small pages and pieces that several of these pages share.

use actix_web::HttpResponse;
use actix_web::http::StatusCode;
use askama::Template;

use crate::i18n::Message;
use crate::record::{Country, text};
use crate::registry::accounts::Sent;
use crate::registry::audit::AuditEntry;
use crate::store::entities::{Entity, Status};
use crate::store::users::State;
use crate::web::shell::{Page, Reply, attachment, redirect_saying, render, render_as};

/// Offered as suggestions: an institution abroad types its own.
pub const DISTRICTS: [&str; 20] = [
    "Açores",
    "Aveiro",
    "Beja",
    "Braga",
    "Bragança",
    "Castelo Branco",
    "Coimbra",
    "Évora",
    "Faro",
    "Guarda",
    "Leiria",
    "Lisboa",
    "Madeira",
    "Portalegre",
    "Porto",
    "Santarém",
    "Setúbal",
    "Viana do Castelo",
    "Vila Real",
    "Viseu",
];

/// A heading and a paragraph: `key` and its `.body`.
#[derive(Template)]
#[template(path = "people/message.html")]
struct Plain {
    page: Page,
    key: &'static str,
    /// Paths, with the keys of their labels.
    ways_on: &'static [(&'static str, &'static str)],
}

pub fn check_your_mail(page: Page, key: &'static str) -> Reply {
    render(&Plain { page, key, ways_on: &[("/", "nav-home")] })
}

pub fn dead_link(page: Page) -> Reply {
    let ways_on = &[("/login", "nav-sign-in"), ("/password", "reset"), ("/join", "nav-join")];
    render_as(StatusCode::NOT_FOUND, &Plain { page, key: "dead-link", ways_on })
}

#[derive(Template)]
#[template(path = "people/pass_on.html")]
struct PassOn<'a> {
    page: Page,
    email: String,
    link: String,
    back: &'a str,
}

/// A link to pass on is shown in this very answer, so that it is never in an address or a cookie.
pub fn report_sent(page: Page, sent: Sent, back: &str) -> Reply {
    match sent.link {
        Some(link) => render(&PassOn { page, email: sent.email, link, back }),
        None => redirect_saying(back, Message::new("users-link-sent").with("email", sent.email)),
    }
}

/// Always a download, and under a name of ours.
pub fn agreement_download(entity: &Entity, pdf: Vec<u8>) -> Reply {
    let saved_as = attachment(&format!("agreement-{}.pdf", entity.code));
    Ok(HttpResponse::Ok().content_type("application/pdf").insert_header(saved_as).body(pdf))
}

/// Whether every word typed is somewhere in these texts, whatever the case and accents.
pub fn has_words(typed: &str, texts: &[&str]) -> bool {
    let all = text::fold(&texts.join(" "));
    text::fold(typed).split(' ').all(|word| all.contains(word))
}

/// Values and labels for a list of entities.
pub fn entity_options<'a>(entities: impl IntoIterator<Item = &'a Entity>) -> Vec<(&'a str, &'a str)> {
    entities.into_iter().map(|entity| (entity.code.as_str(), entity.name.as_str())).collect()
}

pub fn country_options(page: &Page) -> Vec<(&'static str, &'static str)> {
    Country::by_name(page.locale)
        .into_iter()
        .map(|country| (country.code(), country.name(page.locale)))
        .collect()
}

pub fn author(page: &Page, entry: &AuditEntry) -> String {
    match (entry.author.is_empty(), entry.address.is_empty()) {
        (false, _) => entry.author.clone(),
        (true, false) => page.t("audit-by-visitor"),
        (true, true) => page.t("audit-by-operator"),
    }
}

/// The class of a badge.
pub trait Tone {
    fn tone(&self) -> &'static str;
}

impl Tone for Status {
    fn tone(&self) -> &'static str {
        match self {
            Self::Pending => "warn",
            Self::AwaitingAgreement | Self::ChangesAsked => "info",
            Self::Approved => "ok",
            Self::Rejected | Self::Suspended => "bad",
        }
    }
}

impl Tone for State {
    fn tone(&self) -> &'static str {
        match self {
            Self::Active => "ok",
            Self::Invited => "info",
            Self::Disabled => "bad",
        }
    }
}
