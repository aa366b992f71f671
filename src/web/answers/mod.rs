//! What an entity teaches us about its exports: the questions in a preview, and the page of what is remembered.

mod questions;
mod remembered;
mod replacement;

use super::shell::Routes;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/answers", remembered::show)
        .post("/answers", remembered::add_replacement)
        .post("/answers/{id}/forget", remembered::forget);
}
