//! The page on which a manager makes and revokes the entity's tokens.

use actix_web::http::StatusCode;
use actix_web::web::Path;
use askama::Template;
use serde::Deserialize;

use crate::registry::api_tokens::{self, LONGEST_NAME, Listed, Standing};
use crate::registry::{Error, Problems};
use crate::store::tokens::TokenId;
use crate::web::shell::{Empty, Form, Page, Reply, redirect_saying, render_as};

#[derive(Template)]
#[template(path = "api/tokens.html")]
struct TokensPage {
    page: Page,
    tokens: Vec<Listed>,
    outcome: Outcome,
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
    answer(page, StatusCode::OK, Outcome::default()).await
}

/// Answers with the page itself, since a redirect would have to carry the secret.
pub async fn create(page: Page, Form(NewToken { name }): Form<NewToken>) -> Reply {
    match api_tokens::create(&page.registry, &page.actor, &name).await {
        Ok(token) => answer(page, StatusCode::OK, Outcome { made: Some(token), ..Outcome::default() }).await,
        Err(Error::Invalid(problems)) => {
            answer(page, StatusCode::UNPROCESSABLE_ENTITY, Outcome { made: None, name, problems }).await
        }
        Err(error) => Err(error),
    }
}

pub async fn revoke(page: Page, id: Path<TokenId>, _: Form<Empty>) -> Reply {
    api_tokens::revoke(&page.registry, &page.actor, *id).await?;
    redirect_saying("/tokens", "tokens-revoked")
}

async fn answer(page: Page, status: StatusCode, outcome: Outcome) -> Reply {
    let tokens = api_tokens::list(&page.registry, &page.actor).await?;
    render_as(status, &TokensPage { page, tokens, outcome })
}
