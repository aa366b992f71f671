//! Choosing among encodings: for one record, and the one that prevails in a file.

use super::{Decoder, Encoding, decode_as, eight_bit, mojibake, plausibility};

const EIGHT_BIT: [Encoding; 6] = Encoding::EIGHT_BIT;

/// A record overrules its file's encoding only by more points than one odd letter earns.
const PREVAILING_BONUS: i64 = 7;

/// Bibliopac is a repair, and CP860 and Mac Roman are rare, so none is chosen on one letter's evidence.
const HANDICAP: i64 = 4;

/// So many records beyond ASCII settle what prevails; more would only cost time.
const ENOUGH: usize = 500;

/// Finds the encoding that prevails in a file from a sample of its records.
#[derive(Debug, Default, Clone)]
pub struct Survey {
    sound_utf8: usize,
    double_utf8: usize,
    eight_bit: usize,
    scores: [i64; EIGHT_BIT.len()],
}

impl Survey {
    /// Takes one record, or one row of a table, into account.
    pub fn add(&mut self, bytes: &[u8]) {
        if self.witnesses() >= ENOUGH || bytes.is_ascii() {
            return;
        }
        let eight_bit = match str::from_utf8(bytes) {
            Ok(text) => match mojibake::mend(text, None).1 {
                Encoding::Bibliopac => mojibake::as_latin1(text),
                Encoding::DoubleUtf8 => return self.double_utf8 += 1,
                _ => return self.sound_utf8 += 1,
            },
            Err(_) if mojibake::is_mostly_utf8(bytes) => return self.sound_utf8 += 1,
            Err(_) => bytes.to_vec(),
        };
        self.eight_bit += 1;
        for (total, score) in self.scores.iter_mut().zip(scores(&eight_bit)) {
            *total += score;
        }
    }

    /// How many of the records seen had anything to tell, not being plain ASCII.
    pub fn witnesses(&self) -> usize {
        self.sound_utf8 + self.double_utf8 + self.eight_bit
    }

    /// `None` while only ASCII has been seen.
    pub fn prevailing(&self) -> Option<Encoding> {
        if self.eight_bit > self.sound_utf8 + self.double_utf8 {
            Some(best(self.scores, None))
        } else if self.double_utf8 > self.sound_utf8 {
            Some(Encoding::DoubleUtf8)
        } else {
            (self.sound_utf8 > 0).then_some(Encoding::Utf8)
        }
    }

    /// The decoder for the file surveyed, unless the user has `chosen` its encoding.
    pub fn decoder(&self, chosen: Option<Encoding>) -> Decoder {
        chosen.map_or_else(|| Decoder::Detect { prevailing: self.prevailing() }, Decoder::Fixed)
    }
}

fn scores(bytes: &[u8]) -> [i64; EIGHT_BIT.len()] {
    let excerpt = around_accents(bytes);
    EIGHT_BIT.map(|encoding| match encoding {
        Encoding::Bibliopac => plausibility::score(&eight_bit::bibliopac(&excerpt)),
        Encoding::MacRoman => plausibility::score(&eight_bit::mac_roman_evidence(&excerpt)),
        _ => plausibility::score(&decode_as(encoding, &excerpt)),
    })
}

/// The bytes without the long runs of ASCII, which read the same in every encoding.
fn around_accents(bytes: &[u8]) -> Vec<u8> {
    const CONTEXT: usize = 3;
    let mut excerpt = Vec::new();
    for run in bytes.split_inclusive(|byte| !byte.is_ascii()) {
        if run.len() > 2 * CONTEXT + 2 {
            excerpt.extend(&run[..CONTEXT]);
            excerpt.extend(&run[run.len() - CONTEXT - 1..]);
        } else {
            excerpt.extend(run);
        }
    }
    excerpt
}

fn best(scores: [i64; EIGHT_BIT.len()], prevailing: Option<Encoding>) -> Encoding {
    let weighed = |(encoding, score): &(Encoding, i64)| match encoding {
        _ if prevailing == Some(*encoding) => score + PREVAILING_BONUS,
        Encoding::Bibliopac | Encoding::Cp860 | Encoding::MacRoman => score - HANDICAP,
        _ => *score,
    };
    // Reversed, since the last of equals wins.
    let winner = EIGHT_BIT.into_iter().zip(scores).rev().max_by_key(weighed);
    winner.map_or(Encoding::Windows1252, |(encoding, _)| encoding)
}

/// The best reading of bytes that are not UTF-8.
pub fn best_eight_bit(bytes: &[u8], prevailing: Option<Encoding>) -> Encoding {
    best(scores(bytes), prevailing)
}

/// Whether a record of an 8-bit file is valid UTF-8 by chance, as `É»` is, spelling `ɻ`.
pub fn is_chance_utf8(text: &str, prevailing: Option<Encoding>) -> bool {
    prevailing.is_some_and(|encoding| EIGHT_BIT.contains(&encoding)) && {
        let beyond_ascii = || text.chars().filter(|c| !c.is_ascii());
        beyond_ascii().count() <= 2 && beyond_ascii().all(|c| c.len_utf8() == 2 && !mojibake::is_western(c))
    }
}
