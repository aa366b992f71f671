//! `rnod entity`.

use std::io::{self, Write};
use std::process::ExitCode;

use super::coded;
use super::settings::SettingFlags;
use crate::record::Profile;
use crate::registry::{Actor, Result, entities};
use crate::store::Opening;
use crate::store::entities::Entity;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add an entity, approved at once
    Add {
        /// 1 to 32 of a-z, 0-9 and -
        code: String,
        /// As the public and Europeana will see it
        #[arg(long)]
        name: String,
        /// Its cataloguing form and export rules
        #[arg(long, default_value_t, value_parser = coded::<Profile>())]
        profile: Profile,
        #[command(flatten)]
        settings: SettingFlags,
    },
    /// List the entities: code, status, profile and name, separated by tabs
    List(SettingFlags),
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let operator = Actor::operator(None);
        match self {
            Self::Add { code, name, profile, settings } => {
                let registry = settings.open_as(Opening::OrCreate).await?;
                let entity = entities::add(&registry, &operator, &code, &name, profile).await?;
                eprintln!("Added {} as {}.", entity.name, entity.code);
            }
            Self::List(settings) => {
                for entity in entities::all(&settings.open().await?, &operator).await? {
                    let Entity { code, status, profile, name, .. } = entity;
                    writeln!(io::stdout(), "{code}\t{status}\t{profile}\t{name}")?;
                }
            }
        }
        Ok(ExitCode::SUCCESS)
    }
}
