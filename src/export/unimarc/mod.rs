//! The record to UNIMARC, to be written as ISO 2709 or MarcXchange by [`crate::marc`].

mod description;
mod source;

use jiff::Timestamp;

pub use description::describe;

use crate::marc::{self, Tag, unimarc};
use crate::record::{Record, RecordNumber};

/// What the registry knows about a record besides its description.
pub struct Provenance<'a> {
    pub number: RecordNumber,
    /// The owning entity's name.
    pub entity: &'a str,
    /// This installation's identifier, by which it knows its own exports.
    pub installation: &'a str,
    pub created: Timestamp,
    pub updated: Timestamp,
    /// The picture that stands for no thumbnail.
    pub placeholder_url: Option<&'a str>,
    /// The record as it arrived. Only for its owner: unmapped fields hold staff notes.
    pub source: Option<&'a [u8]>,
}

const BLANK: [char; 2] = [' ', ' '];

pub fn to_marc(record: &Record, provenance: &Provenance) -> marc::Record {
    let Provenance { entity, installation, created, updated, .. } = *provenance;
    let number = provenance.number.to_string();
    let date = updated.strftime("%Y%m%d").to_string();
    let mut marc = description::describe_as_of(record, &created.strftime("%Y%m%d").to_string());

    marc.push_control(Tag::new(1), &number);
    marc.push_control(Tag::new(5), &updated.strftime("%Y%m%d%H%M%S.0").to_string());
    // The entity catalogued the record; this installation issues it.
    marc.push_data(Tag::new(801), [' ', '0'], [('b', entity)]);
    marc.push_data(
        Tag::new(801),
        [' ', '3'],
        [('b', &unimarc::agency(installation)), ('c', &date), ('h', &number)],
    );
    if let (None, Some(placeholder)) = (&record.links.thumbnail, provenance.placeholder_url) {
        marc.push_data(Tag::new(856), ['4', '1'], [('u', placeholder), ('2', unimarc::NO_PREVIEW)]);
    }
    marc.push_data(
        Tag::new(958),
        BLANK,
        [
            ('a', entity),
            ('b', record.rights.standard_name()),
            ('c', record.object_type.standard_name()),
            ('d', if record.europeana { "1" } else { "" }),
        ],
    );
    if let Some(bytes) = provenance.source {
        source::add_unmapped(bytes, record, installation, &mut marc);
    }
    // Subjects and authors keep the record's own order within their blocks.
    marc.sort_by_tag(|tag| match tag.number() {
        Some(600..=610) => Tag::new(600),
        Some(700..=722) => Tag::new(700),
        _ => tag,
    });
    marc
}
