//! The record to the fields of UNIMARC or MARC 21, which [`crate::marc`] then writes as bytes.

mod dates;
mod links;
mod marc21;
mod parts;
mod source;
#[cfg(test)]
mod tests;
mod unimarc;

use jiff::Timestamp;

use super::{Installation, Item};
use crate::marc::conventions::{self, label};
use crate::marc::mapping::{Account, first_release};
use crate::marc::{self, Dialect, Tag};
use crate::record::{Level, Profile, Record, ResourceType};
use dates::Dates;
use parts::BLANK;

/// The record without what only the registry knows: its number, its owner and its status.
pub fn describe(record: &Record, dialect: Dialect) -> marc::Record {
    let mut marc = description(record, dialect, &Dates::of(record, " ".repeat(8), None), "");
    sort(&mut marc, dialect);
    marc
}

pub fn to_marc(item: &Item, installation: &Installation, dialect: Dialect) -> marc::Record {
    let Item { record, entity_name, .. } = *item;
    // A converted record was never stored, so it is made today.
    let [created, updated] =
        if item.number.is_some() { [item.created, item.updated] } else { [Timestamp::now(); 2] };
    let day = |time: Timestamp| time.strftime("%Y%m%d").to_string();
    let source = item.source.and_then(|source| source::parse(&source.bytes));
    let account = source.as_ref().map(Account::of);
    let lacks_later_fields = item.source.is_some_and(|source| source.is_of_first_release)
        && account.as_ref().is_some_and(|account| first_release::is_still_as_stored(record, account));
    let dates = Dates::of(record, day(created), account.as_ref());
    let mut marc = description(record, dialect, &dates, entity_name);

    let identifier = installation.identifier.as_deref().unwrap_or_default();
    let number = item.number.map(|number| number.to_string());
    if let Some(number) = number.as_ref().or(record.origin_id.as_ref()) {
        marc.push_control(Tag::new(1), number);
    }
    marc.push_control(Tag::new(5), &updated.strftime("%Y%m%d%H%M%S.0").to_string());
    let country = if item.profile == Profile::Mdc { "ES" } else { "PT" };
    if dialect == Dialect::Unimarc {
        // The entity catalogued the record; this installation issues it.
        marc.push_data(
            Tag::new(801),
            [' ', '0'],
            [('a', country), ('b', entity_name), ('c', &dates.entered)],
        );
    }
    match (dialect, &number) {
        (_, None) => {}
        (Dialect::Unimarc, Some(number)) => {
            let agency = conventions::agency(identifier);
            let version = if lacks_later_fields { "" } else { conventions::EXPORT_VERSION };
            let stamp = [('a', country), ('b', &agency), ('c', &day(updated)), ('h', number), ('2', version)];
            marc.push_data(Tag::new(801), [' ', '3'], stamp);
        }
        (Dialect::Marc21, Some(number)) => {
            marc.push_data(Tag::new(35), BLANK, [('a', conventions::system_number(identifier, number))]);
        }
    }
    if let (Dialect::Unimarc, None, Some(placeholder)) =
        (dialect, &record.links.thumbnail, installation.placeholder())
    {
        marc.push_data(Tag::new(856), ['4', '1'], [('u', placeholder.as_str()), ('2', label::NO_PREVIEW)]);
    }
    marc.push_data(
        Tag::new(958),
        BLANK,
        [
            ('a', entity_name),
            ('b', record.rights.standard_name()),
            ('c', record.object_type.standard_name()),
            ('d', if record.europeana { "1" } else { "" }),
        ],
    );
    sort(&mut marc, dialect);
    // The other format's tags would mean something else here.
    if let Some(account) = account.filter(|account| account.dialect == dialect) {
        marc = source::give_back(&marc, &account, record, identifier, lacks_later_fields);
    }
    if dialect == Dialect::Unimarc {
        unimarc::complete(record, &mut marc);
    }
    sort(&mut marc, dialect);
    marc
}

fn description(record: &Record, dialect: Dialect, dates: &Dates, entity: &str) -> marc::Record {
    let mut marc = marc::Record::new(&leader(record, dialect));
    match dialect {
        Dialect::Unimarc => unimarc::describe(record, dates, &mut marc),
        Dialect::Marc21 => marc21::describe(record, dates, entity, &mut marc),
    }
    links::write(&record.links, dialect, &mut marc);
    marc
}

fn leader(record: &Record, dialect: Dialect) -> [u8; 24] {
    let mut leader = match dialect {
        Dialect::Unimarc => *b"00000nam  2200000   450 ",
        // Unicode, an unknown level of completeness, and no ISBD punctuation.
        Dialect::Marc21 => *b"00000nam a2200000uc 4500",
    };
    leader[6] = match record.resource_type {
        ResourceType::Book | ResourceType::Serial => b'a',
        ResourceType::Image => b'k',
        ResourceType::Map => b'e',
        ResourceType::Score => b'c',
        ResourceType::Music => b'j',
        ResourceType::Sound => b'i',
        ResourceType::Video => b'g',
        ResourceType::Object => b'r',
    };
    leader[7] = match (record.resource_type, record.level) {
        (ResourceType::Serial, _) => b's',
        (_, Level::Collection) => b'c',
        (_, Level::Item) => b'm',
    };
    leader
}

/// By tag, but titles, subjects and authors keep the record's own order within their blocks.
fn sort(marc: &mut marc::Record, dialect: Dialect) {
    marc.sort_by_tag(|tag| match (dialect, tag.number()) {
        (Dialect::Unimarc, Some(500..=545)) => Tag::new(500),
        (_, Some(600..=655)) => Tag::new(600),
        (_, Some(700..=723)) => Tag::new(700),
        _ => tag,
    });
}
