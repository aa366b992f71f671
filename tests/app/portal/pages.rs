//! Home, partners, figures and the sitemap, and what none of them may show.

use super::*;
use crate::support::samples::deleted;

const PAGES: [&str; 10] = [
    "/",
    "/search",
    "/search?view=thumbnails",
    "/search?q=valle",
    "/partners",
    "/partners/bex",
    "/figures",
    "/sitemap.xml",
    "/sitemap/pages.xml",
    "/sitemap/0.xml",
];

fn locations(sitemap: Reply) -> Vec<String> {
    let text = sitemap.is(200).text();
    let document = roxmltree::Document::parse(&text).unwrap();
    let locations = document.descendants().filter(|node| node.has_tag_name("loc"));
    locations.map(|node| node.text().unwrap().to_owned()).collect()
}

#[test]
fn an_empty_registry_has_all_its_public_pages() {
    let site = Site::empty().serving();
    for path in ["/", "/search", "/partners", "/figures", "/sitemap.xml", "/robots.txt"] {
        site.visitor().get(path).is(200);
    }
    site.visitor().get("/sitemap/0.xml").is(404);
}

#[test]
fn every_figure_opens_as_many_records_as_it_counts() {
    let site = stocked_site();
    let visitor = site.visitor();
    let home = visitor.get("/");
    assert_eq!(numbers(&home), [4, 3, 2, 1]);
    assert_eq!(home.texts(".totals strong"), ["4", "3", "0", "1", "2"]);
    assert_eq!(numbers(&visitor.get("/partners/arq").says("Arquivo do Vale")), [4]);

    for path in ["/figures", "/partners/bex"] {
        let page = visitor.get(path);
        let links = page.attributes(".chart-rows a", "href");
        let counts = page.texts(".chart-rows tr:has(a) .number");
        assert!(links.len() >= 2);
        for (link, count) in links.iter().zip(counts) {
            assert_eq!(numbers(&visitor.get(link)).len().to_string(), count, "{link}");
        }
    }
}

#[test]
fn crawlers_are_led_to_every_live_record_and_partner() {
    let site = stocked_site();
    let visitor = site.visitor();
    site.import("bex", collection([deleted("2")]), &[]);
    eventually("the withdrawal is counted", || {
        (visitor.get("/search").texts("#results") == ["3 registos"]).then_some(())
    });

    visitor.get("/robots.txt").says(&format!("Sitemap: {}/sitemap.xml", site.url()));
    let parts = locations(visitor.get("/sitemap.xml"));
    let addresses: Vec<String> = parts.iter().flat_map(|part| locations(visitor.get(part))).collect();
    let listed = |path: &str| addresses.contains(&format!("{}{path}", site.url()));
    assert!(["/records/1", "/records/3", "/records/4", "/partners/arq"].into_iter().all(listed));
    assert!(!listed("/records/2"));
    for address in &addresses {
        visitor.get(address).is(200);
    }
}

#[test]
fn internal_links_show_on_no_public_page() {
    let site = stocked_site();
    for path in PAGES {
        assert!(!site.visitor().get(path).is(200).text().contains(HIDDEN_HOST), "{path}");
    }
    site.cataloguer().get("/records/3/edit").text().find(HIDDEN_HOST).expect("the link was stored");
}

#[test]
fn a_suspended_entity_leaves_every_public_page_at_once_and_comes_back() {
    let site = stocked_site();
    let visitor = site.visitor();
    site.sql("UPDATE entity SET status = 'suspended' WHERE code = 'arq'");
    for path in PAGES {
        let text = visitor.get(path).is(200).text();
        for trace in ["do Vale", "do vale", "/arq", "=arq", "/records/4"] {
            assert!(!text.contains(trace), "{path} has {trace}");
        }
    }
    visitor.get("/partners/arq").is(404);
    assert_eq!(visitor.get("/search?entity=arq").texts("#results"), ["0 registos"]);
    assert_eq!(visitor.get("/").texts(".totals strong"), ["3", "3", "0", "0", "1"]);

    site.sql("UPDATE entity SET status = 'approved' WHERE code = 'arq'");
    assert_eq!(numbers(&visitor.get("/search?entity=arq")), [4]);
}
