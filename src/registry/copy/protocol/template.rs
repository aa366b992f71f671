//! A catalogue that gives a record at an address with its ISBN.

use std::time::Duration;

use super::{Failure, Hits, cut, decode, get, off_thread};
use crate::marc;
use crate::registry::copy::Question;
use crate::registry::copy::address::ISBN_PLACEHOLDER;
use crate::registry::outbound::Client;
use crate::xml;
use crate::z3950::Use;

/// `None` unless the question is an ISBN.
pub async fn search(
    client: &Client,
    template: &str,
    question: &Question,
    limit: Duration,
) -> Result<Option<Hits>, Failure> {
    let Question::Number(spellings) = question else { return Ok(None) };
    let mut hits = None;
    for isbn in spellings.iter().filter(|term| term.index == Use::Isbn) {
        let records = match get(client, &template.replace(ISBN_PLACEHOLDER, &isbn.text), limit).await? {
            (200, body) => off_thread(move || read(&body)).await??,
            (204 | 404, _) => Vec::new(),
            (status, _) => return Err(Failure::Status(status)),
        };
        if hits.insert(Hits { total: records.len() as u64, records }).total > 0 {
            break;
        }
    }
    Ok(hits)
}

fn read(body: &[u8]) -> Result<Vec<marc::Record>, Failure> {
    let chunks: Vec<_> = cut(body).collect();
    if !chunks.is_empty() {
        return Some(decode(&chunks)).filter(|records| !records.is_empty()).ok_or(Failure::NoMarc);
    }
    // PORBASE says in XML of its own that it has no such record.
    let is_xml = xml::root_name(body).is_some_and(|root| !root.eq_ignore_ascii_case("html"));
    if is_xml || body.trim_ascii().is_empty() { Ok(Vec::new()) } else { Err(Failure::Foreign) }
}
