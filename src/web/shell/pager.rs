//! Numbered pages of a list, in the `page` parameter of the current address.

use askama::Template;
use askama::filters::HtmlSafe;
use serde::Deserialize;

use super::Page;

/// Extract it with `Query<Paging>`.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
pub struct Paging {
    page: Option<u32>,
}

impl Paging {
    /// From 1.
    pub fn number(self) -> u64 {
        self.page.unwrap_or(1).max(1).into()
    }

    pub fn offset(self, page_size: u64) -> u64 {
        (self.number() - 1) * page_size
    }
}

/// Shows nothing when there is one page.
#[derive(Template)]
#[template(path = "layout/pager.html")]
pub struct Pager {
    page: Page,
    current: u64,
    last: u64,
}

impl HtmlSafe for Pager {}

impl Pager {
    pub fn new(page: &Page, current: u64, page_size: u64, total: u64) -> Self {
        Self { page: page.clone(), current, last: total.div_ceil(page_size).max(1) }
    }

    /// For a list that is all in memory: the part of it to show, and its pager.
    pub fn cut<T>(page: &Page, paging: Paging, page_size: u64, all: Vec<T>) -> (Vec<T>, Self) {
        let pager = Self::new(page, paging.number(), page_size, all.len() as u64);
        (all.into_iter().skip(paging.offset(page_size) as usize).take(page_size as usize).collect(), pager)
    }

    /// The ends and the current page's neighbours; `None` is a gap.
    fn numbers(&self) -> Vec<Option<u64>> {
        let near = self.current.saturating_sub(2).max(2)..=(self.current + 2).min(self.last - 1);
        let mut numbers = vec![Some(1)];
        let mut previous = 1;
        for number in near.chain([self.last]) {
            if number > previous + 1 {
                numbers.push(None);
            }
            numbers.push(Some(number));
            previous = number;
        }
        numbers
    }

    fn address(&self, number: impl ToString) -> String {
        let (path, query) = self.page.address.split_once('?').unwrap_or((&self.page.address, ""));
        let others = url::form_urlencoded::parse(query.as_bytes()).filter(|(name, _)| name != "page");
        let mut query = url::form_urlencoded::Serializer::new(String::new());
        format!("{path}?{}", query.extend_pairs(others).append_pair("page", &number.to_string()).finish())
    }
}
