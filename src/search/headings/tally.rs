//! Adds up the segments' counts of one facet's headings, and reads the text of only those that are shown.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::sync::Arc;

use super::{HeadingColumn, Key};
use crate::search::{Counts, Facet, Result};

/// A facet lists so many of its commonest headings, besides those that are chosen.
const MOST_LISTED: usize = 20;

#[derive(Default)]
pub struct Tally {
    columns: Vec<Arc<HeadingColumn>>,
    uses: Vec<Use>,
}

/// How many of one segment's hits write a heading in one way.
struct Use {
    key: Key,
    column: u32,
    ordinal: u32,
    count: u32,
}

impl Tally {
    /// `ordinals` has one for each use of one of the column's headings.
    pub fn add(&mut self, column: Arc<HeadingColumn>, mut ordinals: Vec<u32>) {
        let index = self.columns.len() as u32;
        let used =
            |ordinal: u32, count| Use { key: column.keys[ordinal as usize], column: index, ordinal, count };
        self.uses.reserve(ordinals.len().min(column.size()));
        // A narrow search must not pay for the whole vocabulary.
        if ordinals.len() < column.size() / 32 {
            ordinals.sort_unstable();
            self.uses.extend(ordinals.chunk_by(u32::eq).map(|same| used(same[0], same.len() as u32)));
        } else {
            let mut counts = vec![0; column.size()];
            ordinals.into_iter().for_each(|ordinal| counts[ordinal as usize] += 1);
            self.uses.extend(
                (0..)
                    .zip(counts)
                    .filter(|&(_, count)| count > 0)
                    .map(|(ordinal, count)| used(ordinal, count)),
            );
        }
        self.columns.push(column);
    }

    /// A chosen heading is listed as it was asked for, so that the page can show it as chosen.
    pub fn add_to(mut self, counts: &mut Counts, facet: Facet, chosen: &BTreeSet<String>) -> Result<()> {
        let chosen: Vec<(Key, &str)> = chosen.iter().map(|text| (Key::of(facet, text), &text[..])).collect();
        let mut totals = self.totals();
        let shared = totals.iter().map(|&(count, _)| count).filter(|&count| count > 1).sum();
        counts.set_sharing(facet, shared);
        if totals.len() > MOST_LISTED {
            totals.select_nth_unstable_by_key(MOST_LISTED, |&total| Reverse(total));
            totals.truncate(MOST_LISTED);
        }
        for (count, key) in totals.into_iter().filter(|(_, key)| chosen.iter().all(|(own, _)| own != key)) {
            counts.add(facet, &self.text(key)?, count);
        }
        for (key, text) in chosen {
            counts.add(facet, text, total(self.uses_of(key)));
        }
        Ok(())
    }

    /// Every heading with its key and its count, the commonest first.
    pub fn into_commonest(mut self) -> impl Iterator<Item = Result<(Key, String, u64)>> {
        let mut totals = BinaryHeap::from(self.totals());
        std::iter::from_fn(move || totals.pop()).map(move |(count, key)| Ok((key, self.text(key)?, count)))
    }

    fn totals(&mut self) -> Vec<(u64, Key)> {
        // Each segment's uses are in order already, which the stable sort makes use of.
        self.uses.sort_by_key(|used| used.key);
        self.uses.chunk_by(|one, next| one.key == next.key).map(|uses| (total(uses), uses[0].key)).collect()
    }

    fn uses_of(&self, key: Key) -> &[Use] {
        let from_first = &self.uses[self.uses.partition_point(|used| used.key < key)..];
        &from_first[..from_first.partition_point(|used| used.key == key)]
    }

    /// The commonest way of writing a heading. In a tie the last in order, which has the lower case
    /// and the accents.
    fn text(&self, key: Key) -> Result<String> {
        let mut ways = BTreeMap::<String, u32>::new();
        for used in self.uses_of(key) {
            *ways.entry(self.columns[used.column as usize].text(used.ordinal)?).or_default() += used.count;
        }
        Ok(ways.into_iter().max_by_key(|&(_, count)| count).map(|(text, _)| text).unwrap_or_default())
    }
}

fn total(uses: &[Use]) -> u64 {
    uses.iter().map(|used| u64::from(used.count)).sum()
}
