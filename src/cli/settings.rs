//! The settings that commands share, each a flag and an environment variable.

use std::net::{IpAddr, SocketAddr};
use std::path::PathBuf;

use clap::Args;
use validator::ValidateEmail;

use crate::record::{Link, text};
use crate::registry::{Registry, Result, Settings};
use crate::store::Opening;

#[derive(Args)]
#[command(next_help_heading = "Settings")]
pub struct SettingFlags {
    /// Holds the SQLite database, this server's search index and unsent mail [default: ./rnod-data]
    #[arg(long, env = "RNOD_DATA_DIR", value_name = "DIR")]
    pub data_dir: Option<PathBuf>,
    /// postgres://… to use PostgreSQL instead of SQLite
    #[arg(long, env = "RNOD_DATABASE_URL", value_name = "URL", hide_env_values = true)]
    pub database_url: Option<String>,
    /// The address that the site listens on
    #[arg(long, env = "RNOD_LISTEN", value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    pub listen: String,
    #[command(flatten)]
    publisher: PublisherFlags,
    /// The sender of mail, and OAI-PMH's contact
    #[arg(long, env = "RNOD_ADMIN_EMAIL", value_name = "EMAIL", default_value = "admin@example.org", value_parser = email)]
    admin_email: String,
    /// Without it, mail is saved under outbox/ in the data directory
    #[arg(long, env = "RNOD_SMTP_URL", value_name = "URL", hide_env_values = true)]
    pub smtp_url: Option<String>,
    /// Private or loopback hosts that harvests, link checks and remote catalogues may reach
    #[arg(long, env = "RNOD_ALLOW_HOSTS", value_name = "HOSTS", value_delimiter = ',')]
    allow_hosts: Vec<String>,
    /// Reverse proxies whose X-Forwarded-For is believed
    #[arg(long, env = "RNOD_TRUSTED_PROXIES", value_name = "ADDRESSES", value_delimiter = ',')]
    trusted_proxies: Vec<IpAddr>,
    #[command(flatten)]
    limit: LimitFlag,
    /// The room that one entity's stored uploads may take
    #[arg(long, env = "RNOD_QUOTA_MIB", value_name = "MIB", default_value_t = 20_480)]
    quota_mib: u32,
}

/// How the registry names itself in exports.
#[derive(Args)]
pub struct PublisherFlags {
    /// The site's public address [default: http:// and the listen address]
    #[arg(long, env = "RNOD_BASE_URL", value_name = "URL", value_parser = base_url)]
    pub base_url: Option<String>,
    /// The aggregator's name
    #[arg(long, env = "RNOD_PROVIDER", value_name = "NAME", default_value = "RNOD - Portugal", value_parser = name)]
    pub provider: String,
}

#[derive(Args)]
pub struct LimitFlag {
    /// The most that an upload may be, or expand to
    #[arg(long, env = "RNOD_MAX_UPLOAD_MIB", value_name = "MIB", default_value_t = 2048)]
    max_upload_mib: u32,
}

impl LimitFlag {
    pub fn bytes(&self) -> u64 {
        u64::from(self.max_upload_mib) << 20
    }
}

impl SettingFlags {
    /// The registry that is there: a mistyped setting must not start an empty one.
    pub async fn open(self) -> Result<Registry> {
        self.open_as(Opening::Existing).await
    }

    pub async fn open_as(self, opening: Opening) -> Result<Registry> {
        Registry::open(self.settings(None), opening).await
    }

    /// `bound` is where a server really listens, which differs when it asked for port 0.
    pub fn settings(self, bound: Option<SocketAddr>) -> Settings {
        let listen =
            bound.filter(|_| self.listen.ends_with(":0")).map_or(self.listen, |bound| bound.to_string());
        let hosts = self.allow_hosts.iter().map(|host| host.trim().to_lowercase());
        Settings {
            data_dir: self.data_dir.unwrap_or_else(|| "rnod-data".into()),
            database_url: self.database_url.and_then(text::non_empty),
            base_url_is_set: self.publisher.base_url.is_some(),
            base_url: self.publisher.base_url.unwrap_or_else(|| format!("http://{listen}")),
            provider: self.publisher.provider,
            admin_email: self.admin_email,
            smtp_url: self.smtp_url.and_then(text::non_empty),
            allow_hosts: hosts.filter_map(text::non_empty).collect(),
            trusted_proxies: self.trusted_proxies,
            max_upload_bytes: self.limit.bytes(),
            quota_bytes: u64::from(self.quota_mib) << 20,
        }
    }
}

fn base_url(typed: &str) -> Result<String, &'static str> {
    let link = Link::parse(typed).ok_or("expected an address such as https://rnod.example.org")?;
    Ok(link.as_str().trim_end_matches('/').to_owned())
}

pub fn name(typed: &str) -> Result<String, &'static str> {
    text::non_empty(text::clean(typed)).ok_or("the name is empty")
}

fn email(typed: &str) -> Result<String, &'static str> {
    typed.validate_email().then(|| typed.to_owned()).ok_or("expected an e-mail address")
}
