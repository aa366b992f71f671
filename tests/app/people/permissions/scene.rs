//! An entity with one of everything that a route can name.

use super::table::Caller;
use crate::people::PDF;
use crate::support::{Client, Site};

/// Part of whatever the entity keeps to itself.
pub const PRIVATE: &str = "segredo";

pub struct Scene {
    site: Site,
    admin: Client,
}

impl Scene {
    pub fn new() -> Self {
        let site = Site::start();
        // Link checks and a harvest get started, so every address is the site's own.
        let url = site.url();
        let lot = format!(
            "origin_id,title,year,language,origin_url\n\
             1,Almanaque,1900,por,{url}/1\n2,Atlas,1901,por,{url}/2\n{PRIVATE},,1902,por,{url}/3\n"
        );
        site.import("bex", lot, &["--rights", "free", "--europeana"]);

        let admin = site.admin();
        let entity = admin.get("/admin/entities/bex");
        entity.form("/agreement").file("file", &format!("{PRIVATE}.pdf"), PDF).submit().is(303);
        entity.form("/act").submit().is(303);
        admin.get("/entity/details").form("/entity/details").set("address", PRIVATE).submit().is(303);
        admin.post("/entity/users", &[("email", &format!("{PRIVATE}@example.org"))]).is(200);
        admin
            .post("/answers", &[("replace_in", "texts"), ("replace_find", PRIVATE), ("save", "yes")])
            .is(303);
        admin.post("/tokens", &[("name", PRIVATE)]).is(200);
        admin.post("/harvests", &[("url", &format!("{url}/oai")), ("name", PRIVATE)]).is(303);
        admin.post("/admin/new-catalogue", &[("code", "bex"), ("name", "Remoto"), ("address", url)]).is(303);
        Self { site, admin }
    }

    pub fn client(&self, caller: Caller) -> Client {
        let site = &self.site;
        let other_manager = || {
            site.run(&["entity", "add", "other", "--name", "Outra"]).succeeds();
            site.member("manager", "other")
        };
        match caller {
            Caller::Visitor => site.visitor(),
            Caller::Cataloguer => site.cataloguer(),
            Caller::Manager => site.member("manager", "bex"),
            Caller::Admin => self.admin.clone(),
            Caller::Program => with_token_of(&self.admin, &site.visitor()),
            Caller::OtherManager => other_manager(),
            Caller::OtherProgram => with_token_of(&other_manager(), &site.visitor()),
            Caller::Suspended => {
                let manager = site.member("manager", "bex");
                let client = with_token_of(&manager, &manager);
                // The decision would also delete the session. One that is left must still open nothing.
                site.sql("UPDATE entity SET status = 'suspended'");
                client
            }
        }
    }

    pub fn path(&self, pattern: &str) -> String {
        let id = || match pattern.split("/{id}").next().unwrap() {
            "/users" => self.site.sql_number("SELECT MIN(id) FROM account WHERE entity_id IS NOT NULL"),
            "/admin/jobs" => self.site.sql_number("SELECT id FROM job WHERE kind = 'tidy-accounts'"),
            _ => 1,
        };
        let values = [
            ("{id}", &*id().to_string()),
            ("{number}", "1"),
            ("{other}", "2"),
            ("{code}", "bex"),
            ("{token}", "guessed"),
            ("{file}", "site.css"),
            ("{part}", "pages"),
        ];
        values.iter().fold(pattern.to_owned(), |path, (name, value)| path.replace(name, value))
    }

    /// Counts that any change to people, entities, sources, records or lots would move.
    pub fn traces(&self) -> [i64; 4] {
        ["audit", "record WHERE version = 1", "lot", "lot WHERE state = 'applied'"]
            .map(|rows| self.site.sql_number(&format!("SELECT COUNT(*) FROM {rows}")))
    }
}

fn with_token_of(manager: &Client, client: &Client) -> Client {
    let token = manager.post("/tokens", &[("name", "Koha")]).is(200).texts("#token").remove(0);
    client.with_header("authorization", &format!("Bearer {token}"))
}
