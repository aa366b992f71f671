//! The problem patterns that Europeana's Metis Sandbox finds in one record, with its thresholds.

use super::Problem;
use crate::description::{Described, Description, Statement, Value};
use crate::record::{Profile, Record, Term, text};

const LONGEST_EMPTY_TITLE: usize = 2;
const LONGEST_TITLE: usize = 70;
const MOST_SIGNS_IN_TITLE: usize = 5;
const LONGEST_SHORT_DESCRIPTION: usize = 50;
/// A description that repeats its title is about as long, and shares this much of the shorter of the two.
const MOST_LENGTH_DIFFERENCE: usize = 20;
const LEAST_SHARED_PERCENT: usize = 90;
/// Comparing takes the product of two lengths, so an outsize record is compared only in part.
const LONGEST_COMPARED: usize = 300;
const MOST_COMPARED: usize = 20;

/// Folded.
const NO_TITLE: [&str; 12] = [
    "sem titulo",
    "desconhecido",
    "sense titol",
    "desconegut",
    "sin titulo",
    "desconocido",
    "untitled",
    "no title",
    "without title",
    "unknown",
    "sans titre",
    "inconnu",
];

pub(super) fn of(record: &Record, profile: Profile) -> [(bool, Problem); 6] {
    let title = record.full_title();
    let (mut descriptions, mut has_identifier) = (Vec::new(), false);
    let visit = |statement| match statement {
        Statement { term: Term::Description, value: Value::Text(text), .. } => descriptions.push(text),
        Statement { term: Term::Identifier, value: Value::Text(text), .. } => {
            has_identifier |= title.contains(text)
        }
        _ => {}
    };
    // With a number, the origin number is left out, as it is from a stored record's export.
    Description::new(Described { number: Some(Default::default()), record, profile }, visit).edm();

    let length = title.chars().count();
    let signs = title.chars().filter(|&character| !character.is_alphanumeric() && character != ' ').count();
    let says_nothing = length <= LONGEST_EMPTY_TITLE || NO_TITLE.contains(&text::fold(&title).as_str());
    let short =
        descriptions.iter().filter(|text| text.chars().nth(LONGEST_SHORT_DESCRIPTION).is_none()).count();
    [
        (repeats_title(&title, &descriptions), Problem::TitleAsDescription),
        (says_nothing || has_identifier || signs > MOST_SIGNS_IN_TITLE, Problem::UnrecognisableTitle),
        (length > LONGEST_TITLE, Problem::LongTitle),
        (descriptions.is_empty(), Problem::NoDescription),
        (short > 0, Problem::ShortDescription),
        (short > 0 && short == descriptions.len(), Problem::OnlyShortDescriptions),
    ]
}

fn repeats_title(title: &str, descriptions: &[&str]) -> bool {
    let length = title.chars().count();
    let about_as_long = descriptions.iter().map(|text| (text, text.chars().count()));
    let about_as_long = about_as_long.filter(|(_, other)| other.abs_diff(length) <= MOST_LENGTH_DIFFERENCE);
    about_as_long.take(MOST_COMPARED).any(|(text, other)| {
        (length == other && text.to_lowercase() == title.to_lowercase())
            || (length <= LONGEST_COMPARED
                && 100 * longest_common_subsequence(title, text) >= LEAST_SHARED_PERCENT * length.min(other))
    })
}

fn longest_common_subsequence(one: &str, other: &str) -> usize {
    let mut row: Vec<(char, usize)> = other.chars().map(|character| (character, 0)).collect();
    for character in one.chars() {
        let (mut diagonal, mut left) = (0, 0);
        for (above_character, above) in &mut row {
            left = if character == *above_character { diagonal + 1 } else { left.max(*above) };
            diagonal = std::mem::replace(above, left);
        }
    }
    row.last().map_or(0, |&(_, length)| length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::description::samples::book;
    use crate::record::Coded;

    const AMPLE: &str = "Uma descrição com mais de cinquenta caracteres, como a Europeana pede.";

    #[test]
    fn each_pattern_is_found_from_its_threshold_on() {
        let [fifty, seventy] = [50, 70].map(|length| "é".repeat(length));
        for (title, notes, expected) in [
            ("Vista de Évora", &[AMPLE][..], ""),
            ("Vista de Évora", &[], "no-description"),
            ("Vista de Évora", &[&fifty], "short-description only-short-descriptions"),
            ("Vista de Évora", &[AMPLE, "VISTA DE ÉVORA"], "title-as-description short-description"),
            ("Vista de Évora", &[AMPLE, "Vista geral de Évora."], "title-as-description short-description"),
            (&seventy, &[AMPLE], ""),
            (&format!("{seventy}s"), &[AMPLE], "long-title"),
            ("Nº", &[AMPLE], "unrecognisable-title"),
            ("[Sem título]", &[AMPLE], "unrecognisable-title"),
            ("a_b_c_d_e_f", &[AMPLE], ""),
            ("a_b_c_d_e_f.g", &[AMPLE], "unrecognisable-title"),
            ("Livro 978-972-0-00000-2", &[AMPLE], "unrecognisable-title"),
        ] {
            let notes = notes.iter().map(|&note| note.into()).collect();
            let record = Record { title: title.into(), subtitle: None, notes, ..book() };
            let found = of(&record, Profile::Rnod).into_iter().filter(|(applies, _)| *applies);
            assert_eq!(
                found.map(|(_, problem)| problem.code()).collect::<Vec<_>>().join(" "),
                expected,
                "{title}"
            );
        }
    }
}
