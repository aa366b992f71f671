//! Fields 003 and 856: which address is the page, the digital copy or the thumbnail.

use super::link_labels::{ABOUT_THE_WORK, COVER, Called};
use super::reading::{REPEAT_WINDOW, Reading};
use super::rule::Use;
use crate::marc::conventions::label;
use crate::marc::{self, Dialect};
use crate::record::{ByteSet, Cause, DigitalCopy, Field, Finding, Link, Links, media_type, text};

#[derive(Default)]
pub struct Pending {
    /// The first table of contents or the like, which is better than no link.
    last_resort: Option<Link>,
}

/// What an 856 says.
#[derive(Default)]
struct Location<'a> {
    relationship: char,
    addresses: Vec<&'a str>,
    format: Option<&'a str>,
    labels: Vec<&'a str>,
    /// The labels, with the link's text and the notes.
    words: Vec<&'a str>,
}

impl<'a> Location<'a> {
    fn of(field: marc::Field<'a>) -> Self {
        let mut location = Self { relationship: field.indicators()[1], ..Self::default() };
        for (code, value) in field.subfields().filter(|(_, value)| !value.trim_start().is_empty()) {
            match code {
                'u' => location.addresses.push(value),
                'q' => _ = location.format.get_or_insert(value),
                '2' | '3' => {
                    location.labels.push(value.trim());
                    location.words.push(value);
                }
                'y' | 'z' => location.words.push(value),
                _ => {}
            }
        }
        location
    }

    fn is_labelled(&self, label: &str) -> bool {
        self.labels.iter().any(|given| given.eq_ignore_ascii_case(label))
    }
}

enum Role {
    Origin,
    Catalogue,
    Copy,
    Thumbnail,
    Manifest,
    ImageService,
    AboutTheWork,
    Unrelated,
}

/// 003 counts only when it is a URL: many systems put their own code there.
pub fn catalogue(reading: &mut Reading, field: marc::Field) -> Use {
    let address = field.value().trim();
    let incoming = &mut reading.incoming;
    if (address.contains("://") || address.starts_with("www.")) && incoming.record.links.catalogue.is_none() {
        let (link, finding) = read(address);
        incoming.record.links.catalogue = link;
        incoming.findings.extend(finding.map(|finding| finding.about(Field::CatalogueUrl)));
    }
    Use::Taken
}

pub fn electronic_location(reading: &mut Reading, field: marc::Field) -> Use {
    let location = Location::of(field);
    if location.is_labelled(label::NO_PREVIEW) {
        return Use::Taken;
    }
    if location.addresses.is_empty() {
        return Use::Unread;
    }
    let (called, stated) = (Called::of(&location.words), location.format.and_then(media_type::parse));
    let mut used = Use::Unread;
    for address in &location.addresses {
        let (link, finding) = read(address);
        let media_type = stated.clone().or_else(|| link.as_ref()?.media_type().map(str::to_owned));
        let role = role(reading, &location, &called, link.as_ref(), media_type.as_deref());
        let about = match role {
            Role::Unrelated => continue,
            Role::Thumbnail => Field::ThumbnailUrl,
            _ => Field::OriginUrl,
        };
        reading.incoming.findings.extend(finding.map(|finding| finding.about(about)));
        let Some(link) = link else { continue };
        let links = &mut reading.incoming.record.links;
        let this = match role {
            Role::Origin => add_origin(links, link),
            Role::Copy => add_copy(links, DigitalCopy { link, media_type }),
            Role::Catalogue => keep_first(&mut links.catalogue, link),
            Role::Thumbnail => keep_first(&mut links.thumbnail, link),
            Role::Manifest => keep_first(&mut links.manifest, link),
            Role::ImageService => keep_first(&mut links.image_service, link),
            Role::AboutTheWork | Role::Unrelated => {
                keep_first(&mut reading.links.last_resort, link);
                Use::Unread
            }
        };
        used = used.max(this);
    }
    used
}

pub fn finish(reading: &mut Reading) {
    let links = &mut reading.incoming.record.links;
    if links.origin.is_none() && links.copy.is_none() {
        links.origin = reading.links.last_resort.take();
    }
}

/// What the address is, or is called, beats the second indicator. The first line that fits decides.
fn role(
    reading: &Reading,
    location: &Location,
    called: &Called,
    link: Option<&Link>,
    kind: Option<&str>,
) -> Role {
    let relationship = location.relationship;
    let is_picture = kind.map(|kind| kind.starts_with("image/"));
    match () {
        _ if reading.is_export && location.is_labelled(label::THUMBNAIL) => Role::Thumbnail,
        _ if location.is_labelled(label::CATALOGUE) && reading.is_export => Role::Catalogue,
        _ if location.is_labelled(label::IMAGE_SERVICE) => Role::ImageService,
        _ if location.is_labelled(label::MANIFEST) || link.is_some_and(Link::is_manifest) => Role::Manifest,
        // A long note may well speak of a cover, so without a picture's type only a short one counts.
        _ if called.is(COVER) && is_picture.unwrap_or_else(|| called.is_short()) => Role::Thumbnail,
        _ if relationship == '2' => Role::Unrelated,
        _ if called.is(ABOUT_THE_WORK) => Role::AboutTheWork,
        _ if relationship == '1' && reading.dialect == Dialect::Unimarc && is_picture != Some(false) => {
            Role::Thumbnail
        }
        _ if location.is_labelled(label::DIGITAL_COPY) => Role::Copy,
        _ if kind.is_some_and(|kind| !media_type::is_web_page(kind)) => Role::Copy,
        _ => Role::Origin,
    }
}

fn read(typed: &str) -> (Option<Link>, Option<Finding>) {
    // Cleaning takes out the direction marks that come with an address pasted from a web page.
    let cleaned = (!typed.is_ascii()).then(|| text::clean(typed));
    let typed = cleaned.as_deref().unwrap_or(typed).trim();
    let address = without_remark(typed);
    match (address.len() < typed.len()).then(|| Link::parse(address)).flatten() {
        Some(link) => {
            let finding = Cause::LINK_REPAIRED.found().with_detail(link.as_str());
            (Some(link), Some(finding))
        }
        None => Link::read(typed),
    }
}

/// A space ends the address, unless what follows reads as the rest of a file's name or path.
fn without_remark(typed: &str) -> &str {
    const MAYBE_SPACES: ByteSet = ByteSet::of(b" ").and(b'\t', b'\r').and(0x80, 0xff);
    let parts = MAYBE_SPACES.is_in(typed).then(|| typed.split_once(char::is_whitespace));
    let Some((address, rest)) = parts.flatten() else { return typed };
    let is_file =
        |text: &str| text.rsplit_once('.').is_some_and(|(_, end)| media_type::from_extension(end).is_some());
    let next = rest.split_whitespace().next().unwrap_or_default();
    let is_aside = next.starts_with(['(', '[', '-', '–']);
    let goes_on = is_file(rest)
        || !is_aside && (next.contains(['/', '=', '&']) || next == rest.trim() && !address.ends_with('/'));
    let has_path = address.matches('/').count() > 2 || address.starts_with("www.") && address.contains('/');
    match goes_on && has_path && !is_file(address) && !rest.contains("://") {
        true => typed,
        false => address.trim_end_matches([',', ';']),
    }
}

fn keep_first(slot: &mut Option<Link>, link: Link) -> Use {
    match slot {
        Some(first) if *first == link => Use::Spare,
        Some(_) => Use::Unread,
        None => {
            *slot = Some(link);
            Use::Taken
        }
    }
}

fn add_origin(links: &mut Links, link: Link) -> Use {
    let is_new =
        !links.origin.iter().chain(&links.other_origins).take(REPEAT_WINDOW).any(|known| *known == link);
    match links.origin {
        None => links.origin = Some(link),
        Some(_) => links.other_origins.extend(is_new.then_some(link)),
    }
    Use::taken_if(is_new)
}

fn add_copy(links: &mut Links, copy: DigitalCopy) -> Use {
    let is_new = !links.copies().take(REPEAT_WINDOW).any(|(known, _)| *known == copy.link);
    match links.copy {
        None => (links.copy, links.copy_type) = (Some(copy.link), copy.media_type),
        Some(_) => links.other_copies.extend(is_new.then_some(copy)),
    }
    Use::taken_if(is_new)
}
