//! Record identifiers, in the `oai-identifier` scheme: `oai:rnod.example.org:42`.

use url::Url;

use crate::record::RecordNumber;

pub struct Identifiers {
    pub repository: String,
}

impl Identifiers {
    /// The scheme demands a domain name. A registry that has none yet gets a reserved one.
    pub fn new(base_url: &str) -> Self {
        let is_label = |label: &str| {
            label.starts_with(|first: char| first.is_ascii_alphabetic())
                && label.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
        };
        let domain = Url::parse(base_url).ok().and_then(|url| url.domain().map(str::to_owned));
        let domain = domain.filter(|domain| domain.contains('.') && domain.split('.').all(is_label));
        Self { repository: domain.unwrap_or_else(|| "rnod.invalid".into()) }
    }

    pub fn of(&self, number: RecordNumber) -> String {
        format!("oai:{}:{number}", self.repository)
    }

    pub fn number(&self, identifier: &str) -> Option<RecordNumber> {
        identifier.rsplit(':').next()?.parse().ok().filter(|&number| self.of(number) == identifier)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_identifier_has_a_domain_name_and_one_spelling() {
        let public = Identifiers::new("https://rnod.example.org:8443");
        assert_eq!(public.number("oai:rnod.example.org:42"), Some(RecordNumber(42)));
        assert_eq!(public.number("oai:rnod.example.org:042"), None);
        assert_eq!(public.number("oai:other.example.org:42"), None);
        assert_eq!(Identifiers::new("http://127.0.0.1:8080").of(RecordNumber(1)), "oai:rnod.invalid:1");
    }
}
