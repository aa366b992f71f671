//! Running the registry: starting, stopping, backups and faults.

mod shell;
