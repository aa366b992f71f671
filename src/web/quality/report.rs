//! The quality reports. Every figure links to its records in the partner's list, ready for batch edit.

use askama::Template;
use serde::Deserialize;

use super::actions::Action;
use super::spread::Spread;
use crate::record::{Coded, Hold};
use crate::registry::link_checks;
use crate::registry::quality::Report;
use crate::search::{self, Facet, Status};
use crate::store::entities::Entity;
use crate::tiers::{ContentTier, MetadataTier, Problem};
use crate::web::portal::chart::{Bar, Chart};
use crate::web::shell::{Page, Query, Reply, render};

const LIST: &str = "/members";

/// What is counted of the records, and its name.
struct Figure {
    facet: Facet,
    value: &'static str,
    label: String,
}

/// Makes the figures of one report.
struct Figures<'a> {
    page: &'a Page,
    report: &'a Report,
}

impl Figures<'_> {
    fn status(&self, status: Status) -> Figure {
        Figure { facet: Facet::Status, value: status.code(), label: self.page.say(&status.message()) }
    }

    fn coded<T: Coded>(&self, facet: Facet, value: T) -> Figure {
        Figure { facet, value: value.code(), label: self.page.label(&value) }
    }

    /// The figures at the top of a report, and the columns of the table of entities.
    fn headlines(&self) -> [Figure; 5] {
        [
            Figure { label: self.page.t("quality-going"), ..self.status(Status::Going) },
            Figure {
                label: self.page.t("quality-content-zero"),
                ..self.coded(Facet::ContentTier, ContentTier::Zero)
            },
            Figure {
                label: self.page.t("quality-metadata-zero"),
                ..self.coded(Facet::MetadataTier, MetadataTier::Zero)
            },
            self.coded(Facet::Problem, Problem::BrokenLink),
            self.coded(Facet::Problem, Problem::MissingThumbnail),
        ]
    }

    fn bar(&self, Figure { facet, value, label }: Figure) -> Bar {
        linked(label, self.report.counts.get(facet, value), &self.report.query.with(facet, value))
    }

    fn charts(&self) -> Vec<(&'static str, Option<Spread>, Chart)> {
        // A suspended entity's records are counted as they would be once it is reinstated.
        let holds =
            Hold::ALL.iter().filter(|&&hold| hold != Hold::EntityNotApproved).map(|&hold| Status::Held(hold));
        let statuses = [Status::Going].into_iter().chain(holds).map(|status| self.status(status));
        let (problems, patterns) = Problem::by_kind();
        let problems_chart = |key, problems: &[Problem]| {
            (key, None, self.chart(key, problems.iter().map(|&problem| self.coded(Facet::Problem, problem))))
        };
        vec![
            self.tiers::<ContentTier>("quality-content", Facet::ContentTier),
            self.tiers::<MetadataTier>("quality-metadata", Facet::MetadataTier),
            ("quality-status", None, self.chart("quality-status", statuses)),
            problems_chart("quality-problems", problems),
            problems_chart("quality-patterns", patterns),
        ]
    }

    fn tiers<Tier: Coded>(&self, key: &'static str, facet: Facet) -> (&'static str, Option<Spread>, Chart) {
        let figures = Tier::ALL.iter().rev().map(|&tier| self.coded(facet, tier));
        (key, Some(Spread::of::<Tier>(&self.report.counts, facet)), self.chart(key, figures))
    }

    fn chart(&self, key: &str, figures: impl Iterator<Item = Figure>) -> Chart {
        Chart::rows(self.page, self.page.t(key), figures.map(|figure| self.bar(figure)))
    }

    /// How many records share a title, and the titles that most do.
    fn same_titles(&self) -> Option<(u64, Chart)> {
        let Report { counts, query, .. } = self.report;
        let repeated = counts.largest_first(Facet::WholeTitle).into_iter().filter(|&(_, count)| count > 1);
        let bars =
            repeated.map(|(title, count)| linked(title.into(), count, &query.with(Facet::WholeTitle, title)));
        let chart = Chart::rows(self.page, self.page.t("quality-same-title"), bars);
        (!chart.is_empty()).then(|| (counts.sharing(Facet::WholeTitle), chart))
    }

    fn summary(&self) -> Summary {
        let Report { query, total, .. } = self.report;
        let all = linked(self.page.t("nav-records"), *total, query);
        Summary {
            is_partial: self.report.is_partial(),
            is_empty: *total == 0,
            headlines: [all].into_iter().chain(self.headlines().map(|figure| self.bar(figure))).collect(),
            charts: self.charts(),
            same_titles: self.same_titles(),
        }
    }
}

/// A count of none has nothing to open.
fn linked(label: String, count: u64, query: &search::Query) -> Bar {
    Bar::new(label, count, (count > 0).then(|| query.at(LIST)))
}

struct Summary {
    is_partial: bool,
    is_empty: bool,
    headlines: Vec<Bar>,
    /// Each with the translation key of its heading.
    charts: Vec<(&'static str, Option<Spread>, Chart)>,
    same_titles: Option<(u64, Chart)>,
}

#[derive(Deserialize)]
pub struct Wanted {
    entity: Option<String>,
}

#[derive(Template)]
#[template(path = "quality/entity.html")]
struct EntityPage {
    page: Page,
    entity: Entity,
    summary: Summary,
    actions: Vec<Action>,
    suggestions: Vec<Action>,
    checks: link_checks::Status,
}

pub async fn of_entity(page: Page, Query(wanted): Query<Wanted>) -> Reply {
    let (report, entity) = Report::of_entity(&page.registry, &page.actor, wanted.entity.as_deref()).await?;
    let summary = Figures { page: &page, report: &report }.summary();
    let suggestions = Action::suggested(&report);
    let actions = Action::best(&report, &suggestions);
    render(&EntityPage {
        checks: link_checks::status(&page.registry).await?,
        page,
        entity,
        summary,
        actions,
        suggestions,
    })
}

#[derive(Template)]
#[template(path = "quality/all.html")]
struct AllPage {
    page: Page,
    summary: Summary,
    /// Each entity with its figures, in the order of the headlines.
    rows: Vec<(Entity, Vec<Bar>)>,
    checks: link_checks::Status,
}

pub async fn of_all(page: Page) -> Reply {
    let report = Report::of_all(&page.registry, &page.actor).await?;
    let figures = Figures { page: &page, report: &report };
    let headlines = figures.headlines();
    let columns = headlines.each_ref().map(|figure| (figure.facet, figure.value));
    let counts = report.by_entity(&columns).await?;
    let row = |entity: &Entity| {
        let own = search::Query::default().with(Facet::Entity, &entity.code);
        let count = |counts: &search::Counts| counts.get(Facet::Entity, &entity.code);
        let cell = |(figure, counts): (&Figure, &search::Counts)| {
            linked(figure.label.clone(), count(counts), &own.with(figure.facet, figure.value))
        };
        let all = linked(page.t("nav-records"), count(&report.counts), &own);
        (entity.clone(), [all].into_iter().chain(headlines.iter().zip(&counts).map(cell)).collect())
    };
    let (summary, rows) = (figures.summary(), report.entities().iter().map(row).collect());
    render(&AllPage { checks: link_checks::status(&page.registry).await?, page, summary, rows })
}
