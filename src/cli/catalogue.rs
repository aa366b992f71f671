//! `rnod catalogue`.

use std::process::ExitCode;

use super::settings::SettingFlags;
use crate::i18n::Message;
use crate::registry::copy::catalogues::{self, CatalogueForm};
use crate::registry::{Actor, Error, Result};
use crate::store::Opening;
use crate::store::copy::catalogues::RemoteCatalogue;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add a catalogue that records can be copied from, switched on
    Add {
        /// 1 to 32 of a-z, 0-9 and -
        code: String,
        /// z3950://host:port/database, an SRU base URL, or a URL with {isbn} in it
        address: String,
        /// As cataloguers will see it
        #[arg(long)]
        name: String,
        #[command(flatten)]
        settings: SettingFlags,
    },
    /// List the catalogues and presets: code, on or off, address and name, separated by tabs
    List(SettingFlags),
    /// Remove a catalogue, or switch a preset off
    Remove {
        code: String,
        #[command(flatten)]
        settings: SettingFlags,
    },
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let operator = Actor::operator(None);
        match self {
            Self::Add { code, address, name, settings } => {
                let form = CatalogueForm { code, name, address };
                let registry = settings.open_as(Opening::OrCreate).await?;
                let added = catalogues::add(&registry, &operator, &form).await?;
                eprintln!("Added {} as {}.", added.name, added.code);
            }
            Self::List(settings) => {
                let listed = catalogues::list(&settings.open().await?, &operator).await?;
                return super::print(|out| {
                    listed.into_iter().try_for_each(|RemoteCatalogue { code, name, address, is_on }| {
                        writeln!(out, "{code}\t{}\t{address}\t{name}", if is_on { "on" } else { "off" })
                    })
                });
            }
            Self::Remove { code, settings } => {
                match catalogues::remove(&settings.open().await?, &operator, &code).await {
                    Ok(gone) if catalogues::is_preset(&gone) => {
                        eprintln!("The preset {} is switched off.", gone.name)
                    }
                    Ok(gone) => eprintln!("Removed {}.", gone.name),
                    Err(Error::NotFound) => {
                        return Err(Error::refused(Message::new("copy-unknown-code").with("code", code)));
                    }
                    Err(error) => return Err(error),
                }
            }
        }
        Ok(ExitCode::SUCCESS)
    }
}
