//! The guides of `docs/help`, on one page, in the reader's language.

mod guides;

use askama::Template;

use super::shell::{Page, Reply, Routes, render};
use guides::Guide;

pub fn routes(routes: &mut Routes) {
    routes.get("/help", show);
}

#[derive(Template)]
#[template(path = "help/guides.html")]
struct Help {
    page: Page,
    guides: &'static [Guide],
}

async fn show(page: Page) -> Reply {
    render(&Help { guides: guides::of(page.locale), page })
}
