//! Copy cataloguing: the cataloguer's search, and the administrator's list of catalogues.

mod answers;
mod catalogues;
mod search;

use super::shell::Routes;

pub fn routes(routes: &mut Routes) {
    routes
        .get("/records/copy", search::show)
        .get("/admin/catalogues", catalogues::list)
        .get("/admin/new-catalogue", catalogues::new)
        .post("/admin/new-catalogue", catalogues::add)
        .get("/admin/catalogues/{code}", catalogues::show)
        .post("/admin/catalogues/{code}/test", catalogues::test)
        .post("/admin/catalogues/{code}/on", catalogues::switch_on)
        .post("/admin/catalogues/{code}/off", catalogues::switch_off)
        .post("/admin/catalogues/{code}/remove", catalogues::remove);
}
