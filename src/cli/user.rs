//! `rnod user`.

use std::process::ExitCode;

use super::coded;
use super::settings::SettingFlags;
use crate::registry::{Actor, Result, accounts, entities};
use crate::store::users::Role;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add a user
    Add {
        email: String,
        #[arg(long, value_parser = coded::<Role>())]
        role: Role,
        #[arg(long)]
        entity: Option<String>,
        #[arg(long, required = true)]
        password_stdin: bool,
        #[command(flatten)]
        settings: SettingFlags,
    },
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        let Self::Add { email, role, entity, settings, .. } = self;
        let registry = settings.open().await?;
        let actor = match entity {
            Some(code) => entities::operator_for(&registry, &code).await?,
            None => Actor::operator(None),
        };
        let password = std::io::read_to_string(std::io::stdin())?.trim_end_matches(['\r', '\n']).to_owned();
        accounts::add(
            &registry,
            &actor,
            &email,
            role,
            actor.entity.as_ref().map(|entity| entity.id),
            password,
        )
        .await?;
        Ok(ExitCode::SUCCESS)
    }
}
