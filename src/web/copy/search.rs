//! The cataloguer's search: this registry first, then the remote catalogues.

use askama::Template;
use serde::Deserialize;
use url::form_urlencoded;

use super::answers::Answers;
use crate::registry::Result;
use crate::registry::copy::{self, Outcome, Question, Wait, catalogues};
use crate::registry::search::Finder;
use crate::search::{self, View};
use crate::web::portal::card::Cards;
use crate::web::shell::{Page, Query, Reply, render};

const OWN_MATCHES_SHOWN: usize = 5;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Typed {
    q: String,
    title: String,
    author: String,
    /// Set by the link that gives slow catalogues more time.
    wait: String,
}

#[derive(Template)]
#[template(path = "copy/search.html")]
struct SearchPage {
    page: Page,
    typed: Typed,
    catalogue_names: Vec<String>,
    results: Option<(OwnMatches, Answers)>,
}

struct OwnMatches {
    total: u64,
    cards: Cards,
    /// Of the portal's page with all of them.
    address: String,
    is_partial: bool,
}

impl SearchPage {
    /// The same search with more patience, if that could bring more.
    fn patient_address(&self, answers: &Answers) -> Option<String> {
        let Typed { q, title, author, wait } = &self.typed;
        let arguments = [("q", q.as_str()), ("title", title), ("author", author), ("wait", "yes")];
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(arguments).finish();
        let is_any_late = answers.any(|outcome| matches!(outcome, Outcome::Failed { is_late: true, .. }));
        (is_any_late && wait.is_empty()).then(|| format!("/records/copy?{query}"))
    }
}

pub async fn show(page: Page, Query(typed): Query<Typed>) -> Reply {
    page.actor.working_entity()?;
    let mut results = None;
    if let Some(question) = Question::new(&typed.q, &typed.title, &typed.author) {
        let wait = if typed.wait.is_empty() { Wait::Briefly } else { Wait::Long };
        let remote = copy::search(&page.registry, &page.actor, &question, wait);
        let (own, answers) = tokio::try_join!(own_matches(&page, &question), remote)?;
        results = Some((own, Answers { page: page.clone(), answers, can_be_chosen: true }));
    }
    let catalogue_names = catalogues::in_use(&page.registry).await?.into_iter().map(|one| one.name).collect();
    render(&SearchPage { page, typed, catalogue_names, results })
}

async fn own_matches(page: &Page, question: &Question) -> Result<OwnMatches> {
    let (finder, query) = (Finder::public_with_last_save(&page.registry).await?, question.query());
    let found = finder.search(&search::Query { per_page: OWN_MATCHES_SHOWN, ..query.clone() }, &[]).await?;
    let cards = Cards::new(page, found.records, View::List);
    Ok(OwnMatches { total: found.total, cards, address: query.at("/search"), is_partial: finder.is_partial })
}
