//! The server is killed outright, again and again, while it works.

use std::thread;
use std::time::Duration;

use crate::lots::counts;
use crate::support::samples::books;
use crate::support::{Client, Site, eventually};

const RECORDS: i64 = 2600;
/// One more, and a reading that met them all would be taken for their cause.
const MOST_CRASHES: usize = 3;

/// Seeded pauses of up to half a second.
pub fn pauses(mut seed: u64) -> impl FnMut() {
    move || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        thread::sleep(Duration::from_millis((seed >> 33) % 500));
    }
}

/// Also spares the test the wait for the dead process's claims to run out.
pub fn crash(site: &mut Site, client: &Client) -> Client {
    site.server = None;
    site.sql("UPDATE job SET run_at = 0 WHERE claim IS NOT NULL");
    site.restart();
    client.at(site.url())
}

/// Posts the action, which would wait for a small lot to end, and kills the server meanwhile.
fn crash_during(
    site: &mut Site,
    mut client: Client,
    action: Option<&str>,
    end: &str,
    pause: &mut impl FnMut(),
) -> Client {
    let form = action.map(|action| client.get("/lots/1").form(action));
    let before = site.sql_number("SELECT COUNT(*) FROM lot WHERE state IN ('previewed', 'applied')");
    let posting = thread::spawn(move || form.map(|form| form.try_submit().is_ok()));
    eventually("the work starts", || {
        let state = client.get("/lots/1/progress").json()["state"].as_str().unwrap().to_owned();
        (before == 0 || state.ends_with("ing") || state == end).then_some(())
    });
    for _ in 0..MOST_CRASHES {
        pause();
        client = crash(site, &client);
    }
    posting.join().unwrap();
    eventually(end, || (client.get("/lots/1/progress").json()["state"] == end).then_some(()));
    client
}

#[test]
fn reading_applying_and_undoing_finish_with_nothing_lost_or_doubled() {
    let (mut site, mut pause) = (Site::start(), pauses(1));
    let client = site.cataloguer();
    client
        .get("/lots/new")
        .form("/lots/new")
        .file("file", "lote.xml", books(RECORDS as usize, "Livro"))
        .submit()
        .is(303);

    let client = crash_during(&mut site, client, None, "previewed", &mut pause);
    let previewed = counts(&client.get("/lots/1"));
    let client = crash_during(&mut site, client, Some("/apply"), "applied", &mut pause);
    assert_eq!(counts(&client.get("/lots/1")), previewed);
    assert_eq!(site.sql_number("SELECT COUNT(DISTINCT origin_id) FROM record"), RECORDS);
    assert_eq!(site.sql_number("SELECT MAX(number) FROM record"), RECORDS);

    crash_during(&mut site, client, Some("/undo"), "undone", &mut pause);
    assert_eq!(
        site.sql_number("SELECT COUNT(*) FROM record WHERE withdrawn = 'undo' AND version = 2"),
        RECORDS
    );
}

#[test]
fn every_acknowledged_upload_and_save_is_there_after_a_crash() {
    let (mut site, mut pause) = (Site::start(), pauses(2));
    let mut client = site.cataloguer();
    let mut acknowledged = Vec::new();
    for round in 0..MOST_CRASHES {
        let blank =
            client.get("/records/new").form("/records/new").set("year", "1900").set("language", "por");
        let upload = client.get("/lots/new").form("/lots/new").file("file", "lote.xml", books(600, "Livro"));
        let saving = thread::spawn(move || {
            let save = |attempt| {
                let title = format!("Registo {round}-{attempt}.");
                let saved =
                    blank.clone().set("title", &title).set("object_type", "intention").try_submit().ok()?;
                Some((saved.is(303).header("location").to_owned(), title))
            };
            (0..500).map_while(save).collect::<Vec<_>>()
        });
        let uploading = thread::spawn(move || {
            upload
                .try_submit()
                .ok()
                .map(|lot| (lot.header("location").to_owned(), "600 registos lidos".to_owned()))
        });
        eventually("a first save", || {
            (site
                .sql_number(&format!("SELECT COUNT(*) FROM record WHERE document LIKE '%Registo {round}-%'"))
                > 1)
            .then_some(())
        });
        pause();
        client = crash(&mut site, &client);
        acknowledged.extend(saving.join().unwrap().into_iter().chain(uploading.join().unwrap()));
    }
    assert!(acknowledged.len() >= MOST_CRASHES);
    for (path, words) in acknowledged {
        eventually(&path, || client.get(&path).is(200).words().contains(&words).then_some(()));
    }
    eventually("no lot is left half read", || {
        (site.sql_number("SELECT COUNT(*) FROM lot WHERE state IN ('reading', 'failed')") == 0).then_some(())
    });
}

#[cfg(unix)]
#[test]
fn sigterm_finishes_requests_and_parks_jobs() {
    use std::io::{Read, Write};
    let mut site = Site::start();
    let client = site.cataloguer();
    client
        .get("/lots/new")
        .form("/lots/new")
        .file("file", "lote.xml", books(20_000, "Livro"))
        .submit()
        .is(303);
    let mut slow = std::net::TcpStream::connect(site.url().trim_start_matches("http://")).unwrap();
    let head = "POST /oai HTTP/1.1\r\nHost: a\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 13\r\n\r\nverb=";
    slow.write_all(head.as_bytes()).unwrap();
    client.get("/healthz").is(200);

    let process = site.server.as_ref().unwrap().process.id().to_string();
    assert!(
        std::process::Command::new("sh").args(["-c", "kill -TERM $0", &process]).status().unwrap().success()
    );
    eventually("jobs are parked", || {
        (site.sql_number("SELECT COUNT(*) FROM job WHERE claim IS NOT NULL") == 0).then_some(())
    });
    slow.write_all(b"Identify").unwrap();
    let mut answer = [0; 12];
    slow.read_exact(&mut answer).unwrap();
    assert_eq!(&answer, b"HTTP/1.1 200");
    drop(slow);
    assert!(site.server.as_mut().unwrap().process.wait().unwrap().success());

    site.restart();
    let client = client.at(site.url());
    eventually("the lot is read", || {
        (client.get("/lots/1/progress").json()["state"] == "previewed").then_some(())
    });
}
