//! How records are spread over a scale of tiers, as one band.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::record::Coded;
use crate::search::{Counts, Facet};

/// A narrower segment has no room for its label.
const LEAST_LABELLED_PERCENT: f64 = 16.0;

/// Only a picture: the figures stand in the table below it.
#[derive(Template)]
#[template(path = "quality/spread.html")]
pub struct Spread {
    segments: Vec<Segment>,
}

impl HtmlSafe for Spread {}

struct Segment {
    tier: &'static str,
    /// Both in percent.
    start: f64,
    share: f64,
}

impl Spread {
    /// The highest tier comes first.
    pub fn of<Tier: Coded>(counts: &Counts, facet: Facet) -> Self {
        let total: u64 = counts.of(facet).map(|(_, count)| count).sum();
        let mut end = 0.0;
        let segment = |tier: &Tier| {
            let count = Some(counts.get(facet, tier.code())).filter(|&count| count > 0)?;
            let (start, share) = (end, 100.0 * count as f64 / total as f64);
            end += share;
            Some(Segment { tier: tier.code(), start, share })
        };
        Self { segments: Tier::ALL.iter().rev().filter_map(segment).collect() }
    }
}

impl Segment {
    fn label(&self) -> Option<String> {
        (self.share >= LEAST_LABELLED_PERCENT)
            .then(|| format!("{}: {}%", self.tier.to_uppercase(), self.share.floor()))
    }

    fn middle(&self) -> f64 {
        self.start + self.share / 2.0
    }
}
