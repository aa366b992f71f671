//! Reading an OAI-PMH response as real servers send it.

use std::io::Read;

use jiff::Timestamp;
use memchr::memmem;

use super::Failure;
use crate::charset::{Decoder, TextStream};
use crate::record::text;
use crate::store::Time;
use crate::stream::Chunk;
use crate::xml;
use crate::xml::{Element, Header, Scanner};

const ROOT: &[u8] = b"OAI-PMH";

/// What is read of any verb's response.
const PARTS: &[&str] = &[
    "record",
    "resumptionToken",
    "error",
    "responseDate",
    "set",
    "metadataFormat",
    "repositoryName",
    "granularity",
];

/// A source's own words are quoted up to so many characters.
const LONGEST_QUOTE: usize = 200;

#[derive(Debug, Default)]
pub struct Response {
    /// The root element, without whatever stood around it.
    pub xml: Vec<u8>,
    pub records: i64,
    parts: Vec<Element>,
}

impl Response {
    /// The protocol's own errors are failures, but for `noRecordsMatch`, which is an empty last page.
    pub fn read(body: &[u8]) -> Result<Self, Failure> {
        let mut text = Vec::with_capacity(body.len());
        TextStream::new(body)
            .and_then(|mut body| body.read_to_end(&mut text))
            .map_err(|_| Failure::NotOai)?;
        let mut response = Self { xml: root_element(&text)?.to_vec(), ..Self::default() };
        for chunk in Scanner::new(response.xml.as_slice(), PARTS) {
            let chunk = chunk.map_err(|_| Failure::NotOai)?;
            match is_record(&chunk) {
                true => response.records += 1,
                // Taking an unreadable token for none would end the list early, in silence.
                false => response.parts.push(parse(&chunk).ok_or(Failure::NotOai)?),
            }
        }
        let error = response
            .all("error")
            .find(|error| error.attribute("code") != Some("noRecordsMatch"))
            .map(|error| Failure::Oai {
                code: quote(error.attribute("code").unwrap_or_default()),
                text: quote(&error.text()),
            });
        error.map_or(Ok(response), Err)
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &Element> {
        self.parts.iter().filter(move |part| part.name() == name)
    }

    pub fn text(&self, name: &str) -> Option<String> {
        text::non_empty(self.all(name).next()?.text().trim().to_owned())
    }

    /// `None` at the end of a list.
    pub fn token(&self) -> Option<String> {
        self.text("resumptionToken")
    }

    /// How many records the whole list has, if the source says.
    pub fn list_size(&self) -> Option<i64> {
        self.all("resumptionToken").next()?.attribute("completeListSize")?.trim().parse().ok()
    }

    pub fn date(&self) -> Option<Time> {
        Some(Time(self.text("responseDate")?.parse::<Timestamp>().ok()?.as_second()))
    }
}

pub fn records(xml: &[u8]) -> impl Iterator<Item = Chunk> {
    Scanner::new(xml, &["record"]).map_while(Result::ok)
}

/// A record's own header, which comes before any in its metadata; it is read even if the rest is broken.
pub fn header(record: &Chunk) -> Option<Header> {
    let header = Header::read(&parse(&Scanner::new(record.bytes.as_slice(), &["header"]).next()?.ok()?)?)?;
    Some(Header { identifier: text::non_empty(text::clean(&header.identifier))?, ..header })
}

pub fn quote(text: &str) -> String {
    text::clean(text).chars().take(LONGEST_QUOTE).collect()
}

fn parse(chunk: &Chunk) -> Option<Element> {
    xml::parse(chunk, &Decoder::default()).ok().map(|document| document.root)
}

fn is_record(chunk: &Chunk) -> bool {
    let name = chunk.bytes.split(|byte| byte.is_ascii_whitespace() || b"/>".contains(byte)).next();
    name.is_some_and(|name| name.ends_with(b"record"))
}

/// PHP warnings, blank lines and tracking scripts are found before and after the XML.
fn root_element(text: &[u8]) -> Result<&[u8], Failure> {
    let mut tags = memmem::find_iter(text, ROOT).filter_map(|at| {
        let before = &text[..at];
        let prefix =
            before.iter().rev().take(32).take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b':');
        let before = &before[..at - prefix.count()];
        let end =
            at + ROOT.len() + text[at + ROOT.len()..].iter().take(4096).position(|&byte| byte == b'>')? + 1;
        match before {
            [.., b'<'] => Some((true, before.len() - 1)),
            [.., b'<', b'/'] => Some((false, end)),
            _ => None,
        }
    });
    let Some((_, start)) = tags.find(|&(opens, _)| opens) else {
        let head = text[..text.len().min(2048)].to_ascii_lowercase();
        let has = |mark: &str| memmem::find(&head, mark.as_bytes()).is_some();
        return Err(match head.trim_ascii().is_empty() {
            true => Failure::CutShort,
            false if has("<html") || has("<!doctype html") => Failure::WebPage,
            false => Failure::NotOai,
        });
    };
    let (_, end) = tags.filter(|&(opens, _)| !opens).last().ok_or(Failure::CutShort)?;
    text.get(start..end).ok_or(Failure::NotOai)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAGE: &str = "<oai:OAI-PMH><responseDate>2024-03-02T10:00:00Z</responseDate><ListRecords>\
        <record><header><identifier> a:1 </identifier></header><metadata><error>\u{b}</error></metadata></record>\
        <resumptionToken cursor='0'>\n a&amp;b+c </resumptionToken></ListRecords></oai:OAI-PMH>";

    #[test]
    fn junk_around_a_response_loses_nothing() {
        let body = format!("<html><b>Warning</b>: OAI-PMH <p>slow\n<?xml version='1.0'?>{PAGE}\0<error>");
        let response = Response::read(body.as_bytes()).unwrap();
        assert_eq!((response.records, response.token().as_deref()), (1, Some("a&b+c")));
        assert_eq!(response.date().unwrap().to_string(), "2024-03-02T10:00:00Z");
        assert_eq!(
            records(&response.xml).filter_map(|one| Some(header(&one)?.identifier)).collect::<Vec<_>>(),
            ["a:1"]
        );
    }

    #[test]
    fn a_response_cut_anywhere_is_never_taken_for_the_last_page() {
        for length in 0..PAGE.len() {
            assert!(Response::read(&PAGE.as_bytes()[..length]).is_err(), "{length}");
        }
    }

    #[test]
    fn what_is_no_list_says_what_it_is() {
        let failure = |body: &str| Response::read(body.as_bytes()).unwrap_err();
        assert_eq!(failure("<!DOCTYPE HTML><h1>Our OAI-PMH service has moved</h1>"), Failure::WebPage);
        assert_eq!(failure("{}"), Failure::NotOai);
        assert!(failure("<OAI-PMH><error code='badVerb'/></OAI-PMH>").is_oai("badVerb"));
    }
}
