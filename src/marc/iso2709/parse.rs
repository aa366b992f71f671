//! One ISO 2709 record into fields. Where lengths and separators disagree, the separators are trusted.

use std::{borrow::Cow, ops::Range};

use memchr::{memchr, memchr_iter};

use super::{ENTRY_BYTES, FIELD_END, LEADER_BYTES, RECORD_END, SUBFIELD, is_line_end, number};
use crate::charset::Decoder;
use crate::marc::lines::without_direction_marks;
use crate::marc::{Parsed, Record, Tag};
use crate::stream::{Damage, Repair, Repairs};

pub fn parse(bytes: &[u8], decoder: &Decoder) -> Result<Parsed, Damage> {
    let bytes = unwrapped(bytes);
    let (body, terminated) = bytes.strip_suffix(&[RECORD_END]).map_or((&*bytes, false), |body| (body, true));
    // A length of more than five digits pushes the rest of the leader along.
    let overflow = body.iter().take(8).position(u8::is_ascii_alphabetic).map_or(0, |at| at.saturating_sub(5));
    let body = &body[if body.len() > 99_999 { overflow } else { 0 }..];
    let unreadable =
        || if terminated || !super::starts_record(body) { Damage::NotARecord } else { Damage::CutShort };
    let (leader, rest) = body.split_at_checked(LEADER_BYTES).ok_or_else(unreadable)?;
    let (directory, data) = rest.split_at(memchr(FIELD_END, rest).ok_or_else(unreadable)?);
    let data = if terminated { &data[1..] } else { data[1..].trim_ascii_end() };

    let mut repairs = Repairs::default();
    let (mut fields, data) = match by_directory(directory, data) {
        Some(listed) => listed,
        None => {
            if !terminated && data.last() != Some(&FIELD_END) {
                return Err(unreadable());
            }
            repairs.add(Repair::Lengths);
            let tags = by_separators(directory, data)
                .map_err(|damage| if terminated { damage } else { unreadable() })?;
            (tags.into_iter().zip(pieces(data)).collect(), data.into())
        }
    };
    let length = data.len();
    let data = with_standard_delimiters(data, &mut repairs);
    let decoded = decoder.decode(&data);
    repairs.merge(decoded.repairs);
    let text = without_direction_marks(decoded.text);
    if matches!(text, Cow::Owned(_)) || text.len() != length {
        fields = fields.into_iter().map(|(tag, _)| tag).zip(pieces(text.as_bytes())).collect();
    }
    let record = Record::from_parts(leader, text.into_owned(), fields);
    Ok(Parsed { record, encoding: decoded.encoding, repairs })
}

/// The record without the line ends of a system that wraps its output at 80 columns.
fn unwrapped(bytes: &[u8]) -> Cow<'_, [u8]> {
    const WIDTH: usize = 80;
    let is_wrapped = bytes.get(WIDTH).copied().is_some_and(is_line_end)
        && bytes
            .split(|byte| is_line_end(*byte))
            .rev()
            .skip(1)
            .all(|line| line.is_empty() || line.len() == WIDTH)
        && bytes.get(..5).and_then(number) != Some(bytes.len());
    match is_wrapped {
        true => bytes.iter().copied().filter(|byte| !is_line_end(*byte)).collect(),
        false => bytes.into(),
    }
}

/// What the field terminators delimit. The last one may be missing.
fn pieces(data: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let unterminated = data.last().is_some_and(|last| *last != FIELD_END).then_some(data.len());
    memchr_iter(FIELD_END, data)
        .chain(unterminated)
        .scan(0, |start, end| Some(std::mem::replace(start, end + 1)..end))
}

/// A field, and where it lies.
type Listed = (Tag, Range<usize>);

#[inline]
fn entry(bytes: &[u8]) -> Option<Listed> {
    let bytes: &[u8; ENTRY_BYTES] = bytes.first_chunk()?;
    let (length, start) = (number(&bytes[3..7])?, number(&bytes[7..])?);
    Some((Tag::parse(&bytes[..3])?, start..start + length))
}

/// The fields, less their terminators, and their data in the directory's order, if every entry is right.
fn by_directory<'a>(directory: &[u8], data: &'a [u8]) -> Option<(Vec<Listed>, Cow<'a, [u8]>)> {
    let mut fields = Vec::with_capacity(directory.len() / ENTRY_BYTES);
    let (mut total, mut in_order) = (0, true);
    for listed in directory.chunks(ENTRY_BYTES) {
        let (tag, range) = entry(listed)?;
        let after_terminator =
            range.start.checked_sub(1).is_none_or(|before| data.get(before) == Some(&FIELD_END));
        if !after_terminator || data.get(range.clone())?.last() != Some(&FIELD_END) {
            return None;
        }
        in_order &= range.start == total;
        total += range.len();
        fields.push((tag, range.start..range.end - 1));
    }
    if total != data.len() {
        return None;
    }
    if in_order && memchr_iter(FIELD_END, data).count() == fields.len() {
        return Some((fields, data.into()));
    }
    let mut ordered = Vec::with_capacity(total);
    for (_, range) in &mut fields {
        let start = ordered.len();
        ordered.extend(data[range.clone()].iter().filter(|byte| **byte != FIELD_END));
        *range = start..ordered.len();
        ordered.push(FIELD_END);
    }
    Some((fields, ordered.into()))
}

/// The tag of each piece of the data, from a directory whose numbers are not to be believed.
fn by_separators(directory: &[u8], data: &[u8]) -> Result<Vec<Tag>, Damage> {
    let (listed, found) = (directory.len() / ENTRY_BYTES, pieces(data).count());
    if directory.len() == found * ENTRY_BYTES {
        let mut entries: Vec<&[u8]> = directory.chunks(ENTRY_BYTES).collect();
        // Starts counted in letters still give the order of the data, unless they have overflowed.
        let mut starts: Vec<_> = entries.iter().filter_map(|listed| Some(entry(listed)?.1)).collect();
        starts.sort_by_key(|range| range.start);
        if starts.len() == found && starts.windows(2).all(|pair| pair[0].end == pair[1].start) {
            entries.sort_by_key(|listed| &listed[7..]);
        }
        return entries
            .iter()
            .map(|listed| Tag::parse(&listed[..3]))
            .collect::<Option<_>>()
            .ok_or(Damage::NotARecord);
    }
    widened(directory, data).ok_or(Damage::Directory { listed, found })
}

/// The tags of a directory in which numbers too large for their place took more digits.
fn widened(mut directory: &[u8], data: &[u8]) -> Option<Vec<Tag>> {
    let digits = |number: usize| number.checked_ilog10().map_or(1, |log| log as usize + 1);
    let mut tags = Vec::new();
    for piece in pieces(data) {
        let listed;
        (listed, directory) =
            directory.split_at_checked(3 + digits(piece.len() + 1).max(4) + digits(piece.start).max(5))?;
        tags.push(Tag::parse(&listed[..3])?);
    }
    directory.is_empty().then_some(tags)
}

/// Drops a record terminator from within the text, and reads CDS/ISIS's `^A` as `$a`.
fn with_standard_delimiters<'a>(mut data: Cow<'a, [u8]>, repairs: &mut Repairs) -> Cow<'a, [u8]> {
    if memchr(RECORD_END, &data).is_some() {
        data.to_mut().retain(|byte| *byte != RECORD_END);
        repairs.add(Repair::ControlCharacters);
    }
    if memchr(SUBFIELD, &data).is_none() {
        let data = data.to_mut();
        for at in 1..data.len() {
            if data[at - 1] == b'^' && data[at].is_ascii_alphanumeric() {
                data[at - 1] = SUBFIELD;
                data[at].make_ascii_lowercase();
            }
        }
    }
    data
}
