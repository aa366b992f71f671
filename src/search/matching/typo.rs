//! Telling a slip of the keyboard from a different word, and finding a text in spite of one.

use super::volume;

/// In a shorter text one letter makes another word.
const FEWEST_LETTERS: usize = 5;

/// Measuring the distance between texts takes time by the square of their length.
const MOST_LETTERS: usize = 60;

/// The lengths of the ends by which texts are looked up. They are few, so that texts whose lengths
/// differ by one are nearly always cut alike.
const END_LENGTHS: [usize; 11] = [48, 36, 27, 20, 15, 11, 8, 6, 4, 3, 2];

/// The same letters however they are spaced, but for one added, lost, changed or swapped with the next.
pub fn are_alike(one: &[String], other: &[String]) -> bool {
    // No one slip changes both ends. Most pairs are turned away here, before anything is copied.
    let outer = |words: &[String]| {
        let letters = || words.iter().flat_map(|word| word.chars());
        (letters().next(), letters().next_back())
    };
    let ((first, last), (other_first, other_last)) = (outer(one), outer(other));
    if first != other_first && last != other_last {
        return false;
    }
    let letters = [one.concat(), other.concat()];
    if letters[0] == letters[1] {
        return true;
    }
    let [one_letters, other_letters] = letters.map(|letters| letters.chars().collect::<Vec<_>>());
    let (slip, other_slip) = differing(&one_letters, &other_letters);
    let is_one_slip = match (slip, other_slip) {
        ([a, b], [c, d]) => (a, b) == (d, c),
        _ => slip.len() <= 1 && other_slip.len() <= 1,
    };
    let (words, other_words) = differing(one, other);
    let only_designates = words.iter().chain(other_words).all(|word| designates(word));
    is_one_slip
        && one_letters.len().max(other_letters.len()) >= FEWEST_LETTERS
        && !slip.iter().chain(other_slip).any(|letter| letter.is_numeric())
        && !only_designates
}

/// The same but for about one letter in four. Too loose for a sure match.
pub fn are_near(one: &str, other: &str) -> bool {
    let longest = one.chars().count().max(other.chars().count());
    one == other
        || ((FEWEST_LETTERS..=MOST_LETTERS).contains(&longest)
            && one.len().abs_diff(other.len()) <= longest / 2
            && strsim::osa_distance(one, other) <= longest / 4)
}

/// However they are spaced. Too loose for a sure match.
pub fn are_two_slips_apart(one: &[String], other: &[String]) -> bool {
    let [one, other] = [one, other].map(|words| Vec::from_iter(words.iter().flat_map(|word| word.chars())));
    let (slips, other_slips) = differing(&one, &other);
    one.len().max(other.len()) > FEWEST_LETTERS
        && one.len().abs_diff(other.len()) <= 2
        && slips.len() <= MOST_LETTERS
        && strsim::osa_distance(&String::from_iter(slips), &String::from_iter(other_slips)) <= 2
}

/// As in "Série B" and "João III", where one letter is the whole difference.
fn designates(word: &str) -> bool {
    word.chars().count() == 1 || volume::roman(word).is_some()
}

/// What is left of each once their common start and end are taken off.
fn differing<'a, T: PartialEq>(one: &'a [T], other: &'a [T]) -> (&'a [T], &'a [T]) {
    let start = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    let (one, other) = (&one[start..], &other[start..]);
    let end = one.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
    (&one[..one.len() - end], &other[..other.len() - end])
}

/// A text's start and its end, short enough that no slip spoils both. Texts that are alike share one.
pub fn ends(words: &[String]) -> Vec<String> {
    let letters: Vec<char> = words.iter().flat_map(|word| word.chars()).collect();
    let count = letters.len();
    let fitting =
        |count: usize| END_LENGTHS.into_iter().find(|length| 2 * length < count.max(FEWEST_LETTERS));
    if count < FEWEST_LETTERS - 1 {
        return vec![format!("={}", words.concat())];
    }
    let mut lengths: Vec<usize> = [count, count - 1].into_iter().filter_map(fitting).collect();
    lengths.dedup();
    let marked = |mark: char, end: &[char]| [mark].iter().chain(end).collect();
    let both = |length: usize| [marked('<', &letters[..length]), marked('>', &letters[count - length..])];
    lengths.into_iter().flat_map(both).collect()
}
