//! `rnod harvest`: one run of an OAI-PMH source, as one lot.

use std::path::PathBuf;
use std::process::ExitCode;

use indicatif::{ProgressBar, ProgressFinish};

use super::lot_options::LotFlags;
use super::report::Report;
use super::settings::SettingFlags;
use super::{lot, progress, signal};
use crate::i18n::Message;
use crate::registry::harvests::{self, Scope};
use crate::registry::lots::harvested;
use crate::registry::{Actor, Error, Registry, Result, entities};
use crate::store::harvests::runs::{Run, RunId, State};
use crate::store::harvests::sources::{Plan, Source};
use crate::store::lots::{CHUNK_RECORDS, Lot, LotEntry, LotSettings, LotState};

/// Named on standard error; the report has them all.
const VANISHED_SHOWN: usize = 10;

#[derive(clap::Args)]
pub struct Command {
    /// The source's OAI-PMH address
    #[arg(value_parser = address)]
    url: String,
    /// The entity that the records belong to
    #[arg(long, value_name = "CODE")]
    entity: String,
    /// Harvest only this set
    #[arg(long)]
    set: Option<String>,
    /// The metadata format: Dublin Core, ESE, EDM, or UNIMARC or MARC 21 in XML [default: oai_dc]
    #[arg(long)]
    prefix: Option<String>,
    /// Ask for every record, not only those changed since this command last ran
    #[arg(long)]
    full: bool,
    /// As --full, and withdraw the records that the source no longer lists, in a lot of their own
    #[arg(long)]
    withdraw_vanished: bool,
    /// Write the counts and every finding as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    lot: LotFlags,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let registry = self.settings.open().await?;
        let actor = entities::operator_for(&registry, &self.entity).await?;
        let mut report = Report::create(self.report.as_deref())?;
        let target =
            harvests::target(&self.url, &self.set.unwrap_or_default(), &self.prefix.unwrap_or_default())?;
        let lot = LotSettings { auto_apply: true, ..self.lot.into() };
        let plan = Plan { name: target.name(), lot, ..Plan::default() };
        let source = harvests::add(&registry, &actor, target, plan).await?;
        let scope = if self.full || self.withdraw_vanished { Scope::Everything } else { Scope::Changes };
        let Some((run, lot)) = harvest(&registry, &actor, &source, scope, &mut report).await? else {
            return Ok(signal::interrupted());
        };

        if let Some(warning) = harvested::shortfall(&run) {
            eprintln!("{}", warning.message());
            // Else the lot's first record carries it.
            if run.records == 0 {
                report.add(&LotEntry { findings: vec![warning], ..LotEntry::default() })?;
            }
        }
        let is_whole = run.since.is_none() && !run.is_short() && lot.state == LotState::Applied;
        let vanished = if is_whole { report_vanished(&registry, &source, &mut report).await? } else { 0 };
        let status = report.finish(Some(&[lot.id]), &lot.summary.tally, &lot.summary.survey)?;
        if vanished > 0 && self.withdraw_vanished {
            let lot = harvests::withdraw_vanished(&registry, &actor, source.id, true).await?;
            let withdrawal = lot::finish_and_report(&registry, lot, Report::create(None)?).await?;
            return Ok(if withdrawal == ExitCode::SUCCESS { status } else { withdrawal });
        } else if vanished > 0 {
            eprintln!("{}", Message::new("harvest-vanished-count").with("count", vanished));
            eprintln!("To withdraw what has vanished, run the same command with --withdraw-vanished.");
        }
        Ok(status)
    }
}

/// Sees one run through, and its lot. `None` if the command was interrupted.
async fn harvest(
    registry: &Registry,
    actor: &Actor,
    source: &Source,
    scope: Scope,
    report: &mut Report,
) -> Result<Option<(Run, Lot)>> {
    loop {
        let id = harvests::start(registry, actor, source.id, scope).await?;
        let fetched = signal::unless_stopped(fetch(registry, id)).await?;
        if !matches!(fetched, Some(Ok(()))) {
            harvests::stop(registry, actor, source.id, "harvest-interrupted").await?;
        }
        let run = harvests::progress(registry, id).await?;
        let lot = match (run.lot_id.filter(|_| run.state == State::Fetched), fetched) {
            (Some(lot), Some(Ok(()))) => lot,
            (Some(lot), unfinished) => {
                lot::give_up(registry, lot).await;
                return unfinished.transpose().map(|_| None);
            }
            (None, ending) => {
                say_stopped(&run);
                return match (ending.transpose()?, run.failure) {
                    (Some(()), Some(why)) => Err(Error::Refused(why.0)),
                    _ => Ok(None),
                };
            }
        };
        if scope == Scope::Changes || run.since.is_none() {
            return Ok(lot::see_through(registry, lot, report).await?.map(|lot| (run, lot)));
        }
        eprintln!("Lot {lot}, which an earlier run left, is finished first.");
        if lot::see_through(registry, lot, &mut Report::create(None)?).await?.is_none() {
            return Ok(None);
        }
    }
}

fn say_stopped(run: &Run) {
    eprintln!("The run is stopped. No record was changed.");
    if run.pages > 0 {
        eprintln!("The {} records fetched so far are kept; the same command resumes the run.", run.records);
    }
}

/// Returns how many have vanished.
async fn report_vanished(registry: &Registry, source: &Source, report: &mut Report) -> Result<usize> {
    let vanished = harvests::vanished(registry, source).await?;
    for (index, some) in vanished.chunks(CHUNK_RECORDS).enumerate() {
        let entries = harvests::describe_vanished(registry, some).await?;
        for entry in entries.iter().take(if index == 0 { VANISHED_SHOWN } else { 0 }) {
            let (number, identifier) = (entry.number.unwrap_or_default(), entry.origin_id.as_deref());
            eprintln!("vanished: record {number}, {}: {}", identifier.unwrap_or_default(), entry.title);
        }
        entries.iter().try_for_each(|entry| report.add(entry))?;
    }
    Ok(vanished.len())
}

/// Runs the harvest behind a spinner: few sources say how long their list is.
async fn fetch(registry: &Registry, id: RunId) -> Result<()> {
    let (spinner, subject) =
        (ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear), harvests::subject(id));
    let show = async || {
        if let Ok(run) = harvests::progress(registry, id).await {
            spinner.set_message(format!("Harvesting: {} records", run.records));
            spinner.tick();
        }
    };
    progress::follow_jobs(registry, &subject, show).await
}

fn address(typed: &str) -> Result<String, &'static str> {
    harvests::target(typed, "", "").map(|_| typed.to_owned()).map_err(|_| "expected an http(s) address")
}
