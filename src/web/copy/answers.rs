//! What the catalogues answered, with enough of each record to tell one edition from another.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::record::Record;
use crate::registry::copy::{Answer, Outcome, RECORDS_ASKED};
use crate::web::portal::card::Summary;
use crate::web::shell::Page;

#[derive(Template)]
#[template(path = "copy/answers.html")]
pub struct Answers {
    pub page: Page,
    pub answers: Vec<Answer>,
    /// Whether a record leads to the form. In a test, it is only shown.
    pub can_be_chosen: bool,
}

impl HtmlSafe for Answers {}

impl Answers {
    pub fn any(&self, test: fn(&Outcome) -> bool) -> bool {
        self.answers.iter().any(|answer| test(&answer.outcome))
    }

    fn details(&self, record: &Record) -> String {
        let numbers = [("ISBN", &record.isbns), ("ISSN", &record.issns)];
        let numbers = numbers.into_iter().filter_map(|(kind, all)| Some(format!("{kind} {}", all.first()?)));
        let mut details = vec![self.page.label(&record.resource_type)];
        details.extend([record.editions.first(), record.extents.first()].into_iter().flatten().cloned());
        details.extend(record.series.first().map(ToString::to_string));
        details.extend(numbers);
        details.join(" · ")
    }
}
