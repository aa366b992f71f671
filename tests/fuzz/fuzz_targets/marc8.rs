//! MARC-8 and the ISO sets, with their escapes and shifts.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| rnod_fuzz::decode_shifted(bytes));
