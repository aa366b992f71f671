//! A MARC record: one text buffer, and the fields as ranges into it.

use std::{fmt, ops::Range};

use super::field::{Field, indicator};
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
    #[inline]
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let tag = Self(bytes.try_into().ok()?);
        (tag.number().is_some() || tag.0.iter().all(u8::is_ascii_alphanumeric)).then_some(tag)
    }

    /// `None` for a local tag with letters, such as Aleph's `CAT`.
    #[inline]
    pub fn number(self) -> Option<u16> {
        let digit = |at: usize| u16::from(self.0[at].wrapping_sub(b'0'));
        let (hundreds, tens, units) = (digit(0), digit(1), digit(2));
        (hundreds < 10 && tens < 10 && units < 10).then(|| hundreds * 100 + tens * 10 + units)
    }

    pub fn bytes(self) -> [u8; 3] {
        self.0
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
        self.fields.iter().map(|listed| self.field_at(listed))
    }

    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.fields.iter().map(|&(tag, _)| tag)
    }

    #[inline]
    fn field_at(&self, (tag, range): &(Tag, Range<usize>)) -> Field<'_> {
        Field::new(*tag, self.text.get(range.clone()).unwrap_or_default())
    }

    /// Every field with this tag.
    pub fn all(&self, tag: u16) -> impl Iterator<Item = Field<'_>> {
        let tag = Tag::new(tag);
        self.fields.iter().filter(move |(own, _)| *own == tag).map(|listed| self.field_at(listed))
    }

    /// The first field with this tag.
    pub fn field(&self, tag: u16) -> Option<Field<'_>> {
        self.all(tag).next()
    }

    /// The subfields that no rule can ask for, since their code is no small letter or digit. Local
    /// fields may have what codes they like.
    pub fn miscoded_subfields(&self) -> impl Iterator<Item = (Tag, char, &str)> {
        let is_code = |code: u8| code.is_ascii_lowercase() | code.is_ascii_digit();
        // Without a branch, the scan is vectorised.
        let bytes = self.text.as_bytes();
        let pairs = bytes.iter().zip(bytes.get(1..).unwrap_or_default());
        let has_any =
            pairs.fold(false, |found, (&byte, &next)| found | ((byte == SUBFIELD as u8) & !is_code(next)));
        let fields = self.fields().take_while(move |_| has_any).filter(|field| field.tag < Tag::new(900));
        fields.flat_map(|field| field.subfields().map(move |(code, value)| (field.tag, code, value))).filter(
            move |&(_, code, value)| !u8::try_from(code).is_ok_and(is_code) && !value.trim().is_empty(),
        )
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
        let contents: Vec<&str> = self.fields().map(Field::content).collect();
        let contents = contents.join("\x1e");
        let text = Decoder::default().decode(contents.as_bytes()).text.into_owned();
        let ranges = text.split('\x1e').scan(0, |start, content| {
            let range = *start..*start + content.len();
            *start = range.end + 1;
            Some(range)
        });
        let fields = self.tags().zip(ranges).collect();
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
