//! Which part of a larger work a title names, however it is put: `Vol. 2`, `tomo II`, `segunda parte`.

use std::fmt;

use super::words;

const MARKERS: [&str; 27] = [
    "v",
    "vol",
    "volum",
    "volume",
    "volumen",
    "t",
    "tom",
    "tome",
    "tomo",
    "part",
    "parte",
    "partie",
    "pt",
    "book",
    "libro",
    "livre",
    "livro",
    "llibre",
    "band",
    "bd",
    "fasc",
    "fasciculo",
    "n",
    "no",
    "nr",
    "num",
    "numero",
];

/// From the first to the tenth, in Portuguese, Catalan, Spanish, French and English.
const ORDINALS: [&[&str]; 10] = [
    &["primeiro", "primeira", "primer", "primera", "primero", "premier", "premiere", "first"],
    &["segundo", "segunda", "segon", "segona", "deuxieme", "second", "seconde"],
    &["terceiro", "terceira", "tercer", "tercera", "tercero", "troisieme", "third"],
    &["quarto", "quarta", "quart", "cuarto", "cuarta", "quatrieme", "fourth"],
    &["quinto", "quinta", "cinque", "cinquena", "cinquieme", "fifth"],
    &["sexto", "sexta", "sise", "sisena", "sixieme", "sixth"],
    &["setimo", "setima", "setena", "septimo", "septima", "septieme", "seventh"],
    &["oitavo", "oitava", "vuite", "vuitena", "octavo", "octava", "huitieme", "eighth"],
    &["nono", "nona", "novena", "noveno", "neuvieme", "ninth"],
    &["decimo", "decima", "dese", "desena", "dixieme", "tenth"],
];

const ORDINAL_ENDINGS: [&str; 14] =
    ["", "o", "a", "e", "er", "re", "ere", "eme", "da", "ra", "st", "nd", "rd", "th"];

/// From here up, a number that follows no marker is taken for a year.
const FIRST_YEAR: u32 = 1000;

/// No title has more levels than this, and a key must stay short.
const MOST_NUMBERS: usize = 6;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Volume(Vec<u32>);

impl Volume {
    /// From a text that says nothing else, such as `Vol. 2`.
    pub fn stated(part: &str) -> Self {
        Self(numbers(part))
    }

    /// Moves every designation out of the words.
    pub fn take_from(&mut self, words: &mut Vec<String>) {
        let mut at = 0;
        while at < words.len() && self.0.len() < MOST_NUMBERS {
            match designation(&words[at..]) {
                Some((number, length)) => {
                    self.0.push(number);
                    words.drain(at..at + length);
                }
                None => at += 1,
            }
        }
    }

    /// Moves out a last word that is a bare number, as UNIMARC's 200$h often is.
    pub fn take_last(&mut self, words: &mut Vec<String>) {
        let last = words.last().and_then(|word| word.parse().ok().or_else(|| roman(word)));
        if let Some(number) = last.filter(|&number| number < FIRST_YEAR) {
            self.0.push(number);
            words.pop();
        }
    }

    pub fn contradicts(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).any(|(own, other)| own != other)
    }
}

impl fmt::Display for Volume {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|number| write!(formatter, ".{number}"))
    }
}

/// The number that these words open with, and how many of them say it.
fn designation(words: &[String]) -> Option<(u32, usize)> {
    let is_marker = |word: &str| MARKERS.contains(&word);
    // `2.º` and `n.º` fold to two words.
    let raised = usize::from(words.len() > 2 && matches!(words[1].as_str(), "o" | "a"));
    let (first, second) = (words.first()?, words.get(1 + raised)?);
    // Before a marker of one or two letters a number is no ordinal: "1910 no Porto".
    let number = match (is_marker(first), is_marker(second)) {
        (true, _) if first.len() > 2 => number(second).or_else(|| ordinal(second)),
        (true, _) => number(second),
        (false, true) if second.len() > 2 => {
            number(first).or_else(|| ordinal(first)).filter(|&n| n < FIRST_YEAR)
        }
        (false, _) => None,
    };
    // In "2 vol. 3" the marker belongs to what follows it.
    let is_claimed =
        !is_marker(first) && words.get(2 + raised).is_some_and(|next| self::number(next).is_some());
    number.filter(|_| !is_claimed).map(|number| (number, 2 + raised))
}

/// Those of `ano 3, n.º 12`. Only where there are no digits is a word read as one: `v. 2` is not the fifth.
pub fn numbers(text: &str) -> Vec<u32> {
    let words = words(text);
    let in_digits = words.iter().flat_map(|word| word.split(|it: char| !it.is_ascii_digit()));
    let numbers: Vec<u32> = in_digits.filter_map(|digits| digits.parse().ok()).take(MOST_NUMBERS).collect();
    if numbers.is_empty() { Vec::from_iter(words.iter().rev().find_map(|word| rank(word))) } else { numbers }
}

/// `2`, `2.ª`, `II` or `segunda`, but not a year.
pub fn rank(word: &str) -> Option<u32> {
    number(word).or_else(|| ordinal(word)).filter(|&rank| rank < FIRST_YEAR)
}

fn number(word: &str) -> Option<u32> {
    ORDINAL_ENDINGS.iter().find_map(|ending| word.strip_suffix(ending)?.parse().ok()).or_else(|| roman(word))
}

fn ordinal(word: &str) -> Option<u32> {
    ORDINALS.iter().zip(1..).find_map(|(names, number)| names.contains(&word).then_some(number))
}

/// Up to 89: with C, D and M, too many words would be numerals.
pub fn roman(word: &str) -> Option<u32> {
    const TENS: [&str; 9] = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx"];
    const UNITS: [&str; 10] = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
    let value = TENS.iter().zip(0..).find_map(|(tens, count)| {
        let rest = word.strip_prefix(tens)?;
        UNITS.iter().zip(0..).find_map(|(units, value)| (*units == rest).then_some(10 * count + value))
    });
    value.filter(|&value| value > 0)
}
