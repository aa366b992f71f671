//! What became of a lot: the `--report` file, the summary on standard error, and the exit status.

use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use serde::Serialize;

use super::files::Output;
use crate::i18n::Locale;
use crate::import::Survey;
use crate::record::{Coded, Severity};
use crate::store::lots::{LotEntry, LotId, Outcome, Tally};

const SOME_REJECTED: u8 = 3;
/// Rejections named on standard error; the report has them all.
const SHOWN: usize = 10;

/// Findings are written as they come and the counts last, so that nothing piles up in memory.
pub struct Report {
    file: Option<BufWriter<Output>>,
    separator: &'static str,
    rejections: Vec<String>,
}

#[derive(Serialize)]
struct Line<'a> {
    position: i64,
    origin_id: Option<&'a str>,
    severity: Severity,
    code: &'a str,
    field: Option<&'a str>,
    message: String,
}

impl Report {
    pub fn create(path: Option<&Path>) -> io::Result<Self> {
        let mut file = path.map(|path| Output::create(Some(path))).transpose()?.map(BufWriter::new);
        file.as_mut().map(|file| write!(file, "{{\"findings\": [")).transpose()?;
        Ok(Self { file, separator: "\n", rejections: Vec::new() })
    }

    /// Whether more entries would add anything.
    pub fn wants_more(&self, tally: &Tally) -> bool {
        self.file.is_some() || (self.rejections.len() as u64) < tally.rejected().min(SHOWN as u64)
    }

    pub fn add(&mut self, entry: &LotEntry) -> io::Result<()> {
        if self.rejections.len() < SHOWN
            && let Some(error) = entry.findings.iter().find(|finding| finding.rejects())
        {
            let details = [entry.origin_id.as_deref(), error.location()].into_iter().flatten();
            let details: String = details.flat_map(|detail| [", ", detail]).collect();
            self.rejections.push(format!("record {}{details}: {}", entry.position, error.message()));
        }
        let Some(file) = &mut self.file else { return Ok(()) };
        for finding in &entry.findings {
            let line = Line {
                position: entry.position,
                origin_id: entry.origin_id.as_deref(),
                severity: finding.cause.severity,
                code: &finding.cause.code,
                field: finding.location(),
                message: finding.message().to_string(),
            };
            file.write_all(std::mem::replace(&mut self.separator, ",\n").as_bytes())?;
            serde_json::to_writer(&mut *file, &line)?;
        }
        Ok(())
    }

    /// `lots` is `None` for a conversion, which stores nothing. The counts of several lots are their sum.
    pub fn finish(self, lots: Option<&[LotId]>, tally: &Tally, survey: &Survey) -> io::Result<ExitCode> {
        let lot = lots.filter(|lots| lots.len() == 1).map(|lots| lots[0]);
        let mut counts = vec![
            ("accepted", tally.accepted()),
            ("rejected", tally.rejected()),
            ("deleted", tally.deleted()),
            ("held_back", tally.held_back()),
        ];
        if lots.is_some() {
            let stored = [
                ("created", Outcome::New),
                ("updated", Outcome::Updated),
                ("unchanged", Outcome::Unchanged),
                ("skipped", Outcome::Skipped),
            ];
            counts.extend(stored.map(|(name, outcome)| (name, tally.of(outcome))));
        }
        if let Some(mut file) = self.file {
            write!(file, "\n], \"read\": {}", tally.read())?;
            for (name, count) in counts.iter().copied().chain(lot.map(|lot| ("lot", lot.0.unsigned_abs()))) {
                write!(file, ", \"{name}\": {count}")?;
            }
            if let Some(lots) = lots.filter(|_| lot.is_none()) {
                write!(file, ", \"lots\": {}", serde_json::to_string(lots)?)?;
            }
            if !survey.unread_tags.is_empty() {
                write!(file, ", \"unread_tags\": {}", serde_json::to_string(&survey.unread_tags)?)?;
            }
            writeln!(file, "}}")?;
            file.into_inner()?.keep()?;
        }

        self.rejections.iter().for_each(|rejection| eprintln!("{rejection}"));
        print_causes(tally, survey);
        if lots.is_none() {
            counts[0] = ("written", tally.accepted() - tally.held_back());
        }
        let shown = counts.iter().enumerate().filter(|&(index, &(_, count))| index == 0 || count > 0);
        let shown: Vec<String> =
            shown.map(|(_, (name, count))| format!("{count} {}", name.replace('_', " "))).collect();
        eprintln!(
            "{}{} read: {}",
            lot.map(|lot| format!("Lot {lot}: ")).unwrap_or_default(),
            tally.read(),
            shown.join(", ")
        );

        Ok(match tally.rejected() {
            0 => ExitCode::SUCCESS,
            all if all == tally.read() => ExitCode::FAILURE,
            _ => ExitCode::from(SOME_REJECTED),
        })
    }
}

fn print_causes(tally: &Tally, survey: &Survey) {
    survey.remarks.iter().for_each(|remark| eprintln!("{remark}"));
    for reading in &survey.readings {
        eprintln!("With --encoding {:<15}{}", reading.encoding, reading.title);
    }
    if !survey.unknown_columns.is_empty() {
        eprintln!("Columns left out: {}", survey.unknown_columns.join(", "));
    }
    if !survey.unread_tags.is_empty() {
        let tags: Vec<_> = survey.unread_tags.iter().map(|(tag, count)| format!("{tag} ({count})")).collect();
        eprintln!("MARC fields left out: {}", tags.join(", "));
    }
    for (cause, count) in tally.causes() {
        let effect = if cause.severity == Severity::Error { "rejected" } else { "warning" };
        eprintln!("{count:>8}  {effect}: {} ({})", cause.title(Locale::En), cause.code);
    }
    for (hold, count) in &tally.holds {
        eprintln!("{count:>8}  held back: {}", hold.label(Locale::En));
    }
}
