//! People and their institutions: signing in, accounts, joining, and the administrators' pages.

mod account;
mod audit;
mod entity;
mod entity_form;
mod join;
mod links;
mod qr;
mod queue;
mod request;
mod review;
mod settings;
mod sign_in;
mod two_step;
mod users;
mod view;

use super::shell::Routes;

pub fn routes(routes: &mut Routes) {
    for area in [
        sign_in::routes,
        links::routes,
        account::routes,
        two_step::routes,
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
