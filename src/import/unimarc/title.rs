//! Field 200: the title, how it files, its subtitle and its parallel titles.

use super::punctuation::{append, value, without_isbd};
use super::{add, marks};
use crate::marc;
use crate::record::{Record, text};

pub fn read(field: marc::Field, record: &mut Record) {
    // 200 repeats only to give the title in another script.
    if !record.title.is_empty() {
        return field.all('a').for_each(|raw| add(&mut record.variant_titles, value(raw)));
    }
    let (mut title, mut filing, mut subtitle) = (String::new(), None::<String>, String::new());
    let mut parallel: Option<String> = None;
    let mut subfields = field.subfields().filter(|(code, _)| *code != 'b').peekable();
    while let Some((code, raw)) = subfields.next() {
        let raw = without_unspaced_marks(code, raw, subfields.peek().map(|(next, _)| *next));
        let separator = match code {
            'a' => " ; ",
            'c' | 'h' | 'i' => ". ",
            'd' | 'e' => " : ",
            _ => continue,
        };
        if matches!(code, 'a' | 'c' | 'd') {
            add(&mut record.variant_titles, parallel.take().unwrap_or_default());
        }
        let part = value(raw);
        match (code, &mut parallel) {
            ('d', _) => parallel = Some(part),
            (_, Some(parallel)) => append(parallel, separator, &part),
            ('e', None) => append(&mut subtitle, separator, &part),
            (_, None) => {
                let filed = marks::filed(raw);
                if filing.is_some() || filed != raw {
                    append(
                        filing.get_or_insert_with(|| title.clone()),
                        separator,
                        &without_isbd(text::clean(&filed)),
                    );
                }
                append(&mut title, separator, &part);
            }
        }
    }
    add(&mut record.variant_titles, parallel.unwrap_or_default());
    record.filing_title = filing.filter(|filing| !filing.is_empty() && *filing != title);
    record.title = title;
    record.subtitle = text::non_empty(subtitle);
}

/// Typed without its space, an ISBD mark is still known by the subfield that it introduces.
fn without_unspaced_marks(code: char, raw: &str, next: Option<char>) -> &str {
    let mark = |code| match code {
        'a' => Some(';'),
        'd' => Some('='),
        'e' => Some(':'),
        'f' => Some('/'),
        _ => None,
    };
    let raw = raw.trim();
    let raw = next.and_then(mark).and_then(|mark| raw.strip_suffix(mark)).unwrap_or(raw);
    raw.strip_prefix('=').filter(|_| code == 'd').unwrap_or(raw)
}
