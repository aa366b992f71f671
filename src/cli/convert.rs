//! `rnod convert`: files straight to ESE, EDM or MARC in XML, with no registry.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::files::{self, Output};
use super::lot_options::LotFlags;
use super::report::Report;
use super::settings::{self, LimitFlag, PublisherFlags};
use super::{coded, progress};
use crate::export::{Format, Installation, Item, Source, Writer};
use crate::i18n::Locale;
use crate::import;
use crate::record::{Choices, Coded, EntityDefaults, Profile};
use crate::registry::Result;
use crate::registry::lots::Planner;
use crate::store::lots::{LotSettings, Tally};

#[derive(clap::Args)]
pub struct Command {
    /// UNIMARC, MARC 21, Dublin Core or spreadsheets, also zipped; - reads standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// edm is a ZIP with one file a record; marcxchange is UNIMARC
    #[arg(long, default_value = "ese", value_parser = PossibleValuesParser::new(["ese", "edm", "marcxchange", "marc21"]).map(|code| Format::from_code(&code).unwrap_or_default()))]
    to: Format,
    /// The institution that provides the records [default: the one that each record names]
    #[arg(long, value_name = "NAME", value_parser = settings::name)]
    entity: Option<String>,
    /// [default: mdc for Dublin Core, otherwise rnod]
    #[arg(long, value_parser = coded::<Profile>())]
    profile: Option<Profile>,
    /// [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write the counts and every finding as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    #[command(flatten)]
    publisher: PublisherFlags,
    #[command(flatten)]
    limit: LimitFlag,
    #[command(flatten)]
    lot: LotFlags,
}

impl Command {
    pub fn run(self) -> Result<ExitCode> {
        // Nothing here refuses a large file, so a pipe that was cut at the limit would pass for whole.
        let inputs = files::open_all(&self.files, u64::MAX)?;
        let settings = LotSettings::from(self.lot);
        let installation = Installation {
            provider: self.publisher.provider,
            base_url: self.publisher.base_url,
            ..Installation::default()
        };
        let mut writer =
            Writer::new(self.to, Output::create(self.output.as_deref())?, installation, None, Locale::En)?;
        let mut report = Report::create(self.report.as_deref())?;
        let mut planner = Planner::new(settings.clone(), true);
        let mut tally = Tally::default();

        // Asking for ESE is asking to export; as a default, it yields to a record's own 958.
        let mut owner = EntityDefaults {
            defaults: Choices { europeana: Some(true), ..Choices::default() },
            ..EntityDefaults::default()
        };
        let mut convert = |import::ReadRecord { incoming, natural_profile, source, .. }| -> Result<()> {
            owner.profile = self.profile.unwrap_or(natural_profile);
            owner.name =
                self.entity.as_ref().or(incoming.entity_name.as_ref()).or(incoming.agency.as_ref()).cloned();
            let entry = planner.plan(*incoming, &owner, None)?;
            if let Some(record) = &entry.record {
                let source = Source { bytes: source, is_of_first_release: false };
                let item = Item::new(record, owner.name.as_deref().unwrap_or_default(), owner.profile);
                writer.write(&Item { source: Some(&source), ..item })?;
            }
            tally.add(&entry);
            Ok(report.add(&entry)?)
        };

        let context = import::Context {
            options: &settings.read,
            profile: self.profile,
            installation: None,
            max_bytes: self.limit.bytes(),
            keep_sources: self.to.is_marc(),
        };
        let bar = progress::bar("Converting", 100);
        let mut outcome = Ok(());
        let survey = import::read(inputs, &context, &mut |batch| {
            bar.set_position((batch.progress * 100.0) as u64);
            outcome = batch.entries.into_iter().try_for_each(&mut convert);
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        drop(bar);
        let survey = outcome.and(survey.map_err(Into::into))?;
        writer.finish()?.keep()?;
        Ok(report.finish(None, &tally, &survey)?)
    }
}
