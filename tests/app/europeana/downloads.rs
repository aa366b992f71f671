//! Files of records, from the site and from `rnod export`.

use std::io::{Cursor, Read, Write};
use std::net::TcpStream;

use reqwest::Method;

use super::{site_with_books, texts};
use crate::support::{Site, eventually, samples};

fn site_with_example() -> Site {
    let site = Site::start();
    site.import("bex", samples::EXAMPLE_LOT, &["--europeana"]);
    site
}

#[test]
fn europeanas_formats_hold_the_records_that_go_and_the_others_hold_all() {
    let site = site_with_example();
    let partner = site.cataloguer();
    let links = partner.get("/export").is(200).attributes(".export-formats a", "href");
    let files: Vec<_> = links.iter().map(|link| partner.get(link).is(200)).collect();
    let [ese, edm, marcxchange, iso2709, marc21, csv, xlsx] = &files[..] else { panic!("{links:?}") };
    assert!(ese.header("content-disposition").contains("bex-"));
    assert_eq!(texts(&ese.text(), "record").len(), 6);
    assert_eq!(zip::ZipArchive::new(Cursor::new(&edm.body)).unwrap().len(), 6);
    for file in [marcxchange, iso2709, marc21, csv, xlsx] {
        let report = site.import("bex", &file.body, &[]);
        assert_eq!((&report["read"], &report["unchanged"]), (&10.into(), &10.into()), "{}", file.path);
    }
}

#[test]
fn a_partner_downloads_its_own_records_and_an_administrator_anyones() {
    let site = site_with_books(2).with_entity("outra", "Outra");
    site.import("outra", samples::books(1, "Alheio"), &["--europeana"]);
    let (partner, admin) = (site.cataloguer(), site.admin());
    let titles = |reply: crate::support::Reply| texts(&reply.is(200).text(), "title");
    assert_eq!(titles(partner.get("/export/records")), ["Livro 1", "Livro 2"]);
    assert_eq!(titles(admin.get("/export/records?entity=outra")), ["Alheio 1"]);
    assert_eq!(titles(admin.get("/export/records")).len(), 3);
    partner.get("/export/records?entity=outra").is(403);
    partner.get("/export/records?entity=*").is(403);
    site.visitor().get("/export/records").is(303);
}

#[test]
fn only_the_owner_gets_internal_links_and_unmapped_fields() {
    let site = Site::start();
    let more = samples::field("958", &[('b', "Interno")]) + &samples::field("999", &[('a', "nota interna")]);
    site.import("bex", samples::collection([samples::book("b1", "Livro", &more)]), &[]);
    let public = site.visitor().get("/records/1/unimarc.xml").is(200).text();
    assert!(public.contains("Livro") && !public.contains("catalogo/b1") && !public.contains("nota interna"));
    let partner = site.cataloguer();
    for path in ["/records/1/unimarc.xml", "/export/records?format=marcxchange"] {
        let own = partner.get(path).is(200).text();
        assert!(own.contains("catalogo/b1") && own.contains("nota interna"), "{path}");
    }
    site.visitor().get("/records/1/ese.xml").is(404);
    site.visitor().get("/records/1/edm.xml").is(404);
}

#[test]
fn a_withdrawn_record_is_gone_from_every_file() {
    let site = site_with_books(2);
    assert_eq!(texts(&site.visitor().get("/records/1/edm.xml").is(200).text(), "title"), ["Livro 1"]);
    site.import("bex", samples::collection([samples::deleted("b1")]), &[]);
    for file in ["ese", "edm", "unimarc"] {
        site.visitor().get(&format!("/records/1/{file}.xml")).is(410);
    }
    let exported = site.run(&["export", "--to", "marcxchange"]).succeeds();
    assert_eq!(texts(&exported.text(), "record").len(), 1);
}

#[test]
fn a_download_that_fails_midway_never_looks_complete() {
    let site = site_with_books(1200);
    site.sql("UPDATE record SET document = '{' WHERE number = 1100");
    let partner = site.cataloguer();
    for format in ["ese", "edm", "iso2709", "csv", "xlsx"] {
        assert!(partner.send(Method::GET, &format!("/export/records?format={format}"), None).is_err());
    }
    let log = site.log();
    let explains = |line: &&str| line.contains("download broken off") && line.contains("record 1100");
    assert_eq!(log.lines().filter(explains).count(), 5, "{log}");

    std::fs::write(site.path("all.csv"), "yesterday's").unwrap();
    let outcome = site.run(&["export", "--to", "csv", "-o", "all.csv"]);
    assert!(outcome.status == 1 && outcome.stderr.contains("record 1100"), "{}", outcome.stderr);
    assert_eq!(std::fs::read_to_string(site.path("all.csv")).unwrap(), "yesterday's");
}

#[test]
fn a_client_that_drops_a_download_ends_its_work() {
    let site = site_with_books(300);
    // Far more than the sockets can hold, so that no download is over before its client leaves.
    site.sql(&format!(
        "UPDATE record SET document = replace(document, 'Livro', '{}')",
        "longo ".repeat(10_000)
    ));
    let partner = site.cataloguer();
    let session = partner.cookies.lock().unwrap()["rnod_session"].clone();
    for format in ["ese", "marcxchange", "csv"] {
        let mut socket = TcpStream::connect(site.url().trim_start_matches("http://")).unwrap();
        let headers = format!("Host: example.org\r\nCookie: rnod_session={session}");
        write!(socket, "GET /export/records?format={format} HTTP/1.1\r\n{headers}\r\n\r\n").unwrap();
        let mut start = [0; 4096];
        socket.read_exact(&mut start).unwrap();
        assert!(start.starts_with(b"HTTP/1.1 200"));
    }
    eventually("each writer ends", || (site.log().matches("download abandoned").count() == 3).then_some(()));
    assert!(!site.log().contains("download broken off"));
}

#[test]
fn export_writes_a_file_and_names_an_unknown_entity() {
    let site = site_with_example();
    let outcome = site.run(&["export", "--entity", "bex", "-o", "bex.xml"]).succeeds();
    assert!(outcome.stderr.starts_with("6 written, 4 held back\n  1 × Held back: internal\n"));
    assert_eq!(texts(&std::fs::read_to_string(site.path("bex.xml")).unwrap(), "record").len(), 6);
    let unknown = site.run(&["export", "--entity", "nobody"]);
    assert!(unknown.status == 1 && unknown.stderr.contains("nobody"));
}

#[test]
fn the_empty_spreadsheets_follow_the_entitys_profile() {
    let site = Site::start();
    let partner = site.cataloguer();
    let links = partner.get("/export").attributes("a[href^='/export/template']", "href");
    assert!(partner.get(&links[0]).is(200).body.starts_with(b"PK"));
    assert!(partner.get(&links[1]).is(200).text().contains("Subtítulo"));
}

#[test]
fn ticked_records_or_a_whole_search_are_downloaded_from_the_list() {
    let site = site_with_books(3);
    let partner = site.cataloguer();
    let titles =
        |controls: &[(&str, &str)]| texts(&partner.post("/export", controls).is(200).text(), "title");
    assert_eq!(titles(&[("format", "ese"), ("number", "3"), ("number", "1")]), ["Livro 1", "Livro 3"]);
    assert_eq!(titles(&[("format", "ese"), ("filter", "title=2")]), ["Livro 2"]);
    partner.post("/export", &[("format", "ese")]).is(409);
}
