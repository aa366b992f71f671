//! The larger wholes that a work belongs to: a publisher's series, or a set or serial that it is part of.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::is_default;

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Series {
    /// Never empty.
    pub title: String,
    #[serde(skip_serializing_if = "is_default")]
    pub number: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct Parent {
    /// Never empty.
    pub title: String,
    /// Which part of the parent this work is, as in `Vol. 2`.
    #[serde(skip_serializing_if = "is_default")]
    pub part: Option<String>,
    /// The parent's own origin number, by which it is found among the entity's records.
    #[serde(skip_serializing_if = "is_default")]
    pub origin_id: Option<String>,
}

/// `Title ; number`, as ISBD has it.
impl fmt::Display for Series {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_numbered(formatter, &self.title, self.number.as_deref())
    }
}

/// `Title ; part`.
impl fmt::Display for Parent {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_numbered(formatter, &self.title, self.part.as_deref())
    }
}

fn write_numbered(formatter: &mut fmt::Formatter<'_>, title: &str, number: Option<&str>) -> fmt::Result {
    formatter.write_str(title)?;
    number.map_or(Ok(()), |number| write!(formatter, " ; {number}"))
}
