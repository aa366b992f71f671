//! Two servers on one database.

use crate::lots::{counts, press, upload};
use crate::support::samples::books;
use crate::support::{Server, Site, eventually};

/// With a data directory, and so a search index, of its own.
fn second_server(site: &Site) -> Server {
    site.serve(&["--data-dir", "second", "--database-url", &site.sql_url()])
}

#[test]
fn sessions_lots_search_and_oai_are_shared_and_a_job_runs_once() {
    let site = Site::start();
    let second = second_server(&site);
    let here = site.cataloguer();
    let there = here.at(&second.url);

    let preview = upload(&here, books(1100, "Almanaque"), &[("europeana", "yes")]);
    assert_eq!(counts(&press(&there.get(&preview.path), "/apply")), "1\u{a0}100 new");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 1100);

    for (writer, reader, title) in [(&here, &there, "Zarzuela"), (&there, &here, "Xilogravura")] {
        crate::lots::edit_by_hand(writer, 1, "title", title);
        assert!(reader.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").text().contains(title));
        eventually("the other server's search", || {
            (reader.get(&format!("/api/v1/records?q={title}")).json()["total"] == 1).then_some(())
        });
    }
}

#[test]
fn a_killed_servers_job_is_taken_over() {
    let mut site = Site::start();
    let client = site.cataloguer();
    client
        .get("/lots/new")
        .form("/lots/new")
        .file("file", "lote.xml", books(12_000, "Livro"))
        .submit()
        .is(303);
    eventually("the job is claimed", || {
        (site.sql_number("SELECT COUNT(*) FROM job WHERE kind = 'read-lot' AND claim IS NULL") == 0)
            .then_some(())
    });
    site.server = None;
    let second = second_server(&site);
    let client = client.at(&second.url);
    eventually("the lot is read", || {
        client.get("/lots/1").words().contains("12\u{a0}000 registos lidos").then_some(())
    });
}
