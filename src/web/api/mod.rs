//! The API for other programs, under `/api/v1`, and the page where managers make its tokens.

mod call;
mod check;
mod entities;
mod failure;
mod json;
mod lot_options;
mod lots;
mod openapi;
mod parameters;
mod records;
mod tokens;

use call::answering;

use super::shell::Routes;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/api/v1/openapi.json", answering(openapi::show))
        .get("/api/v1/records", answering(records::search))
        .get("/api/v1/records/{number}", answering(records::show))
        .get("/api/v1/entities", answering(entities::list))
        .get("/api/v1/entities/{code}", answering(entities::show))
        .post("/api/v1/check", answering(check::check))
        .get("/api/v1/lots", answering(lots::list))
        .post("/api/v1/lots", answering(lots::submit))
        .get("/api/v1/lots/{number}", answering(lots::show))
        .get("/api/v1/lots/{number}/entries", answering(lots::entries))
        .post("/api/v1/lots/{number}/apply", answering(lots::apply))
        .post("/api/v1/lots/{number}/cancel", answering(lots::cancel))
        .post("/api/v1/lots/{number}/undo", answering(lots::undo))
        .otherwise("/api/{rest:.*}", failure::unknown_route)
        .get("/tokens", tokens::show)
        .post("/tokens", tokens::create)
        .post("/tokens/{id}/revoke", tokens::revoke);
}
