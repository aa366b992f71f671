//! One title under each likely encoding, for a person to choose from where we could not.

use serde::{Deserialize, Serialize};

use crate::charset::{self, Decoder};

const MOST_READINGS: usize = 6;
const LONGEST_TITLE: usize = 100;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reading {
    /// One of [`super::ENCODINGS`].
    pub encoding: String,
    pub title: String,
}

/// The readings of a doubtful record, the likeliest first. None if its title is the same in all.
pub fn of(bytes: &[u8], title_under: impl Fn(&Decoder) -> String) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    for encoding in charset::likely_encodings(bytes) {
        let title: String = title_under(&Decoder::Fixed(encoding)).chars().take(LONGEST_TITLE).collect();
        if readings.len() == MOST_READINGS || (readings.is_empty() && title.is_ascii()) {
            break;
        }
        if !title.is_empty() && readings.iter().all(|known| known.title != title) {
            readings.push(Reading { encoding: encoding.code().to_owned(), title });
        }
    }
    readings
}
