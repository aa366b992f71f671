//! The demo's records, written as text.
//!
//! A file has a paragraph for each record and a `field: value` line for each value, spelt as in a sheet.
//! Its first paragraph holds what the others share. `picture` names a thumbnail, `file` a copy's
//! extension, and `library` the place of a call number.

use crate::import::interpret;
use crate::record::{Coded, Field, Holding, Link, ObjectType, Record};
use crate::registry::Settings;
use crate::registry::catalogue::defaults;
use crate::sheet::notation::author;
use crate::store::entities::Entity;

/// Below the base URL.
pub const PICTURES: &str = "/static/demo-";

type Lines<'a> = Vec<(&'a str, &'a str)>;

/// Origin numbers are `{prefix}-1` and so on, and links are on the entity's host under `example.org`.
pub fn records(file: &str, prefix: &str, entity: &Entity, settings: &Settings) -> Vec<Record> {
    let lines: Vec<&str> = file.lines().collect();
    let mut paragraphs = lines.split(|line| line.is_empty()).map(named_values);
    let shared = paragraphs.next().unwrap_or_default();
    let work = |(own, number): (Lines, u32)| {
        let values = |name: &str| -> Vec<&str> {
            let lines = if own.iter().any(|line| line.0 == name) { &own } else { &shared };
            lines.iter().filter(|line| line.0 == name).map(|line| line.1).collect()
        };
        let first = |name| values(name).first().copied();
        let mut record = defaults::of(entity);
        for field in Field::ALL.iter().filter(|field| first(field.code()).is_some()) {
            field.fill(&mut record, values(field.code()));
        }
        let authors = values(Field::Authors.code()).into_iter().enumerate();
        record.authors = authors.map(|(at, name)| author::read(name, author::usual_role(at))).collect();
        if let (Some(library), [holding]) = (first("library"), &mut record.holdings[..]) {
            *holding = Holding { library: library.to_owned(), ..holding.clone() };
        }
        record.year = record.known_year();
        let named = record.dc.types.iter().find_map(|word| interpret::type_named(word));
        record.resource_type = named.unwrap_or(record.resource_type);

        let address = format!("https://{}.example.org/digital/{prefix}-{number}", entity.code);
        record.origin_id = Some(format!("{prefix}-{number}"));
        let links = &mut record.links;
        links.origin = Link::parse(&address).filter(|_| record.object_type != ObjectType::Intention);
        links.copy = first("file").and_then(|extension| Link::parse(&format!("{address}.{extension}")));
        links.copy_type = links.copy.as_ref().and_then(Link::media_type).map(str::to_owned);
        links.thumbnail =
            first("picture").and_then(|name| Link::parse(&settings.url(&format!("{PICTURES}{name}.svg"))));
        record
    };
    paragraphs.zip(1..).map(work).collect()
}

fn named_values<'a>(lines: &[&'a str]) -> Lines<'a> {
    lines.iter().filter_map(|line| line.split_once(':')).map(|(name, value)| (name, value.trim())).collect()
}
