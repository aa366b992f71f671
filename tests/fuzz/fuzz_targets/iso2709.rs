//! ISO 2709 and its CDS/ISIS dialect.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    rnod_fuzz::read(rnod_fuzz::Syntax::Iso2709, bytes);
    rnod_fuzz::read(rnod_fuzz::Syntax::Isis, bytes);
});
