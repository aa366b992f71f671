//! Resumption tokens. Each carries the whole state of its list, so it never expires and any server
//! can answer it.

use super::prefix::Prefix;
use crate::registry::oai::{Position, Selection};
use crate::registry::secret;
use crate::store::Time;

const CHECK_LENGTH: usize = 8;

pub struct Token {
    pub prefix: Prefix,
    pub selection: Selection,
    pub position: Position,
}

impl Token {
    /// Needs no escaping in a URL, which some harvesters forget.
    pub fn encode(&self, installation: &str) -> String {
        let Self {
            prefix,
            selection: Selection { from, until, set },
            position: Position { left, sent, total },
        } = self;
        let [from, until] = [from, until].map(|time| time.map(|time| time.0.to_string()).unwrap_or_default());
        let total = total.map(|total| total.to_string()).unwrap_or_default();
        let (first, last, set) = (left.start(), left.end(), set.as_deref().unwrap_or_default());
        let body = format!("{}.{set}.{from}.{until}.{first}.{last}.{sent}.{total}", prefix.code);
        format!("{body}.{}", check(&body, installation))
    }

    pub fn decode(token: &str, installation: &str) -> Option<Self> {
        let (body, _) = token.rsplit_once('.').filter(|(body, own)| *own == check(body, installation))?;
        let [prefix, set, from, until, first, last, sent, total] = body.split('.').collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let time = |seconds: &str| seconds.parse().ok().map(Time);
        Some(Self {
            prefix: Prefix::from_code(prefix)?,
            selection: Selection {
                from: time(from),
                until: time(until),
                set: (!set.is_empty()).then(|| set.into()),
            },
            position: Position {
                left: first.parse().ok()?..=last.parse().ok()?,
                sent: sent.parse().ok()?,
                total: total.parse().ok(),
            },
        })
    }
}

/// Catches a token that was cut short or comes from another registry. It guards no secret.
fn check(body: &str, installation: &str) -> String {
    secret::digest(format!("{installation}{body}")).chars().take(CHECK_LENGTH).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::RecordNumber;

    #[test]
    fn a_token_reads_back_only_whole_and_in_its_own_registry() {
        let selection = Selection { from: Some(Time(-5)), until: None, set: Some("type:book".into()) };
        let position = Position { left: RecordNumber(251)..=RecordNumber(900), sent: 250, total: Some(800) };
        let token =
            Token { prefix: Prefix::ALL[0], selection: selection.clone(), position: position.clone() };
        let text = token.encode("here");
        let read = Token::decode(&text, "here").unwrap();
        assert_eq!((read.prefix.code, read.selection, read.position), ("oai_dc", selection, position));
        assert!(Token::decode(&text, "elsewhere").is_none());
        assert!(Token::decode(&text.replace("251", "252"), "here").is_none());
        assert!((0..text.len()).all(|end| Token::decode(&text[..end], "here").is_none()));
    }
}
