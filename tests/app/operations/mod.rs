//! Running the registry: starting, stopping, backups and faults.

mod backup;
pub mod crashes;
mod released;
mod servers;
mod shell;
