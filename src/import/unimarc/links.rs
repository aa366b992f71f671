//! Fields 003 and 856: which address is the page, the digital copy or the thumbnail.

use super::REPEAT_WINDOW;
use crate::marc::{self, unimarc};
use crate::record::{DigitalCopy, Field, Finding, Link, Links, media_type, text};

/// 003 counts only when it is a URL: many systems put their own code there.
pub fn catalogue(field: marc::Field, links: &mut Links, findings: &mut Vec<Finding>) {
    let address = field.value().trim();
    let looks_like_one = address.contains("://") || address.starts_with("www.");
    if looks_like_one && links.catalogue.is_none() {
        links.catalogue = read(address, Field::CatalogueUrl, findings);
    }
}

pub fn electronic_location(field: marc::Field, links: &mut Links, findings: &mut Vec<Finding>) {
    let is_labelled = |label: &str| field.all('2').any(|given| given.trim().eq_ignore_ascii_case(label));
    let relationship = field.indicators()[1];
    if relationship == '2' || is_labelled(unimarc::NO_PREVIEW) {
        return;
    }
    for address in field.all('u').filter(|address| !address.trim().is_empty()) {
        if relationship == '1' {
            let link = read(address, Field::ThumbnailUrl, findings);
            links.thumbnail = links.thumbnail.take().or(link);
            continue;
        }
        let Some(link) = read(address, Field::OriginUrl, findings) else { continue };
        let stated = field.get('q').and_then(media_type::parse);
        let media_type = stated.or_else(|| link.media_type().map(str::to_owned));
        if is_labelled(unimarc::DIGITAL_COPY)
            || media_type.as_deref().is_some_and(|named| !media_type::is_web_page(named))
        {
            add_copy(links, DigitalCopy { link, media_type });
        } else {
            add_origin(links, link);
        }
    }
}

fn read(address: &str, field: Field, findings: &mut Vec<Finding>) -> Option<Link> {
    // Cleaning takes out the direction marks that come with an address pasted from a web page.
    let (link, finding) =
        if address.is_ascii() { Link::read(address) } else { Link::read(&text::clean(address)) };
    findings.extend(finding.map(|finding| finding.about(field)));
    link
}

fn add_origin(links: &mut Links, link: Link) {
    if links.origin.is_none() {
        links.origin = Some(link);
    } else if !links.origin.iter().chain(&links.other_origins).take(REPEAT_WINDOW).any(|known| *known == link)
    {
        links.other_origins.push(link);
    }
}

fn add_copy(links: &mut Links, copy: DigitalCopy) {
    if links.copy.is_none() {
        (links.copy, links.copy_type) = (Some(copy.link), copy.media_type);
    } else if !links.copies().take(REPEAT_WINDOW).any(|(known, _)| *known == copy.link) {
        links.other_copies.push(copy);
    }
}
