//! A record's links as 856 fields, each labelled so that it reads back as what it is.

use crate::marc::conventions::label;
use crate::marc::{self, Dialect, Tag};
use crate::record::{Link, Links, media_type};

pub fn write(links: &Links, dialect: Dialect, marc: &mut marc::Record) {
    if let (Dialect::Unimarc, Some(link)) = (dialect, &links.catalogue) {
        marc.push_control(Tag::new(3), link.as_str());
    }
    let mut location = |relationship, link: &Link, media_type: &str, label: &str| {
        let [before, after] = if dialect == Dialect::Marc21 { [label, ""] } else { ["", label] };
        let subfields = [('3', before), ('u', link.as_str()), ('q', media_type), ('2', after)];
        marc.push_data(Tag::new(856), ['4', relationship], subfields);
    };
    links
        .origin
        .iter()
        .chain(&links.other_origins)
        .for_each(|link| location('0', link, media_type::HTML, ""));
    links
        .copies()
        .for_each(|(link, kind)| location('0', link, kind.unwrap_or_default(), label::DIGITAL_COPY));
    // MARC 21's second indicator 1 is a version of the work, and UNIMARC's a thumbnail.
    let thumbnail = if dialect == Dialect::Marc21 { '2' } else { '1' };
    links.thumbnail.iter().for_each(|link| location(thumbnail, link, "", label::THUMBNAIL));
    links.manifest.iter().for_each(|link| location('2', link, "", label::MANIFEST));
    links.image_service.iter().for_each(|link| location('2', link, "", label::IMAGE_SERVICE));
    if let (Dialect::Marc21, Some(link)) = (dialect, &links.catalogue) {
        location('2', link, "", label::CATALOGUE);
    }
}
