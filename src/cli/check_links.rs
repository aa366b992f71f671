//! `rnod check-links`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use serde::Serialize;
use serde_json::json;

use super::files::Output;
use super::settings::SettingFlags;
use super::{lot, progress};
use crate::record::Coded;
use crate::registry::downloads::Scope;
use crate::registry::link_checks::{Checked, Pass};
use crate::registry::{Actor, Result};
use crate::tiers::{LinkProblem, exported_links};

#[derive(clap::Args)]
pub struct Command {
    /// Only this entity's records
    #[arg(long, value_name = "CODE")]
    entity: Option<String>,
    /// Write the totals and every finding here, as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingFlags,
}

#[derive(Default, Serialize)]
struct Totals {
    records: u64,
    links: u64,
    ok: u64,
    unfit: u64,
    failing: u64,
    broken: u64,
    /// Links whose hosts asked to be left alone.
    postponed: u64,
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let registry = self.settings.open().await?;
        let scope = Scope::by_code(&registry, &Actor::operator(None), self.entity.as_deref()).await?;
        let mut pass = Pass::over_all(&registry, &Actor::operator(scope.entity().cloned()))?;
        let mut report =
            self.report.map(|path| Output::create(Some(&path)).and_then(Report::start)).transpose()?;
        let bar = progress::bar("Checking", pass.length().await?);
        let mut totals = Totals::default();
        while let Some(batch) = pass.next_batch().await? {
            for finding in batch.iter().flat_map(|checked| totals.count(checked)) {
                report.iter_mut().try_for_each(|report| report.add(&finding))?;
            }
            bar.set_position(pass.seen);
        }
        bar.finish_and_clear();
        report.map(|report| report.finish(&totals)).transpose()?;
        let Totals { records, links, ok, unfit, failing, broken, postponed } = totals;
        eprintln!(
            "Records: {records}. Links: {links}, of which {ok} ok, {unfit} unfit, {failing} failing, {broken} broken, {postponed} postponed"
        );
        for id in pass.offer_pictures().await? {
            let count = lot::finish(&registry, id).await?.summary.tally.writes();
            eprintln!("Lot {id} offers {count} records the pictures of their IIIF manifests: see /lots/{id}");
        }
        Ok(ExitCode::SUCCESS)
    }
}

impl Totals {
    /// Returns the record's findings.
    fn count(&mut self, Checked { number, record, facts, .. }: &Checked) -> Vec<serde_json::Value> {
        self.records += 1;
        let mut findings = Vec::new();
        for (link, role) in exported_links(record) {
            let problem = facts.get(link).map(|fact| fact.problem(role));
            self.links += 1;
            *match problem {
                None => &mut self.postponed,
                Some(None) => &mut self.ok,
                Some(Some(LinkProblem::Broken(_))) => &mut self.broken,
                Some(Some(LinkProblem::Failing(_))) => &mut self.failing,
                Some(Some(_)) => &mut self.unfit,
            } += 1;
            findings.extend(problem.flatten().map(|problem| {
                json!({
                    "number": number,
                    "origin_id": record.origin_id,
                    "severity": if matches!(problem, LinkProblem::Broken(_)) { "error" } else { "warning" },
                    "code": problem.code(),
                    "field": role.field().code(),
                    "url": link,
                    "message": problem.message().to_string(),
                })
            }));
        }
        findings
    }
}

/// Findings are written as they come, so the totals close the file.
struct Report {
    out: BufWriter<Output>,
    separator: &'static str,
}

impl Report {
    fn start(output: Output) -> io::Result<Self> {
        let mut out = BufWriter::new(output);
        out.write_all(br#"{"findings":["#)?;
        Ok(Self { out, separator: "" })
    }

    fn add(&mut self, finding: &serde_json::Value) -> io::Result<()> {
        write!(self.out, "{}\n{finding}", std::mem::replace(&mut self.separator, ","))
    }

    fn finish(mut self, totals: &Totals) -> io::Result<()> {
        writeln!(self.out, "\n],{}", serde_json::to_string(totals)?.trim_start_matches('{'))?;
        self.out.into_inner()?.keep()
    }
}
