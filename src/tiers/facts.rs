//! What link checks found out about a record's links. Facts are kept by address, so an edit never
//! makes them wrong: a new address is simply unchecked.

use serde::{Deserialize, Serialize};

use super::{LinkProblem, ManifestPictures, exported_links};
use crate::record::{Link, Record};

/// One bad day does not make a link broken.
const FAILED_RUNS_TO_BREAK: u8 = 2;
/// Europeana follows no more.
pub(super) const MOST_REDIRECTS: u8 = 3;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LinkFacts {
    /// In Unix seconds.
    pub checked_at: i64,
    pub links: Vec<LinkFact>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct LinkFact {
    pub link: Link,
    /// The latest good answer, kept through failures that may pass.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answer: Option<Answer>,
    /// The latest failure, and how many runs in a row have failed, counted until the link is broken.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<(Failure, u8)>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// By the first bytes, else by the server's word.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub media_type: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pixels: Option<Pixels>,
    pub redirects: u8,
    /// Only when the answer was read whole and is a IIIF manifest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub manifest: Option<Box<ManifestPictures>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pixels {
    pub width: u32,
    pub height: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Failure {
    Status(u16),
    TimedOut,
    Unreachable,
    /// A private address, which Europeana cannot reach either.
    NotPublic,
}

impl LinkFacts {
    /// From their stored JSON. Facts that cannot be read are found out again by the next check.
    pub fn read(stored: Option<&str>) -> Self {
        stored.and_then(|json| serde_json::from_str(json).ok()).unwrap_or_default()
    }

    pub fn get(&self, link: &Link) -> Option<&LinkFact> {
        self.links.iter().find(|fact| fact.link == *link)
    }

    pub fn has_broken(&self, record: &Record) -> bool {
        exported_links(record).any(|(link, _)| self.is_broken(link))
    }

    /// Whether a link answers with something else than the record says, or a poor thumbnail.
    pub fn has_unfit(&self, record: &Record) -> bool {
        let mut problems = exported_links(record).filter_map(|(link, role)| self.get(link)?.problem(role));
        problems.any(|problem| !matches!(problem, LinkProblem::Broken(_) | LinkProblem::Failing(_)))
    }

    pub fn is_broken(&self, link: &Link) -> bool {
        self.get(link).is_some_and(LinkFact::is_broken)
    }

    /// Whether Europeana would get nothing from the link.
    pub(super) fn is_out_of_reach(&self, link: &Link) -> bool {
        self.is_broken(link) || self.answer(link).is_some_and(Answer::is_too_far)
    }

    /// The pictures of the record's manifest, if it lacks any of them.
    pub fn pictures_for(&self, record: &Record) -> Option<&ManifestPictures> {
        let manifest = record.links.manifest.as_ref().filter(|manifest| !self.is_broken(manifest))?;
        self.answer(manifest)?.manifest.as_deref().filter(|pictures| pictures.would_add_to(record))
    }

    pub fn add_pictures_to(&self, record: &mut Record) {
        if let Some(pictures) = self.pictures_for(record) {
            pictures.add_to(record);
        }
    }

    pub(super) fn answer(&self, link: &Link) -> Option<&Answer> {
        self.get(link)?.answer.as_ref()
    }

    /// Whether every link is known to work or to be broken.
    pub(super) fn cover(&self, record: &Record) -> bool {
        exported_links(record).all(|(link, _)| self.answer(link).is_some() || self.is_broken(link))
    }
}

impl LinkFact {
    /// What is known once one more run has tried the link.
    pub fn after(earlier: Option<&Self>, link: Link, outcome: Result<Answer, Failure>) -> Self {
        match outcome {
            Ok(answer) => Self { link, answer: Some(answer), failure: None },
            Err(failure) => {
                let runs = earlier.and_then(|fact| fact.failure).map_or(0, |(_, runs)| runs);
                let answer = earlier.and_then(|fact| fact.answer.clone());
                Self {
                    link,
                    answer,
                    failure: Some((failure, FAILED_RUNS_TO_BREAK.min(runs.saturating_add(1)))),
                }
            }
        }
    }

    pub fn is_broken(&self) -> bool {
        self.failure.is_some_and(|(_, runs)| runs >= FAILED_RUNS_TO_BREAK)
    }
}

impl Answer {
    pub(super) fn is_too_far(&self) -> bool {
        self.redirects > MOST_REDIRECTS
    }
}
