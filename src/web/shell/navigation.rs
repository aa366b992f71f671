//! The links at the top of each page, by who is looking.

use askama::Template;
use askama::filters::HtmlSafe;

use super::{Page, help_topics};

#[derive(Template)]
#[template(path = "layout/masthead.html")]
pub struct Masthead<'a> {
    page: &'a Page,
}

impl HtmlSafe for Masthead<'_> {}

struct Item {
    path: String,
    label: String,
    is_current: bool,
}

impl Page {
    pub fn masthead(&self) -> Masthead<'_> {
        Masthead { page: self }
    }
}

impl Masthead<'_> {
    fn main_links(&self) -> Vec<Item> {
        let public = [("/search", "search"), ("/partners", "partners"), ("/figures", "figures")];
        let personal = match self.page.actor.user {
            Some(_) => [("/account", "account"), ("/logout", "sign-out")],
            None => [("/join", "join"), ("/login", "sign-in")],
        };
        let mut items = self.items(&[&public[..], &[("/help", "help")], &personal].concat());
        items[public.len()].path.extend(help_topics::of(&self.page.path).map(|topic| format!("#{topic}")));
        items
    }

    fn member_links(&self) -> Vec<Item> {
        let mut links = vec![("/members", "records")];
        if let Some(entity) = &self.page.actor.entity {
            links.extend([
                ("/records/new", "new-record"),
                ("/records/copy", "copy"),
                ("/lots", "lots"),
                ("/check", "check"),
                ("/quality", "quality"),
                ("/export", "export"),
            ]);
            if self.page.actor.is_manager_of(entity.id) {
                links.extend([("/harvests", "harvests"), ("/entity", "entity"), ("/tokens", "tokens")]);
            }
        } else {
            links.extend([("/lots", "lots"), ("/export", "export")]);
        }
        self.items(&links)
    }

    fn admin_links(&self) -> Vec<Item> {
        self.items(&[
            ("/admin/entities", "entities"),
            ("/admin/users", "users"),
            ("/admin/quality", "all-quality"),
            ("/admin/catalogues", "catalogues"),
            ("/admin/audit", "audit"),
            ("/admin/jobs", "jobs"),
            ("/admin/settings", "settings"),
        ])
    }

    fn items(&self, links: &[(&'static str, &str)]) -> Vec<Item> {
        let item = |&(path, name): &(&'static str, &str)| Item {
            path: path.to_owned(),
            label: self.page.t(format!("nav-{name}")),
            is_current: self.page.path.starts_with(path),
        };
        links.iter().map(item).collect()
    }
}
