//! What surrounds any list of results, public or a member's: the form, filters, facets and ways on.

use std::cmp::Reverse;

use super::chart::Chart;
use super::facets::Wording;
use crate::record::Coded;
use crate::registry::search::{Finder, Results};
use crate::search::{Facet, Filter, Query, Reuse, Sort, TextBox, Years};
use crate::web::shell::{Page, Pager};

/// A facet shows so many values, and folds the rest away.
const SHOWN_VALUES: usize = 6;

/// The parts are the macros of `portal/listing.html`.
pub struct Listing {
    pub path: &'static str,
    pub query: Query,
    pub total: u64,
    pub is_partial: bool,
    /// Besides relevance. The first is the order of a search without words.
    sorts: &'static [Sort],
    /// What narrows the search, each with the address that drops it.
    pub filters: Vec<Way>,
    pub groups: Vec<Group>,
    pub histogram: Chart,
    /// The records whose year is only perhaps in the range: the way to take them in, or to leave them out.
    pub unsure_years: Option<Way>,
    pub respelt: Option<Way>,
    pub drops: Vec<Way>,
    pub pager: Pager,
}

/// A link to another search.
pub struct Way {
    pub label: String,
    pub address: String,
    pub count: u64,
    pub is_chosen: bool,
}

pub struct Group {
    pub facet: Facet,
    pub shown: Vec<Way>,
    pub folded: Vec<Way>,
}

impl Listing {
    pub fn new(
        page: &Page,
        path: &'static str,
        finder: &Finder,
        query: Query,
        results: &Results,
        facets: &[Facet],
        sorts: &'static [Sort],
    ) -> Self {
        let wording = Wording { locale: page.locale, finder };
        let way =
            |label, query: Query, count| Way { label, address: query.at(path), count, is_chosen: false };
        let dropping = |filter: &Filter, count| way(wording.filter(filter), query.without(filter), count);
        let periods = wording.periods(&results.counts.histogram(query.years), &query, path);
        let groups = facets.iter().filter(|&&facet| facet != Facet::Year);
        let groups = groups.map(|&facet| Group::new(facet, wording, results, &query, path));
        let filters = query
            .filters()
            .into_iter()
            .filter(|filter| !matches!(filter, Filter::Text(TextBox::Anywhere, _)));
        let unsure = results.counts.perhaps_within(query.years);
        let unsure_years = (unsure > 0 && !query.chosen.contains_key(&Facet::Year)).then(|| {
            let is_sure_only = !query.years.is_sure_only;
            let label = if is_sure_only { "search-unsure-years.leave" } else { "search-unsure-years.take" };
            way(page.t(label), query.within(Years { is_sure_only, ..query.years }), unsure)
        });
        Self {
            unsure_years,
            path,
            total: results.total,
            is_partial: finder.is_partial,
            sorts,
            filters: filters.map(|filter| dropping(&filter, 0)).collect(),
            groups: groups.filter(|group| !group.shown.is_empty()).collect(),
            histogram: Chart::columns(page, page.t("search-by-year"), periods),
            respelt: results
                .suggestions
                .respelt
                .clone()
                .map(|(query, count)| way(words(&query), query, count)),
            drops: results
                .suggestions
                .dropped
                .iter()
                .map(|(filter, count)| dropping(filter, *count))
                .collect(),
            pager: Pager::new(page, query.page as u64, query.per_page as u64, results.total),
            query,
        }
    }

    /// The state that a form must carry in hidden controls, beside its own and without the page.
    pub fn kept(&self, own: &str) -> Vec<(&'static str, String)> {
        let mut pairs = self.query.on_page(1).pairs();
        pairs.retain(|(name, _)| !own.split(' ').any(|control| control == *name));
        pairs
    }

    pub fn is_advanced(&self) -> bool {
        self.query.texts.keys().any(|&text_box| text_box != TextBox::Anywhere)
    }

    pub fn advanced_boxes(&self) -> impl Iterator<Item = (TextBox, &str)> {
        let boxes = TextBox::ALL.iter().filter(|&&text_box| text_box != TextBox::Anywhere);
        boxes.map(|&text_box| (text_box, self.query.text(text_box)))
    }

    pub fn typed(&self) -> &str {
        self.query.text(TextBox::Anywhere)
    }

    pub fn words(&self) -> String {
        words(&self.query)
    }

    pub fn without_filters(&self) -> String {
        let texts = self.query.texts.iter().filter(|(own, _)| **own == TextBox::Anywhere);
        let texts = texts.map(|(&text_box, text)| (text_box, text.clone())).collect();
        Query { texts, sort: self.query.sort, view: self.query.view, ..Query::default() }.at(self.path)
    }

    pub fn is_past_the_end(&self) -> bool {
        self.total > 0 && self.query.offset() as u64 >= self.total
    }

    /// Relevance is offered only when there is something to match.
    pub fn offered_sorts(&self) -> impl Iterator<Item = (Sort, bool)> {
        let relevance = (!self.query.texts.is_empty()).then_some(Sort::Relevance);
        relevance
            .into_iter()
            .chain(self.sorts.iter().copied())
            .map(|sort| (sort, Some(sort) == self.query.sort))
    }
}

fn words(query: &Query) -> String {
    query.texts.values().map(String::as_str).collect::<Vec<_>>().join(" ")
}

impl Group {
    /// The chosen values are always shown, even those that nothing has.
    fn new(facet: Facet, wording: Wording, results: &Results, query: &Query, path: &str) -> Self {
        let mut values = results.counts.largest_first(facet);
        let chosen = query.chosen.get(&facet).into_iter().flatten();
        values.extend(
            chosen.filter(|code| results.counts.get(facet, code) == 0).map(|code| (code.as_str(), 0)),
        );
        if matches!(facet, Facet::ContentTier | Facet::MetadataTier) {
            values.sort_by_key(|&(tier, _)| Reverse(tier));
        }
        if facet == Facet::Reuse {
            values.sort_by_key(|&(reuse, _)| Reuse::from_code(reuse));
        }
        let mut group = Self { facet, shown: Vec::new(), folded: Vec::new() };
        let fits = values.len() <= SHOWN_VALUES + 1;
        for (rank, (code, count)) in values.into_iter().enumerate() {
            let is_chosen = query.has(facet, code);
            let toggled = match is_chosen {
                true => query.without(&Filter::Value(facet, code.to_owned())),
                false => query.with(facet, code),
            };
            let list =
                if fits || is_chosen || rank < SHOWN_VALUES { &mut group.shown } else { &mut group.folded };
            list.push(Way { label: wording.value(facet, code), address: toggled.at(path), count, is_chosen });
        }
        group
    }
}
