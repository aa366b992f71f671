//! MARC 21's country codes, which are not ISO's: `po` is Portugal and `bl` Brazil.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::record::Country;

/// The codes for an unknown country and for several.
pub const NONE: [&str; 3] = ["xx", "vp", "xxx"];

fn rows() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("countries.tsv").lines().skip(1).filter_map(|line| line.split_once('\t'))
}

static BY_CODE: LazyLock<HashMap<&str, &str>> =
    LazyLock::new(|| rows().flat_map(|(iso, codes)| codes.split(' ').map(move |code| (code, iso))).collect());

static BY_COUNTRY: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| rows().collect());

pub fn from_marc21(code: &str) -> Option<Country> {
    // A third letter names the country of a state or province: `nyu`, `enk`.
    let of_state = || match code.as_bytes() {
        [_, _, b'u'] => Some("US"),
        [_, _, b'c'] => Some("CA"),
        [_, _, b'k'] => Some("GB"),
        [_, _, b'a'] => Some("AU"),
        _ => None,
    };
    Country::parse(BY_CODE.get(code).copied().or_else(of_state)?)
}

pub fn to_marc21(country: Country) -> &'static str {
    BY_COUNTRY.get(country.code()).and_then(|codes| codes.split(' ').next()).unwrap_or(NONE[0])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_a_known_country_that_reads_back() {
        for (iso, _) in rows() {
            let country = Country::parse(iso).expect(iso);
            assert_eq!(from_marc21(to_marc21(country)), Some(country));
        }
    }

    #[test]
    fn a_state_stands_for_its_country() {
        let found = ["po", "bl", "sp", "nyu", "enk", "quc", "vra", "zz"]
            .map(|code| from_marc21(code).map(Country::code));
        assert_eq!(found.map(Option::unwrap_or_default), ["PT", "BR", "ES", "US", "GB", "CA", "AU", ""]);
    }
}
