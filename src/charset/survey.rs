//! Choosing among encodings: for one record, and the one that prevails in a file.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{ISO_8859_2_INIT, KOI8_R_INIT, WINDOWS_1250_INIT, WINDOWS_1251_INIT, WINDOWS_1253_INIT};

use super::plausibility::{self, Letters};
use super::{Decoder, Encoding, decode_as, eight_bit, iso2022, mojibake};

/// An encoding that is told from the bytes.
#[derive(Clone, Copy)]
struct Candidate {
    encoding: Encoding,
    letters: Letters,
    /// The points by which it must beat the usual encodings, so that one odd letter does not choose it.
    handicap: i64,
}

/// In order of preference, where nothing else decides.
const CANDIDATES: [Candidate; 14] = {
    use Encoding::*;
    use Letters::*;
    const fn row(encoding: Encoding, letters: Letters, handicap: i64) -> Candidate {
        Candidate { encoding, letters, handicap }
    }
    [
        row(Windows1252, Western, 0),
        row(Iso5426, Western, 0),
        row(Cp850, Western, 0),
        row(Marc8, Western, 0),
        row(Cp860, Western, 4),
        row(Bibliopac, Western, 4),
        row(MacRoman, Western, 4),
        row(Web(&WINDOWS_1250_INIT), Central, 1),
        row(Web(&ISO_8859_2_INIT), Central, 1),
        row(Web(&WINDOWS_1251_INIT), NotLatin, 2),
        row(Web(&KOI8_R_INIT), NotLatin, 3),
        row(Web(&WINDOWS_1253_INIT), NotLatin, 3),
        row(Iso5427, NotLatin, 4),
        row(Iso5428, NotLatin, 4),
    ]
};

type Scores = [i64; CANDIDATES.len()];

/// A record overrules its file's encoding only by more points than one odd letter earns.
const PREVAILING_BONUS: i64 = 7;

/// So many records beyond ASCII settle what prevails; more would only cost time.
const ENOUGH: usize = 500;

/// Finds the encoding that prevails in a file from a sample of its records.
#[derive(Debug, Default, Clone)]
pub struct Survey {
    sound_utf8: usize,
    double_utf8: usize,
    eight_bit: usize,
    scores: Scores,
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
        for (total, score) in self.scores.iter_mut().zip(Excerpt::of(&eight_bit).scores()) {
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
            Some(ranked(self.scores, None)[0].0.encoding)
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

/// What a record's encoding is judged by: its bytes beyond ASCII, each with a little of what surrounds it.
struct Excerpt {
    bytes: Vec<u8>,
    /// Only MARC-8 and the ISO sets can read it.
    has_shifts: bool,
}

impl Excerpt {
    fn of(record: &[u8]) -> Self {
        const CONTEXT: usize = 3;
        const LONGEST: usize = 1024;
        if iso2022::has_shifts(record) {
            return Self { bytes: record.to_vec(), has_shifts: true };
        }
        let mut bytes = Vec::new();
        for run in record.split_inclusive(|byte| !byte.is_ascii()) {
            if run.len() > 2 * CONTEXT + 2 {
                bytes.extend(&run[..CONTEXT]);
                bytes.extend(&run[run.len() - CONTEXT - 1..]);
            } else {
                bytes.extend(run);
            }
            if bytes.len() >= LONGEST {
                break;
            }
        }
        Self { bytes, has_shifts: false }
    }

    fn evidence(&self) -> i64 {
        self.bytes.iter().filter(|byte| !byte.is_ascii()).count() as i64
    }

    fn score(&self, Candidate { encoding, letters, .. }: Candidate) -> i64 {
        use Encoding::*;
        const OUT_OF_THE_QUESTION: i64 = -(1 << 30);
        match encoding {
            // Where the shifts say it all, they are counted under the standard that uses them most.
            Marc8 if self.has_shifts => plausibility::score(&decode_as(encoding, &self.bytes)) + 1,
            Iso5426 | Iso5427 | Iso5428 | Marc8 => plausibility::score(&decode_as(encoding, &self.bytes)),
            _ if self.has_shifts => OUT_OF_THE_QUESTION,
            Bibliopac => plausibility::score(&eight_bit::bibliopac(&self.bytes)),
            MacRoman => plausibility::score(&eight_bit::mac_roman_evidence(&self.bytes)),
            _ => letters.score(&decode_as(encoding, &self.bytes)),
        }
    }

    fn scores(&self) -> Scores {
        CANDIDATES.map(|candidate| self.score(candidate))
    }
}

/// The candidates with their scores, the likeliest first.
fn ranked(scores: Scores, prevailing: Option<Encoding>) -> [(Candidate, i64); CANDIDATES.len()] {
    let mut ranked = std::array::from_fn(|at| (CANDIDATES[at], scores[at]));
    ranked.sort_by_key(|(candidate, score): &(Candidate, i64)| {
        match prevailing == Some(candidate.encoding) {
            true => -score - PREVAILING_BONUS,
            false => -score + candidate.handicap,
        }
    });
    ranked
}

fn candidate(encoding: Encoding) -> Option<Candidate> {
    CANDIDATES.into_iter().find(|candidate| candidate.encoding == encoding)
}

/// The best reading of bytes that are not UTF-8, and whether even that one does not look like words.
pub fn best_reading(bytes: &[u8], prevailing: Option<Encoding>) -> (Encoding, bool) {
    let excerpt = Excerpt::of(bytes);
    let evidence = excerpt.evidence();
    match prevailing.map(|encoding| (encoding, candidate(encoding))) {
        // Most records of most files need no second opinion.
        Some((usual, Some(known))) if evidence > 0 && 2 * excerpt.score(known) >= 5 * evidence => {
            return (usual, false);
        }
        // A file can only have declared it, and we cannot judge its words.
        Some((declared @ Encoding::Web(_), None)) => return (declared, false),
        _ => {}
    }
    let (best, score) = ranked(excerpt.scores(), prevailing)[0];
    (best.encoding, !excerpt.has_shifts && best.letters.is_doubtful(score, evidence))
}

/// A few encodings to offer for a doubtful record. chardetng knows the scripts that we do not score.
pub fn likely_encodings(bytes: &[u8]) -> Vec<Encoding> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = Encoding::of_web(detector.guess(None, Utf8Detection::Deny));
    let scored = ranked(Excerpt::of(bytes).scores(), None).map(|(candidate, _)| candidate.encoding);
    guess.into_iter().chain(scored.into_iter().filter(|&encoding| Some(encoding) != guess)).collect()
}

/// Whether a record of an 8-bit file is valid UTF-8 by chance, as `É»` is, spelling `ɻ`.
pub fn is_chance_utf8(text: &str, prevailing: Option<Encoding>) -> bool {
    prevailing.and_then(candidate).is_some() && {
        let beyond_ascii = || text.chars().filter(|c| !c.is_ascii());
        beyond_ascii().count() <= 2 && beyond_ascii().all(|c| c.len_utf8() == 2 && !mojibake::is_western(c))
    }
}
