//! A record to bytes.
