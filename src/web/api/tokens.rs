//! The page on which a manager makes and revokes the entity's tokens.

use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use crate::registry::Problems;
use crate::registry::api_tokens::{self, LONGEST_NAME, Listed, Standing};
use crate::store::tokens::TokenId;
use crate::web::shell::{Empty, Form, Page, Reply, checked, redirect_saying, render_form};

#[derive(Template)]
#[template(path = "api/tokens.html")]
struct TokensPage<'a> {
    page: Page,
    tokens: Vec<Listed>,
    outcome: &'a Outcome,
}

/// Of the form that makes a token.
#[derive(Default)]
struct Outcome {
    /// Shown this once.
    made: Option<String>,
    name: String,
    problems: Problems,
}

#[derive(Deserialize)]
pub struct NewToken {
    #[serde(default)]
    name: String,
}

pub async fn show(page: Page) -> Reply {
    answer(page, &Outcome::default()).await
}

/// Answers with the page itself, since a redirect would have to carry the secret.
pub async fn create(page: Page, Form(NewToken { name }): Form<NewToken>) -> Reply {
    let outcome = match checked(api_tokens::create(&page.registry, &page.actor, &name).await)? {
        Ok(token) => Outcome { made: Some(token), ..Outcome::default() },
        Err(problems) => Outcome { made: None, name, problems },
    };
    answer(page, &outcome).await
}

pub async fn revoke(page: Page, id: Path<TokenId>, _: Form<Empty>) -> Reply {
    api_tokens::revoke(&page.registry, &page.actor, *id).await?;
    redirect_saying("/tokens", "tokens-revoked")
}

async fn answer(page: Page, outcome: &Outcome) -> Reply {
    let tokens = api_tokens::list(&page.registry, &page.actor).await?;
    render_form(&TokensPage { page, tokens, outcome }, &outcome.problems)
}
