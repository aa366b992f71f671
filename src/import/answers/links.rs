//! Gives each of a record's links the role that its kind was said to have.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::link_kind;
use crate::import::interpret::{self, addresses};
use crate::record::{DigitalCopy, Field, Incoming, Link, Links, Term, coded};

coded! {
    pub enum LinkUse in "link-use" {
        Page = "page",
        Copy = "copy",
        Thumbnail = "thumbnail",
        Unused = "unused",
    }
}

impl LinkUse {
    /// Every link that has a role. One link may have two.
    pub(super) fn in_links(links: &Links) -> impl Iterator<Item = (&Link, Self)> {
        let pages = links.origin.iter().chain(&links.other_origins).map(|link| (link, Self::Page));
        let copies = links.copies().map(|(link, _)| (link, Self::Copy));
        pages.chain(copies).chain(links.thumbnail.iter().map(|link| (link, Self::Thumbnail)))
    }
}

/// Every address that the record's source gave, used or not, with its kind.
pub fn kinds_in(Incoming { record, spare_links, .. }: &Incoming) -> Vec<(Link, String)> {
    let may_link = |term| matches!(term, Term::Identifier | Term::Relation | Term::Source | Term::HasFormat);
    let mentioned =
        record.dc.values().filter(|&(term, _)| may_link(term)).flat_map(|(_, value)| addresses(value));
    let all =
        LinkUse::in_links(&record.links).map(|(link, _)| link).chain(spare_links).cloned().chain(mentioned);
    let mut seen: HashSet<Link> = record.links.manifest.iter().cloned().collect();
    let with_kind = |link| {
        let kind = link_kind::of(&link);
        (link, kind)
    };
    all.filter(|link| seen.insert(link.clone())).map(with_kind).collect()
}

pub fn assign(answers: &BTreeMap<String, LinkUse>, kinds: &[(Link, String)], incoming: &mut Incoming) {
    let taught: HashMap<&Link, LinkUse> =
        kinds.iter().filter_map(|(link, kind)| Some((link, *answers.get(kind)?))).collect();
    if taught.is_empty() {
        return;
    }
    let said = |role| {
        let taught = &taught;
        kinds.iter().map(|(link, _)| link).filter(move |link| taught.get(link) == Some(&role)).cloned()
    };
    let is_untaught = |link: &Link| !taught.contains_key(link);
    let Incoming { record, carried, spare_links, .. } = incoming;
    let before = record.links.clone();
    let links = &mut record.links;

    links.thumbnail = said(LinkUse::Thumbnail).next().or(links.thumbnail.take().filter(is_untaught));

    links.other_origins.retain(|link| taught.get(link).is_none_or(|&role| role == LinkUse::Page));
    let rest = before.origin.iter().chain(&links.other_origins).chain(&*spare_links);
    let page = said(LinkUse::Page).chain(rest.filter(|link| is_untaught(link)).cloned()).next();
    links.other_origins.retain(|link| Some(link) != page.as_ref());
    links.origin = page;

    let stated: HashMap<&Link, &str> =
        before.copies().filter_map(|(link, name)| Some((link, name?))).collect();
    let kept = before.copies().map(|(link, _)| link.clone()).filter(is_untaught);
    let mut copies = said(LinkUse::Copy).chain(kept).map(|link| DigitalCopy {
        media_type: stated.get(&link).copied().or(link.media_type()).map(Into::into),
        link,
    });
    (links.copy, links.copy_type) =
        copies.next().map_or((None, None), |copy| (Some(copy.link), copy.media_type));
    links.other_copies = copies.collect();

    // A role that was given, confirmed or taken away here must not come back from the stored record.
    let touched = LinkUse::in_links(&before).filter(|(link, _)| !is_untaught(link)).map(|(_, role)| role);
    for role in touched.chain(taught.values().copied()) {
        let fields: &[Field] = match role {
            LinkUse::Page => &[Field::OriginUrl],
            LinkUse::Copy => &[Field::CopyUrl, Field::CopyType, Field::OtherCopies],
            LinkUse::Thumbnail => &[Field::ThumbnailUrl],
            LinkUse::Unused => &[],
        };
        *carried = fields.iter().fold(*carried, |carried, &field| carried.with(field));
    }
}

/// What a link of this kind probably is, by words too weak for a rule.
pub fn guess(link: &Link, kind: &str) -> Option<LinkUse> {
    const SMALL: &[&str] = &["small", "mini", "miniatura", "miniaturas", "preview", "capa", "cover", "tn"];
    const FILE: &[&str] =
        &["img", "image", "imagem", "file", "ficheiro", "download", "bitstream", "vault", "pdf"];
    let may_be_picture = link.media_type().is_none_or(|name| name.starts_with("image/"));
    if interpret::is_thumbnail(link) || may_be_picture && interpret::has_word(link, SMALL) {
        return Some(LinkUse::Thumbnail);
    }
    // OJS shows an article's file at the article's own address, followed by the file's number.
    (interpret::has_word(link, FILE) || kind.ends_with("/article/view/*/*")).then_some(LinkUse::Copy)
}
