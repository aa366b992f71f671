//! The page that comes before, or in place of, a file that would leave records out.

use actix_web::http::StatusCode;
use askama::Template;

use crate::export::Format;
use crate::registry::downloads::Census;
use crate::web::shell::{Page, Reply, render_as};

#[derive(Template)]
#[template(path = "downloads/left_out.html")]
struct LeftOut<'a> {
    page: &'a Page,
    census: Census,
    format: Format,
    /// The hidden controls that name the selection again.
    selection: Vec<(&'static str, String)>,
}

pub fn explain(page: &Page, census: Census, format: Format, selection: Vec<(&'static str, String)>) -> Reply {
    let status = if census.included(format) == 0 { StatusCode::CONFLICT } else { StatusCode::OK };
    render_as(status, &LeftOut { page, census, format, selection })
}
