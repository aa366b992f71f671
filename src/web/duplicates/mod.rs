//! Warnings of duplicate digitisation, for other pages to show, and the pages of their own.

mod check;
mod overtaken;

use actix_web::web::Path;
use askama::Template;
use askama::filters::HtmlSafe;
use serde::Deserialize;

pub use overtaken::OvertakenNotice;

use super::shell::{Form, Page, Reply, Routes, local_path, redirect_saying};
use crate::record::RecordNumber;
use crate::registry::Result;
use crate::registry::catalogue::Viewed;
use crate::registry::duplicates::{self, Match};

pub fn routes(routes: &mut Routes) {
    routes
        .get("/check", check::show)
        .post("/check", check::answer)
        .get("/overtaken", overtaken::show)
        .post("/records/{number}/matches/{other}/dismiss", dismiss);
}

/// "Already digitised by X" for each match, with its link.
#[derive(Template)]
#[template(path = "duplicates/matches.html")]
pub struct Matches {
    page: Page,
    matches: Vec<Match>,
    /// The stored record that they match, for which they can be dismissed.
    own: Option<RecordNumber>,
    /// Following a link must not lose what is being typed.
    opens_new_tab: bool,
}

impl HtmlSafe for Matches {}

impl Matches {
    pub fn new(page: &Page, matches: &[Match]) -> Self {
        Self { page: page.clone(), matches: matches.to_vec(), own: None, opens_new_tab: false }
    }

    pub fn beside_a_form(self) -> Self {
        Self { opens_new_tab: true, ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.matches.is_empty()
    }

    fn is_ours(&self, found: &Match) -> bool {
        self.page.actor.entity.as_ref().is_some_and(|entity| entity.id == found.entity)
    }

    fn are_all_ours(&self) -> bool {
        self.matches.iter().all(|found| self.is_ours(found))
    }

    fn dismissible(self, own: RecordNumber) -> Self {
        Self { own: Some(own), ..self }
    }
}

/// For a record's own entity. Shows nothing when there is no match.
#[derive(Template)]
#[template(path = "duplicates/warning.html")]
pub struct Warning {
    list: Matches,
}

impl HtmlSafe for Warning {}

impl Warning {
    pub async fn about(page: &Page, viewed: &Viewed) -> Result<Self> {
        let matches = duplicates::of_record(&page.registry, viewed).await?;
        Ok(Self { list: Matches::new(page, &matches).dismissible(viewed.number) })
    }
}

#[derive(Deserialize)]
struct Back {
    #[serde(default)]
    next: String,
}

async fn dismiss(page: Page, numbers: Path<(RecordNumber, RecordNumber)>, Form(back): Form<Back>) -> Reply {
    let (number, other) = *numbers;
    duplicates::dismiss(&page.registry, &page.actor, number, other).await?;
    redirect_saying(local_path(&back.next).unwrap_or(&format!("/records/{number}")), "match-dismissed")
}
