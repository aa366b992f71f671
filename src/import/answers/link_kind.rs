//! A link's kind: its address with `*` for what changes from one record to the next.

use crate::record::Link;

/// Endings of a file's name that tell its size, as in `1234_t.jpg`, and so make a kind of their own.
const SIZES: &[&str] = &[
    "t",
    "s",
    "m",
    "l",
    "p",
    "g",
    "th",
    "tn",
    "sm",
    "lg",
    "min",
    "mini",
    "miniatura",
    "thumb",
    "thumbnail",
    "small",
    "medium",
    "large",
    "full",
    "master",
    "original",
    "preview",
    "default",
    "low",
    "high",
    "web",
    "capa",
    "cover",
];

/// A longer word is a title or an identifier.
const LONGEST_WORD: usize = 16;
const LONGEST_KIND: usize = 200;

/// As in `example.org/vault/?id=THUMB/*`. Stored answers name their links by it, so it must stay stable.
pub fn of(link: &Link) -> String {
    let address = link.as_str().split_once("://").map_or("", |(_, rest)| rest);
    let address = address.split('#').next().unwrap_or_default();
    let (place, query) = address.split_once('?').unwrap_or((address, ""));
    let (host, path) = place.split_once('/').unwrap_or((place, ""));
    let mut kind = host.to_lowercase();
    let mut segments = path.split('/').filter(|segment| !segment.is_empty()).peekable();
    while let Some(segment) = segments.next() {
        kind.push('/');
        let is_last = segments.peek().is_none();
        match segment.rsplit_once('.') {
            Some((name, extension)) if is_last && link.media_type().is_some() => {
                kind.extend([file_name(name), ".".into(), extension.to_ascii_lowercase()]);
            }
            // Something must tell one record from another. If nothing has so far, this does.
            _ if is_last && query.is_empty() && !kind.contains('*') => kind.push('*'),
            Some((_, "php" | "asp" | "aspx" | "jsp" | "cgi" | "exe")) => kind.push_str(segment),
            _ => kind.push_str(if is_word(segment) { segment } else { "*" }),
        }
    }
    for (at, parameter) in query.split('&').filter(|parameter| !parameter.is_empty()).enumerate() {
        kind.push(if at == 0 { '?' } else { '&' });
        match parameter.split_once('=') {
            None => kind.push('*'),
            Some((name, value)) if is_word(value) => kind.extend([name, "=", value]),
            Some((name, value)) => match value.split_once('/') {
                Some((folder, _)) if is_word(folder) => kind.extend([name, "=", folder, "/*"]),
                _ => kind.extend([name, "=*"]),
            },
        }
    }
    kind.truncate(kind.floor_char_boundary(LONGEST_KIND));
    kind
}

fn file_name(name: &str) -> String {
    let ending = name.rsplit(['_', '-', '.']).next().unwrap_or_default();
    match &name[..name.len() - ending.len()] {
        _ if ending != "pdf" && !SIZES.iter().any(|size| size.eq_ignore_ascii_case(ending)) => "*".to_owned(),
        "" => ending.to_owned(),
        start => format!("*{}", &name[start.len() - 1..]),
    }
}

fn is_word(text: &str) -> bool {
    text.len() <= LONGEST_WORD && text.bytes().all(|byte| byte.is_ascii_alphabetic() || b"-_".contains(&byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_kind_keeps_what_the_links_of_an_export_share() {
        for (link, kind) in [
            ("https://Example.org/vault/?id=THUMB/9F2C&a=false", "example.org/vault?id=THUMB/*&a=false"),
            ("http://example.org/vault/?id=9F2C&a=false#x", "example.org/vault?id=*&a=false"),
            (
                "http://example.org/index.php/rev/article/view/88/69",
                "example.org/index.php/rev/article/view/*/*",
            ),
            ("http://example.org/material/Miejsce/", "example.org/material/*"),
            ("http://example.org/7/p", "example.org/*/p"),
            ("http://example.org/f/Os%20Maias.PDF", "example.org/f/*.pdf"),
            ("http://example.org/f/obra_t.jpg", "example.org/f/*_t.jpg"),
            ("http://example.org/12/small.jpg", "example.org/*/small.jpg"),
            ("http://example.org/u?/fotos,7", "example.org/u?*"),
        ] {
            assert_eq!(of(&Link::parse(link).unwrap()), kind);
        }
    }
}
