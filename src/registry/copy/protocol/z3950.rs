//! Z39.50: one connection, on which a search is made and its first records are fetched.

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

use super::{
    Failure, Hits, MAX_RESPONSE_BYTES, RECORDS_ASKED, RECORDS_TAKEN, Searcher, cut, decode, off_thread,
};
use crate::marc;
use crate::registry::copy::address::Z3950Address;
use crate::registry::copy::question::Wording;
use crate::registry::outbound::{self, Client};
use crate::z3950::{self, Answer, Diagnostic, RecordSyntax};

/// Bib-1's "database unavailable" and "database does not exist".
const NO_DATABASE: [i64; 2] = [109, 235];

const READ_BYTES: usize = 64 << 10;

pub struct Session {
    address: Z3950Address,
    stream: TcpStream,
    /// How much more the server may send, in all its messages together.
    allowance: usize,
}

impl Session {
    pub async fn open(client: &Client, address: Z3950Address) -> Result<Self, Failure> {
        let stream = client.connect(&address.host, address.port).await?;
        let mut session = Self { address, stream, allowance: MAX_RESPONSE_BYTES };
        match session.exchange(&z3950::init()).await? {
            Answer::Init { is_accepted: true } => Ok(session),
            Answer::Init { is_accepted: false } => Err(Failure::NotAdmitted),
            _ => Err(Failure::Foreign),
        }
    }

    /// Empty if the server has none in this syntax.
    async fn fetch(&mut self, wanted: u64, syntax: RecordSyntax) -> Result<Vec<marc::Record>, Failure> {
        let (mut sent, mut records) = (0, Vec::new());
        // A server sends only as many as fit into one message.
        while sent < wanted {
            match self.exchange(&z3950::present(sent + 1, wanted - sent, syntax)).await? {
                Answer::Present(Ok(some)) if !some.is_empty() => {
                    sent += some.len() as u64;
                    records.extend(some.into_iter().flatten());
                }
                Answer::Present(_) => break,
                _ => return Err(Failure::Foreign),
            }
        }
        off_thread(move || {
            decode(&records.iter().flat_map(|bytes| cut(bytes)).take(RECORDS_TAKEN).collect::<Vec<_>>())
        })
        .await
    }

    async fn exchange(&mut self, request: &[u8]) -> Result<Answer, Failure> {
        self.stream.write_all(request).await.map_err(outbound::Error::from)?;
        let mut received = Vec::new();
        loop {
            received.reserve(READ_BYTES);
            let length = self.stream.read_buf(&mut received).await.map_err(outbound::Error::from)?;
            self.allowance = self.allowance.checked_sub(length).ok_or(Failure::TooLarge)?;
            let answer;
            (answer, received) = off_thread(move || (z3950::read(&received), received)).await?;
            match answer.map_err(|_| Failure::Foreign)? {
                None if length > 0 => {}
                None | Some((Answer::Close, _)) => {
                    return Err(outbound::Error::Connection("the server closed the connection".into()).into());
                }
                Some((answer, _)) => return Ok(answer),
            }
        }
    }

    fn refusal(&self, Diagnostic { condition, detail }: Diagnostic) -> Failure {
        match NO_DATABASE.contains(&condition) {
            true => Failure::NoDatabase(self.address.database.clone()),
            false => Failure::Refused(format!("Bib-1 {condition} {detail}")),
        }
    }
}

impl Searcher for Session {
    async fn find(&mut self, Wording { operator, terms }: &Wording) -> Result<Hits, Failure> {
        let terms = terms.iter().map(|term| (term.index, term.text.as_str()));
        let Some(request) = z3950::search(&self.address.database, *operator, terms) else {
            return Ok(Hits::default());
        };
        let Answer::Search(total) = self.exchange(&request).await? else { return Err(Failure::Foreign) };
        let mut hits =
            Hits { total: total.map_err(|diagnostic| self.refusal(diagnostic))?, records: Vec::new() };
        for &syntax in self.address.syntaxes {
            if hits.records.is_empty() {
                hits.records = self.fetch(hits.total.min(RECORDS_ASKED), syntax).await?;
            }
        }
        Ok(hits)
    }
}
