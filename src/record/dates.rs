//! The year in a date as repositories, archives and museums write it.

use super::{Year, text};

/// The words for a century, folded, that stand before its number and after it.
const CENTURY_BEFORE: &[&str] =
    &["seculo", "seculos", "sec", "secs", "siglo", "siglos", "segle", "segles", "s", "ss"];
const CENTURY_AFTER: &[&str] = &["century", "centuries", "cent", "siecle", "seculo"];

const DECADE: &[&str] = &["decada", "decadas", "decades", "anos", "anys"];

const ROMAN_CENTURIES: [&str; 21] = [
    "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi",
    "xvii", "xviii", "xix", "xx", "xxi",
];

impl Year {
    /// As [`Year::find`], and also `18960512`, `1950s`, `séc. XIX` and the `190` of an archive's `190_`.
    pub fn read(date: &str) -> Option<Self> {
        let found = Self::find(date);
        if !date.contains(char::is_alphabetic) {
            return found
                .or_else(|| date.split(|one: char| !one.is_ascii_digit()).find_map(run_together))
                .or_else(|| {
                    Self::parse(&format!("{}X", date.trim()))
                        .filter(|year| (1000..2100).contains(year.span().start()))
                });
        }
        let folded = text::fold(date);
        let words: Vec<&str> = folded.split(' ').collect();
        if is_before_our_era(&words) {
            return None;
        }
        let found = found.map(|year| decade_of(year, &words).unwrap_or(year));
        found.or_else(|| words.iter().find_map(|word| run_together(word))).or_else(|| century(&words))
    }

    /// The earliest of these dates' years. Deposit stamps count only when there is nothing else.
    pub fn earliest<'a>(dates: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        let years = dates.into_iter().filter_map(|date| Some((is_deposit_stamp(date), Self::read(date)?)));
        // Databases write the year 1 for "no date".
        let years = years.filter(|(_, year)| *year.span().end() > 1);
        // By their ends, so that 1850 beats the century that holds it.
        years
            .min_by_key(|&(is_stamp, year)| (is_stamp, *year.span().end(), !year.is_whole()))
            .map(|(_, year)| year)
    }
}

/// A date with a time of day is when a repository took the work in, not when it was made.
pub(super) fn is_deposit_stamp(date: &str) -> bool {
    date.as_bytes().windows(7).any(|window| {
        matches!(window, [b'0'..=b'9', b'T' | b' ', b'0'..=b'2', b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9'])
    })
}

/// `18960512`, or `189605`.
fn run_together(digits: &str) -> Option<Year> {
    let is_number = matches!(digits.len(), 6 | 8) && digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_date =
        is_number && ("10".."21").contains(&&digits[..2]) && &digits[4..6] <= "12" && &digits[6..] <= "31";
    Year::parse(digits.get(..4).filter(|_| is_date)?)
}

/// `1950s`, `1950's` and `década de 1950`.
fn decade_of(year: Year, words: &[&str]) -> Option<Year> {
    let digits = year.to_string();
    let at = words.iter().position(|word| word.starts_with(&digits))?;
    let is_decade = &words[at][digits.len()..] == "s"
        || words[at + 1..] == ["s"]
        || words[..at].iter().any(|word| DECADE.contains(word)) && at + 1 == words.len();
    Year::parse(&format!("{}X", digits.strip_suffix('0').filter(|_| is_decade)?))
}

fn century(words: &[&str]) -> Option<Year> {
    let number = |word: &str| {
        let roman = ROMAN_CENTURIES.iter().position(|numeral| *numeral == word.trim_end_matches('e'));
        let arabic = || word.trim_end_matches(char::is_alphabetic).parse::<usize>().ok()?.checked_sub(1);
        roman.or_else(arabic).filter(|&hundreds| hundreds < ROMAN_CENTURIES.len())
    };
    let before =
        words.windows(2).filter(|pair| CENTURY_BEFORE.contains(&pair[0])).find_map(|pair| number(pair[1]));
    let after = || {
        let end = words.iter().position(|word| CENTURY_AFTER.contains(word))?;
        words[..end].iter().find_map(|word| number(word))
    };
    Year::parse(&format!("{:02}XX", before.or_else(after)?))
}

fn is_before_our_era(words: &[&str]) -> bool {
    matches!(words, [_, .., "ac" | "bc" | "bce"] | [_, .., "a" | "b", "c"])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::{DublinCore, Term};

    #[test]
    fn dates_are_read_as_they_are_written() {
        for (year, dates) in [
            ("1896", "18960512|189605|1896-00-00|12-05-1896|ca. 1896|[1896?]|1896 e 1897|Século XIX > 1896"),
            ("195X", "1950s|1950's|ca. 1950s|década de 1950|[195-]|195 "),
            ("1950", "1950|1950 Set|1950 s.l.|anos de 1950 a 1953"),
            ("18XX", "séc. XIX|Séculos XIX-XX|s. XIX|segle xix|XIX century|19th century|XIXe siècle|sec. 19"),
        ] {
            for date in dates.split('|') {
                assert_eq!(Year::read(date).map(String::from).as_deref(), Some(year), "{date}");
            }
        }
        for date in
            ["", "s.d.", "Sem data", "18961399", "12345678", "20 de maio", "séc. IV a.C.", "séc. 45", "999"]
        {
            assert_eq!(Year::read(date), None, "{date}");
        }
    }

    #[test]
    fn the_year_is_of_creation_then_of_issue_then_the_earliest_and_a_stamp_comes_last() {
        const STAMP: &str = "2019-03-04T10:22:31Z";
        for (dates, term, year) in [
            (
                &[(Term::Date, "1850"), (Term::Issued, "1901"), (Term::Created, "1900")][..],
                Term::Created,
                "1900",
            ),
            (&[(Term::Date, "1940"), (Term::Date, "0001-01-01"), (Term::Date, "1939")], Term::Date, "1939"),
            (&[(Term::Date, "séc. XIX"), (Term::Date, "1850")], Term::Date, "1850"),
            (&[(Term::Created, STAMP), (Term::Date, "2020")], Term::Date, "2020"),
            (&[(Term::Date, "2020-01-01 08:00:00"), (Term::Date, STAMP)], Term::Date, "2019"),
        ] {
            let mut dc = DublinCore::default();
            dates.iter().for_each(|&(term, date)| dc.push(term, date.to_owned()));
            assert_eq!(dc.year(), Year::parse(year));
            assert_eq!(dc.term_of_year(dc.year().unwrap()), Some(term));
            assert_eq!(dc.term_of_year(Year::parse("1500").unwrap()), None);
        }
    }
}
