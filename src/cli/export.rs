//! `rnod export`.

use std::path::PathBuf;
use std::process::ExitCode;

use super::files::Output;
use super::settings::SettingFlags;
use super::{coded, progress};
use crate::export::{Format, Tally};
use crate::i18n::Locale;
use crate::registry::downloads::{Download, Scope, Written};
use crate::registry::{Actor, Result};

#[derive(clap::Args)]
pub struct Command {
    /// ese and edm write the records that go to Europeana; the other formats write all
    #[arg(long, value_name = "FORMAT", default_value_t, value_parser = coded::<Format>())]
    to: Format,
    /// Only this entity's records
    #[arg(long, value_name = "CODE")]
    entity: Option<String>,
    /// Write here instead of to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let (registry, actor) = (self.settings.open().await?, Actor::operator(None));
        let scope = Scope::by_code(&registry, &actor, self.entity.as_deref()).await?;
        if self.to == Format::Edm && !registry.settings.base_url_is_set {
            let base_url = &registry.settings.base_url;
            eprintln!(
                "RNOD_BASE_URL is not set: records that have never gone out are named under {base_url}."
            );
        }
        let download = Download { registry, actor, scope, format: self.to, locale: Locale::En };
        let bar = progress::bar("Exporting", download.length().await?);
        let output = Output::create(self.output.as_deref())?;
        let Written { out, tally, census } = download.write(output, |done| bar.set_position(done)).await?;
        out.keep()?;
        bar.finish_and_clear();

        let Tally { written, held_back, too_long } = tally;
        eprintln!("{written} written, {held_back} held back");
        for (status, count) in census.reasons(self.to) {
            eprintln!("  {count} × {}", status.message());
        }
        if written + too_long == 0 {
            eprintln!("The file holds no records.");
        }
        if too_long > 0 {
            eprintln!(
                "{too_long} too long for ISO 2709, each replaced by a notice; use --to marcxchange for them"
            );
            return Ok(ExitCode::from(3));
        }
        Ok(ExitCode::SUCCESS)
    }
}
