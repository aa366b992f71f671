//! What link checks found out about a record's links. Facts are kept by address, so an edit never
//! makes them wrong: a new address is simply unchecked.

use serde::{Deserialize, Serialize};

use crate::i18n::Message;
use crate::record::{Field, Link, Record, media_type};

/// One bad day does not make a link broken.
const FAILED_RUNS_TO_BREAK: u8 = 2;
/// The width of the previews that Europeana makes.
const THUMBNAIL_WIDTH: u32 = 400;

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LinkRole<'a> {
    Page(Field),
    /// With the media type that the record states.
    Copy(Option<&'a str>),
    Thumbnail,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum LinkProblem {
    Broken(Failure),
    /// The link failed in the latest run only.
    Failing(Failure),
    CopyIsWebPage,
    WrongType {
        stated: String,
        found: String,
    },
    ThumbnailIsNoPicture,
    ThumbnailTooSmall(u32),
}

/// The links that go to Europeana.
pub fn exported_links(record: &Record) -> impl Iterator<Item = (&Link, LinkRole<'_>)> {
    let links = &record.links;
    let field = if links.origin.is_some() { Field::OriginUrl } else { Field::CatalogueUrl };
    let page = links.shown_at().map(|link| (link, LinkRole::Page(field)));
    let copies = links.copies().map(|(link, stated)| (link, LinkRole::Copy(stated)));
    page.into_iter().chain(copies).chain(links.thumbnail.iter().map(|link| (link, LinkRole::Thumbnail)))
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

    pub fn problem(&self, role: LinkRole) -> Option<LinkProblem> {
        match self.failure {
            Some((failure, _)) if self.is_broken() => Some(LinkProblem::Broken(failure)),
            Some((failure, _)) => Some(LinkProblem::Failing(failure)),
            None => self.answer.as_ref()?.problem(role),
        }
    }
}

impl Answer {
    pub(super) fn problem(&self, role: LinkRole) -> Option<LinkProblem> {
        let found = self.media_type.as_deref()?;
        match role {
            LinkRole::Copy(_) if media_type::is_web_page(found) => Some(LinkProblem::CopyIsWebPage),
            LinkRole::Copy(Some(stated)) if !is_same_type(stated, found) => {
                Some(LinkProblem::WrongType { stated: stated.to_owned(), found: found.to_owned() })
            }
            LinkRole::Thumbnail if !found.starts_with("image/") => Some(LinkProblem::ThumbnailIsNoPicture),
            LinkRole::Thumbnail => {
                let width = self.pixels?.width;
                (width < THUMBNAIL_WIDTH).then_some(LinkProblem::ThumbnailTooSmall(width))
            }
            LinkRole::Page(_) | LinkRole::Copy(_) => None,
        }
    }
}

/// Catalogues write `image/jpg` and `audio/x-wav`, and one container holds sound or video alike.
fn is_same_type(one: &str, other: &str) -> bool {
    fn subtype(name: &str) -> &str {
        let own = name.rsplit('/').next().unwrap_or(name).trim_start_matches("x-");
        let usual = media_type::from_extension(own).and_then(|usual| usual.rsplit('/').next());
        usual.unwrap_or(own).trim_start_matches("x-")
    }
    subtype(one) == subtype(other)
}

impl LinkRole<'_> {
    pub fn field(self) -> Field {
        match self {
            Self::Page(field) => field,
            Self::Copy(_) => Field::CopyUrl,
            Self::Thumbnail => Field::ThumbnailUrl,
        }
    }
}

impl Failure {
    fn message(self) -> Message {
        match self {
            Self::Status(status) => Message::new("link-failure-status").with("status", status.to_string()),
            Self::TimedOut => Message::new("link-failure-timed-out"),
            Self::Unreachable => Message::new("link-failure-unreachable"),
            Self::NotPublic => Message::new("link-failure-not-public"),
        }
    }
}

impl LinkProblem {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Broken(_) => "broken",
            Self::Failing(_) => "failing",
            Self::CopyIsWebPage => "copy-is-web-page",
            Self::WrongType { .. } => "wrong-type",
            Self::ThumbnailIsNoPicture => "thumbnail-is-no-picture",
            Self::ThumbnailTooSmall(_) => "thumbnail-too-small",
        }
    }

    pub fn message(&self) -> Message {
        let message = Message::new(format!("link-problem-{}", self.code()));
        match self {
            Self::Broken(failure) | Self::Failing(failure) => message.with("cause", failure.message()),
            Self::WrongType { stated, found } => message.with("stated", stated).with("found", found),
            Self::ThumbnailTooSmall(width) => message.with("width", width).with("least", THUMBNAIL_WIDTH),
            Self::CopyIsWebPage | Self::ThumbnailIsNoPicture => message,
        }
    }
}
