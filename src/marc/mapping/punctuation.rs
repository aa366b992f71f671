//! The punctuation at the edges of a subfield, which ties it to its neighbours and is no part of its value.

/// Words that keep their full stop at the end of a field. Initials keep theirs too.
#[rustfmt::skip]
const ABBREVIATIONS: &[&str] = &[
    "actual", "al", "ampl", "app", "approx", "aufl", "aum", "ausg", "bd", "bros", "ca", "cia", "cie", "co",
    "col", "comp", "coord", "corp", "corr", "dept", "diagrs", "dir", "dr", "ed", "edit", "eds", "enl", "etc",
    "facsim", "facsims", "fasc", "fig", "figs", "fl", "fol", "fot", "govt", "graf", "gráf", "hnos", "il",
    "ill", "illus", "imp", "impr", "in", "inc", "izd", "jr", "lda", "lit", "ltd", "ltda", "lám", "min", "mr",
    "mrs", "no", "nos", "núm", "off", "op", "org", "pl", "port", "ports", "pp", "pseud", "pt", "pub", "pág",
    "págs", "reed", "reimp", "reimpr", "retr", "rev", "sd", "sec", "ser", "si", "sr", "st", "str", "sv",
    "tip", "trad", "typ", "univ", "vol", "vols", "vyd", "éd", "изд", "ил", "доп", "испр", "перераб", "табл",
];

/// The abbreviations that are also everyday words, and count only after a number: `4 3/4 in.`
const AFTER_A_NUMBER: &[&str] = &["in", "no", "nos", "si"];

/// The text before the ISBD mark that ends it, and that mark as a separator. MARC 21 records often
/// leave out the space before one.
pub fn closing_mark(text: &str) -> Option<(&str, &'static str)> {
    let (length, mark) = match text.as_bytes() {
        [.., b' ', b'-', b'-'] => (2, " -- "),
        [.., b' ', b'+'] => (1, " + "),
        [.., b' ', b':'] => (1, " : "),
        [.., b' ', b'/'] => (1, " / "),
        [.., b'/'] if !text.contains("://") => (1, " / "),
        [.., b':'] => (1, ": "),
        [.., b';'] => (1, " ; "),
        [.., b'='] => (1, " = "),
        [.., b','] => (1, ", "),
        _ => return None,
    };
    Some((text[..text.len() - length].trim_end(), mark))
}

/// Drops a final full stop, unless it ends an initial, an abbreviation or an ellipsis.
pub fn without_final_stop(text: &str) -> &str {
    let Some(rest) = text.strip_suffix('.').filter(|rest| !rest.ends_with("..") && !rest.ends_with(". . "))
    else {
        return text;
    };
    let before = rest.trim_end_matches(char::is_alphabetic);
    let word = &rest[before.len()..];
    let is_number = |text: &str| text.ends_with(|c: char| c.is_ascii_digit());
    let is_shortened = match word.chars().count() {
        0 | 8.. => false,
        // `1990s.` and `Wells's.` end in no initial, and a Chinese character is a word.
        1 => {
            let ends_decade = word == "s" && before.ends_with('0') && before.len() >= 4;
            !before.ends_with(['\'', '’'])
                && !ends_decade
                && word.chars().all(|letter| letter.is_lowercase() || letter.is_uppercase())
        }
        _ => {
            let word = word.to_lowercase();
            ABBREVIATIONS.contains(&word.as_str())
                && (!AFTER_A_NUMBER.contains(&word.as_str()) || is_number(before.trim_end()))
        }
    };
    if is_shortened { text } else { rest.trim_end() }
}

/// Drops the brackets round a part, also where they open or close in another subfield.
pub fn without_brackets<'a>(mut part: &'a str, pairs: &[(char, char)]) -> &'a str {
    for &(open, close) in pairs {
        let unstopped = part.strip_suffix('.').filter(|rest| rest.ends_with(close)).unwrap_or(part);
        part = match (unstopped.strip_prefix(open), unstopped.strip_suffix(close)) {
            (Some(inside), Some(_)) if inside.find(close) == Some(inside.len() - 1) => {
                &inside[..inside.len() - 1]
            }
            (Some(inside), _) if !inside.contains(close) => inside,
            (None, Some(inside)) if !inside.contains(open) => inside,
            _ => part,
        };
    }
    part.trim()
}

/// Drops what only served to join clean text to its neighbours.
pub fn without_isbd(mut kept: &str) -> &str {
    loop {
        kept = match kept.as_bytes() {
            [.., b' ', b'/' | b':' | b';' | b'='] | [.., b','] => kept[..kept.len() - 1].trim_end(),
            [b'/' | b':' | b';' | b'='] => "",
            _ => break,
        };
    }
    while let [b'=' | b':' | b';' | b'/' | b',' | b'.', b' ', ..] = kept.as_bytes() {
        if kept.starts_with(". .") {
            break;
        }
        kept = kept[1..].trim_start();
    }
    kept
}

/// Appends a part after its separator, which is never doubled and never opens the text.
pub fn append(text: &mut String, separator: &str, part: &str) {
    if part.is_empty() {
        return;
    }
    if !text.is_empty() {
        let mark = separator.trim_ascii();
        // `C .` and `Title;` hold the separator already, spaced in their own way. An ellipsis stays.
        if let Some(before) = text.strip_suffix(mark).filter(|_| !mark.is_empty()) {
            text.truncate(before.trim_end().len());
        }
        text.reserve(separator.len() + part.len());
        text.push_str(separator);
    }
    text.push_str(part);
}
