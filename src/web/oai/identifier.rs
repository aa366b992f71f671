//! Record identifiers, in the `oai-identifier` scheme: `oai:rnod.example.org:42`.

use url::Url;

use crate::export::FixedAddresses;
use crate::record::RecordNumber;

pub struct Identifiers {
    /// The host under which the first records went out. The scheme allows a repository only one.
    pub repository: String,
    /// Today's host, by which a record may be asked for too.
    alias: String,
}

impl Identifiers {
    pub fn new(fixed: &FixedAddresses, base_url: &str) -> Self {
        Self { repository: domain(fixed.base_urls().next().unwrap_or(base_url)), alias: domain(base_url) }
    }

    pub fn of(&self, number: RecordNumber) -> String {
        format!("oai:{}:{number}", self.repository)
    }

    pub fn number(&self, identifier: &str) -> Option<RecordNumber> {
        let (host, digits) = identifier.strip_prefix("oai:")?.split_once(':')?;
        let number: RecordNumber = digits.parse().ok()?;
        ((host == self.repository || host == self.alias) && number.to_string() == digits).then_some(number)
    }
}

/// The scheme demands a domain name. A registry that has none yet gets a reserved one.
fn domain(base_url: &str) -> String {
    let is_label = |label: &str| {
        label.starts_with(|first: char| first.is_ascii_alphabetic())
            && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
    };
    let domain = Url::parse(base_url).ok().and_then(|url| url.domain().map(str::to_owned));
    let domain = domain.filter(|domain| domain.contains('.') && domain.split('.').all(is_label));
    domain.unwrap_or_else(|| "rnod.invalid".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_identifier_has_a_domain_name_and_one_spelling() {
        let public = Identifiers::new(&FixedAddresses::default(), "https://rnod.example.org:8443");
        assert_eq!(public.number("oai:rnod.example.org:42"), Some(RecordNumber(42)));
        assert_eq!(public.number("oai:rnod.example.org:042"), None);
        assert_eq!(public.number("oai:other.example.org:42"), None);
        assert_eq!(
            Identifiers::new(&FixedAddresses::default(), "http://127.0.0.1:8080").of(RecordNumber(1)),
            "oai:rnod.invalid:1"
        );
    }
}
