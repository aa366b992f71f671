//! The changes that would lift the most records, each with a way to make it for all of them at once.

use std::cmp::Reverse;

use crate::export::Format;
use crate::record::Coded;
use crate::registry::quality::Report;
use crate::search::{Facet, Query};
use crate::tiers::{Change, Problem};

const SHOWN: usize = 3;
const SHEET: &str = "/export";

pub struct Action {
    pub change: Change,
    pub count: u64,
    /// Finds the records.
    pub query: Query,
    pub remedy: Remedy,
}

/// A form that is posted with the records' search as its `filter`.
pub struct Remedy {
    pub path: &'static str,
    pub control: Option<(&'static str, &'static str)>,
    /// The translation key of its button, whose hint says what follows.
    pub key: &'static str,
}

impl Action {
    /// Of two that lift as many, one that a batch edit can make comes first. A suggestion is not repeated.
    pub fn best(report: &Report, suggested: &[Self]) -> Vec<Self> {
        let action = |&change: &Change| Self {
            change,
            count: report.counts.get(Facet::Advice, change.code()),
            query: report.query.with(Facet::Advice, change.code()),
            remedy: Remedy::of(change),
        };
        let mut actions: Vec<Self> =
            Change::ALL.iter().map(action).filter(|action| action.count > 0).collect();
        actions.retain(|action| {
            !suggested.iter().any(|other| (other.change, other.count) == (action.change, action.count))
        });
        actions.sort_by_key(|action| (Reverse(action.count), action.remedy.path == SHEET));
        actions.truncate(SHOWN);
        actions
    }

    /// What the registry suggests for records, whether or not it lifts their tiers.
    pub fn suggested(report: &Report) -> Vec<Self> {
        let suggestions = [
            (Problem::PublicDomain, Change::PublicDomain),
            (Problem::ManifestPictures, Change::ManifestPictures),
        ];
        let action = |(problem, change): (Problem, Change)| Self {
            change,
            count: report.counts.get(Facet::Problem, problem.code()),
            query: report.query.with(Facet::Problem, problem.code()),
            remedy: Remedy::of(change),
        };
        suggestions.into_iter().map(action).filter(|action| action.count > 0).collect()
    }
}

impl Remedy {
    fn of(change: Change) -> Self {
        let preview =
            |control| Self { path: "/batch", control: Some((control, "yes")), key: "remedy-preview" };
        match change {
            Change::PublicDomain => preview("public_domain"),
            Change::ManifestPictures => preview("manifest_pictures"),
            Change::MendLinks
            | Change::Statement
            | Change::OpenLicence
            | Change::Language
            | Change::CataloguingLanguage => Self { path: "/batch/new", control: None, key: "remedy-batch" },
            // Each record needs a value of its own.
            Change::Pdf
            | Change::LargeImage
            | Change::Audio
            | Change::LargeVideo
            | Change::Year
            | Change::AuthorDates
            | Change::Author
            | Change::Publisher
            | Change::Subject
            | Change::Note => {
                Self { path: SHEET, control: Some(("format", Format::Xlsx.code())), key: "remedy-sheet" }
            }
        }
    }
}
