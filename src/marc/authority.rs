//! Where the two formats say which authority record a name or a subject comes from.

use super::{Dialect, Field};
use crate::record::{Link, text};

/// The scheme of a Dewey number, which has a tag of its own.
pub const DEWEY: &str = "ddc";

pub const ISNI: &str = "https://isni.org/isni/";

/// The lists of headings that MARC 21 names by a second indicator.
pub const SCHEMES: [(char, &str); 6] =
    [('0', "lcsh"), ('1', "lcshac"), ('2', "mesh"), ('3', "nal"), ('5', "cash"), ('6', "rvm")];

/// What stands before a number of a file that has addresses.
const PREFIXES: [(&str, &str); 5] = [
    ("(isni)", ISNI),
    ("isni", ISNI),
    ("(viaf)", "http://viaf.org/viaf/"),
    ("viaf", "http://viaf.org/viaf/"),
    ("(wikidata)", "http://www.wikidata.org/entity/"),
];

/// A name's number in the library's own file, and its address, of which one that Europeana knows is best.
pub fn of_name(field: Field, dialect: Dialect) -> (Option<String>, Option<Link>) {
    let number = references(field, dialect).find(|raw| address(raw).is_none());
    let is_known = |link: &Link| {
        ["viaf.org/", "wikidata.org/", "isni.org/"].iter().any(|host| link.as_str().contains(host))
    };
    let link = references(field, dialect).filter_map(address).min_by_key(|link| !is_known(link));
    (number.map(text::clean).and_then(text::non_empty), link)
}

/// A subject's scheme and address. Where each element of a heading has its own, none is the whole's.
pub fn of_subject(field: Field, dialect: Dialect) -> (Option<String>, Option<Link>) {
    let indicator = (dialect == Dialect::Marc21).then(|| field.indicators()[1]);
    let by_indicator = SCHEMES.iter().find(|(code, _)| Some(*code) == indicator);
    let scheme = by_indicator.map(|(_, scheme)| *scheme).or_else(|| field.get('2'));
    let mut links = references(field, dialect).filter_map(address);
    let is_subdivided = || field.subfields().any(|(code, _)| "jvxyz".contains(code));
    let link = links.next().filter(|_| links.next().is_none() || !is_subdivided());
    (scheme.map(text::clean).and_then(text::non_empty), link)
}

fn references(field: Field<'_>, dialect: Dialect) -> impl Iterator<Item = &str> {
    let codes = if dialect == Dialect::Unimarc { ['3', 'o'] } else { ['0', '1'] };
    field.subfields().filter(move |(code, _)| codes.contains(code)).map(|(_, raw)| raw.trim())
}

fn address(raw: &str) -> Option<Link> {
    let numbered = PREFIXES.iter().find_map(|(prefix, start)| {
        let number = raw
            .get(..prefix.len())?
            .eq_ignore_ascii_case(prefix)
            .then(|| raw[prefix.len()..].replace([' ', ':'], ""))?;
        let is_number = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_alphanumeric());
        is_number.then(|| Link::parse(&format!("{start}{number}")))?
    });
    numbered.or_else(|| Link::parse(raw.trim_start_matches("(uri)")))
}
