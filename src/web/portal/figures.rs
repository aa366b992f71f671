//! The registry in numbers.

use askama::Template;
use askama::filters::HtmlSafe;
use jiff::ToSpan;
use jiff::civil::Date;
use jiff::tz::Offset;

use super::SEARCH;
use super::chart::{Bar, Chart};
use super::facets::Wording;
use crate::record::{Coded, ObjectType};
use crate::registry::search::Finder;
use crate::search::{Counts, Facet, Query};
use crate::store::Time;
use crate::web::shell::{Page, Reply, render};

const LARGEST_ENTITIES: usize = 20;
/// Growth is shown for a year at least; by month for up to three, and by year after that.
const FEWEST_MONTHS: i32 = 12;
const MOST_MONTHS: usize = 36;

/// The headline figures of the registry or of one partner.
#[derive(Template)]
#[template(path = "portal/totals.html")]
pub struct Totals {
    page: Page,
    figures: Vec<Bar>,
}

impl HtmlSafe for Totals {}

impl Totals {
    /// `counts` must have [`Facet::ObjectType`].
    pub fn new(page: &Page, query: &Query, total: u64, counts: &Counts) -> Self {
        let all = Bar::new(page.t1("totals-records", "count", total), total, query.at(SEARCH));
        let by_type = ObjectType::ALL.iter().map(|kind| {
            let count = counts.get(Facet::ObjectType, kind.code());
            let label = page.t1(format!("totals-{kind}"), "count", count);
            Bar::new(label, count, query.with(Facet::ObjectType, kind.code()).at(SEARCH))
        });
        Self { page: page.clone(), figures: [all].into_iter().chain(by_type).collect() }
    }

    pub fn with_partners(mut self, finder: &Finder) -> Self {
        let count = finder.entities.len() as u64;
        self.figures.push(Bar::new(
            self.page.t1("totals-partners", "count", count),
            count,
            "/partners".to_owned(),
        ));
        self
    }
}

#[derive(Template)]
#[template(path = "portal/figures.html")]
struct FiguresPage<'a> {
    page: &'a Page,
    is_partial: bool,
    totals: Totals,
    types: Chart,
    entities: Chart,
    centuries: Chart,
    growth: Chart,
}

pub async fn show(page: Page) -> Reply {
    let finder = Finder::public(&page.registry).await?;
    let everything = Query::default();
    let facets = [Facet::Type, Facet::Entity, Facet::ObjectType, Facet::Year, Facet::Month];
    let hits = finder.count(&everything, &facets).await?;
    let wording = Wording { locale: page.locale, finder: &finder };
    let bars = |facet| wording.bars(&hits.counts, facet, &everything, SEARCH);
    let centuries = wording.periods(&hits.counts.centuries(), &everything, SEARCH);
    let today = Offset::UTC.to_datetime(Time::now().timestamp()).date();
    let months: Vec<_> = hits.counts.of(Facet::Month).collect();
    render(&FiguresPage {
        page: &page,
        is_partial: finder.is_partial,
        totals: Totals::new(&page, &everything, hits.total, &hits.counts).with_partners(&finder),
        types: Chart::rows(&page, page.t("figures-types"), bars(Facet::Type)),
        entities: Chart::rows(
            &page,
            page.t("figures-entities"),
            bars(Facet::Entity).into_iter().take(LARGEST_ENTITIES),
        ),
        centuries: Chart::rows(&page, page.t("figures-centuries"), centuries),
        growth: Chart::columns(&page, page.t("figures-growth"), growth(&months, today)),
    })
}

/// How many records there were at the end of each month or year, from those added in each `YYYY-MM`.
fn growth(added: &[(&str, u64)], today: Date) -> Vec<Bar> {
    let Some(&(first, _)) = added.first() else { return Vec::new() };
    let earlier = today.first_of_month().series(-1.month()).map(|day| day.strftime("%Y-%m").to_string());
    let needed =
        (0..).zip(earlier).take_while(|(back, month)| *back < FEWEST_MONTHS || month.as_str() >= first);
    let mut periods: Vec<String> = needed.map(|(_, month)| month).collect();
    if periods.len() > MOST_MONTHS {
        periods.iter_mut().for_each(|month| month.truncate("YYYY".len()));
        periods.dedup();
    }
    let bar = |period: String| {
        let so_far =
            added.iter().filter(|(month, _)| *month <= period.as_str() || month.starts_with(&period));
        Bar::new(&period, so_far.map(|(_, count)| count).sum(), None)
    };
    periods.into_iter().rev().map(bar).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn figures(added: &[(&str, u64)]) -> Vec<String> {
        let bars = growth(added, jiff::civil::date(2026, 3, 31));
        bars.iter().map(|bar| format!("{} {}", bar.label, bar.count)).collect()
    }

    #[test]
    fn growth_adds_up_by_month_and_over_long_spans_by_year() {
        let months = figures(&[("2025-12", 5), ("2026-02", 2)]);
        assert_eq!(months[7..], ["2025-11 0", "2025-12 5", "2026-01 5", "2026-02 7", "2026-03 7"]);
        let years = figures(&[("2023-01", 1), ("2023-12", 1), ("2025-06", 3)]);
        assert_eq!(years, ["2023 2", "2024 2", "2025 5", "2026 5"]);
    }
}
