//! Just enough of XML's syntax, on undecoded bytes, to tell where elements start and end.

use std::io::{self, Read};

use crate::stream::{MAX_RECORD_BYTES, Window};

/// What stands at a `<`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    /// A start tag of this many bytes.
    Start {
        length: usize,
        is_empty: bool,
    },
    /// An end tag of this many bytes.
    End {
        length: usize,
    },
    /// `<?xml`: a new document.
    Declaration,
    /// A comment, CDATA section or processing instruction, which runs until these bytes.
    Opaque(&'static [u8]),
    Doctype,
    /// A `<` that starts nothing.
    Stray,
}

pub fn peek<R: Read>(window: &mut Window<R>) -> io::Result<Markup> {
    let held = window.peek(9)?;
    let is_end = match held.get(1..).unwrap_or_default() {
        [b'!', b'-', b'-', ..] => return Ok(Markup::Opaque(b"-->")),
        rest if rest.starts_with(b"![CDATA[") => return Ok(Markup::Opaque(b"]]>")),
        [b'!', b'D' | b'd', b'O' | b'o', ..] => return Ok(Markup::Doctype),
        [b'?', b'x', b'm', b'l', ..=b' ', ..] => return Ok(Markup::Declaration),
        [b'?', b'a'..=b'z' | b'A'..=b'Z', ..] => return Ok(Markup::Opaque(b">")),
        [b'/', ..] => true,
        [first, ..] if first.is_ascii_alphabetic() || *first == b'_' || !first.is_ascii() => false,
        _ => return Ok(Markup::Stray),
    };
    let mut wanted = 256;
    loop {
        let held = window.peek(wanted)?;
        let is_all = held.len() < wanted || wanted >= MAX_RECORD_BYTES;
        if let Some(length) = tag_length(held).or(is_all.then_some(held.len())) {
            let is_empty = held[..length].ends_with(b"/>");
            return Ok(if is_end { Markup::End { length } } else { Markup::Start { length, is_empty } });
        }
        wanted = 2 * held.len();
    }
}

/// A tag ends at a `>` outside quotes or, being broken, before the next `<`.
fn tag_length(bytes: &[u8]) -> Option<usize> {
    let mut quote = None;
    for (at, &byte) in bytes.iter().enumerate().skip(1) {
        match (byte, quote) {
            (b'<', _) => return Some(at),
            (b'>', None) => return Some(at + 1),
            (b'"' | b'\'', None) => quote = Some(byte),
            _ if quote == Some(byte) => quote = None,
            _ => {}
        }
    }
    None
}

/// The qualified name in a start or end tag.
pub fn name(tag: &[u8]) -> &[u8] {
    let rest = tag.strip_prefix(b"</").or(tag.strip_prefix(b"<")).unwrap_or(tag);
    &rest[..rest.iter().take_while(|byte| !matches!(byte, 0..=b' ' | b'/' | b'>')).count()]
}

pub fn local(name: &[u8]) -> &[u8] {
    name.rsplit(|byte| *byte == b':').next().unwrap_or(name)
}

/// Each namespace declaration of a start tag: its attribute's name, and the whole attribute.
pub fn declarations(tag: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    const LONGEST: usize = 512;
    memchr::memmem::find_iter(tag, b"xmlns").filter_map(|at| {
        let rest = &tag[at..tag.len().min(at + LONGEST)];
        let open = rest.iter().position(|byte| matches!(byte, b'"' | b'\''))?;
        let close = open + 1 + memchr::memchr(rest[open], &rest[open + 1..])?;
        let name = rest[..open].trim_ascii_end().strip_suffix(b"=")?.trim_ascii_end();
        tag[..at].last()?.is_ascii_whitespace().then_some((name, &rest[..=close]))
    })
}

/// Moves past a DOCTYPE and its internal subset. Its entities are never even read.
pub fn skip_doctype<R: Read>(window: &mut Window<R>) -> io::Result<()> {
    let mut in_subset = false;
    window.take(2);
    while window.skip_while(|byte| !b"\"'[]<>".contains(&byte))? {
        if window.peek(4)?.starts_with(b"<!--") {
            window.pass_through(b"-->", |_| {})?;
            continue;
        }
        match *window.take(1) {
            [quote @ (b'"' | b'\'')] => _ = window.pass_through(&[quote], |_| {})?,
            [b'['] => in_subset = true,
            [b']'] => in_subset = false,
            [b'>'] if !in_subset => break,
            _ => {}
        }
    }
    Ok(())
}

/// The name, without prefix, of the first element in a file that begins with `head`.
pub fn root_name(head: &[u8]) -> Option<String> {
    let mut window = Window::new(head);
    while window.skip_while(|byte| byte != b'<').ok()? {
        match peek(&mut window).ok()? {
            Markup::Start { length, .. } => {
                let name = local(name(window.take(length)));
                return Some(String::from_utf8_lossy(name).chars().take(40).collect());
            }
            Markup::Opaque(end) => _ = window.pass_through(end, |_| {}).ok()?,
            Markup::Doctype => skip_doctype(&mut window).ok()?,
            _ => _ = window.take(1),
        }
    }
    None
}

/// Whether XML starts on a later line, after HTTP headers or a server's warnings.
pub fn follows_junk(head: &[u8]) -> bool {
    const OPENINGS: [&[u8]; 4] = [b"<?xml ", b"<OAI-PMH", b"<collection", b"<record"];
    let mut lines = head.split(|byte| *byte == b'\n').take(100);
    lines.any(|line| {
        let start =
            memchr::memchr(b'<', line).filter(|at| !line[..*at].iter().any(|byte| b",;\"".contains(byte)));
        start.is_some_and(|at| OPENINGS.iter().any(|opening| line[at..].starts_with(opening)))
    })
}
