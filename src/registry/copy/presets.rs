//! Catalogues that an administrator need only test and switch on. None is contacted before that.

use crate::store::copy::catalogues::RemoteCatalogue;

/// Code, name and address, the most useful in Portugal first.
#[rustfmt::skip]
const PRESETS: [(&str, &str, &str); 9] = [
    ("porbase", "PORBASE", "z3950://z3950.porbase.bnportugal.gov.pt:210/porbase"),
    ("bnp", "Biblioteca Nacional de Portugal", "z3950://z3950.catalogo.bnportugal.gov.pt:210/bn"),
    ("porbase-isbn", "PORBASE (ISBN)", "https://urn.porbase.org/isbn/unimarc/marcxchange?id={isbn}"),
    ("bnp-isbn", "Biblioteca Nacional de Portugal (ISBN)", "https://urn.bnportugal.gov.pt/isbn/unimarc/marcxchange?id={isbn}"),
    ("bne", "Biblioteca Nacional de España", "https://catalogo.bne.es/view/sru/34BNE_INST"),
    ("ccuc", "Catàleg Col·lectiu de les Universitats de Catalunya", "https://csuc-network.alma.exlibrisgroup.com/view/sru/34CSUC_NETWORK"),
    ("bnf", "Bibliothèque nationale de France", "https://catalogue.bnf.fr/api/SRU?recordSchema=unimarcxchange"),
    ("sudoc", "Sudoc", "https://www.sudoc.abes.fr/cbs/sru/?version=1.1&recordSchema=unimarc"),
    ("loc", "Library of Congress", "https://lx2.loc.gov/sru/lcdb?version=1.1"),
];

pub fn all() -> impl Iterator<Item = RemoteCatalogue> {
    let preset = |(code, name, address): (&str, &str, &str)| RemoteCatalogue {
        code: code.to_owned(),
        name: name.to_owned(),
        address: address.to_owned(),
        is_on: false,
    };
    PRESETS.into_iter().map(preset)
}

/// Where a catalogue stands among the presets; `None`, which sorts first, for one that was added.
pub fn rank(catalogue: &RemoteCatalogue) -> Option<usize> {
    PRESETS.iter().position(|&(code, _, address)| (code, address) == (&catalogue.code, &catalogue.address))
}

#[cfg(test)]
mod tests {
    use super::super::Protocol;

    #[test]
    fn every_preset_has_an_address_that_can_be_read() {
        for preset in super::all() {
            assert!(Protocol::of(&preset.address).is_some(), "{}", preset.code);
        }
    }
}
