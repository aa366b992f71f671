//! The administrators' page of fixed addresses, where they can be reset after a warning.

use askama::Template;
use serde::Deserialize;

use super::identifier::Identifiers;
use crate::record::RecordNumber;
use crate::registry::Problems;
use crate::registry::publication::addresses;
use crate::web::shell::{Form, Page, Reply, Routes, redirect_saying, render_form};

const PATH: &str = "/admin/addresses";

pub fn routes(routes: &mut Routes) {
    routes
        .get(PATH, async |page| show(page, Problems::default()).await)
        .post("/admin/addresses/reset", reset);
}

#[derive(Template)]
#[template(path = "downloads/addresses.html")]
struct AddressesPage<'a> {
    page: &'a Page,
    /// The base URLs that records have gone out under.
    fixed: Vec<&'a str>,
    sample_identifier: String,
    problems: &'a Problems,
}

async fn show(page: Page, problems: Problems) -> Reply {
    page.actor.require_admin()?;
    let fixed = addresses::fixed(&page.registry).await?;
    let sample_identifier = Identifiers::new(&fixed, &page.registry.settings.base_url).of(RecordNumber(1));
    let mut fixed: Vec<&str> = fixed.base_urls().collect();
    fixed.sort_unstable();
    fixed.dedup();
    render_form(&AddressesPage { page: &page, fixed, sample_identifier, problems: &problems }, &problems)
}

#[derive(Deserialize)]
struct Reset {
    understood: Option<String>,
}

async fn reset(page: Page, Form(form): Form<Reset>) -> Reply {
    if form.understood.is_none() {
        return show(page, Problems::one("understood", "addresses-reset.unconfirmed")).await;
    }
    addresses::reset(&page.registry, &page.actor).await?;
    redirect_saying(PATH, "addresses-reset.done")
}
