//! A call number in a cell: `library: call number`, or the call number alone.

use super::{escape, unescaped};
use crate::record::Holding;

pub fn write(holding: &Holding) -> String {
    if read(&holding.call_number) == *holding {
        return holding.call_number.clone();
    }
    format!("{}: {}", escape(&holding.library, &[':']), holding.call_number).trim_end().to_owned()
}

/// A colon with no space after it belongs to the call number, as in `821:37`.
pub fn read(typed: &str) -> Holding {
    let colon = unescaped(typed, ':').find(|&at| matches!(typed.as_bytes().get(at + 1), None | Some(b' ')));
    let (library, call_number) = colon.map_or(("", typed), |at| (&typed[..at], &typed[at + 1..]));
    Holding { library: library.trim().replace("\\:", ":"), call_number: call_number.trim().to_owned() }
}
