//! A MARC record: one text buffer, and the fields as ranges into it.

use std::{fmt, ops::Range};

use crate::charset::Decoder;

/// Starts a subfield, in ISO 2709 and in our buffer alike.
pub(super) const SUBFIELD: char = '\x1f';

/// A field's three-character name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag([u8; 3]);

impl Tag {
    /// The tag with this number, which is below 1000.
    pub const fn new(number: u16) -> Self {
        Self([b'0' + (number / 100 % 10) as u8, b'0' + (number / 10 % 10) as u8, b'0' + (number % 10) as u8])
    }

    /// Three letters or digits.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let tag: [u8; 3] = bytes.try_into().ok()?;
        tag.iter().all(u8::is_ascii_alphanumeric).then_some(Self(tag))
    }

    /// `None` for a local tag with letters, such as Aleph's `CAT`.
    pub fn number(self) -> Option<u16> {
        self.0.iter().try_fold(0, |number, digit| {
            digit.is_ascii_digit().then(|| number * 10 + u16::from(digit - b'0'))
        })
    }

    /// Control fields (00X) have neither indicators nor subfields.
    pub fn is_control(self) -> bool {
        self.0.starts_with(b"00")
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default()
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A leader and fields, in the order they came.
#[derive(Debug, Clone)]
pub struct Record {
    leader: [u8; 24],
    text: String,
    fields: Vec<(Tag, Range<usize>)>,
}

impl Default for Record {
    fn default() -> Self {
        Self::new(b"")
    }
}

impl Record {
    /// Stands for a subfield's code that was no single printable character.
    pub(super) const NO_CODE: char = '?';

    /// A record with no fields. A short leader is padded with blanks.
    pub fn new(leader: &[u8]) -> Self {
        Self::from_parts(leader, String::new(), Vec::new())
    }

    pub(super) fn from_parts(leader: &[u8], text: String, fields: Vec<(Tag, Range<usize>)>) -> Self {
        let mut record = Self { leader: [b' '; 24], text, fields };
        record.set_leader(leader);
        record
    }

    pub(super) fn set_leader(&mut self, leader: &[u8]) {
        for (slot, byte) in self.leader.iter_mut().zip(leader) {
            *slot = if byte.is_ascii_graphic() { *byte } else { b' ' };
        }
    }

    /// Always printable ASCII.
    pub fn leader(&self) -> &[u8; 24] {
        &self.leader
    }

    /// Every field's text in one piece, for a quick search.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        self.fields.iter().map(|(tag, range)| Field {
            tag: *tag,
            content: self.text.get(range.clone()).unwrap_or_default(),
        })
    }

    /// Every field with this tag.
    pub fn all(&self, tag: u16) -> impl Iterator<Item = Field<'_>> {
        let tag = Tag::new(tag);
        self.fields().filter(move |field| field.tag == tag)
    }

    /// The first field with this tag.
    pub fn field(&self, tag: u16) -> Option<Field<'_>> {
        self.all(tag).next()
    }

    /// The subfields that no rule can ask for, since their code is no small letter or digit. Local
    /// fields may have what codes they like.
    pub fn miscoded_subfields(&self) -> impl Iterator<Item = (Tag, char, &str)> {
        let is_code = |code: char| code.is_ascii_lowercase() || code.is_ascii_digit();
        let bytes = self.text.as_bytes();
        let has_any = memchr::memchr_iter(SUBFIELD as u8, bytes)
            .any(|at| bytes.get(at + 1).is_some_and(|&code| !is_code(code.into())));
        let fields = self.fields().take_while(move |_| has_any).filter(|field| field.tag < Tag::new(900));
        fields
            .flat_map(|field| field.subfields().map(move |(code, value)| (field.tag, code, value)))
            .filter(move |(_, code, value)| !is_code(*code) && !value.trim().is_empty())
    }

    pub fn push_control(&mut self, tag: Tag, value: &str) {
        let start = self.text.len();
        self.push_text(value);
        self.fields.push((tag, start..self.text.len()));
    }

    /// Adds a data field with its non-empty subfields, or nothing if there are none.
    pub fn push_data<S: AsRef<str>>(
        &mut self,
        tag: Tag,
        indicators: [char; 2],
        subfields: impl IntoIterator<Item = (char, S)>,
    ) {
        let start = self.text.len();
        self.text.extend(indicators.map(indicator));
        for (code, value) in subfields {
            if !value.as_ref().is_empty() {
                self.text.push(SUBFIELD);
                self.text.push(if code.is_ascii_graphic() { code } else { Self::NO_CODE });
                self.push_text(value.as_ref());
            }
        }
        if self.text.len() == start + indicators.len() {
            self.text.truncate(start);
        } else {
            self.fields.push((tag, start..self.text.len()));
        }
    }

    /// Copies a field of another record.
    pub fn push(&mut self, field: Field<'_>) {
        if field.tag.is_control() {
            self.push_control(field.tag, field.value());
        } else {
            self.push_data(field.tag, field.indicators(), field.subfields());
        }
    }

    /// Reorders the fields; those with equal keys keep their order.
    pub fn sort_by_tag<K: Ord>(&mut self, key: impl Fn(Tag) -> K) {
        self.fields.sort_by_key(|(tag, _)| key(*tag));
    }

    /// The record as it comes back from a file, where text that looks damaged gets mended.
    pub fn reread(self) -> Self {
        if self.text.is_ascii() {
            return self;
        }
        let contents: Vec<&str> = self.fields().map(|field| field.content).collect();
        let contents = contents.join("\x1e");
        let text = Decoder::default().decode(contents.as_bytes()).text.into_owned();
        let ranges = text.split('\x1e').scan(0, |start, content| {
            let range = *start..*start + content.len();
            *start = range.end + 1;
            Some(range)
        });
        let fields = self.fields.iter().map(|(tag, _)| *tag).zip(ranges).collect();
        Self { leader: self.leader, text, fields }
    }

    /// Text can never pose as one of ISO 2709's separators.
    fn push_text(&mut self, text: &str) {
        if memchr::memchr3(0x1d, 0x1e, 0x1f, text.as_bytes()).is_some() {
            self.text.extend(text.split(['\x1d', '\x1e', SUBFIELD]));
        } else {
            self.text.push_str(text);
        }
    }
}

/// One line a field, as cataloguers write them: `200 1#$aTitle`.
impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for field in self.fields() {
            write!(f, "{} ", field.tag)?;
            if field.tag.is_control() {
                f.write_str(field.value())?;
            } else {
                let [first, second] = field.indicators().map(|c| if c == ' ' { '#' } else { c });
                write!(f, "{first}{second}")?;
                field.subfields().try_for_each(|(code, value)| write!(f, "${code}{value}"))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}

/// One field of a [`Record`].
#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub tag: Tag,
    content: &'a str,
}

impl<'a> Field<'a> {
    /// A control field's text. Some systems give these a `$a` too.
    pub fn value(self) -> &'a str {
        match self.content.contains(SUBFIELD) {
            true => self.subfields().next().map_or("", |(_, value)| value),
            false => self.content,
        }
    }

    /// Blank where the field has none.
    pub fn indicators(self) -> [char; 2] {
        let mut given = self.split().0.chars().map(indicator);
        [(); 2].map(|()| given.next().unwrap_or(' '))
    }

    /// Codes and values, in order. Text ahead of the first code counts as `$a`.
    pub fn subfields(self) -> impl Iterator<Item = (char, &'a str)> {
        let mut rest = self.split().1;
        std::iter::from_fn(move || {
            loop {
                let mut chars = rest.chars();
                let code = match chars.next()? {
                    SUBFIELD if chars.as_str().starts_with(SUBFIELD) => {
                        rest = chars.as_str();
                        continue;
                    }
                    SUBFIELD => {
                        let code = chars.next()?;
                        rest = chars.as_str();
                        code
                    }
                    _ => 'a',
                };
                let end = memchr::memchr(SUBFIELD as u8, rest.as_bytes()).unwrap_or(rest.len());
                let value;
                (value, rest) = rest.split_at(end);
                return Some((code, value));
            }
        })
    }

    /// The values of every subfield with this code.
    pub fn all(self, code: char) -> impl Iterator<Item = &'a str> {
        self.subfields().filter(move |(found, _)| *found == code).map(|(_, value)| value)
    }

    /// The first subfield with this code that is not blank.
    pub fn get(self, code: char) -> Option<&'a str> {
        self.all(code).find(|value| !value.trim().is_empty())
    }

    /// The indicators, of which there may be fewer than two, and what follows them.
    fn split(self) -> (&'a str, &'a str) {
        let is_indicator = |byte: &u8| byte.is_ascii_digit() || b" #|\\_".contains(byte);
        let bytes = self.content.as_bytes();
        let at = match bytes.iter().take(4).position(|byte| *byte == SUBFIELD as u8) {
            Some(at) => at,
            // With no code to go by, `1 Title` has indicators and `1984` has none.
            None => match bytes {
                [first, second, ..] if first.is_ascii_digit() && second.is_ascii_digit() => 0,
                [first, second, ..] if is_indicator(first) && is_indicator(second) => 2,
                _ => 0,
            },
        };
        self.content.split_at(at)
    }
}

/// Printed records show a blank indicator as `#`, `\` or `_`.
fn indicator(given: char) -> char {
    if given.is_ascii_alphanumeric() || given == '|' { given } else { ' ' }
}
