//! The demo's records, written as what a cataloguer would type into the form.
//!
//! A file has a paragraph for each record and a `control: value` line for each control. Its first
//! paragraph holds what the others share. `picture` names a thumbnail, and `file` a copy's extension.

use crate::record::{Coded, Field, ObjectType};
use crate::registry::Settings;
use crate::registry::catalogue::form::Draft;

/// Below the base URL.
pub const PICTURES: &str = "/static/demo-";

type Controls<'a> = Vec<(&'a str, &'a str)>;

/// Origin numbers are `{series}-1` and so on, and links are on `{host}.example.org`.
pub fn drafts(file: &str, series: &str, host: &str, settings: &Settings) -> Vec<Draft> {
    let lines: Vec<&str> = file.lines().collect();
    let mut paragraphs = lines.split(|line| line.is_empty()).map(controls);
    let shared = paragraphs.next().unwrap_or_default();
    let draft = |(own, number): (Controls, u32)| {
        let id = format!("{series}-{number}");
        let address = format!("https://{host}.example.org/digital/{id}");
        let inherited = shared.iter().filter(|(name, _)| own.iter().all(|(own, _)| own != name));
        let typed = own.iter().chain(inherited).map(|&(name, value)| match name {
            "picture" => (Field::ThumbnailUrl.code(), settings.url(&format!("{PICTURES}{value}.svg"))),
            "file" => (Field::CopyUrl.code(), format!("{address}.{value}")),
            _ => (name, value.to_owned()),
        });
        let is_intention = own.contains(&(Field::ObjectType.code(), ObjectType::Intention.code()));
        let origin = (!is_intention).then(|| (Field::OriginUrl.code(), address.clone()));
        let all = typed.chain(origin).chain([(Field::OriginId.code(), id)]);
        all.map(|(name, value)| (name.to_owned(), value)).collect()
    };
    paragraphs.zip(1..).map(draft).collect()
}

fn controls<'a>(lines: &[&'a str]) -> Controls<'a> {
    lines.iter().filter_map(|line| line.split_once(':')).map(|(name, value)| (name, value.trim())).collect()
}
