//! What a Cyrillic or Greek letter earns. Their code pages fill the same bytes with letters, so they are
//! told apart by which letters are common, and by where a letter cannot stand.

use super::Spot;

/// Letters from the commonest to the rarest, in groups that earn 4, 3, 2, 1, 0 and -1 points.
const CYRILLIC: [&str; 6] = ["оеаи", "нтсрвл", "кмдпуі", "яыьгзбй", "чхїєј", "жшюцёфъ"];
const GREEK: [&str; 6] = ["αοιετς", "άόίέηήνσρκ", "πμλυύ", "ωώγδ", "χθφβ", "ξζψ"];

pub fn cyrillic(spot: Spot) -> i64 {
    let is_vowel = |c: char| "аеёиоуыэюяіїє".contains(c);
    in_script(spot, "авикосуяі", |Spot { previous, c, .. }| {
        let is_misplaced = match c {
            'ь' | 'ъ' | 'ы' => spot.starts_word() || is_vowel(previous),
            'й' => !is_vowel(previous),
            _ => false,
        };
        // The small letters of Windows-1251 are the capitals of KOI8-R, and the other way round.
        let amid_capitals = i64::from(spot.c.is_uppercase() && spot.previous.is_uppercase());
        if is_misplaced { -4 } else { by_frequency(c, CYRILLIC) + syllable(spot, is_vowel) - amid_capitals }
    })
}

pub fn greek(spot: Spot) -> i64 {
    let is_vowel = |c: char| "αάεέηήιίοόυύωώ".contains(c) || c >= '\u{1f00}';
    in_script(spot, "οηή", |Spot { c, next, .. }| {
        let is_misplaced = match c {
            'ς' => !spot.ends_word(),
            // Words end in a vowel, `ν` or `ς`.
            _ => spot.ends_word() && !is_vowel(c) && c != 'ν' && spot.c != 'Σ' && !".'’".contains(next),
        };
        match c {
            _ if is_misplaced => -4,
            '\u{1f00}'.. => 3,
            _ => by_frequency(c, GREEK) + syllable(spot, is_vowel),
        }
    })
}

/// What holds for both scripts. `words` are the letters that are a word by themselves.
fn in_script(spot: Spot, words: &str, letter: impl Fn(Spot) -> i64) -> i64 {
    let lower = spot.lower();
    if spot.previous.is_ascii_alphabetic() || spot.next.is_ascii_alphabetic() {
        -6
    } else if spot.is_alone() {
        if words.contains(lower.c) || spot.next == '.' { 2 } else { -1 }
    } else {
        letter(lower)
    }
}

fn by_frequency(c: char, groups: [&str; 6]) -> i64 {
    groups.iter().position(|group| group.contains(c)).map_or(-2, |rank| 4 - rank as i64)
}

/// Vowels and consonants mostly take turns.
fn syllable(spot: Spot, is_vowel: impl Fn(char) -> bool) -> i64 {
    let Spot { earlier, previous, c, .. } = spot.lower();
    if spot.starts_word() {
        0
    } else if is_vowel(previous) != is_vowel(c) {
        1
    } else if earlier.is_alphabetic() && is_vowel(earlier) == is_vowel(c) {
        -3
    } else {
        0
    }
}
