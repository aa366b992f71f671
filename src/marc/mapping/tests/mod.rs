mod links;
mod marc21;
mod unimarc;
mod years;

use super::read;
use crate::marc::testing;
use crate::record::{Incoming, Record};

fn incoming(lines: &str) -> Incoming {
    read(&testing::record(lines), Some("here"))
}

fn record(lines: &str) -> Record {
    incoming(lines).record
}

fn codes(lines: &str) -> Vec<String> {
    incoming(lines).findings.iter().map(|finding| finding.cause.code.to_string()).collect()
}

fn shown<T: ToString>(values: &[T]) -> Vec<String> {
    values.iter().map(T::to_string).collect()
}
