//! `rnod entity`.

use std::process::ExitCode;

use super::coded;
use super::settings::SettingFlags;
use crate::record::Profile;
use crate::registry::{Actor, Result, entities};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add an entity, approved at once
    Add {
        code: String,
        #[arg(long)]
        name: String,
        #[arg(long, default_value_t, value_parser = coded::<Profile>())]
        profile: Profile,
        #[command(flatten)]
        settings: SettingFlags,
    },
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let Self::Add { code, name, profile, settings } = self;
        entities::add(&settings.open().await?, &Actor::operator(None), &code, &name, profile).await?;
        Ok(ExitCode::SUCCESS)
    }
}
