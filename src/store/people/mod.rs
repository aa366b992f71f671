//! The tables around entities and users: agreements, mailed links, rate limits and the audit log.

pub mod agreements;
pub mod audit;
pub mod tallies;
pub mod tickets;
