//! Asking one remote catalogue, in whichever protocol it speaks.

mod failure;
mod sru;
mod template;
mod z3950;

use std::time::Duration;

pub use failure::Failure;

use super::address::Address;
use super::question::{Question, Term, Wording};
use crate::charset::Survey;
use crate::marc::{self, Reader, Syntax};
use crate::registry::outbound::{self, Client};
use crate::stream::Chunk;
use crate::z3950::Use;

/// How many records are asked for, and how many are taken from a server that sends more.
pub const RECORDS_ASKED: u64 = 20;
const RECORDS_TAKEN: usize = 50;

const MAX_RESPONSE_BYTES: usize = 8 << 20;

#[derive(Default)]
pub struct Hits {
    pub total: u64,
    pub records: Vec<marc::Record>,
}

/// One catalogue, ready to be asked.
trait Searcher {
    async fn find(&mut self, wording: &Wording) -> Result<Hits, Failure>;
}

/// `None` when the catalogue cannot be asked this. `limit` covers all its requests together.
pub async fn search(
    client: &Client,
    address: &str,
    question: &Question,
    limit: Duration,
) -> Result<Option<Hits>, Failure> {
    let wordings = question.wordings();
    let asking = async {
        match Address::parse(address).ok_or_else(|| outbound::Error::NotWeb(address.to_owned()))? {
            Address::Z3950(address) => {
                first_hits(z3950::Session::open(client, address).await?, wordings).await.map(Some)
            }
            Address::Sru(url) => first_hits(sru::Service { client, url, limit }, wordings).await.map(Some),
            Address::Template(template) => template::search(client, &template, question, limit).await,
        }
    };
    tokio::time::timeout(limit, asking).await.map_err(|_| outbound::Error::TimedOut)?
}

/// A refusal counts only if every wording is refused.
async fn first_hits(mut searcher: impl Searcher, wordings: Vec<Wording>) -> Result<Hits, Failure> {
    let mut outcome = None;
    for wording in wordings {
        let answer = match searcher.find(&wording).await {
            Err(Failure::Refused(_)) => searcher.find(&in_other_indexes(wording)).await,
            answer => answer,
        };
        match answer {
            Ok(Hits { total: 0, .. }) => outcome = Some(answer),
            Err(Failure::Refused(_)) => _ = outcome.get_or_insert(answer),
            answer => return answer,
        }
    }
    outcome.unwrap_or_else(|| Ok(Hits::default()))
}

/// For a server that lacks an index. Nearly all have one of these two.
fn in_other_indexes(Wording { operator, terms }: Wording) -> Wording {
    let moved =
        |term: Term| Term { index: if term.index == Use::Any { Use::Title } else { Use::Any }, ..term };
    Wording { operator, terms: terms.into_iter().map(moved).collect() }
}

/// An answer's status and body.
async fn get(client: &Client, url: &str, limit: Duration) -> Result<(u16, Vec<u8>), Failure> {
    let mut response = client.get(url, &[], limit).await?;
    Ok((response.status(), response.body(MAX_RESPONSE_BYTES).await?.ok_or(Failure::TooLarge)?))
}

/// The records in some bytes, whatever their syntax.
fn cut(bytes: &[u8]) -> impl Iterator<Item = (Syntax, Chunk)> {
    let chunks =
        move |syntax| Reader::new(syntax, bytes).map_while(Result::ok).map(move |chunk| (syntax, chunk));
    Syntax::of(bytes).into_iter().flat_map(chunks).take(RECORDS_TAKEN)
}

/// As in a lot, the encoding is told from all the records together, whatever they declare.
fn decode(chunks: &[(Syntax, Chunk)]) -> Vec<marc::Record> {
    let mut charsets = Survey::default();
    chunks.iter().for_each(|(_, chunk)| charsets.add(&chunk.bytes));
    let decoder = charsets.decoder(None);
    chunks.iter().filter_map(|(syntax, chunk)| Some(syntax.parse(chunk, &decoder).ok()?.record)).collect()
}

/// Reading a large answer must not hold up the thread that serves other pages.
async fn off_thread<T: Send + 'static>(read: impl FnOnce() -> T + Send + 'static) -> Result<T, Failure> {
    crate::registry::blocking(read).await.map_err(|_| Failure::Foreign)
}
