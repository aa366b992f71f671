//! Sources that misbehave.

use super::source::{envelope, error, gzipped, http, page, record};
use super::*;
use crate::support::eventually;

fn two_pages() -> (Site, Source) {
    let (site, source) = setting();
    source.answers(FIRST, page(&[record(1, "Um")], "t")).answers("Token=t", page(&[record(2, "Dois")], ""));
    (site, source)
}

fn busy(status: &str) -> String {
    http(&format!("{status}\r\nRetry-After: 0"), "")
}

#[track_caller]
fn fails(site: &Site, source: &Source, saying: &str) {
    let outcome = try_harvest(site, &source.url, &[]);
    assert!(outcome.status == 1 && outcome.stderr.contains(saying), "{}: {}", outcome.status, outcome.stderr);
}

#[test]
fn a_busy_source_a_dropped_connection_and_a_cut_page_are_retried() {
    let (site, source) = two_pages();
    source.answers_once(FIRST, String::new()).answers_once(FIRST, busy("429 Too Many Requests"));
    source
        .answers_once("Token=t", http("200 OK", "<OAI-PMH><ListRecords>"))
        .answers_once("Token=t", busy("503 Busy"));
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [2, 0, 0, 0]);
}

#[test]
fn a_run_that_still_fails_keeps_its_pages_resumes_and_mails_the_manager() {
    let (site, source) = two_pages();
    let site = site.serving();
    site.member("manager", "bex");
    for _ in 0..5 {
        source.answers_once("Token=t", busy("503 Busy"));
    }
    fails(&site, &source, "HTTP 503");
    assert_eq!((source.asked().len(), titles(&site).len()), (6, 0));
    eventually("the manager is mailed", || {
        let mails = std::fs::read_dir(site.data_dir().join("outbox")).ok()?;
        let mut mails = mails.filter_map(|mail| std::fs::read_to_string(mail.ok()?.path()).ok());
        mails.find(|mail| mail.contains("manager@bex.example.org") && mail.contains("/harvests/1"))
    });

    assert_eq!(counts(&harvest(&site, &source.url, &[])), [2, 0, 0, 0]);
    assert_eq!(source.asked(), ["verb=ListRecords&resumptionToken=t"]);
}

#[test]
fn a_token_that_has_expired_starts_the_list_again_but_only_once() {
    let (site, source) = two_pages();
    source.answers_once("Token=t", error("badResumptionToken"));
    assert_eq!(harvest(&site, &source.url, &[])["read"], 2);

    let (site, source) = two_pages();
    source.answers("Token=t", error("badResumptionToken"));
    fails(&site, &source, "badResumptionToken");
}

#[test]
fn a_source_that_needs_its_cookie_is_harvested_to_its_end_even_after_a_stop() {
    let (site, source) = two_pages();
    let first = page(&[record(1, "Um")], "t").replacen("\r\n", "\r\nSet-Cookie: session=7\r\n", 1);
    source.answers(FIRST, first).needs("Token=t", "cookie: session=7");
    source.answers_once("Token=t", http("503 Busy\r\nRetry-After: 999", ""));
    fails(&site, &source, "HTTP 503");
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [2, 0, 0, 0]);
}

#[test]
fn gzip_is_asked_for_and_held_to_the_limit_once_unpacked() {
    let (site, source) = setting();
    let list = envelope(&format!("<ListRecords>{}</ListRecords>", record(1, "Um")));
    source.needs("", "accept-encoding: gzip").answers(FIRST, gzipped(&list));
    source.answers_once(FIRST, gzipped(&" ".repeat((64 << 20) + 1)));
    fails(&site, &source, "64 MiB");
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [1, 0, 0, 0]);
}

#[test]
#[cfg(target_os = "linux")]
fn without_a_certificate_store_http_works_and_https_says_why_not() {
    let (site, source) = two_pages();
    let site = site.with_setting("SSL_CERT_FILE", "none.pem").with_setting("SSL_CERT_DIR", "none");
    assert_eq!(counts(&harvest(&site, &source.url, &[])), [2, 0, 0, 0]);
    let outcome = try_harvest(&site, &source.url.replace("http:", "https:"), &[]);
    assert!(outcome.status == 1 && outcome.stderr.contains("no certificate store"), "{}", outcome.stderr);
}

#[test]
fn a_token_that_repeats_stops_the_run() {
    let (site, source) = two_pages();
    source
        .answers("Token=t", page(&[record(2, "Dois")], "u"))
        .answers("Token=u", page(&[record(3, "Três")], "t"));
    fails(&site, &source, "repeats");
    assert_eq!(source.asked().len(), 3);
}

#[test]
fn junk_and_forbidden_characters_lose_no_page_and_a_broken_record_only_itself() {
    let (site, source) = two_pages();
    let records = [record(2, "Do\u{1}is&#x2;"), record(3, "<b>Três"), record(4, "Quatro")].concat();
    let list = envelope(&format!("<ListRecords>{records}</ListRecords>"));
    source.answers("Token=t", http("200 OK", &format!("<br />\n<b>Warning</b>: slow\n{list}<script>")));
    assert_eq!(try_harvest(&site, &source.url, &[]).status, 3);
    assert_eq!(titles(&site), ["Dois", "Quatro", "Um"]);
}

#[test]
fn an_answer_that_is_no_list_is_named() {
    let (site, source) = setting();
    for (answer, saying) in [
        (http("200 OK", "<!DOCTYPE html><title>Catálogo</title>"), "web page"),
        (http("404 Not Found", "<html>"), "HTTP 404"),
        (error("cannotDisseminateFormat"), "format"),
        (http("200 OK", &" ".repeat((64 << 20) + 1)), "64 MiB"),
    ] {
        source.answers_once(FIRST, answer);
        fails(&site, &source, saying);
    }
}

#[test]
fn a_source_on_loopback_is_not_asked_unless_it_is_listed() {
    let source = Source::start();
    fails(&Site::empty().with_entity("bex", "Biblioteca de Exemplo"), &source, "RNOD_ALLOW_HOSTS");
    assert_eq!(source.asked(), [""; 0]);
}
