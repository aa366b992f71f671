//! What a table's columns were seen to hold, by which a partner judges how they were read.

use serde::{Deserialize, Serialize};

use super::cell::Row;
use super::header::{Header, Heading, Meaning};
use super::record::links_in;
use crate::import::{Survey, html, interpret};
use crate::record::{Cause, Field, Finding, Language, Year, standard_number, text};
use crate::sheet::Column;

const UNKNOWN_COLUMN: Cause = Cause::warning("unknown-column");

/// More than a person would map by hand.
const MOST_COLUMNS: usize = 200;
const SAMPLES: usize = 3;
const LONGEST_SAMPLE: usize = 160;

/// Different samples are looked for in so many of a column's cells.
const SAMPLED_CELLS: usize = 200;

/// A column that holds anything. Its codes are among [`column_choices`](super::column_choices).
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct SurveyedColumn {
    /// The name by which it is mapped.
    pub header: String,
    /// `None` for an unknown column, which was left out.
    pub read_as: Option<String>,
    pub samples: Vec<String>,
    /// For an unknown column.
    pub guess: Option<String>,
}

#[derive(Default)]
pub struct ColumnSurvey(Vec<Seen>);

#[derive(Default)]
struct Seen {
    cells: usize,
    samples: Vec<String>,
    /// Something in it was left out, and the partner was told.
    is_reported: bool,
}

impl ColumnSurvey {
    /// Each unknown column is reported once, at the first row where it holds anything but addresses.
    pub fn add(&mut self, header: &Header, row: &Row) -> Vec<Finding> {
        self.0.resize_with(header.headings.len(), Seen::default);
        let mut findings = Vec::new();
        let columns = header.headings.iter().zip(&mut self.0).zip(&row.cells);
        for ((heading, seen), cell) in columns.filter(|(_, cell)| !cell.is_blank()) {
            seen.cells += 1;
            if seen.samples.len() < SAMPLES && seen.cells <= SAMPLED_CELLS {
                text::push_new(&mut seen.samples, sample(&cell.text));
            }
            let is_link = || heading.may_hold_links() && !links_in(&cell.text, &mut Vec::new()).is_empty();
            if heading.meaning == Meaning::Unknown && !seen.is_reported && !is_link() {
                seen.is_reported = true;
                findings.push(UNKNOWN_COLUMN.found().at(heading.name.clone()).with_detail(&heading.name));
            }
        }
        findings
    }

    pub fn finish(self, header: &Header, survey: &mut Survey) {
        let mut lacks_title = !header.is_export && header.heading_of(Column::Field(Field::Title)).is_none();
        for (heading, seen) in header.headings.iter().zip(self.0).filter(|(_, seen)| seen.cells > 0) {
            if seen.is_reported && survey.unknown_columns.len() < MOST_COLUMNS {
                text::push_new(&mut survey.unknown_columns, heading.name.clone());
            }
            if survey.columns.len() == MOST_COLUMNS
                || survey.columns.iter().any(|one| one.header == heading.name)
            {
                continue;
            }
            let read_as = if heading.meaning == Meaning::Unknown && !seen.is_reported {
                Meaning::Links
            } else {
                heading.meaning
            };
            let guess = seen.is_reported.then(|| guess(heading, &seen.samples, &mut lacks_title)).flatten();
            let code = |meaning: Meaning| meaning.code().map(str::to_owned);
            let (header, samples) = (heading.name.clone(), seen.samples);
            survey.columns.push(SurveyedColumn {
                header,
                read_as: code(read_as),
                samples,
                guess: guess.and_then(code),
            });
        }
    }
}

fn sample(cell: &str) -> String {
    let whole = text::clean(&html::to_text(&cell[..cell.floor_char_boundary(8 * LONGEST_SAMPLE)]));
    match whole.char_indices().nth(LONGEST_SAMPLE) {
        Some((end, _)) => format!("{}…", &whole[..end]),
        None => whole,
    }
}

/// By the samples where their form leaves little doubt, else by a word of the header, else by their length.
fn guess(heading: &Heading, samples: &[String], lacks_title: &mut bool) -> Option<Meaning> {
    let all = |test: &dyn Fn(&str) -> bool| samples.iter().all(|sample| test(sample));
    let is_date = |sample: &str| {
        let is_likely = Year::read(sample).is_some_and(|year| (1400..2100).contains(year.span().start()));
        is_likely && sample.len() <= 12 && sample.matches(char::is_alphabetic).count() <= 3
    };
    // `AF-101` would pass for a tag of Afrikaans.
    let is_language = |sample: &str| {
        sample.len() > 3 && !sample.contains(char::is_numeric) && Language::parse(sample).is_some()
    };
    let field = match () {
        () if all(&|sample| standard_number::isbn(sample).is_some()) => Field::Isbns,
        () if all(&|sample| interpret::statement_named(sample).is_some()) => Field::RightsStatement,
        () if all(&is_language) => Field::Languages,
        () if heading.hint.is_some() => return heading.hint,
        () if ["id", "codigo", "codi", "referencia", "ref"].contains(&text::fold(&heading.name).as_str()) => {
            Field::OriginId
        }
        () if all(&|sample| interpret::type_named(sample).is_some()) => Field::Types,
        () if all(&is_date) => Field::Dates,
        () if !all(&|sample| sample.matches(char::is_alphabetic).count() > sample.len() / 2) => return None,
        () if std::mem::take(lacks_title) => Field::Title,
        () => return samples.iter().any(|sample| sample.len() > 60).then_some(Meaning::LabelledNote),
    };
    Some(Meaning::field(field))
}
