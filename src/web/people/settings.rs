//! The administrators' settings: the agreement's wording, and how mail leaves.

use askama::Template;

use crate::i18n::Locale;
use crate::registry::entities::agreement;
use crate::web::shell::{Controls, Form, Page, Reply, Routes, redirect_saying, render};

pub fn routes(routes: &mut Routes) {
    routes.get("/admin/settings", show).post("/admin/settings", save);
}

#[derive(Template)]
#[template(path = "people/settings.html")]
struct SettingsPage {
    page: Page,
    wordings: Vec<(Locale, String)>,
}

async fn show(page: Page) -> Reply {
    render(&SettingsPage { wordings: agreement::written(&page.registry, &page.actor).await?, page })
}

async fn save(page: Page, Form(controls): Form<Controls>) -> Reply {
    let wording =
        |(name, text): (String, String)| Some((Locale::from_code(name.strip_prefix("wording_")?)?, text));
    let wordings: Vec<_> = controls.into_iter().filter_map(wording).collect();
    agreement::write(&page.registry, &page.actor, &wordings).await?;
    redirect_saying("/admin/settings", "settings-wording.done")
}
