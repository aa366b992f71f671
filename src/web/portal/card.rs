//! How a record is summed up in a list.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::record::{Author, ObjectType, Record};
use crate::registry::search::Found;
use crate::search::View;
use crate::web::shell::Page;

const LONGEST_TITLE: usize = 220;

#[derive(Template)]
#[template(path = "portal/cards.html")]
pub struct Cards {
    page: Page,
    records: Vec<Found>,
    view: View,
}

impl HtmlSafe for Cards {}

impl Cards {
    pub fn new(page: &Page, records: Vec<Found>, view: View) -> Self {
        Self { page: page.clone(), records, view }
    }
}

/// The lines of a record in any list.
pub trait Summary {
    fn short_title(&self) -> String;
    /// The record's author and imprint, where it has them.
    fn lines(&self) -> Vec<String>;
    fn is_intention(&self) -> bool;
}

impl Summary for Record {
    fn short_title(&self) -> String {
        let title = self.full_title();
        let Some((end, _)) = title.char_indices().nth(LONGEST_TITLE) else { return title };
        format!("{}…", title[..end].rsplit_once(' ').map_or(&title[..end], |(words, _)| words))
    }

    fn lines(&self) -> Vec<String> {
        let author =
            self.first_author().map(Author::heading).or_else(|| self.first_responsibility.first().cloned());
        let issuer =
            joined([self.places.first().cloned(), self.publishers_of_original().first().cloned()], " : ");
        let imprint = joined([issuer, self.known_year().map(String::from)], ", ");
        author.into_iter().chain(imprint).collect()
    }

    fn is_intention(&self) -> bool {
        self.object_type == ObjectType::Intention
    }
}

fn joined(parts: [Option<String>; 2], separator: &str) -> Option<String> {
    parts.into_iter().flatten().reduce(|before, after| format!("{before}{separator}{after}"))
}
