//! SRU: a search in CQL, sent as an address and answered in XML.

use std::time::Duration;

use url::Url;

use super::{Failure, Hits, RECORDS_ASKED, RECORDS_TAKEN, Searcher, decode, get, off_thread};
use crate::charset::Decoder;
use crate::marc::Syntax;
use crate::registry::copy::question::{Term, Wording};
use crate::registry::outbound::Client;
use crate::stream::Chunk;
use crate::xml::{self, Diagnostic, Element, Scanner};
use crate::z3950::{Operator, Use};

/// What the address may say otherwise.
const DEFAULTS: [(&str, &str); 2] = [("version", "1.2"), ("recordSchema", "marcxml")];

/// What comes along when a whole search is pasted as the address.
const OURS: [&str; 5] = ["operation", "query", "startRecord", "maximumRecords", "recordPacking"];

/// What stands before a word or number in each index, since servers name their indexes as they like.
struct Indexes {
    any: &'static str,
    title: &'static str,
    author: &'static str,
    isbn: &'static str,
    issn: &'static str,
}

impl Indexes {
    fn of(url: &Url) -> Self {
        let [any, title, author, isbn, issn] = match url.host_str().unwrap_or_default() {
            "catalogue.bnf.fr" => [
                "bib.anywhere all ",
                "bib.title all ",
                "bib.author all ",
                "bib.fuzzyISBN all ",
                "bib.issn all ",
            ],
            "www.sudoc.abes.fr" => ["tou=", "mti=", "aut=", "isb=", "isn="],
            _ if url.path().starts_with("/view/sru/") => {
                ["alma.all_for_ui=", "alma.title=", "alma.creator=", "alma.isbn=", "alma.issn="]
            }
            // Koha, Zebra and the Library of Congress.
            _ => ["", "dc.title=", "dc.creator=", "bath.isbn=", "bath.issn="],
        };
        Self { any, title, author, isbn, issn }
    }

    fn clause(&self, term: &Term) -> String {
        let index = match term.index {
            Use::Any => self.any,
            Use::Title => self.title,
            Use::Author => self.author,
            Use::Isbn => self.isbn,
            Use::Issn => self.issn,
        };
        format!("{index}\"{}\"", term.text)
    }
}

pub struct Service<'a> {
    pub client: &'a Client,
    pub url: Url,
    pub limit: Duration,
}

impl Searcher for Service<'_> {
    async fn find(&mut self, wording: &Wording) -> Result<Hits, Failure> {
        let (status, body) = get(self.client, request(&self.url, wording).as_str(), self.limit).await?;
        match off_thread(move || read(&body)).await? {
            // Some servers send their diagnostics under a 4xx status.
            Err(Failure::Foreign) if status != 200 => Err(Failure::Status(status)),
            answer => answer,
        }
    }
}

fn request(base: &Url, Wording { operator, terms }: &Wording) -> Url {
    let indexes = Indexes::of(base);
    let clauses: Vec<String> = terms.iter().map(|term| indexes.clause(term)).collect();
    let mut url = base.clone();
    url.query_pairs_mut()
        .clear()
        .extend_pairs(base.query_pairs().filter(|(name, _)| !OURS.contains(&&**name)))
        .extend_pairs(DEFAULTS.iter().filter(|(name, _)| base.query_pairs().all(|(own, _)| own != *name)))
        .append_pair("operation", "searchRetrieve")
        .append_pair("maximumRecords", &RECORDS_ASKED.to_string())
        .append_pair("query", &clauses.join(if *operator == Operator::And { " and " } else { " or " }));
    url
}

fn read(body: &[u8]) -> Result<Hits, Failure> {
    let all = |name| Scanner::new(body, name).map_while(Result::ok);
    let total =
        all(&["numberOfRecords"]).next().and_then(|count| element(&count)?.text().trim().parse().ok());
    let chunks: Vec<_> = all(&["recordData"]).take(RECORDS_TAKEN).map(|chunk| (Syntax::Xml, chunk)).collect();
    let records = decode(&chunks);
    if !records.is_empty() {
        return Ok(Hits { total: total.unwrap_or(0).max(records.len() as u64), records });
    }
    match (all(&["diagnostic"]).find_map(|chunk| refusal(&element(&chunk)?)), total) {
        (Some(refusal), _) => Err(refusal),
        (None, Some(total)) => Ok(Hits { total, records }),
        (None, None) => Err(Failure::Foreign),
    }
}

fn refusal(element: &Element) -> Option<Failure> {
    let diagnostic = Diagnostic::within(element)?;
    // The Sudoc's "no error", and "there is no first record".
    let is_harmless = ["/1/0", "/1/61"].iter().any(|number| diagnostic.uri.ends_with(number));
    (!is_harmless).then(|| Failure::Refused(diagnostic.to_string()))
}

fn element(chunk: &Chunk) -> Option<Element> {
    xml::parse(chunk, &Decoder::default()).ok().map(|document| document.root)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::registry::copy::{Question, presets};

    fn arguments(address: &str, question: &Question) -> Vec<String> {
        let url = request(&address.parse().unwrap(), &question.wordings()[0]);
        url.query_pairs().map(|(name, value)| format!("{name}={value}")).collect()
    }

    #[test]
    fn a_pasted_search_keeps_its_schema_and_loses_its_query() {
        let question = Question::new("or", "Maias", "").unwrap();
        assert_eq!(
            arguments("https://example.org/sru?query=x&recordSchema=unimarc&maximumRecords=1", &question)
                .join("&"),
            "recordSchema=unimarc&version=1.2&operation=searchRetrieve&maximumRecords=20&query=\"or\" and dc.title=\"maias\""
        );
    }

    #[test]
    fn each_preset_is_asked_by_its_own_index() {
        let question = Question::new("0306406152", "", "").unwrap();
        let indexes =
            [("bnf", "bib.fuzzyISBN all "), ("sudoc", "isb="), ("bne", "alma.isbn="), ("loc", "bath.isbn=")];
        for (code, index) in indexes {
            let address = presets::all().find(|preset| preset.code == code).unwrap().address;
            assert_eq!(arguments(&address, &question).pop().unwrap(), format!("query={index}\"0306406152\""));
        }
    }
}
