//! Ranges of years, and the histogram whose bars lead to them.

use super::{Counts, Facet};
use crate::record::Year;

const MAX_BARS: u16 = 25;
/// Years this far from the rest, such as the `0001` that real files use as a filler, would flatten a histogram.
const STRAY: u16 = 500;

/// Both ends are included, and either may be open.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Years {
    pub from: Option<u16>,
    pub to: Option<u16>,
    /// Leaves out the partly known years that may lie outside the range.
    pub is_sure_only: bool,
}

impl Years {
    pub fn is_open(self) -> bool {
        self.from.is_none() && self.to.is_none()
    }

    pub(super) fn in_order(self) -> Self {
        match (self.from, self.to) {
            (None, None) => Self::default(),
            (Some(from), Some(to)) if to < from => Self { from: self.to, to: self.from, ..self },
            _ => self,
        }
    }

    pub(super) fn find(self, year: Year) -> bool {
        if self.is_sure_only { self.include(year) } else { self.overlap(year) }
    }

    /// `18XX` is within 1800–1899, but not surely within 1850–1859.
    pub(super) fn include(self, year: Year) -> bool {
        self.from.is_none_or(|from| from <= *year.span().start())
            && self.to.is_none_or(|to| *year.span().end() <= to)
    }

    fn overlap(self, year: Year) -> bool {
        self.from.is_none_or(|from| from <= *year.span().end())
            && self.to.is_none_or(|to| *year.span().start() <= to)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Period {
    pub first: u16,
    pub last: u16,
    pub count: u64,
}

impl Period {
    pub fn years(self) -> Years {
        Years { from: Some(self.first), to: Some(self.last), is_sure_only: true }
    }
}

impl Counts {
    /// By year, decade, half century or century: the finest that takes few enough bars.
    pub fn histogram(&self, within: Years) -> Vec<Period> {
        let mut years = self.years(within);
        years.sort_unstable();
        let runs = years.chunk_by(|(one, _), (next, _)| next.span().start() - one.span().start() < STRAY);
        let years =
            runs.max_by_key(|run| run.iter().map(|(_, count)| count).sum::<u64>()).unwrap_or_default();
        let (first, last) = extent(years);
        let width = [1, 10, 50].into_iter().find(|width| last / width - first / width < MAX_BARS);
        periods(years, width.unwrap_or(100), within)
    }

    /// The centuries that have records.
    pub fn centuries(&self) -> Vec<Period> {
        let mut centuries = periods(&self.years(Years::default()), 100, Years::default());
        centuries.retain(|century| century.count > 0);
        centuries
    }

    /// How many records have a partly known year that may or may not be within a range.
    pub fn perhaps_within(&self, range: Years) -> u64 {
        let unsure = self.all_years().filter(|&(year, _)| range.overlap(year) && !range.include(year));
        unsure.map(|(_, count)| count).sum()
    }

    fn years(&self, within: Years) -> Vec<(Year, u64)> {
        self.all_years().filter(|&(year, _)| within.include(year)).collect()
    }

    fn all_years(&self) -> impl Iterator<Item = (Year, u64)> {
        self.of(Facet::Year).filter_map(|(year, count)| Some((Year::parse(year)?, count)))
    }
}

fn extent(years: &[(Year, u64)]) -> (u16, u16) {
    let first = years.iter().map(|(year, _)| *year.span().start()).min();
    let last = years.iter().map(|(year, _)| *year.span().end()).max();
    (first.unwrap_or(0), last.unwrap_or(0))
}

/// Each period counts exactly the records that filtering by it finds.
fn periods(years: &[(Year, u64)], width: u16, within: Years) -> Vec<Period> {
    let (first, last) = extent(years);
    let period = |index: u16| {
        let first = (index * width).max(within.from.unwrap_or(0));
        let last = (index * width + width - 1).min(within.to.unwrap_or(u16::MAX));
        let range = Period { first, last, count: 0 }.years();
        let count = years.iter().filter(|(year, _)| range.include(*year)).map(|(_, count)| count).sum();
        Period { first, last, count }
    };
    let periods: Vec<Period> = (first / width..=last / width).map(period).collect();
    if periods.iter().all(|period| period.count == 0) { Vec::new() } else { periods }
}
