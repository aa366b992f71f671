//! Charts in inline SVG. The figures are always in a table too, which is what screen readers get.

use askama::Template;
use askama::filters::HtmlSafe;

use crate::web::shell::Page;

/// So that one record among a million still shows.
const LEAST_PERCENT: f64 = 0.8;

pub struct Bar {
    pub label: String,
    pub count: u64,
    /// The records that it counts.
    pub address: Option<String>,
}

impl Bar {
    pub fn new(label: impl Into<String>, count: u64, address: impl Into<Option<String>>) -> Self {
        Self { label: label.into(), count, address: address.into() }
    }
}

/// Put it under a heading: its title is only the table's hidden caption.
#[derive(Template)]
#[template(path = "portal/chart.html")]
pub struct Chart {
    page: Page,
    title: String,
    bars: Vec<Bar>,
    is_upright: bool,
}

impl HtmlSafe for Chart {}

impl Chart {
    /// For categories: a row each, with its label, bar and count.
    pub fn rows(page: &Page, title: String, bars: impl IntoIterator<Item = Bar>) -> Self {
        Self { page: page.clone(), title, bars: bars.into_iter().collect(), is_upright: false }
    }

    /// For a series in time: columns, with the table folded away below them.
    pub fn columns(page: &Page, title: String, bars: impl IntoIterator<Item = Bar>) -> Self {
        Self { is_upright: true, ..Self::rows(page, title, bars) }
    }

    pub fn is_empty(&self) -> bool {
        self.bars.is_empty()
    }

    fn largest(&self) -> u64 {
        self.bars.iter().map(|bar| bar.count).max().unwrap_or(0)
    }

    /// In percent of the longest bar.
    fn length(&self, bar: &Bar) -> f64 {
        match bar.count {
            0 => 0.0,
            count => (100.0 * count as f64 / self.largest() as f64).max(LEAST_PERCENT),
        }
    }

    /// Each column's share of the width, in percent.
    fn pitch(&self) -> f64 {
        100.0 / self.bars.len() as f64
    }

    fn left(&self, index: &usize) -> f64 {
        *index as f64 * self.pitch()
    }
}
