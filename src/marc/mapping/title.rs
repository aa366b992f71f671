//! The title, how it files, its subtitle and its variants.

use unicode_normalization::UnicodeNormalization;

use super::joining::Style;
use super::punctuation::{append, closing_mark, without_final_stop};
use super::reading::{REPEAT_WINDOW, Reading, add};
use super::rule::{List, Pattern, Rule, Use};
use super::unimarc::VARIANT;
use super::{marc21, marks};
use crate::marc::Field;
use crate::record::{Language, OwnLanguage, text};

/// Words that only number a part.
#[rustfmt::skip]
const DESIGNATIONS: &[&str] = &[
    "ano", "any", "band", "bd", "book", "caderno", "fasc", "fascicle", "fascicule", "fasciculo", "heft", "libro",
    "livre", "livro", "llibre", "n", "no", "nr", "num", "number", "numero", "part", "parte", "partie", "pt", "t",
    "teil", "tom", "tome", "tomo", "tomus", "v", "vol", "volum", "volume", "volumen",
];

/// Numbers in words.
#[rustfmt::skip]
const ORDINALS: &[&str] = &[
    "primeiro", "primeira", "segundo", "segunda", "terceiro",
    "terceira", "quarto", "quarta", "quinto", "quinta", "primer", "primero", "primera", "segon", "segona",
    "tercer", "tercero", "tercera", "premier", "premiere", "second", "seconde", "first", "third", "one", "two",
];

#[derive(Default)]
pub struct Pending {
    /// The source says that the title means nothing by itself.
    is_insignificant: bool,
    /// The first parent's title as it files, where it has non-sorting marks.
    pub parent_filing: Option<String>,
}

/// What a subfield is to the title.
#[derive(Clone, Copy)]
enum Part {
    /// Continues the title proper, after this separator, and so ends a parallel title.
    Proper(&'static str),
    /// The number or name of a section of whichever title is being read.
    Section,
    Subtitle,
    Parallel,
}

/// Field 200.
pub fn unimarc(reading: &mut Reading, field: Field) -> Use {
    let style = reading.phrase();
    let record = &mut reading.incoming.record;
    for (code, raw) in field.subfields() {
        match code {
            'f' => _ = add(&mut record.first_responsibility, style.value(raw)),
            'g' => _ = add(&mut record.other_responsibility, style.value(raw)),
            _ => {}
        }
    }
    // 200 repeats only to give the title in another script.
    if !record.title.is_empty() {
        return reading.one(" ; $a : $e. $h. $i", List::VariantTitles, field);
    }
    reading.title.is_insignificant = field.indicators()[0] == '0';
    let mut subfields = field.subfields().filter(|(code, _)| *code != 'b').peekable();
    let parts = std::iter::from_fn(|| {
        let (code, raw) = subfields.next()?;
        let part = match code {
            'a' => Some(Part::Proper(" ; ")),
            'c' => Some(Part::Proper(". ")),
            'h' | 'i' | 'v' => Some(Part::Section),
            'e' => Some(Part::Subtitle),
            'd' => Some(Part::Parallel),
            _ => None,
        };
        let next = subfields.peek().map(|(next, _)| *next);
        Some(part.map(|part| (part, without_unspaced_marks(code, raw, next))))
    });
    let parallels = build(reading, parts.flatten());
    let mut languages = field.all('z');
    parallels.into_iter().for_each(|parallel| _ = add_in_language(reading, parallel, languages.next()));
    Use::Taken
}

/// Field 245. Only the mark before $b says whether it is a subtitle, a parallel title or a further title.
pub fn marc21(reading: &mut Reading, field: Field) -> Use {
    if !reading.incoming.record.title.is_empty() {
        return reading.one("$a : $b. $n. $p", List::VariantTitles, field);
    }
    let mut mark = None;
    let parts = field.subfields().filter(|(code, _)| code.is_ascii_alphabetic()).filter_map(|(code, raw)| {
        let before = std::mem::replace(&mut mark, closing_mark(raw.trim_end()).map(|(_, mark)| mark));
        let part = match (code, before) {
            ('b', _) if raw.trim_start().starts_with("= ") => Part::Parallel,
            ('b', Some(" = ")) => Part::Parallel,
            ('b', Some(" ; ")) | ('a', _) => Part::Proper(" ; "),
            ('b', _) | ('k', Some(" : ")) => Part::Subtitle,
            ('n' | 'p' | 'k' | 's', _) => Part::Proper(". "),
            ('f' | 'g', _) => Part::Proper(", "),
            _ => return None,
        };
        Some((part, raw))
    });
    build(reading, parts).into_iter().for_each(|parallel| _ = add_in_language(reading, parallel, None));

    let statement = reading.phrase().join(" ; $c", field.subfields());
    let record = &mut reading.incoming.record;
    for (index, name) in statement.split("; ").map(str::trim).enumerate() {
        let list =
            if index == 0 { &mut record.first_responsibility } else { &mut record.other_responsibility };
        add(list, name.to_owned());
    }
    if let Some(count @ 1..) = field.indicators()[1].to_digit(10) {
        let filing = after_article(&record.title, count as usize).map(str::to_owned);
        record.filing_title = record.filing_title.take().or(filing);
    }
    Use::Taken
}

/// Sets the title, which is everything before the first subtitle, and gives back the parallel titles.
fn build<'a>(reading: &mut Reading, parts: impl Iterator<Item = (Part, &'a str)>) -> Vec<String> {
    let style = reading.phrase();
    let (mut title, mut filing, mut subtitle) = (String::new(), None::<String>, String::new());
    let (mut parallels, mut in_parallel) = (Vec::new(), false);
    for (part, raw) in parts {
        let separator = match part {
            Part::Proper(separator) => {
                in_parallel = false;
                separator
            }
            Part::Parallel => {
                in_parallel = true;
                parallels.push(String::new());
                ""
            }
            Part::Section => ". ",
            Part::Subtitle => " : ",
        };
        let value = style.value(raw);
        if let Some(parallel) = parallels.last_mut().filter(|_| in_parallel) {
            append(parallel, separator, &value);
        } else if matches!(part, Part::Subtitle) || !subtitle.is_empty() {
            append(&mut subtitle, separator, &value);
        } else {
            let filed = filed(style, raw);
            if filing.is_some() || filed.is_some() {
                append(
                    filing.get_or_insert_with(|| title.clone()),
                    separator,
                    filed.as_ref().unwrap_or(&value),
                );
            }
            append(&mut title, separator, &value);
        }
    }
    let record = &mut reading.incoming.record;
    record.filing_title = filing.filter(|filing| !filing.is_empty() && *filing != title);
    record.title = title;
    record.subtitle = text::non_empty(subtitle);
    parallels
}

/// The value as it sorts, if it has non-sorting marks.
pub fn filed(style: Style, raw: &str) -> Option<String> {
    let filed = marks::filed(raw, style.dialect);
    (filed != raw).then(|| style.value(&filed))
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

/// The title after so many characters, where an accent may count as one. A count that ends inside a
/// word is a mistake.
fn after_article(title: &str, count: usize) -> Option<&str> {
    let mut starts = title.char_indices().map(|(at, _)| at).take(count + 1);
    let ends_article = |&at: &usize| {
        let article = &title[..at];
        (article.chars().count() == count || article.nfd().count() == count)
            && !article.ends_with(char::is_alphanumeric)
    };
    starts.find(ends_article).map(|at| title[at..].trim_start())
}

pub fn variant(reading: &mut Reading, field: Field) -> Use {
    match field.get('z') {
        Some(_) => in_other_language(reading, VARIANT, 'z', field),
        None => reading.each(VARIANT, List::VariantTitles, field),
    }
}

pub fn in_other_language(reading: &mut Reading, pattern: Pattern, language: char, field: Field) -> Use {
    let title = reading.phrase().join(pattern, field.subfields());
    add_in_language(reading, title, field.get(language))
}

fn add_in_language(reading: &mut Reading, title: String, code: Option<&str>) -> Use {
    if title.is_empty() {
        return Use::Spare;
    }
    let used = reading.add(List::VariantTitles, title.clone());
    let record = &mut reading.incoming.record;
    let language = code.and_then(Language::parse).filter(|language| language.is_specific());
    match record.own_languages.iter_mut().take(REPEAT_WINDOW).find(|own| own.text == title) {
        Some(own) => own.language = own.language.or(language),
        // An annotation goes by its text, and this one would be taken for the title's.
        None if title == record.title => {}
        None => record.own_languages.push(OwnLanguage { text: title, language }),
    }
    used
}

/// Field 880, which repeats another in its own script. A name or an imprint is not kept twice, since it
/// would pass for a second author or publisher.
pub fn other_script(reading: &mut Reading, field: Field) -> Use {
    let linked = field.get('6').and_then(|link| link.trim_start().get(..3)?.parse().ok()).unwrap_or_default();
    match (linked, marc21::rules(linked, field.indicators())) {
        (245, _) => {
            let statement = reading.phrase().join(" ; $c", field.subfields());
            add(&mut reading.incoming.record.other_responsibility, statement);
            reading.one("$a : $b. $n. $p", List::VariantTitles, field)
        }
        (_, &[Rule::OtherLanguage(pattern, _)]) => reading.one(pattern, List::VariantTitles, field),
        (246 | 247 | 500..=589, &[Rule::One(pattern, list)]) => reading.one(pattern, list, field),
        _ => Use::Unread,
    }
}

/// Puts the parent's title in front of one that says nothing by itself.
pub fn finish(reading: &mut Reading) {
    let record = &mut reading.incoming.record;
    let Some(parent) = record.parents.first().filter(|_| !record.title.is_empty()) else { return };
    if !reading.title.is_insignificant && !is_designation(&record.title) {
        return;
    }
    let prefixed = |parent: &str, own: &str| {
        let mut whole = proper(parent).to_owned();
        append(&mut whole, ". ", own);
        whole
    };
    let (own, start) = (text::fold(&record.title), text::fold(proper(&parent.title)));
    if own.strip_prefix(&start).is_none_or(|rest| rest.starts_with(char::is_alphanumeric)) {
        record.filing_title =
            reading.title.parent_filing.as_ref().map(|filed| prefixed(filed, &record.title));
        record.title = prefixed(&parent.title, &record.title);
    }
}

/// A linked title without its statement of responsibility.
fn proper(title: &str) -> &str {
    without_final_stop(title.split(" / ").next().unwrap_or(title))
}

/// `Vol. 2`, `Tomo II`, `2.ª parte`, `3`.
fn is_designation(title: &str) -> bool {
    if title.len() > 40 {
        return false;
    }
    let folded = text::fold(title);
    let is_roman = |word: &str| word.len() <= 7 && word.chars().all(|letter| "ivxl".contains(letter));
    let is_number = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_digit()) || is_roman(word) || ORDINALS.contains(word)
    };
    // Folding parts `2.ª` into `2 a`.
    let is_wording = |word: &&str| DESIGNATIONS.contains(word) || matches!(*word, "a" | "o" | "e");
    let words: Vec<&str> = folded.split(' ').collect();
    words.iter().any(is_number) && words.iter().all(|word| is_number(word) || is_wording(word))
}
