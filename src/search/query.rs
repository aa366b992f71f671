//! A search and its URL form, which holds the whole state. Reading one never fails.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use url::form_urlencoded;

use super::{Facet, Filter, Years};
use crate::record::{Coded, Year, coded, text};

pub const MAX_QUERY_CHARACTERS: usize = 1000;
/// The value of `dated` that leaves out the years that only overlap a range.
pub const SURELY: &str = "surely";
const DEFAULT_PER_PAGE: usize = 24;
const MAX_PER_PAGE: usize = 100;
/// More values than any page offers; each is a link on the page that answers.
const MAX_CHOSEN_VALUES: usize = 200;

coded! {
    /// The boxes of the search form.
    pub enum TextBox in "search-box" {
        Anywhere = "q",
        Title = "title",
        Author = "author",
        Subject = "subject",
        Publisher = "publisher",
        Identifier = "identifier",
    }
}

coded! {
    pub enum Sort in "search-sort" {
        Relevance = "relevance",
        Title = "title",
        Year = "year",
        YearDescending = "year-desc",
        Newest = "newest",
        Oldest = "oldest",
        Changed = "changed",
    }
}

coded! {
    #[derive(Default)]
    pub enum View in "search-view" {
        #[default]
        List = "list",
        Thumbnails = "thumbnails",
    }
}

/// Displays as a query string, without the `?`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Query {
    pub texts: BTreeMap<TextBox, String>,
    /// A record must have one of the values of each facet here. Entities go by their codes.
    pub chosen: BTreeMap<Facet, BTreeSet<String>>,
    pub years: Years,
    pub sort: Option<Sort>,
    pub view: View,
    /// Counted from 1.
    pub page: usize,
    pub per_page: usize,
    /// A text was longer than [`MAX_QUERY_CHARACTERS`], and only its start is searched.
    pub was_cut: bool,
}

impl Default for Query {
    fn default() -> Self {
        Self {
            texts: BTreeMap::new(),
            chosen: BTreeMap::new(),
            years: Years::default(),
            sort: None,
            view: View::default(),
            page: 1,
            per_page: DEFAULT_PER_PAGE,
            was_cut: false,
        }
    }
}

impl Query {
    pub fn parse(query_string: &str) -> Self {
        let mut query = Self::default();
        for (name, value) in form_urlencoded::parse(query_string.as_bytes()) {
            let mut value = text::clean(&value);
            if let Some((end, _)) = value.char_indices().nth(MAX_QUERY_CHARACTERS) {
                value = value[..end].trim_end().to_owned();
                query.was_cut = true;
            }
            if !value.is_empty() {
                query.read(&name, value);
            }
        }
        query.years = query.years.in_order();
        query
    }

    fn read(&mut self, name: &str, value: String) {
        let year = || match Year::parse(&value) {
            Some(year) => Some(year.span()),
            None => value.parse().ok().map(|year| year..=year),
        };
        match name {
            "from" => self.years.from = year().map(|span| *span.start()),
            "to" => self.years.to = year().map(|span| *span.end()),
            "dated" => self.years.is_sure_only = value == SURELY,
            "sort" => self.sort = Sort::from_code(&value),
            "view" => self.view = View::from_code(&value).unwrap_or_default(),
            "page" => self.page = value.parse::<u32>().map_or(1, |page| page.max(1) as usize),
            "per_page" => self.per_page = value.parse().unwrap_or(DEFAULT_PER_PAGE).clamp(1, MAX_PER_PAGE),
            _ => {
                if let Some(text_box) = TextBox::from_code(name) {
                    self.texts.insert(text_box, value);
                } else if let Some(facet) = Facet::from_code(name) {
                    let values = self.chosen.entry(facet).or_default();
                    values.extend((values.len() < MAX_CHOSEN_VALUES).then_some(value));
                }
            }
        }
    }

    /// Without the filters that are a partner's own business.
    pub fn for_public(mut self) -> Self {
        self.chosen.retain(|facet, _| facet.is_public());
        self
    }

    /// The parameters that differ from the defaults.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let texts = self.texts.iter().map(|(text_box, text)| (text_box.code(), text.clone()));
        let chosen = self.values().map(|(facet, value)| (facet.code(), value.to_owned()));
        let rest = [
            ("from", self.years.from.map(|year| year.to_string())),
            ("to", self.years.to.map(|year| year.to_string())),
            ("dated", self.years.is_sure_only.then(|| SURELY.to_owned())),
            ("sort", self.sort.map(|sort| sort.to_string())),
            ("view", (self.view != View::default()).then(|| self.view.to_string())),
            ("per_page", (self.per_page != DEFAULT_PER_PAGE).then(|| self.per_page.to_string())),
            ("page", (self.page > 1).then(|| self.page.to_string())),
        ];
        texts.chain(chosen).chain(rest.into_iter().filter_map(|(name, value)| Some((name, value?)))).collect()
    }

    /// The address of this search on the page at `path`.
    pub fn at(&self, path: &str) -> String {
        format!("{path}?{self}").trim_end_matches('?').to_owned()
    }

    pub fn text(&self, text_box: TextBox) -> &str {
        self.texts.get(&text_box).map_or("", String::as_str)
    }

    pub fn has(&self, facet: Facet, value: &str) -> bool {
        self.chosen.get(&facet).is_some_and(|values| values.contains(value))
    }

    fn values(&self) -> impl Iterator<Item = (Facet, &str)> {
        self.chosen
            .iter()
            .flat_map(|(&facet, values)| values.iter().map(move |value| (facet, value.as_str())))
    }

    /// Everything that narrows the search.
    pub fn filters(&self) -> Vec<Filter> {
        let texts = self.texts.iter().map(|(&text_box, text)| Filter::Text(text_box, text.clone()));
        let values = self.values().map(|(facet, value)| Filter::Value(facet, value.to_owned()));
        texts.chain(values).chain((!self.years.is_open()).then_some(Filter::Years(self.years))).collect()
    }

    /// The order asked for; else the best match first, or the newest when there is nothing to match.
    pub fn order(&self) -> Sort {
        match self.sort {
            None | Some(Sort::Relevance) if self.texts.is_empty() => Sort::Newest,
            sort => sort.unwrap_or(Sort::Relevance),
        }
    }

    pub fn offset(&self) -> usize {
        self.page.saturating_sub(1).saturating_mul(self.per_page)
    }

    pub fn on_page(&self, page: usize) -> Self {
        Self { page, ..self.clone() }
    }

    pub fn with_text(&self, text_box: TextBox, text: &str) -> Self {
        let mut query = self.on_page(1);
        query.texts.insert(text_box, text.to_owned());
        query
    }

    /// Searches one box for these words in this order, as a link from a heading does.
    pub fn phrase(text_box: TextBox, words: &str) -> Self {
        Self::default().with_text(text_box, &format!("\"{}\"", words.replace(super::text_query::QUOTES, " ")))
    }

    pub fn with(&self, facet: Facet, value: &str) -> Self {
        let mut query = self.on_page(1);
        query.chosen.entry(facet).or_default().insert(value.to_owned());
        query
    }

    pub fn within(&self, years: Years) -> Self {
        Self { years, ..self.on_page(1) }
    }

    pub fn without(&self, filter: &Filter) -> Self {
        let mut query = self.on_page(1);
        match filter {
            Filter::Text(text_box, _) => query.texts.retain(|own, _| own != text_box),
            Filter::Years(_) => query.years = Years::default(),
            Filter::Value(facet, value) => query.chosen.retain(|own, values| {
                values.retain(|chosen| (own, chosen) != (facet, value));
                !values.is_empty()
            }),
        }
        query
    }
}

impl fmt::Display for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .write_str(&form_urlencoded::Serializer::new(String::new()).extend_pairs(self.pairs()).finish())
    }
}
