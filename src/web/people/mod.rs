//! People and their institutions: signing in, accounts, joining, and the administrators' pages.

mod sign_in;

use actix_web::http::StatusCode;
use askama::Template;

use super::shell::{Reply, Routes, render_as};
use crate::registry::{Error, Problems, Result};

pub fn routes(routes: &mut Routes) {
    sign_in::routes(routes);
}

/// Sets apart what a form can show beside its controls from every other failure.
fn checked<T>(outcome: Result<T>) -> Result<Result<T, Problems>> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Invalid(problems)) => Ok(Err(problems)),
        Err(error) => Err(error),
    }
}

/// A form again, with its problems and all that was typed.
fn render_invalid(form: &impl Template) -> Reply {
    render_as(StatusCode::UNPROCESSABLE_ENTITY, form)
}
