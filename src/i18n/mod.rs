//! The site's languages, and every sentence in them, from the Fluent files in `templates/locales`.

mod catalogue;
mod message;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use message::{Argument, Message};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Locale {
    #[default]
    Pt,
    En,
    Ca,
}

impl Locale {
    pub const ALL: [Self; 3] = [Self::Pt, Self::En, Self::Ca];

    pub fn code(self) -> &'static str {
        match self {
            Self::Pt => "pt",
            Self::En => "en",
            Self::Ca => "ca",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|locale| locale.code() == code)
    }

    /// The BCP 47 tag, which also picks the plural rules.
    pub fn tag(self) -> &'static str {
        match self {
            Self::Pt => "pt-PT",
            other => other.code(),
        }
    }

    pub fn own_name(self) -> &'static str {
        match self {
            Self::Pt => "Português",
            Self::En => "English",
            Self::Ca => "Català",
        }
    }

    /// The text of a key, or of one of its attributes as `key.attribute`.
    pub fn text(self, key: &str) -> String {
        catalogue::format(self, key, &[])
    }

    /// A count with its thousands grouped.
    pub fn count(self, count: i64) -> String {
        let separator = match self {
            Self::Pt => '\u{a0}',
            Self::En => ',',
            Self::Ca => '.',
        };
        let digits = count.unsigned_abs().to_string();
        let mut grouped = String::from(if count < 0 { "-" } else { "" });
        for (index, digit) in digits.chars().enumerate() {
            if index > 0 && (digits.len() - index).is_multiple_of(3) {
                grouped.push(separator);
            }
            grouped.push(digit);
        }
        grouped
    }
}
