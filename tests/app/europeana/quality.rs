//! The quality reports.

use super::site_with_books;
use crate::support::{Client, Reply, Site, eventually, samples};

/// Once the search index has caught up.
pub fn report(client: &Client, path: &str) -> Reply {
    eventually("a whole report", || {
        Some(client.get(path).is(200)).filter(|page| page.texts(".notice.warn").is_empty())
    })
}

fn figures(page: &Reply, chart: &str) -> Vec<String> {
    page.texts(&format!("#quality-{chart} td.number"))
}

#[test]
fn an_entitys_report_counts_its_records_by_reason_and_tier() {
    let site = Site::start().with_entity("outra", "Outra");
    site.import("bex", samples::EXAMPLE_LOT, &["--europeana"]);
    site.import("outra", samples::books(5, "Alheio"), &["--europeana"]);
    let page = report(&site.cataloguer(), "/quality");
    assert_eq!(figures(&page, "status"), ["6", "1", "1", "1", "1"]);
    for chart in ["content", "metadata"] {
        assert_eq!(figures(&page, chart).iter().map(|count| count.parse::<u32>().unwrap()).sum::<u32>(), 10);
    }
}

#[test]
fn every_figure_opens_as_many_records_as_it_counts() {
    let site = site_with_books(2).with_entity("outra", "Outra");
    site.import("outra", samples::EXAMPLE_LOT, &["--europeana"]);
    site.import("bex", samples::collection([samples::deleted("b1")]), &[]);
    let (admin, partner) = (site.admin(), site.member("cataloguer", "outra"));
    for (client, path) in
        [(&partner, "/quality"), (&admin, "/quality?entity=bex"), (&admin, "/admin/quality")]
    {
        let page = report(client, path);
        let links = page.attributes(".chart-rows a, .quality-entities td a", "href");
        let counts = page.texts(".chart-rows tr:has(a) .number, .quality-entities td a");
        assert!(!links.is_empty() && links.len() == counts.len());
        for (link, count) in links.iter().zip(counts) {
            let listed = client.get(link).is(200).attributes("input[name=number]", "value");
            assert_eq!(listed.len().to_string(), count, "{link}");
        }
    }
}

#[test]
fn reports_of_others_and_the_switch_are_for_administrators() {
    let site = Site::start().with_entity("outra", "Outra");
    let partner = site.cataloguer();
    partner.get("/quality?entity=outra").is(404);
    partner.get("/admin/quality").is(403);
    partner.post("/admin/link-checks/on", &[]).is(403);
    site.visitor().get("/quality?entity=bex").is(303);
}
