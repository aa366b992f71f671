//! Aleph sequential.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| rnod_fuzz::read(rnod_fuzz::Syntax::Aleph, bytes));
