//! Pending.

#[derive(clap::Args)]
pub struct Command {}

impl Command {
    pub async fn run(self) -> crate::registry::Result<std::process::ExitCode> {
        todo!()
    }
}
