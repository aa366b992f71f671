//! Finding addresses in values, and telling from an address alone what it leads to.

use percent_encoding::percent_decode_str;

use crate::record::{Finding, Link, media_type};

const WEB_STARTS: [&str; 3] = ["http://", "https://", "www."];
const HANDLES: &str = "http://hdl.handle.net/";
const DOIS: &str = "https://doi.org/";

/// Names that stand for an address, each with its resolver.
const SCHEMES: [(&str, &str); 4] =
    [("hdl:", HANDLES), ("info:hdl/", HANDLES), ("doi:", DOIS), ("info:doi/", DOIS)];

const THUMBNAIL_WORDS: &[&str] = &["thumb", "thumbs", "thumbnail", "thumbnails"];

/// The links in a value that is one or more addresses. Prose that mentions one gives none.
pub fn addresses(value: &str) -> Vec<Link> {
    read_addresses(value, &mut Vec::new())
}

/// As [`addresses`], reporting those that were mended or could not be read.
pub fn read_addresses(value: &str, findings: &mut Vec<Finding>) -> Vec<Link> {
    let value = value.trim().trim_start_matches(['_', '<', '"']).trim_end_matches(['>', '"']);
    if !opens_as_address(value) {
        return resolved(value).into_iter().collect();
    }
    let mut read = |typed| {
        let (link, finding) = Link::read(without_remark(typed));
        findings.extend(finding);
        link
    };
    let is_separator = |one: char| one.is_whitespace() || ";|,".contains(one);
    let (mut links, mut start) = (Vec::new(), 0);
    for (at, separator) in value.match_indices(|one: char| one.is_whitespace() || ";|".contains(one)) {
        if opens_as_address(&value[at + separator.len()..]) {
            links.extend(read(value[start..at].trim_end_matches(is_separator)));
            start = at + separator.len();
        }
    }
    links.extend(read(value[start..].trim_end_matches([';', '|'])));
    links
}

/// A space may be part of a file's name, but not before a bracket or after a whole address.
fn without_remark(typed: &str) -> &str {
    let is_file = |address| Link::parse(address).is_some_and(|link| link.media_type().is_some());
    match typed.split_once(char::is_whitespace) {
        Some((address, remark))
            if !is_file(typed)
                && (remark.starts_with(['(', '[', '-']) || address.ends_with('/') || is_file(address)) =>
        {
            address
        }
        _ => typed,
    }
}

/// `hdl:10362/60295`, `doi:10.5555/42` and a bare DOI.
fn resolved(value: &str) -> Option<Link> {
    let named =
        SCHEMES.iter().find_map(|&(scheme, resolver)| Some((resolver, after(value, scheme)?.trim_start())));
    let (resolver, name) = named.unwrap_or((DOIS, value));
    if opens_as_address(name) {
        return Link::parse(name);
    }
    let (prefix, suffix) = name.split_once('/')?;
    let is_prefix = match resolver {
        DOIS => prefix.strip_prefix("10.").is_some_and(|registrant| registrant.len() >= 4),
        _ => !prefix.is_empty(),
    };
    let is_name = is_prefix
        && prefix.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && !suffix.is_empty()
        && !suffix.contains(char::is_whitespace);
    is_name.then(|| Link::parse(&format!("{resolver}{name}")))?
}

fn after<'a>(value: &'a str, start: &str) -> Option<&'a str> {
    value
        .split_at_checked(start.len())
        .filter(|(own, _)| own.eq_ignore_ascii_case(start))
        .map(|(_, rest)| rest)
}

pub(super) fn opens_as_address(value: &str) -> bool {
    WEB_STARTS.iter().any(|start| after(value, start).is_some())
}

/// An address and nothing else, unlike a sentence that opens with one.
pub fn is_address(value: &str) -> bool {
    opens_as_address(value) && !value.contains(char::is_whitespace)
}

/// In lower case, without `www.` or a port.
pub(super) fn host(link: &Link) -> String {
    let authority = link.as_str().split(['/', '?', '#']).nth(2).unwrap_or_default().to_lowercase();
    authority.trim_start_matches("www.").split(':').next().unwrap_or_default().to_owned()
}

pub fn has_word(link: &Link, words: &[&str]) -> bool {
    let address = percent_decode_str(link.as_str()).decode_utf8_lossy();
    let mut own = address.split(|one: char| !one.is_alphabetic());
    own.any(|own| words.iter().any(|word| word.eq_ignore_ascii_case(own)))
}

pub fn is_thumbnail(link: &Link) -> bool {
    let may_be_picture = link.media_type().is_none_or(|name| name.starts_with("image/"));
    may_be_picture && (has_word(link, THUMBNAIL_WORDS) || is_made_by_dspace(link, "image/jpeg"))
}

/// DSpace names what it derives from a file after it: `obra.pdf.jpg`, `obra.pdf.txt`.
pub(super) fn is_made_by_dspace(link: &Link, derived_type: &str) -> bool {
    let original = link
        .path()
        .rsplit('/')
        .next()
        .and_then(|name| name.rsplit('.').nth(1).filter(|_| name.matches('.').count() > 1));
    let is_from_file = original
        .and_then(media_type::from_extension)
        .is_some_and(|original| original == "application/pdf" || link.path().contains("/bitstream/"));
    is_from_file && link.media_type() == Some(derived_type)
}

/// A media file, by its extension or as Digital Commons, OJS and DSpace 7 serve one.
pub(super) fn is_file(link: &Link) -> bool {
    let path = link.path();
    link.media_type().is_some_and(|name| !media_type::is_web_page(name))
        || path.ends_with("/cgi/viewcontent.cgi")
        || path.contains("/article/download/")
        || path.contains("/bitstreams/") && (path.ends_with("/download") || path.ends_with("/content"))
}

pub(super) fn is_doi(link: &Link) -> bool {
    matches!(host(link).as_str(), "doi.org" | "dx.doi.org")
}

/// A Handle, an ARK or a PURL.
pub(super) fn is_persistent(link: &Link) -> bool {
    is_resolver(&host(link)) && !is_doi(link)
        || link.path().contains("/handle/")
        || link.path().contains("/ark:")
}

/// A host that redirects to everybody's records, and so is nobody's own.
pub(super) fn is_resolver(host: &str) -> bool {
    matches!(host, "hdl.handle.net" | "doi.org" | "dx.doi.org" | "n2t.net") || host.starts_with("purl.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_gives_the_addresses_that_it_is() {
        for (value, expected) in [
            ("hdl:123456789/42", "http://hdl.handle.net/123456789/42"),
            ("DOI: 10.5555/a.b", "https://doi.org/10.5555/a.b"),
            ("10.5555/42", "https://doi.org/10.5555/42"),
            ("_http://example.org/M AX 01.pdf", "http://example.org/M%20AX%2001.pdf"),
            ("http://example.org/1 (acesso local)", "http://example.org/1"),
            (
                "http://example.org/1; www.example.org/2||http://example.org/3;a",
                "http://example.org/1 http://www.example.org/2 http://example.org/3;a",
            ),
            ("http://example.org/?url=http://example.org/2", "http://example.org/?url=http://example.org/2"),
            ("Tan, U. (2014) Em http://example.org/1", ""),
            ("10.5/1998", ""),
            ("PT/CPF/ALV/003127", ""),
        ] {
            let links: Vec<String> = addresses(value).iter().map(Link::to_string).collect();
            assert_eq!(links.join(" "), expected);
        }
    }
}
