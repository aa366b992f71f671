//! What the operator decides for one process.

use std::fs::DirBuilder;
use std::io;
use std::net::IpAddr;
use std::path::PathBuf;

#[derive(Clone)]
pub struct Settings {
    pub data_dir: PathBuf,
    pub database_url: Option<String>,
    /// The public address, without a final slash.
    pub base_url: String,
    /// The operator gave `base_url`; it is not merely the address that a server would listen on.
    pub base_url_is_set: bool,
    pub provider: String,
    pub admin_email: String,
    pub smtp_url: Option<String>,
    pub allow_hosts: Vec<String>,
    pub trusted_proxies: Vec<IpAddr>,
    pub max_upload_bytes: u64,
    /// What one entity's lots may take before its uploads are refused.
    pub quota_bytes: u64,
}

impl Settings {
    /// The public address of a path on this site.
    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.base_url)
    }

    pub fn is_https(&self) -> bool {
        self.base_url.starts_with("https://")
    }

    /// For this user alone: it holds password hashes and mail with secret links.
    pub(super) fn make_data_dir(&self) -> io::Result<()> {
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(&self.data_dir).map_err(|error| {
            io::Error::new(error.kind(), format!("cannot make {}: {error}", self.data_dir.display()))
        })
    }

    /// A file that vanishes when it is closed. In the data directory, since `/tmp` may be memory.
    pub fn scratch_file(&self) -> io::Result<std::fs::File> {
        // On PostgreSQL a command may be the first to need the directory.
        self.make_data_dir()?;
        tempfile::tempfile_in(&self.data_dir)
    }
}
