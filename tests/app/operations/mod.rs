//! Running the registry: starting, stopping, backups and faults.

mod backup;
pub mod crashes;
mod faults;
#[cfg(unix)]
mod files;
mod released;
mod servers;
mod shell;
