//! HTML that a repository's editor left in its values.

use std::borrow::Cow;

use crate::record::text;

/// Tags that part one line from the next.
const BLOCKS: &[&str] = &[
    "br",
    "p",
    "div",
    "li",
    "ul",
    "ol",
    "dl",
    "dt",
    "dd",
    "tr",
    "table",
    "tbody",
    "thead",
    "blockquote",
    "pre",
    "hr",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "center",
    "html",
    "body",
];
const CELLS: &[&str] = &["td", "th"];
const INLINE: &[&str] = &[
    "a", "b", "i", "u", "s", "q", "em", "strong", "span", "font", "sub", "sup", "small", "big", "cite",
    "code", "tt", "abbr", "mark", "strike", "del", "ins", "img", "wbr", "o:p",
];
/// Tags whose content is no text.
const HIDDEN: &[&str] = &["style", "script"];

/// How far a tag's end is looked for.
const LONGEST_TAG: usize = 2048;

/// The text that a browser would show, with a line break for `<br>` and `<p>`. Angle brackets that are
/// not HTML's, as in `<Os Maias>` or `a < b`, stay.
pub fn to_text(html: &str) -> Cow<'_, str> {
    // References first, since sources that escape their values twice escape the tags too.
    let decoded = text::decode_references(html);
    let (mut shown, mut done, mut is_hidden) = (String::new(), 0, false);
    for tag in tags(&decoded) {
        let between = &decoded[done..tag.start];
        let is_indentation = shown.ends_with('\n') && between.trim().is_empty();
        if !is_hidden && !is_indentation {
            shown.push_str(between);
        }
        done = tag.end;
        if tag.is_among(HIDDEN) {
            is_hidden = !tag.closes;
        } else if tag.is_among(CELLS) {
            shown.push(' ');
        } else if tag.is_among(BLOCKS) && (tag.is_among(&["br"]) || !shown.ends_with('\n')) {
            shown.push('\n');
        }
    }
    if done == 0 { decoded } else { (shown + &decoded[done..]).trim().to_owned().into() }
}

/// Where the links and pictures in a value lead.
pub fn link_targets(html: &str) -> Vec<String> {
    let decoded = text::decode_references(html);
    tags(&decoded).filter_map(|tag| tag.target).map(str::to_owned).collect()
}

struct Tag<'a> {
    start: usize,
    end: usize,
    name: &'a str,
    closes: bool,
    /// Its `href` or `src`.
    target: Option<&'a str>,
}

fn tags(html: &str) -> impl Iterator<Item = Tag<'_>> {
    let (has_end_tags, mut done) = (html.contains("</"), 0);
    memchr::memchr_iter(b'<', html.as_bytes()).filter_map(move |start| {
        let tag = Tag::at(html, start, has_end_tags).filter(|_| start >= done)?;
        done = tag.end;
        Some(tag)
    })
}

impl<'a> Tag<'a> {
    fn at(html: &'a str, start: usize, has_end_tags: bool) -> Option<Self> {
        let rest = &html[start + 1..];
        let (inside, _) = rest[..rest.floor_char_boundary(LONGEST_TAG)].split_once('>')?;
        let mut tag = Self { start, end: start + inside.len() + 2, name: "", closes: false, target: None };
        if inside.starts_with("!--") && inside.ends_with("--") {
            return Some(tag);
        }
        let opening = inside.trim_start_matches('/');
        let (name, attributes) = opening.split_at(opening.find(is_gap).unwrap_or(opening.len()));
        (tag.name, tag.closes) = (name, opening.len() < inside.len());
        let is_known = tag.is_among(BLOCKS) || tag.is_among(CELLS) || tag.is_among(INLINE);
        // `<A >casa` and `<I>` are a cataloguer's brackets, unless the value closes its tags as HTML does.
        let may_be_text = name.len() == 1
            && !tag.is_among(BLOCKS)
            && (attributes == " " || attributes.is_empty() && name.starts_with(char::is_uppercase));
        if !(is_known || tag.is_among(HIDDEN) && has_end_tags) || may_be_text && !has_end_tags {
            return None;
        }
        tag.read_attributes(attributes)
    }

    /// `None` unless all are `name=value`: `<a casa>` is prose.
    fn read_attributes(mut self, mut rest: &'a str) -> Option<Self> {
        loop {
            rest = rest.trim_start_matches(is_gap);
            if rest.is_empty() {
                return Some(self);
            }
            let (name, after) = rest.split_once('=')?;
            let (name, after) = (name.trim_end(), after.trim_start());
            if name.is_empty()
                || !name.bytes().all(|byte| byte.is_ascii_alphabetic() || b"-:".contains(&byte))
            {
                return None;
            }
            let value;
            (value, rest) = match after.chars().next()? {
                quote @ ('"' | '\'') => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            if name.eq_ignore_ascii_case("href") || name.eq_ignore_ascii_case("src") {
                self.target = Some(value);
            }
        }
    }

    fn is_among(&self, names: &[&str]) -> bool {
        names.iter().any(|name| name.eq_ignore_ascii_case(self.name))
    }
}

fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == '/'
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_go_and_blocks_break_the_line() {
        for (html, text) in [
            ("A flora de <I>Quercus</I> em Tr&aacute;s", "A flora de Quercus em Trás"),
            ("<p class=\"a b\">Um</p>\n<p>Dois<BR />Três<br><br>Fim</p>", "Um\nDois\nTrês\n\nFim"),
            ("&lt;b&gt;CO&lt;sub&gt;2&lt;/sub&gt;&lt;/b&gt;", "CO2"),
            ("<style>p { color: red }</style><!-- x --><span style='a' lang=pt>Sim</span>", "Sim"),
        ] {
            assert_eq!(to_text(html), text);
        }
    }

    #[test]
    fn other_angle_brackets_stay_text() {
        for text in [
            "Sobre <Os Maias> quando a < b",
            "<A >casa",
            "<A casa>",
            "<I>",
            "a<b e c>d",
            "p <0.05, <é>",
            "<>",
        ] {
            assert_eq!(to_text(text), text);
        }
    }

    #[test]
    fn links_give_their_targets() {
        let html = "<a href=\"https://example.org/?a=1&amp;b=2\">Ver</a> <IMG SRC=https://example.org/t.jpg>";
        assert_eq!(link_targets(html), ["https://example.org/?a=1&b=2", "https://example.org/t.jpg"]);
    }
}
