//! Drives the real binary, over HTTP and from the command line, as its users do.
//! On SQLite, or on the PostgreSQL server that `RNOD_TEST_POSTGRES` names.

mod api;
mod copy;
mod europeana;
mod harvests;
mod lots;
mod operations;
mod people;
mod portal;
mod records;
mod support;
