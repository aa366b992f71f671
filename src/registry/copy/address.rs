//! A remote catalogue's address, which also says how it is asked.

use percent_encoding::percent_decode_str;
use url::{Host, Url};

use crate::record::coded;
use crate::z3950::RecordSyntax;

pub const ISBN_PLACEHOLDER: &str = "{isbn}";
const Z3950_PORT: u16 = 210;

coded! {
    pub enum Protocol in "copy-protocol" {
        Z3950 = "z3950",
        Sru = "sru",
        Template = "template",
    }
}

#[derive(Debug, PartialEq, Eq)]
pub enum Address {
    Z3950(Z3950Address),
    Sru(Url),
    /// Has [`ISBN_PLACEHOLDER`] in its path or query.
    Template(String),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Z3950Address {
    pub host: Host,
    pub port: u16,
    pub database: String,
    /// To be tried in turn.
    pub syntaxes: &'static [RecordSyntax],
}

impl Address {
    /// `None` also for one with a password, which every list of catalogues would show.
    pub fn parse(typed: &str) -> Option<Self> {
        let url =
            Url::parse(typed).ok().filter(|url| url.username().is_empty() && url.password().is_none())?;
        let host = Host::parse(url.host_str().filter(|host| !host.contains(['{', '}']))?).ok()?;
        match url.scheme() {
            _ if typed.contains(char::is_control) => None,
            "http" | "https" if typed.contains(ISBN_PLACEHOLDER) => Some(Self::Template(typed.to_owned())),
            // A placeholder that is misspelt must not make an SRU address of it.
            "http" | "https" if !typed.contains('{') => Some(Self::Sru(url)),
            "z3950" => {
                let database =
                    percent_decode_str(url.path().trim_matches('/')).decode_utf8().ok()?.into_owned();
                let syntaxes: &[_] = match url.query() {
                    None => &[RecordSyntax::Unimarc, RecordSyntax::Marc21, RecordSyntax::Xml],
                    Some("syntax=unimarc") => &[RecordSyntax::Unimarc],
                    Some("syntax=marc21") => &[RecordSyntax::Marc21],
                    Some(_) => return None,
                };
                let port = url.port().unwrap_or(Z3950_PORT);
                (!database.is_empty()).then_some(Self::Z3950(Z3950Address { host, port, database, syntaxes }))
            }
            _ => None,
        }
    }
}

impl Protocol {
    pub fn of(address: &str) -> Option<Self> {
        Address::parse(address).map(|address| match address {
            Address::Z3950(_) => Self::Z3950,
            Address::Sru(_) => Self::Sru,
            Address::Template(_) => Self::Template,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_says_its_protocol() {
        assert_eq!(Protocol::of("https://example.org/isbn/{isbn}.xml"), Some(Protocol::Template));
        assert_eq!(Protocol::of("http://example.org:2100/biblios?version=1.1"), Some(Protocol::Sru));
        let Some(Address::Z3950(address)) = Address::parse("z3950://Example.org/fundo%20geral") else {
            panic!()
        };
        assert_eq!(
            (&*address.host.to_string(), address.port, &*address.database),
            ("example.org", 210, "fundo geral")
        );
    }

    #[test]
    fn what_could_not_be_asked_as_meant_is_no_address() {
        for typed in [
            "example.org:210/bn",
            "z3950://example.org:210",
            "z3950://ana:segredo@example.org/bn",
            "z3950://example.org/bn?syntax=sutrs",
            "https://{isbn}.example.org/",
            "https://example.org/?id={ISBN}",
            "ftp://example.org/{isbn}",
        ] {
            assert_eq!(Address::parse(typed), None, "{typed}");
        }
    }
}
