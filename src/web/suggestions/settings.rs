//! The administrators' page for the authority files.

use std::collections::HashMap;

use askama::Template;

use crate::record::Coded;
use crate::registry::Problems;
use crate::registry::suggestions::authorities::{self, Authority, Setting};
use crate::web::shell::{Controls, Form, Page, Reply, checked, redirect_saying, render, render_form};

pub const PATH: &str = "/admin/authorities";

#[derive(Template)]
#[template(path = "suggestions/settings.html")]
struct SettingsPage<'a> {
    page: &'a Page,
    settings: &'a [Setting],
    problems: &'a Problems,
}

pub async fn show(page: Page) -> Reply {
    let settings = authorities::settings(&page.registry, &page.actor).await?;
    render(&SettingsPage { page: &page, settings: &settings, problems: &Problems::default() })
}

pub async fn save(page: Page, Form(controls): Form<Controls>) -> Reply {
    let controls: HashMap<String, String> = controls.into_iter().collect();
    let setting = |&authority: &Authority| Setting {
        authority,
        is_on: controls.contains_key(authority.code()),
        address: controls.get(&authority.address_name()).cloned().unwrap_or_default(),
    };
    let settings: Vec<Setting> = Authority::ALL.iter().map(setting).collect();
    match checked(authorities::save_settings(&page.registry, &page.actor, &settings).await)? {
        Ok(()) => redirect_saying(PATH, "authorities.saved"),
        Err(problems) => {
            render_form(&SettingsPage { page: &page, settings: &settings, problems: &problems }, &problems)
        }
    }
}
