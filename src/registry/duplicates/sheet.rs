//! The answers of "Check before you scan" as a spreadsheet, of any length.

use std::fs::File;
use std::io;

use super::check::check_into;
use super::{Answer, Match, PossibleMatch};
use crate::i18n::{Locale, Message};
use crate::import::Input;
use crate::record::{Coded, RecordNumber};
use crate::registry::{Actor, Registry, Result, blocking};
use crate::sheet::{Cell, SheetFormat, Table};

/// Programs read the columns up to the remark as sure matches, so the possible ones have their own.
const COLUMNS: [&str; 10] =
    ["position", "origin-id", "title", "author", "year", "verdict", "entity", "agreement", "link", "remark"];
const COLUMNS_OF_POSSIBLE: [&str; 3] = ["candidate", "mismatch", "candidate-link"];

/// One row for each record of the files.
pub async fn check_into_sheet(
    registry: &Registry,
    actor: &Actor,
    inputs: Vec<Input>,
    format: SheetFormat,
    locale: Locale,
) -> Result<File> {
    let columns = COLUMNS.iter().chain(&COLUMNS_OF_POSSIBLE);
    let headers = columns.map(|column| locale.text(&format!("check-column-{column}")));
    let table = Table::new(registry.settings.scratch_file()?, format, locale, headers)?;
    let add =
        |sheet: &mut Sheet, answers: Vec<Answer>| Ok(answers.into_iter().try_for_each(|it| sheet.row(it))?);
    let sheet = Sheet { table, registry: registry.clone(), locale };
    let (sheet, remarks) = check_into(registry, actor, inputs, sheet, add).await?;
    Ok(blocking(move || sheet.finish(&remarks)).await??)
}

struct Sheet {
    table: Table<File>,
    registry: Registry,
    locale: Locale,
}

impl Sheet {
    fn row(&mut self, answer: Answer) -> io::Result<()> {
        let locale = self.locale;
        let link = |number: RecordNumber| self.registry.settings.url(&format!("/records/{number}"));
        let sure =
            |part: &dyn Fn(&Match) -> String| Vec::from_iter(answer.matches.iter().map(part)).join(" ; ");
        let possible = |part: &dyn Fn(&PossibleMatch) -> String| {
            Vec::from_iter(answer.possible.iter().map(part)).join(" ; ")
        };
        let mismatches = |found: &PossibleMatch| {
            Vec::from_iter(found.mismatches.iter().map(|mismatch| mismatch.message().text(locale))).join(". ")
        };
        let texts = [
            answer.origin_id.unwrap_or_default(),
            answer.title,
            answer.author.unwrap_or_default(),
            answer.year.map(String::from).unwrap_or_default(),
            answer.verdict.label(locale),
            sure(&|found| found.entity_name.clone()),
            sure(&|found| found.agreement.label(locale)),
            sure(&|found| link(found.number)),
            answer.remark.map(|remark| remark.text(locale)).unwrap_or_default(),
            possible(&|found| found.message().text(locale)),
            possible(&mismatches),
            possible(&|found| link(found.number)),
        ];
        self.table.row([Cell::from(answer.position as i64)].into_iter().chain(texts.map(Cell::from)))
    }

    /// Whatever could not be read of the files closes the sheet, in the column of remarks.
    fn finish(mut self, remarks: &[Message]) -> io::Result<File> {
        for remark in remarks {
            let mut cells = vec![String::new(); COLUMNS.len() + COLUMNS_OF_POSSIBLE.len()];
            cells[COLUMNS.len() - 1] = remark.text(self.locale);
            self.table.row(cells)?;
        }
        self.table.finish()
    }
}
