//! `rnod user`.

use std::io::{self, BufRead, Write};
use std::process::ExitCode;

use clap::{Args, Subcommand};

use super::coded;
use super::settings::SettingFlags;
use crate::registry::{Actor, Result, accounts, entities};
use crate::store::Opening;
use crate::store::users::Role;

#[derive(Subcommand)]
pub enum Command {
    /// Add a user
    Add(Add),
    /// Give a user a new password, and end their sessions
    ResetPassword {
        #[command(flatten)]
        who: Who,
        #[command(flatten)]
        password: Password,
    },
    /// Switch off two-step sign-in, for a user who has lost their app and their recovery codes
    ResetTwoStep(Who),
    /// Stop a user from signing in, and end their sessions
    Disable(Who),
    /// Let a disabled user sign in again
    Enable(Who),
    /// List the users: address, role, entity and state, separated by tabs
    List(SettingFlags),
}

#[derive(Args)]
pub struct Add {
    #[arg(long, value_parser = coded::<Role>())]
    role: Role,
    /// The entity of a manager or a cataloguer
    #[arg(long, value_name = "CODE", required_if_eq_any = [("role", "manager"), ("role", "cataloguer")])]
    entity: Option<String>,
    #[command(flatten)]
    password: Password,
    #[command(flatten)]
    who: Who,
}

#[derive(Args)]
pub struct Who {
    email: String,
    #[command(flatten)]
    settings: SettingFlags,
}

#[derive(Args)]
pub struct Password {
    /// Read the password, of 12 characters or more, from the first line of standard input
    #[arg(long, required = true, help_heading = None::<&str>)]
    password_stdin: bool,
}

impl Password {
    /// The site refuses a guessable password. Here it is the operator's call.
    async fn read(self) -> Result<String> {
        let password = io::stdin().lock().lines().next().transpose()?.unwrap_or_default();
        if accounts::is_guessable(&password).await? {
            eprintln!("warning: this password is easy to guess");
        }
        Ok(password)
    }
}

impl Command {
    pub async fn run(self) -> Result<ExitCode> {
        match self {
            Self::Add(add) => add.run().await?,
            Self::ResetPassword { who, password } => {
                let registry = who.settings.open().await?;
                accounts::set_password(&registry, &Actor::operator(None), &who.email, password.read().await?)
                    .await?;
                eprintln!("{} has a new password.", who.email);
            }
            Self::ResetTwoStep(who) => reset_two_step(who).await?,
            Self::Disable(who) => set_disabled(who, true).await?,
            Self::Enable(who) => set_disabled(who, false).await?,
            Self::List(settings) => list(settings).await?,
        }
        Ok(ExitCode::SUCCESS)
    }
}

impl Add {
    async fn run(self) -> Result<()> {
        // The first administrator may come before anything else; a member needs an entity that is there.
        let opening = if self.entity.is_none() { Opening::OrCreate } else { Opening::Existing };
        let registry = self.who.settings.open_as(opening).await?;
        let actor = match self.entity {
            Some(code) => entities::operator_for(&registry, &code).await?,
            None => Actor::operator(None),
        };
        let entity = actor.entity.as_ref().map(|entity| entity.id);
        let user =
            accounts::add(&registry, &actor, &self.who.email, self.role, entity, self.password.read().await?)
                .await?;
        eprintln!("Added {} as {}.", user.email, user.role);
        Ok(())
    }
}

async fn reset_two_step(who: Who) -> Result<()> {
    let (registry, operator) = (who.settings.open().await?, Actor::operator(None));
    let user = accounts::by_email(&registry, &operator, &who.email).await?;
    accounts::second_factor::remove(&registry, &operator, user.id).await?;
    eprintln!("{} signs in with the password alone.", user.email);
    Ok(())
}

async fn set_disabled(who: Who, disabled: bool) -> Result<()> {
    let (registry, operator) = (who.settings.open().await?, Actor::operator(None));
    let user = accounts::by_email(&registry, &operator, &who.email).await?;
    accounts::set_disabled(&registry, &operator, user.id, disabled).await?;
    eprintln!("{} is {}.", user.email, if disabled { "disabled" } else { "enabled" });
    Ok(())
}

async fn list(settings: SettingFlags) -> Result<()> {
    let (registry, operator) = (settings.open().await?, Actor::operator(None));
    let entities = entities::all(&registry, &operator).await?;
    let mut out = io::stdout().lock();
    for user in accounts::all(&registry, &operator).await? {
        let entity = entities.iter().find(|entity| Some(entity.id) == user.entity_id);
        let code = entity.map_or("-", |entity| &entity.code);
        writeln!(out, "{}\t{}\t{code}\t{}", user.email, user.role, user.state())?;
    }
    Ok(())
}
