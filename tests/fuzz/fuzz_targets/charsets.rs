//! Detection, every character set and every repair.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| rnod_fuzz::decode(bytes));
