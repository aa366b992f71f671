//! The merges and hyperlinks that Excel's formats list after a sheet's cells.

use std::collections::{BTreeMap, HashMap};

use super::Result;
use super::budget::Budget;
use super::rows::Placed;
use crate::import::sheet::cell::CellKind;
use crate::record::Link;

/// The first column of a range, which is where its value stands.
#[derive(Clone, Copy)]
pub struct Range {
    pub column: usize,
    pub first_row: u64,
    pub last_row: u64,
}

#[derive(Default)]
pub struct Overlay {
    /// By column and first row, the last row.
    merges: HashMap<(usize, u64), u64>,
    /// By column and first row, the last row, the address, and its length without the place.
    hyperlinks: BTreeMap<(usize, u64), (u64, String, usize)>,
}

impl Overlay {
    pub fn merge(&mut self, range: Range, budget: &Budget) -> Result<()> {
        self.merges.insert((range.column, range.first_row), range.last_row);
        budget.hold::<Range>(0)
    }

    /// Excel keeps an address's `#fragment` apart, as a place in the document that it leads to.
    pub fn link(&mut self, range: Range, target: &str, place: Option<&str>, budget: &Budget) -> Result<()> {
        let address = match place.filter(|place| !place.is_empty() && !target.contains('#')) {
            Some(place) => format!("{target}#{place}"),
            None => target.to_owned(),
        };
        budget.hold::<(Range, String)>(address.len())?;
        self.hyperlinks.insert((range.column, range.first_row), (range.last_row, address, target.len()));
        Ok(())
    }

    pub fn cover(&self, mut placed: Placed) -> Placed {
        let key = (placed.column, placed.row);
        placed.last_row = self.merges.get(&key).copied().unwrap_or(placed.row);
        let nearest = self.hyperlinks.range((placed.column, 0)..=key).next_back();
        if let Some((first, (_, address, length))) =
            nearest.filter(|(_, (last_row, ..))| *last_row >= placed.row)
        {
            if *first == key && Link::parse(&placed.cell.text).is_none() {
                placed.formerly = Some(address[..*length].to_owned());
            }
            placed.cell.kind = CellKind::Linked(address.clone());
        }
        placed
    }
}
