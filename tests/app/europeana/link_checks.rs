//! Link checks, against a mock on loopback.

use serde_json::Value;

use super::mock_host::MockHost;
use crate::support::{Site, eventually, samples};

/// A book for each list of paths on the mock: landing page, digital copy, thumbnail.
fn add_books(site: &Site, host: &MockHost, books: &[&[&str]]) {
    let book = |(paths, number): (&&[&str], usize)| {
        let link = |(path, indicator)| {
            let field = samples::field("856", &[('u', &format!("{}/{path}", host.url))]);
            field.replace("ind2=' '", &format!("ind2='{indicator}'"))
        };
        samples::book(
            &format!("b{number}"),
            "Livro",
            &paths.iter().zip(['0', '0', '1']).map(link).collect::<String>(),
        )
    };
    site.import("bex", samples::collection(books.iter().zip(1..).map(book)), &["--europeana"]);
}

fn site_with(books: &[&[&str]]) -> (Site, MockHost) {
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", "127.0.0.1").with_entity("bex", "Biblioteca");
    let host = MockHost::start();
    add_books(&site, &host, books);
    (site, host)
}

fn check(site: &Site) -> Value {
    site.run(&["check-links", "--entity", "bex", "--report", "links.json"]).succeeds();
    serde_json::from_slice(&std::fs::read(site.path("links.json")).unwrap()).unwrap()
}

fn findings(report: &Value) -> Vec<String> {
    let finding = |found: &Value| format!("{} {}", found["number"], found["code"].as_str().unwrap());
    report["findings"].as_array().unwrap().iter().map(finding).collect()
}

#[test]
fn files_are_judged_by_their_first_bytes_one_request_at_a_time() {
    let (site, host) = site_with(&[
        &["moved", "endless.pdf", "large.png"],
        &["page", "viewer.pdf", "small.png"],
        &["page", "picture.pdf", "moved"],
    ]);
    let report = check(&site);
    let expected =
        ["2 copy-is-web-page", "2 thumbnail-too-small", "3 wrong-type", "3 thumbnail-is-no-picture"];
    assert_eq!(findings(&report), expected);
    assert_eq!((&report["links"], &report["ok"]), (&9.into(), &5.into()));
    assert_eq!(host.times_asked("/viewer.pdf"), 1);
    let log = host.log.lock().unwrap();
    assert_eq!((log.most_at_once, log.without_range), (1, 0));
}

#[test]
fn a_link_is_broken_only_after_failing_on_separate_runs() {
    let (site, _host) = site_with(&[&["gone"], &["gone"]]);
    assert_eq!(findings(&check(&site)), ["1 failing", "2 failing"]);
    assert_eq!(findings(&check(&site)), ["1 broken", "2 broken"]);
    assert_eq!(site.sql_number("SELECT MAX(version) FROM record"), 1, "a check is no edit");
}

#[test]
fn the_form_grades_a_record_by_its_checked_links_as_its_page_does() {
    let (site, _host) = site_with(&[&["page", "viewer.pdf"]]);
    let site = site.serving();
    let partner = site.cataloguer();
    let tiers =
        || ["/records/1", "/records/1/edit"].map(|path| partner.get(path).texts(".tier-head").remove(0));
    assert_eq!(tiers(), ["Nível de conteúdo 2 por verificar"; 2]);
    check(&site);
    assert_eq!(tiers(), ["Nível de conteúdo 1"; 2]);
}

#[test]
fn a_busy_host_is_waited_for_and_one_that_asks_for_hours_is_left_alone() {
    let (site, host) = site_with(&[&["busy"], &["closed"], &["page"]]);
    let report = check(&site);
    assert!(findings(&report).is_empty());
    assert_eq!((&report["ok"], &report["postponed"]), (&1.into(), &2.into()));
    assert_eq!(["/busy", "/closed", "/page"].map(|path| host.times_asked(path)), [2, 1, 0]);
}

#[test]
fn loopback_is_not_asked_unless_it_is_allowed() {
    let (site, host) = (Site::empty().with_entity("bex", "Biblioteca"), MockHost::start());
    add_books(&site, &host, &[&["page"]]);
    let report = check(&site);
    assert!(report["findings"][0]["message"].as_str().unwrap().contains("private network"));
    assert_eq!(host.times_asked("/page"), 0);
}

#[test]
fn the_job_waits_for_an_administrator_and_its_findings_reach_the_report() {
    let (site, host) = site_with(&[&["page", "viewer.pdf"]]);
    let site = site.serving();
    let admin = site.admin();
    let page = admin.get("/admin/quality").says("está desligada");
    assert_eq!(host.times_asked("/page"), 0);
    page.form("/admin/link-checks/on").submit().is(303);
    eventually("an unfit file", || admin.get("/admin/quality").texts("a[href$='problem=unfit-file']").pop());
    eventually("the run's end", || admin.get("/admin/quality").texts("form[action$='/on']").pop());
    assert_eq!(host.times_asked("/page"), 1);
}

#[test]
fn europeana_follows_three_redirects_and_no_more() {
    let (site, _host) = site_with(&[&["3-hops"], &["4-hops"]]);
    assert_eq!(findings(&check(&site)), ["2 too-many-redirects"]);
}

#[test]
fn a_manifests_pictures_are_offered_once_as_a_lot_to_the_records_that_lack_them() {
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", "127.0.0.1").with_entity("bex", "Biblioteca");
    let host = MockHost::start();
    let row = |id, manifest, thumbnail: &str| {
        format!("{id},Livro,por,{0}/page,{0}/{manifest}/manifest,{thumbnail}\n", host.url)
    };
    let own_thumbnail = format!("{}/large.png", host.url);
    let rows = [row("a", "v3", ""), row("b", "v3", &own_thumbnail), row("c", "viewer", "")].concat();
    site.import(
        "bex",
        format!("origin_id,title,language,origin_url,manifest_url,thumbnail_url\n{rows}"),
        &["--europeana"],
    );
    for _ in 0..2 {
        assert_eq!(findings(&check(&site)), ["3 not-a-manifest"]);
    }
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM lot"), 2);
    assert_eq!(site.sql_number("SELECT MAX(version) FROM record"), 1, "an offer changes nothing");

    let site = site.serving();
    crate::lots::press(&site.cataloguer().get("/lots/2"), "/apply");
    for (number, thumbnail) in [(1, "small"), (2, "large")] {
        let ese = site.visitor().get(&format!("/records/{number}/ese.xml")).text();
        assert_eq!(super::texts(&ese, "object"), [format!("{}/{thumbnail}.png", host.url)]);
        assert_eq!(super::texts(&ese, "isShownBy"), [format!("{}/large.png", host.url)]);
    }
}
