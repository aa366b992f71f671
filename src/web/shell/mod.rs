//! What every page stands on: routing, the request's context, forms, errors and static files.

mod assets;
mod control;
mod error;
mod form;
mod frame;
pub mod help_topics;
mod navigation;
mod page;
mod pager;
mod reply;
mod routes;
pub mod security;
mod unsent;
mod upload;

use actix_web::{HttpResponse, web};
use serde::Deserialize;

pub use control::Control;
pub use form::{Controls, Empty, Form, Query, read_controls};
pub use frame::{frame, log_request};
pub use page::{Page, accepted_language};
pub use pager::{Pager, Paging};
pub use reply::{
    Reply, attachment, checked, download, local_path, redirect, redirect_saying, render, render_as,
    render_form,
};
pub use routes::Routes;
pub use security::TOKEN_CONTROL;
pub use unsent::Unsent;
pub use upload::Upload;

use crate::i18n::Locale;
use crate::registry::Registry;

pub fn routes(routes: &mut Routes) {
    routes.get("/healthz", health).get("/language", switch_language).get("/static/{file}", assets::serve);
}

async fn health(registry: web::Data<Registry>) -> HttpResponse {
    match registry.check_health().await {
        Ok(()) => HttpResponse::Ok().content_type("text/plain").body("ok"),
        Err(_) => HttpResponse::ServiceUnavailable()
            .insert_header(("Retry-After", error::OUTAGE_SECONDS))
            .content_type("text/plain")
            .body("no database"),
    }
}

#[derive(Deserialize)]
struct Switch {
    to: Locale,
    #[serde(default)]
    next: String,
}

async fn switch_language(page: Page, Query(switch): Query<Switch>) -> Reply {
    let mut response = redirect(local_path(&switch.next).unwrap_or("/"))?;
    page.remember_language(&mut response, switch.to);
    Ok(response)
}
