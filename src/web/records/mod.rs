//! A record's own pages: its form, its public page and its history.

mod controls;
mod edit;
mod facts;
mod form;
mod form_page;
mod history;
mod inputs;
mod new;
mod relator;
mod schema_org;
mod show;

use super::shell::Routes;
use crate::record::RecordNumber;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/records/new", new::open)
        .post("/records/new", edit::submit_new)
        .get("/records/{number}", show::show)
        .get("/records/{number}/edit", edit::open_stored)
        .post("/records/{number}/edit", edit::submit_stored)
        .get("/records/{number}/history", history::list)
        .post("/records/{number}/restore", history::restore)
        .post("/records/{number}/withdraw", history::withdraw);
}

fn address(number: RecordNumber) -> String {
    format!("/records/{number}")
}
