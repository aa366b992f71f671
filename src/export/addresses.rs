//! The base URLs under which records first went out. Europeana makes a record's identifier from its
//! address, so the address must outlive the setting.

use serde::{Deserialize, Serialize};

/// Stretches of the change feed, oldest first, so that fixing a million addresses is one small write.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct FixedAddresses(Vec<Stretch>);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
struct Stretch {
    base_url: String,
    last_sequence: i64,
}

impl FixedAddresses {
    /// Of a record that could first go out at this sequence number, unless it has yet to go.
    pub fn base_url(&self, first_exportable: i64) -> Option<&str> {
        let stretch = self.0.iter().find(|stretch| first_exportable <= stretch.last_sequence)?;
        Some(&stretch.base_url)
    }

    /// Oldest first.
    pub fn base_urls(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|stretch| stretch.base_url.as_str())
    }

    /// Gives this base URL to the records that have none, up to a sequence number.
    pub fn fix(&mut self, base_url: &str, last_sequence: i64) {
        match self.0.last_mut() {
            Some(last) if last.last_sequence >= last_sequence => {}
            Some(last) if last.base_url == base_url => last.last_sequence = last_sequence,
            _ => self.0.push(Stretch { base_url: base_url.to_owned(), last_sequence }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fixed_address_is_never_fixed_again() {
        let mut fixed = FixedAddresses::default();
        for (base_url, last_sequence) in [("a", 0), ("a", 5), ("b", 5), ("b", 9), ("a", 10), ("c", 2)] {
            fixed.fix(base_url, last_sequence);
        }
        let found = [0, 5, 6, 9, 10, 11].map(|sequence| fixed.base_url(sequence).unwrap_or("none"));
        assert_eq!(found, ["a", "a", "b", "b", "a", "none"]);
    }
}
