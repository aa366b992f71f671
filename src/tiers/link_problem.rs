//! The role that a link plays in a record, and what can be wrong with its answer in that role.

use super::content::is_embeddable;
use super::facts::MOST_REDIRECTS;
use super::{Answer, Failure, LinkFact};
use crate::i18n::Message;
use crate::record::{Field, Link, Record, media_type};

/// The width of the previews that Europeana makes.
const THUMBNAIL_WIDTH: u32 = 400;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LinkRole<'a> {
    Page(Field),
    /// With the media type that the record states.
    Copy(Option<&'a str>),
    Thumbnail,
    Manifest,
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
    NotManifest,
    TooManyRedirects(u8),
}

/// The links that go to Europeana.
pub fn exported_links(record: &Record) -> impl Iterator<Item = (&Link, LinkRole<'_>)> {
    let links = &record.links;
    let field = if links.origin.is_some() { Field::OriginUrl } else { Field::CatalogueUrl };
    let page = links.shown_at().map(|link| (link, LinkRole::Page(field)));
    let copies = links.copies().map(|(link, stated)| (link, LinkRole::Copy(stated)));
    let thumbnail = links.thumbnail.iter().map(|link| (link, LinkRole::Thumbnail));
    let manifest = links.manifest.iter().map(|link| (link, LinkRole::Manifest));
    page.into_iter().chain(copies).chain(thumbnail).chain(manifest)
}

impl LinkFact {
    pub fn problem(&self, role: LinkRole) -> Option<LinkProblem> {
        match self.failure {
            Some((failure, _)) if self.is_broken() => Some(LinkProblem::Broken(failure)),
            Some((failure, _)) => Some(LinkProblem::Failing(failure)),
            None if matches!(role, LinkRole::Copy(_)) && is_embeddable(&self.link) => None,
            None => self.answer.as_ref()?.problem(role),
        }
    }
}

impl Answer {
    pub(super) fn problem(&self, role: LinkRole) -> Option<LinkProblem> {
        if self.is_too_far() {
            return Some(LinkProblem::TooManyRedirects(self.redirects));
        }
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
            LinkRole::Manifest if self.manifest.is_none() => Some(LinkProblem::NotManifest),
            LinkRole::Page(_) | LinkRole::Copy(_) | LinkRole::Manifest => None,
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
            Self::Manifest => Field::ManifestUrl,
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
            Self::NotManifest => "not-a-manifest",
            Self::TooManyRedirects(_) => "too-many-redirects",
        }
    }

    pub fn message(&self) -> Message {
        let message = Message::new(format!("link-problem-{}", self.code()));
        match self {
            Self::Broken(failure) | Self::Failing(failure) => message.with("cause", failure.message()),
            Self::WrongType { stated, found } => message.with("stated", stated).with("found", found),
            Self::ThumbnailTooSmall(width) => message.with("width", width).with("least", THUMBNAIL_WIDTH),
            Self::TooManyRedirects(count) => {
                message.with("count", u32::from(*count)).with("most", u32::from(MOST_REDIRECTS))
            }
            Self::CopyIsWebPage | Self::ThumbnailIsNoPicture | Self::NotManifest => message,
        }
    }
}
