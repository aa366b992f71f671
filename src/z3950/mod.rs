//! As much of Z39.50 as it takes to search a catalogue and fetch its records: messages to bytes and back.

mod request;
mod response;
#[cfg(test)]
mod tests;

use rasn::error::DecodeErrorKind;
use rasn::types::{Any, BitString, ObjectIdentifier, OctetString};

use request::{Request, RpnStructure};
use response::{DiagRec, Encoding, Response};

/// What a server is asked to keep its messages under. Those that would pass it send fewer records.
const MESSAGE_BYTES: u32 = 1 << 20;

/// The one result set that every server must have.
const RESULT_SET: &[u8] = b"default";

/// An index, by its use attribute in the Bib-1 set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Title = 4,
    Isbn = 7,
    Issn = 8,
    Author = 1003,
    Any = 1016,
}

/// What joins the terms of a search.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    And,
    Or,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RecordSyntax {
    Unimarc,
    Marc21,
    Xml,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Answer {
    Init {
        is_accepted: bool,
    },
    /// How many records were found.
    Search(Result<u64, Diagnostic>),
    /// A record that could not be sent has its reason in its place.
    Present(Result<Vec<Result<Vec<u8>, Diagnostic>>, Diagnostic>),
    Close,
}

/// A server's refusal.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    /// A number of the Bib-1 list; 0 where the server gave none.
    pub condition: i64,
    pub detail: String,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Malformed;

pub fn init() -> Vec<u8> {
    encode(&Request::Init(request::InitRequest {
        // Versions 1 to 3; then the services search and present.
        protocol_version: BitString::from_iter([true; 3]),
        options: BitString::from_iter([true; 2]),
        preferred_message_size: MESSAGE_BYTES,
        exceptional_record_size: MESSAGE_BYTES,
        implementation_name: octets(b"rnod"),
    }))
}

/// `None` without any terms. A term travels as a value of its own, so nothing in it can be taken for an
/// operator.
pub fn search<'a>(
    database: &str,
    operator: Operator,
    terms: impl IntoIterator<Item = (Use, &'a str)>,
) -> Option<Vec<u8>> {
    let operand = |(index, term): (Use, &str)| {
        let attributes = vec![request::Attribute { kind: 1, value: index as u32 }];
        RpnStructure::Operand(request::Operand { attributes, term: octets(term.as_bytes()) })
    };
    let join = |left, right| {
        let operator = match operator {
            Operator::And => request::Operator::And(()),
            Operator::Or => request::Operator::Or(()),
        };
        RpnStructure::Joined(Box::new(request::Joined { left, right, operator }))
    };
    let query =
        request::RpnQuery { attribute_set: oid(&[3, 1]), rpn: terms.into_iter().map(operand).reduce(join)? };
    Some(encode(&Request::Search(request::SearchRequest {
        // No records come with the count: they are asked for apart.
        small_set_upper_bound: 0,
        large_set_lower_bound: 1,
        medium_set_present_number: 0,
        replace: true,
        result_set: octets(RESULT_SET),
        databases: vec![request::DatabaseName(octets(database.as_bytes()))],
        query: request::Query::Rpn(query),
    })))
}

/// Asks for full records of the last search, counted from 1.
pub fn present(start: u64, count: u64, syntax: RecordSyntax) -> Vec<u8> {
    encode(&Request::Present(request::PresentRequest {
        result_set: octets(RESULT_SET),
        start,
        count,
        element_set: request::ElementSetNames::Generic(octets(b"F")),
        syntax: match syntax {
            RecordSyntax::Unimarc => oid(&[5, 1]),
            RecordSyntax::Marc21 => oid(&[5, 10]),
            RecordSyntax::Xml => oid(&[5, 109, 10]),
        },
    }))
}

/// The message that `bytes` open with, and its length. `None` until all of it has come.
pub fn read(bytes: &[u8]) -> Result<Option<(Answer, usize)>, Malformed> {
    // Every message has a context tag and parts. Text would pass for the start of something longer.
    if bytes.first().is_some_and(|first| first & 0xE0 != 0xA0) {
        return Err(Malformed);
    }
    let length = match (message_length(bytes), bytes) {
        // rasn refuses the first of the two zeros that close a value, when the second has yet to come.
        (Err(Malformed), [start @ .., 0]) if message_length(start) == Ok(None) => None,
        (length, _) => length?,
    };
    let Some(length) = length else { return Ok(None) };
    let answer = match rasn::ber::decode(&bytes[..length]).map_err(|_| Malformed)? {
        Response::Init(init) => Answer::Init { is_accepted: init.result },
        Response::Search(search) if search.search_status => {
            Answer::Search(Ok(search.result_count.try_into().map_err(|_| Malformed)?))
        }
        Response::Search(search) => Answer::Search(Err(refusal(search.diagnostic, search.diagnostics))),
        Response::Present(present) => Answer::Present(match present.records {
            Some(records) => Ok(records.into_iter().map(record).collect()),
            None => Err(refusal(present.diagnostic, present.diagnostics)),
        }),
        Response::Close(_) => Answer::Close,
    };
    Ok(Some((answer, length)))
}

fn message_length(bytes: &[u8]) -> Result<Option<usize>, Malformed> {
    match rasn::ber::decode_with_remainder::<Any>(bytes) {
        Ok((_, rest)) => Ok(Some(bytes.len() - rest.len())),
        Err(error) if matches!(*error.kind, DecodeErrorKind::Incomplete { .. }) => Ok(None),
        Err(_) => Err(Malformed),
    }
}

fn record(named: response::NamePlusRecord) -> Result<Vec<u8>, Diagnostic> {
    match named.record {
        response::Record::Retrieved(response::External { encoding: Encoding::Octets(bytes), .. }) => {
            Ok(bytes.to_vec())
        }
        response::Record::Retrieved(_) => Err(Diagnostic::default()),
        response::Record::Diagnostic(diagnostic) => Err(refusal(None, Some(vec![diagnostic]))),
    }
}

fn refusal(one: Option<response::DefaultDiagFormat>, several: Option<Vec<DiagRec>>) -> Diagnostic {
    let several = several.into_iter().flatten().find_map(|diagnostic| match diagnostic {
        DiagRec::Default(diagnostic) => Some(diagnostic),
        DiagRec::External(_) => None,
    });
    let Some(first) = one.or(several) else { return Diagnostic::default() };
    let detail =
        first.v2_addinfo.or(first.v3_addinfo).map(|text| String::from_utf8_lossy(&text).into_owned());
    Diagnostic { condition: first.condition, detail: detail.unwrap_or_default() }
}

fn encode(request: &Request) -> Vec<u8> {
    rasn::ber::encode(request).expect("a request has no constraint to break")
}

fn octets(bytes: &[u8]) -> OctetString {
    bytes.to_vec().into()
}

/// An identifier under Z39.50's own arc.
fn oid(arcs: &[u32]) -> ObjectIdentifier {
    ObjectIdentifier::new_unchecked([&[1, 2, 840, 10003], arcs].concat().into())
}
