//! `rnod harvest`: one run of an OAI-PMH source, as one lot.

use std::path::PathBuf;
use std::process::ExitCode;

use indicatif::{ProgressBar, ProgressFinish};

use super::lot;
use super::lot_options::LotFlags;
use super::progress;
use super::report::Report;
use super::settings::SettingFlags;
use crate::registry::harvests::{self, Scope};
use crate::registry::{Error, Registry, Result, entities};
use crate::store::harvests::runs::{Run, RunId};
use crate::store::harvests::sources::Plan;
use crate::store::lots::LotSettings;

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
    /// The metadata format: Dublin Core, or UNIMARC in MARC XML [default: oai_dc]
    #[arg(long)]
    prefix: Option<String>,
    /// Ask for every record, not only those changed since this command last ran
    #[arg(long)]
    full: bool,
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
        let report = Report::create(self.report.as_deref())?;
        let target =
            harvests::target(&self.url, &self.set.unwrap_or_default(), &self.prefix.unwrap_or_default())?;
        let lot = LotSettings { auto_apply: true, ..self.lot.into() };
        let plan = Plan { name: target.name(), lot, ..Plan::default() };
        let source = harvests::add(&registry, &actor, target, plan).await?;
        let scope = if self.full { Scope::Everything } else { Scope::Changes };
        match finish(&registry, harvests::start(&registry, &actor, source.id, scope).await?).await? {
            Run { failure: Some(why), pages, records, .. } => {
                if pages > 0 {
                    eprintln!(
                        "The {records} records fetched so far are kept; the same command resumes the run."
                    );
                }
                Err(Error::Refused(why.0))
            }
            Run { lot_id, .. } => {
                lot::finish_and_report(&registry, lot_id.ok_or(Error::NotFound)?, report).await
            }
        }
    }
}

/// Runs the harvest behind a spinner: few sources say how long their list is.
async fn finish(registry: &Registry, id: RunId) -> Result<Run> {
    let (spinner, subject) =
        (ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear), harvests::subject(id));
    let show = async || {
        if let Ok(run) = harvests::progress(registry, id).await {
            spinner.set_message(format!("Harvesting: {} records", run.records));
            spinner.tick();
        }
    };
    progress::follow_jobs(registry, &subject, show).await?;
    harvests::progress(registry, id).await
}

fn address(typed: &str) -> Result<String, &'static str> {
    harvests::target(typed, "", "").map(|_| typed.to_owned()).map_err(|_| "expected an http(s) address")
}
