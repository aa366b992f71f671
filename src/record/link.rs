//! A record's links: absolute http(s) addresses that `xs:anyURI` accepts.

use std::fmt::{self, Write};

use serde::{Deserialize, Serialize};
use url::Url;

use super::{ByteSet, Cause, Finding, is_default, media_type};

const ENDS_AUTHORITY: ByteSet = ByteSet::of(b"/?#");
const ENDS_PATH: ByteSet = ByteSet::of(b"?#");

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Link(String);

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Links {
    /// Ver na origem.
    #[serde(skip_serializing_if = "is_default")]
    pub origin: Option<Link>,
    /// Mais informação.
    #[serde(skip_serializing_if = "is_default")]
    pub catalogue: Option<Link>,
    #[serde(skip_serializing_if = "is_default")]
    pub copy: Option<Link>,
    #[serde(skip_serializing_if = "is_default")]
    pub copy_type: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub thumbnail: Option<Link>,
    #[serde(skip_serializing_if = "is_default")]
    pub other_origins: Vec<Link>,
    #[serde(skip_serializing_if = "is_default")]
    pub other_copies: Vec<DigitalCopy>,
    /// A IIIF manifest, which viewers open.
    #[serde(skip_serializing_if = "is_default")]
    pub manifest: Option<Link>,
    /// A IIIF image service, without `/info.json`.
    #[serde(skip_serializing_if = "is_default")]
    pub image_service: Option<Link>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct DigitalCopy {
    pub link: Link,
    pub media_type: Option<String>,
}

impl Links {
    /// Ver na origem, for which the catalogue link stands in.
    pub fn shown_at(&self) -> Option<&Link> {
        self.origin.as_ref().or(self.catalogue.as_ref())
    }

    pub fn reach_the_object(&self) -> bool {
        self.shown_at().is_some() || self.copy.is_some()
    }

    /// Every digital copy with its stated media type, the first one first.
    pub fn copies(&self) -> impl Iterator<Item = (&Link, Option<&str>)> {
        let first = self.copy.iter().map(|link| (link, self.copy_type.as_deref()));
        first.chain(self.other_copies.iter().map(|copy| (&copy.link, copy.media_type.as_deref())))
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut Link> {
        [&mut self.origin, &mut self.catalogue, &mut self.copy, &mut self.thumbnail]
            .into_iter()
            .chain([&mut self.manifest, &mut self.image_service])
            .flatten()
            .chain(&mut self.other_origins)
            .chain(self.other_copies.iter_mut().map(|copy| &mut copy.link))
    }
}

impl Link {
    /// Mends what can be mended and otherwise keeps the address letter for letter.
    pub fn parse(typed: &str) -> Option<Self> {
        let typed = typed.trim();
        let starts_with =
            |prefix: &str| typed.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
        let (scheme, rest) = match ["https://", "http://"].into_iter().find(|scheme| starts_with(scheme)) {
            Some(scheme) => (scheme, &typed[scheme.len()..]),
            None if starts_with("www.") => ("http://", typed),
            None => return None,
        };
        let (authority, tail) = rest.split_at(ENDS_AUTHORITY.first_in(rest).unwrap_or(rest.len()));
        let mut link = String::with_capacity(typed.len() + scheme.len());
        link.push_str(scheme);
        link.push_str(authority);
        if !is_plain_host(authority) && !is_valid_origin(&link, authority) {
            return None;
        }
        push_escaped(&mut link, tail);
        Some(Self(link))
    }

    /// As [`Link::parse`], with the finding that reports a repair or a drop.
    pub fn read(typed: &str) -> (Option<Self>, Option<Finding>) {
        let link = Self::parse(typed);
        let finding = match &link {
            None => Some(Cause::BAD_LINK.found().with_detail(typed)),
            Some(link) if link.0 != typed.trim() => Some(Cause::LINK_REPAIRED.found().with_detail(&link.0)),
            Some(_) => None,
        };
        (link, finding)
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Without scheme, host, query or fragment.
    pub fn path(&self) -> &str {
        let rest = self.0.strip_prefix("https://").or(self.0.strip_prefix("http://")).unwrap_or(&self.0);
        let tail = ENDS_AUTHORITY.first_in(rest).map_or("", |end| &rest[end..]);
        ENDS_PATH.first_in(tail).map_or(tail, |end| &tail[..end])
    }

    /// Whether it is named as IIIF manifests are.
    pub fn is_manifest(&self) -> bool {
        let path = self.path();
        path.ends_with("/manifest") || path.ends_with("/manifest.json")
    }

    /// What the path's extension says that the link is.
    pub fn media_type(&self) -> Option<&'static str> {
        let path = self.path();
        media_type::from_extension(&path[path.bytes().rposition(|byte| byte == b'.')? + 1..])
    }
}

/// The usual host, which needs no URL parser to vouch for it.
fn is_plain_host(authority: &str) -> bool {
    const OTHERS: ByteSet = ByteSet::of(b"/").and(0, b',').and(b':', b'@').and(b'[', b'`').and(b'{', 0xff);
    let is_label =
        |label: &[u8]| label.first().is_some_and(u8::is_ascii_alphabetic) && !label.starts_with(b"xn--");
    !OTHERS.is_in(authority) && authority.as_bytes().split(|&byte| byte == b'.').all(is_label)
}

/// Browsers' URL parsing is more lenient about hosts than schemas and DNS are.
fn is_valid_origin(origin: &str, authority: &str) -> bool {
    let is_allowed = |character: char| character.is_alphanumeric() || "-._:@[]".contains(character);
    authority.chars().all(is_allowed)
        && !authority.ends_with(':')
        && authority.matches('@').count() <= 1
        && authority.rsplit_once('@').is_none_or(|(user, _)| !user.contains(['[', ']']))
        && Url::parse(origin).is_ok_and(|url| {
            url.host_str().is_some_and(|host| !host.starts_with('.') && !host.contains(".."))
        })
}

fn push_escaped(link: &mut String, tail: &str) {
    const DOUBTFUL: ByteSet = ByteSet::of(b"%#[]\"<>\\^`{|}").and(0, b' ').and(0x7f, 0xff);
    if !DOUBTFUL.is_in(tail) {
        return link.push_str(tail);
    }
    let mut in_fragment = false;
    for (index, character) in tail.char_indices() {
        let refused = match character {
            '%' => !tail
                .as_bytes()
                .get(index + 1..index + 3)
                .is_some_and(|hex| hex.iter().all(u8::is_ascii_hexdigit)),
            '#' => std::mem::replace(&mut in_fragment, true),
            '[' | ']' | '"' | '<' | '>' | '\\' | '^' | '`' | '{' | '|' | '}' | '\u{FFFE}' | '\u{FFFF}' => {
                true
            }
            other => other.is_whitespace() || other.is_control(),
        };
        if refused {
            for byte in character.encode_utf8(&mut [0; 4]).bytes() {
                write!(link, "%{byte:02X}").expect("writing to a string");
            }
        } else {
            link.push(character);
        }
    }
}

impl fmt::Display for Link {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_are_mended_only_where_the_schema_needs_it() {
        for (typed, link) in [
            ("https://example.org", "https://example.org"),
            ("www.example.org/a b", "http://www.example.org/a%20b"),
            (
                "HTTP://example.org:81/?a[]=100%&b=%C3#x#y",
                "http://example.org:81/?a%5B%5D=100%25&b=%C3#x%23y",
            ),
            ("http://[::1]/ação", "http://[::1]/ação"),
        ] {
            assert_eq!(Link::parse(typed).unwrap().as_str(), link);
            assert_eq!(Link::read(link), (Link::parse(typed), None));
        }
    }

    #[test]
    fn only_web_addresses_with_a_valid_host_are_links() {
        for typed in [
            "",
            "BEX",
            "javascript:alert(1)",
            "http://",
            "http:///a",
            "http://a b.org",
            "http://a..org",
            "http://a.org:x/",
        ] {
            assert_eq!(Link::parse(typed), None, "{typed}");
        }
    }

    #[test]
    fn the_media_type_comes_from_the_path_alone() {
        let media_type = |link| Link::parse(link).unwrap().media_type();
        assert_eq!(media_type("http://example.org/a.JPG?size=2"), Some("image/jpeg"));
        assert_eq!(media_type("http://example.org/?file=a.pdf"), None);
        assert_eq!(media_type("http://example.mov"), None);
    }
}
