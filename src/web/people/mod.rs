//! People and their institutions: signing in, accounts, joining, and the administrators' pages.

mod account;
mod audit;
mod entity;
mod entity_form;
mod join;
mod links;
mod queue;
mod request;
mod review;
mod settings;
mod sign_in;
mod users;
mod view;

use actix_web::http::StatusCode;
use askama::Template;

use super::shell::{Reply, Routes, render_as};
use crate::registry::{Error, Problems, Result};

pub fn routes(routes: &mut Routes) {
    for area in [
        sign_in::routes,
        links::routes,
        account::routes,
        join::routes,
        request::routes,
        entity::routes,
        users::routes,
        queue::routes,
        entity_form::routes,
        review::routes,
        audit::routes,
        settings::routes,
    ] {
        area(routes);
    }
}

/// Sets apart what a form can show beside its controls from every other failure.
fn checked<T>(outcome: Result<T>) -> Result<Result<T, Problems>> {
    match outcome {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Invalid(problems)) => Ok(Err(problems)),
        Err(error) => Err(error),
    }
}

/// A page with a form: as 422 when it has problems to show.
fn render_form(page: &impl Template, problems: &Problems) -> Reply {
    render_as(if problems.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY }, page)
}
