//! A record in schema.org's terms, as JSON-LD for search engines.

use serde_json::{Value, json};

use crate::record::{Author, AuthorKind, Level, Record, ResourceType};
use crate::registry::catalogue::Viewed;

/// Safe inside a `script` element.
pub fn json_ld(viewed: &Viewed, url: &str) -> String {
    let record = &viewed.record;
    let agents = |are_creators| -> Vec<Value> {
        record.authors.iter().filter(|author| author.role.is_creator() == are_creators).map(agent).collect()
    };
    let copies = record.links.copies().map(|(link, media_type)| {
        without_blanks(json!({ "@type": "MediaObject", "contentUrl": link, "encodingFormat": media_type }))
    });
    let languages = record.languages.iter().filter(|language| language.is_specific());
    let series = record.series.iter().map(|series| &series.title);
    let wholes = series.chain(record.parents.iter().map(|parent| &parent.title));
    let kind = kind(record);
    let data = without_blanks(json!({
        "@context": "https://schema.org",
        "@type": kind,
        "url": url,
        "identifier": viewed.number.to_string(),
        "name": record.full_title(),
        "alternateName": record.variant_titles,
        "author": agents(true),
        "contributor": agents(false),
        "publisher": record.publishers.iter().map(|name| organisation(name)).collect::<Vec<_>>(),
        "datePublished": record.year.filter(|year| year.is_whole()),
        "bookEdition": record.editions.first().filter(|_| kind == "Book"),
        "isPartOf": wholes.map(|name| json!({ "@type": "CreativeWork", "name": name })).collect::<Vec<_>>(),
        "inLanguage": languages.map(|language| language.shortest_code()).collect::<Vec<_>>(),
        "description": record.summaries.first().or(record.notes.first()),
        "keywords": record.subjects,
        "isbn": (kind == "Book").then_some(&record.isbns),
        "issn": (kind == "Periodical").then_some(&record.issns),
        "license": record.rights_statement,
        "thumbnailUrl": record.links.thumbnail,
        "sameAs": record.links.shown_at(),
        "encoding": copies.collect::<Vec<_>>(),
        "provider": organisation(&viewed.entity.name),
    }));
    data.to_string().replace('<', "\\u003c").replace('>', "\\u003e").replace('&', "\\u0026")
}

fn kind(record: &Record) -> &'static str {
    match record.resource_type {
        _ if record.level == Level::Collection => "Collection",
        ResourceType::Book => "Book",
        ResourceType::Serial => "Periodical",
        ResourceType::Image => "VisualArtwork",
        ResourceType::Map => "Map",
        ResourceType::Score => "SheetMusic",
        ResourceType::Music => "MusicRecording",
        ResourceType::Sound => "AudioObject",
        ResourceType::Video => "VideoObject",
        ResourceType::Object => "CreativeWork",
    }
}

fn agent(author: &Author) -> Value {
    let kind = if author.kind == AuthorKind::Person { "Person" } else { "Organization" };
    without_blanks(json!({ "@type": kind, "name": author.name, "sameAs": author.authority_url }))
}

fn organisation(name: &str) -> Value {
    json!({ "@type": "Organization", "name": name })
}

fn without_blanks(mut data: Value) -> Value {
    if let Value::Object(properties) = &mut data {
        properties.retain(|_, value| !value.is_null() && !value.as_array().is_some_and(Vec::is_empty));
    }
    data
}
