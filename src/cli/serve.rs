//! `rnod serve`: the site, the job worker and the search index, until a signal stops them.

use std::io::{self, IsTerminal};
use std::net::TcpListener;
use std::process::ExitCode;

use clap::Args;
use tokio_util::sync::CancellationToken;
use tracing_subscriber::EnvFilter;

use super::settings::SettingFlags;
use crate::registry::{Registry, Result, accounts, demo, jobs, mail, publication, search};
use crate::store::Opening;
use crate::web;

const DEMO_DIR: &str = "rnod-demo";

#[derive(Args)]
pub struct Command {
    /// Run a registry of invented partners and records, in an rnod-demo directory of its own
    #[arg(long)]
    demo: bool,
    /// Which log lines to write, such as warn or debug
    #[arg(long, env = "RNOD_LOG", value_name = "FILTER", default_value = "warn,rnod=info")]
    log: String,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Command {
    pub async fn run(mut self) -> Result<ExitCode> {
        start_logging(&self.log);
        if self.demo {
            // Whatever the environment says, invented data must stay out of a real registry and real inboxes.
            self.settings.data_dir = Some(self.settings.data_dir.unwrap_or_default().join(DEMO_DIR));
            (self.settings.database_url, self.settings.smtp_url) = (None, None);
        }
        let listener = TcpListener::bind(&self.settings.listen).map_err(|error| {
            io::Error::new(error.kind(), format!("cannot listen on {}: {error}", self.settings.listen))
        })?;
        let address = listener.local_addr()?;
        let registry = Registry::open(self.settings.settings(Some(address)), Opening::OrCreate).await?;

        mail::check_settings(&registry.settings)?;
        publication::announce(&registry).await?;
        if self.demo {
            demo::prepare(&registry).await?.iter().for_each(|line| println!("{line}"));
        } else if let Some(link) = accounts::setup_link(&registry).await? {
            println!("Make the first administrator at {link}");
        }
        let stopped = super::signal::stop()?;
        let stop = CancellationToken::new();
        let worker = tokio::spawn(jobs::work(registry.clone(), stop.clone()));
        let follower = tokio::spawn(search::follow(registry.clone(), stop.clone()));
        let server = web::server(registry, listener)?;
        let handle = server.handle();
        println!("Listening on http://{address}");

        tokio::spawn(async move {
            stopped.await;
            tracing::info!("stopping");
            // Jobs are parked first, while the database connections of the server's threads still work.
            stop.cancel();
            let _ = tokio::join!(worker, follower, handle.pause());
            handle.stop(true).await;
        });
        server.await?;
        Ok(ExitCode::SUCCESS)
    }
}

/// Lines for people on a terminal, JSON for anything else.
fn start_logging(filter: &str) {
    let logs = tracing_subscriber::fmt().with_env_filter(EnvFilter::new(filter)).with_writer(io::stderr);
    if io::stderr().is_terminal() {
        logs.with_target(false).init();
    } else {
        logs.json().flatten_event(true).with_span_list(false).init();
    }
}
