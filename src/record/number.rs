//! The RNOD number.

use std::fmt;
use std::num::ParseIntError;
use std::ops::{Add, Range};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A record's number in the registry. Numbers are given in order from 1, and never reused.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct RecordNumber(pub i64);

impl RecordNumber {
    /// Where a walk through the records starts.
    pub const BEFORE_FIRST: Self = Self(0);
    pub const ALL: Range<Self> = Self::BEFORE_FIRST..Self(i64::MAX);
}

impl Add<i64> for RecordNumber {
    type Output = Self;

    fn add(self, offset: i64) -> Self {
        Self(self.0.saturating_add(offset))
    }
}

impl fmt::Display for RecordNumber {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl FromStr for RecordNumber {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}
