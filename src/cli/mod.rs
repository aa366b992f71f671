//! The command line: a file for each command.

mod backup;
mod catalogue;
mod check_links;
mod convert;
mod entity;
mod export;
mod files;
mod harvest;
mod import;
mod lot;
mod lot_options;
mod progress;
mod report;
mod reread;
mod serve;
mod settings;
mod signal;
mod undo;
mod user;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{CommandFactory, Parser, Subcommand};

use crate::record::Coded;
use crate::registry::{Error, Result};

#[derive(Parser)]
#[command(version, about)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run the site
    Serve(serve::Command),
    /// Turn files into ESE, EDM or MARC in XML, without a registry
    Convert(convert::Command),
    /// Import files into the registry, as one lot
    Import(import::Command),
    /// Read stored records again from their kept sources, by today's rules
    Reread(reread::Command),
    /// Manage lots
    #[command(subcommand)]
    Lot(undo::Command),
    /// Write the registry's records as ESE, EDM, UNIMARC, MARC 21 or a spreadsheet
    Export(export::Command),
    /// Import from an OAI-PMH source, once
    Harvest(harvest::Command),
    /// Check that records' links answer, and what they lead to
    CheckLinks(check_links::Command),
    /// Manage partner entities
    #[command(subcommand)]
    Entity(entity::Command),
    /// Manage the remote catalogues that records are copied from
    #[command(subcommand)]
    Catalogue(catalogue::Command),
    /// Manage users
    #[command(subcommand)]
    User(user::Command),
    /// Write the whole registry to one file, while the site runs
    Backup(backup::Command),
    /// Load a backup into an empty registry, on either kind of database
    Restore(backup::Command),
    /// List the site's routes
    Routes,
    /// Print the script by which a shell completes these commands
    Completions { shell: clap_complete::Shell },
}

pub fn run() -> ExitCode {
    let command = Cli::parse().command;
    let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().build();
    let outcome = runtime.map_err(Error::from).and_then(|runtime| {
        let outcome = runtime.block_on(command.run());
        // Readers that were told to stop may still be finishing a batch.
        runtime.shutdown_background();
        outcome
    });
    outcome.unwrap_or_else(|error| {
        eprintln!("rnod: {error}");
        ExitCode::FAILURE
    })
}

impl Command {
    async fn run(self) -> Result<ExitCode> {
        match self {
            Self::Serve(command) => command.run().await,
            Self::Convert(command) => command.run(),
            Self::Import(command) => command.run().await,
            Self::Reread(command) => command.run().await,
            Self::Lot(command) => command.run().await,
            Self::Export(command) => command.run().await,
            Self::Harvest(command) => command.run().await,
            Self::CheckLinks(command) => command.run().await,
            Self::Entity(command) => command.run().await,
            Self::Catalogue(command) => command.run().await,
            Self::User(command) => command.run().await,
            Self::Backup(command) => command.backup().await,
            Self::Restore(command) => command.restore().await,
            Self::Routes => print(|out| {
                crate::web::routes()
                    .list()
                    .try_for_each(|(method, pattern)| writeln!(out, "{method} {pattern}"))
            }),
            Self::Completions { shell } => print(|out| {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "rnod", &mut script);
                out.write_all(&script)
            }),
        }
    }
}

/// Unlike `println!`, does not panic when the reader has gone, as `head` does.
fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<ExitCode> {
    match write(&mut io::stdout().lock()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::SUCCESS),
    }
}

/// Parses a value list for clap, which shows its codes in `--help` and in errors.
fn coded<T: Coded + Send + Sync>() -> CodeParser<T> {
    CodeParser(std::marker::PhantomData)
}

#[derive(Clone)]
struct CodeParser<T>(std::marker::PhantomData<T>);

impl<T: Coded + Send + Sync> TypedValueParser for CodeParser<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<T, clap::Error> {
        T::parse(&value.to_string_lossy()).ok_or_else(|| {
            let codes = PossibleValuesParser::new(T::ALL.iter().map(|value| value.code()));
            codes.parse_ref(command, argument, value).expect_err("every code parses")
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(T::ALL.iter().map(|value| PossibleValue::new(value.code()))))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_page_names_every_command_and_setting() {
        let page = include_str!("../../packaging/rnod.1").replace(['\\', '"'], "");
        let headings: Vec<_> =
            page.split(".TP\n").filter_map(|item| item.split_whitespace().nth(1)).collect();
        for command in Cli::command().get_subcommands() {
            let settings = command.get_arguments().filter_map(|argument| argument.get_env()?.to_str());
            for name in settings.chain([command.get_name()]) {
                assert!(headings.contains(&name), "packaging/rnod.1 lacks {name}");
            }
        }
    }
}
