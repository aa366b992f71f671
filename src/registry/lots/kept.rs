//! Stored records' sources, with the lots that brought them.

use std::collections::BTreeMap;

use crate::import::Kept;
use crate::registry::{Error, Result};
use crate::store::Db;
use crate::store::lots::{self, Lot, LotId, sources};
use crate::store::records::Source;

/// The first rules that knew code pages beyond the Western ones.
const RULES_WITH_ALL_CODE_PAGES: i64 = 1;
/// The first rules that kept the words of a workbook's cell, and not the hyperlink behind them instead.
const RULES_WITH_LINKED_WORDS: i64 = 1;

/// The things that one lot brought, and the source of each.
pub struct Brought<T> {
    pub lot: Lot,
    pub things: Vec<T>,
    sources: Vec<Vec<u8>>,
}

impl<T> Brought<T> {
    /// A thing whose source is not kept is left out.
    pub async fn all(db: &Db, wanted: Vec<(T, Option<Source>)>) -> Result<Vec<Self>> {
        let places: Vec<Option<Source>> = wanted.iter().map(|(_, place)| *place).collect();
        let mut by_lot: BTreeMap<LotId, (Vec<T>, Vec<Vec<u8>>)> = BTreeMap::new();
        for ((thing, place), source) in wanted.into_iter().zip(sources::get(db, &places).await?) {
            if let Some((place, source)) = place.zip(source) {
                by_lot.entry(place.lot).or_default().extend([(thing, source)]);
            }
        }
        let mut all = Vec::new();
        for (id, (things, sources)) in by_lot {
            all.push(Self { lot: lots::find(db, id).await?.ok_or(Error::NotFound)?, things, sources });
        }
        Ok(all)
    }

    /// Whether a source may have an address where its record has the cell's words.
    pub fn may_lack_linked_words(&self) -> bool {
        self.lot.rules < RULES_WITH_LINKED_WORDS
            && self.lot.summary.survey.formats.iter().any(|format| format == "XLSX")
    }

    pub fn sources(&self) -> Vec<Kept<'_>> {
        let was_guessed = self.lot.settings.read.encoding.is_none();
        let sources: Vec<&[u8]> = self.sources.iter().map(Vec::as_slice).collect();
        Kept::all(&sources, was_guessed && self.lot.rules < RULES_WITH_ALL_CODE_PAGES)
    }
}
