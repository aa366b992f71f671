//! Cells written as on a catalogue card.

use crate::import::interpret::is_placeholder;
use crate::record::Field;

/// `Lisboa ; Porto : Tip. Nova, 1916.`
pub fn imprint(cell: &str) -> Vec<(Field, String)> {
    let is_unknown_date = |part: &str| part.starts_with(' ') && is_placeholder(part);
    let is_date = |part: &str| {
        let is_dated = part.bytes().filter(u8::is_ascii_digit).count() > 1 || is_unknown_date(part);
        is_dated && !part.contains([':', ')'])
    };
    let mut start = 0;
    let date_at = cell.split_inclusive(',').find_map(|part| {
        start += part.len();
        is_date(part).then_some(start - part.len())
    });
    let (names, date) = cell.split_at(date_at.unwrap_or(cell.len()));
    let (places, publishers) = names.split_once(':').unwrap_or((names, ""));
    let places = places.split(';').map(|place| (Field::Places, place));
    let parts = places.chain(publishers.split([':', ';']).map(|name| (Field::Publishers, name)));
    let parts = parts.map(|(field, part)| (field, part.trim().trim_end_matches(',')));
    let parts = parts.chain([(Field::PrintedDates, without_full_stop(date.trim()))]);
    parts.filter(|(_, part)| !is_placeholder(part)).map(|(field, part)| (field, part.to_owned())).collect()
}

/// `Title : subtitle / first responsibility ; others.`
pub fn title(cell: &str) -> Vec<(Field, String)> {
    let (titles, responsibility) =
        without_full_stop(cell).split_once(" / ").unwrap_or((without_full_stop(cell), ""));
    let titles = titles.trim_end_matches([':', ' ']);
    let (title, subtitle) = titles.split_once(" : ").unwrap_or((titles, ""));
    let mut statements = responsibility.split(';');
    let first = statements.next().unwrap_or_default();
    let parts = [(Field::Title, title), (Field::Subtitle, subtitle), (Field::FirstResponsibility, first)];
    let parts = parts.into_iter().chain(statements.map(|other| (Field::OtherResponsibility, other)));
    parts.map(|(field, part)| (field, part.trim().to_owned())).collect()
}

/// `(Title; 16)`, as `Title ; 16`.
pub fn series(cell: &str) -> String {
    let bare = cell.strip_prefix('(').map_or(cell, |rest| rest.trim_end_matches([')', '.']));
    match bare.rsplit_once(';') {
        Some((title, number)) if title.ends_with(')') && !title.contains('(') => {
            format!("{} ; {}", title.trim_end_matches(')'), number.trim())
        }
        Some((title, number)) => format!("{} ; {}", title.trim_end(), number.trim()),
        None => bare.to_owned(),
    }
}

/// The tracings `1. Subject 2. Another` or `I. Name II. Another`. Other text comes back whole.
pub fn tracings(cell: &str) -> Vec<&str> {
    let is_roman = cell.starts_with("I. ");
    let label = |number: usize| match is_roman {
        true => {
            let units = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
            format!(" {}{}. ", "X".repeat(number / 10), units[number % 10])
        }
        false => format!(" {number}. "),
    };
    let Some(mut rest) = cell.strip_prefix(label(1).trim_start()) else { return vec![cell] };
    let mut values = Vec::new();
    while let Some((value, after)) = rest.split_once(&label(values.len() + 2)) {
        values.push(value);
        rest = after;
    }
    values.push(rest);
    values
}

/// The stop stays after an initial or in an ellipsis.
fn without_full_stop(text: &str) -> &str {
    let is_whole_word = |rest: &&str| {
        !rest.ends_with('.') && rest.rsplit([' ', '.']).next().is_some_and(|word| word.chars().count() > 1)
    };
    text.strip_suffix('.').filter(is_whole_word).unwrap_or(text)
}
