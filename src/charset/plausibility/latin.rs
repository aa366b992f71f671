//! What a Latin letter earns. All letters here are in lower case.

use super::Spot;

/// The letters beyond ASCII of Czech, Slovak, Polish, Hungarian, Romanian, and Croatian with Slovene.
pub const CENTRAL_ALPHABETS: [&str; 6] =
    ["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž"];

fn is_vowel(c: char) -> bool {
    "aeiouyáàâãäăąéèêëěęíîóôõöőúůüűý".contains(c)
}

fn is_accented(c: char) -> bool {
    !c.is_ascii() && c.is_alphabetic()
}

/// The weights favour the languages of Iberian catalogues.
pub fn western(spot: Spot) -> i64 {
    // No Western language has three accented letters in a row, and another alphabet has little else.
    if is_accented(spot.earlier) && is_accented(spot.previous) { -3 } else { usual(spot) }
}

fn usual(spot: Spot) -> i64 {
    let Spot { previous, c, next, later, .. } = spot;
    match (c, next) {
        ('à' | 'é' | 'è', _) if spot.is_alone() => 3,
        ('ó' | 'á', _) if spot.is_alone() => 1,
        _ if spot.is_alone() => -1,
        ('ã' | 'õ', _) if spot.starts_word() => -2,
        // Within a word it is MARC-8's circumflex.
        ('ã', 'o' | 'e') if later.is_alphabetic() && !"sz".contains(later) => 1,
        ('ô', _) if spot.starts_word() && is_vowel(next) => -1,
        ('ç', _) if spot.ends_word() && is_vowel(previous) => 2,
        ('è', 'i') if !is_vowel(previous) => 2,
        ('ï', _) if !is_vowel(previous) => 0,
        ('ã', 'o' | 'e') | ('õ', 'e') | ('ç', 'ã' | 'õ') => 5,
        ('ç', 'a' | 'o' | 'u' | 'á' | 'ó' | 'ú' | 'â' | 'ò') => 3,
        ('ç' | 'õ', _) => 0,
        // Before these it is CP850's `ä`, read as CP860.
        ('ã', 'c' | 'd' | 'f' | 'g' | 'h' | 'l' | 'm' | 'n' | 'r' | 't') => 0,
        // What the diacritics of ISO 5426 and MARC-8 look like in Windows-1252.
        ('â' | 'à' | 'è' | 'ê' | 'ä' | 'ã' | 'å', 'a' | 'e' | 'i' | 'o' | 'u') | ('á', 'a' | 'e') => {
            -1
        }
        ('ò', 'h') => -1,
        // After a consonant it is German `än`, read as MARC-8.
        ('ñ', _) if !(is_vowel(next) && (is_vowel(previous) || spot.starts_word())) => 0,
        ('ä', 'n') if is_vowel(previous) => 0,
        ('á' | 'à' | 'â' | 'ã' | 'é' | 'è' | 'ê' | 'í' | 'ó' | 'ô' | 'ú' | 'ñ' | 'ü', _) => 3,
        ('ä' | 'ö' | 'ë' | 'ï' | 'î' | 'ò' | 'û' | 'œ', _) => 2,
        ('ß', _) if "aeiouäöü".contains(previous) => 2,
        _ if "ùìåøæšžčćłńśřěşţă".contains(c) => 1,
        // Rarer languages, and the romanisation of other scripts.
        _ if "āīōūęążőğĭėýůźḥṣṭḍẓʹʻʼ".contains(c) => 1,
        _ => -1,
    }
}

/// A letter from outside the alphabet may be in a foreign name, so it earns little rather than loses.
pub fn central(spot: Spot, alphabet: &str) -> i64 {
    match spot.c {
        // Czech may have three accented letters in a row; more are another alphabet.
        _ if [spot.earlier, spot.previous, spot.next].into_iter().all(is_accented) => -3,
        c if alphabet.contains(c) => by_neighbours(spot),
        ..='ÿ' => usual(spot).min(0),
        _ => by_neighbours(spot).min(1),
    }
}

/// Most Central European letters share their byte with a Western one, and are told from it by their neighbours:
/// `č` stands by a vowel, and `è` between consonants.
fn by_neighbours(spot: Spot) -> i64 {
    let Spot { previous, c, next, .. } = spot;
    let (after_vowel, before_vowel) = (is_vowel(previous), is_vowel(next));
    let after_consonant = !after_vowel && !spot.starts_word();
    let fits = match c {
        // `č.` and `ř.` abbreviate "number" and "series".
        'č' | 'ř' if spot.is_alone() => return if next == '.' { 2 } else { -1 },
        'č' => {
            before_vowel
                || (after_vowel && (spot.ends_word() || "nkt".contains(next)))
                || (spot.starts_word() && "tl".contains(next))
        }
        'ř' | 'ł' | 'š' | 'ž' | 'ż' | 'ş' | 'ţ' => after_vowel || before_vowel || spot.starts_word(),
        // Italian has `ì` there.
        'ě' if spot.ends_word() && "dv".contains(previous) => return 2,
        'ě' => "bdfmnptv".contains(previous) && !before_vowel,
        'ů' | 'ý' | 'ű' => !after_vowel && !before_vowel,
        'ą' | 'ę' => (after_consonant || previous == 'i') && !before_vowel && !"mnr".contains(next),
        'ć' => after_vowel || previous == 'ś' || (spot.starts_word() && next != 'r'),
        'ń' => after_vowel && !before_vowel,
        'ś' | 'ź' if spot.ends_word() => after_vowel || previous == 'd',
        'ś' | 'ź' => (after_vowel || spot.starts_word()) && "cćdlłmnprw".contains(next),
        'đ' => before_vowel || (after_vowel && spot.ends_word()),
        'ă' => !"aeo".contains(next),
        'ő' => !before_vowel || next == 'i',
        'ň' | 'ď' | 'ť' | 'ľ' => {
            return if before_vowel || (after_vowel && spot.ends_word()) { 2 } else { 0 };
        }
        'ŕ' | 'ĺ' => return 0,
        _ => return usual(spot),
    };
    if fits && !spot.is_alone() { 3 } else { -2 }
}
