//! The content tier: the lower of what the licence allows and what the best linked file earns.

use super::{LinkFacts, Pixels};
use crate::record::{EuropeanaType, Link, Record, RightsStatement, coded};

coded! {
    pub enum ContentTier in "content-tier" {
        Zero = "0",
        One = "1",
        Two = "2",
        Three = "3",
        Four = "4",
    }
}

const VIDEO_LINES: u32 = 480;

impl ContentTier {
    pub(super) fn of(record: &Record, facts: &LinkFacts) -> Self {
        Self::of_licence(record).min(Self::of_links(record, facts))
    }

    fn of_licence(record: &Record) -> Self {
        match record.rights_statement.as_ref().map(RightsStatement::family) {
            Some("pdm" | "cc0" | "by" | "by-sa") => Self::Four,
            None | Some("inc" | "inc-ow-eu" | "cne") => Self::Two,
            Some(_) => Self::Three,
        }
    }

    fn of_links(record: &Record, facts: &LinkFacts) -> Self {
        let kind = record.resource_type.europeana_type();
        let links = &record.links;
        let has_page = links.shown_at().is_some_and(|page| !facts.is_out_of_reach(page));
        let is_embedded =
            links.copy.as_ref().is_some_and(|copy| is_embeddable(copy) && !facts.is_out_of_reach(copy));
        let floor = match kind {
            EuropeanaType::Sound | EuropeanaType::Video if is_embedded => Self::Four,
            EuropeanaType::Text | EuropeanaType::Sound | EuropeanaType::Video if has_page => Self::One,
            _ => Self::Zero,
        };
        let working = links.copies().filter(|(link, _)| !facts.is_out_of_reach(link));
        working.map(|(link, stated)| Self::of_copy(kind, link, stated, facts)).fold(floor, Self::max)
    }

    /// A file that has not been measured is taken to be large enough.
    fn of_copy(kind: EuropeanaType, link: &Link, stated: Option<&str>, facts: &LinkFacts) -> Self {
        let answer = facts.answer(link);
        let found = answer.and_then(|answer| answer.media_type.as_deref());
        let pixels = answer.and_then(|answer| answer.pixels);
        let media_type = found.or(stated).or_else(|| link.media_type()).unwrap_or_default();
        match (kind, media_type.split_once('/')) {
            (EuropeanaType::Text, Some((_, "pdf"))) | (EuropeanaType::Sound, Some(("audio", _))) => {
                Self::Four
            }
            (EuropeanaType::Text | EuropeanaType::Image, Some(("image", _))) => {
                pixels.map_or(Self::Four, Self::of_image)
            }
            (EuropeanaType::Video, Some(("video", _))) => match pixels {
                Some(Pixels { height: ..VIDEO_LINES, .. }) => Self::One,
                _ => Self::Four,
            },
            _ => Self::Zero,
        }
    }

    fn of_image(pixels: Pixels) -> Self {
        match u64::from(pixels.width) * u64::from(pixels.height) {
            ..100_000 => Self::Zero,
            100_000..420_000 => Self::One,
            420_000..950_000 => Self::Two,
            950_000.. => Self::Four,
        }
    }
}

/// Whether Europeana plays this page's recording in its own viewer.
pub(super) fn is_embeddable(link: &Link) -> bool {
    let Some((host, path)) = link.as_str().split_once("://").and_then(|(_, rest)| rest.split_once('/'))
    else {
        return false;
    };
    match host.to_ascii_lowercase().trim_start_matches("www.") {
        "youtube.com" | "m.youtube.com" => {
            ["watch", "v/", "embed/"].iter().any(|start| path.starts_with(start))
        }
        "youtu.be" | "vimeo.com" | "player.vimeo.com" | "soundcloud.com" => !path.is_empty(),
        _ => false,
    }
}
