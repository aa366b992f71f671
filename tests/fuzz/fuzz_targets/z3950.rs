//! What a Z39.50 server sends. A message reads the same whatever follows it, and is waited for until its end.

#![no_main]

#[allow(dead_code)]
#[path = "../../../src/z3950/mod.rs"]
mod z3950;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(Some((answer, length))) = z3950::read(bytes) {
        assert_eq!(z3950::read(&bytes[..length]), Ok(Some((answer, length))));
        for cut in [length / 2, length - 1] {
            assert_eq!(z3950::read(&bytes[..cut]), Ok(None));
        }
    }
});
