use std::collections::BTreeSet;

use crate::support::{Client, Reply, Server, Site};

/// Each printed e-mail address with its password.
fn sign_ins(server: &Server) -> Vec<(&str, &str)> {
    let lines = server.greeting.lines().filter(|line| line.contains('@')).map(str::split_whitespace);
    lines.map(|mut words| (words.next().unwrap(), words.next().unwrap())).collect()
}

fn sign_in(server: &Server, (email, password): (&str, &str)) -> Reply {
    Client::new(&server.url)
        .get("/login")
        .form("/login")
        .set("email", email)
        .set("password", password)
        .submit()
}

fn pages(server: &Server) -> Vec<Reply> {
    let visitor = Client::new(&server.url);
    (1..)
        .map(|number| visitor.get(&format!("/records/{number}")))
        .take_while(|page| page.status == 200)
        .collect()
}

#[test]
fn the_demo_has_every_type_and_status_and_a_lot_to_upload() {
    let site = Site::empty_on_sqlite();
    let server = site.serve(&["--demo"]);
    let pages = pages(&server);
    let distinct = |selector: &str| -> BTreeSet<String> {
        let texts = pages.iter().flat_map(|page| page.texts(selector));
        texts.map(|text| text.split(" · ").next().unwrap().to_owned()).collect()
    };
    assert_eq!(pages.len(), 44);
    assert_eq!(distinct(".record-head .eyebrow").len(), 9);
    assert_eq!(distinct(".record-head a[href^='/partners']").len(), 3);
    assert_eq!(distinct(".record-head .notice").len(), 2, "an intention, and an internal record");
    assert_eq!(distinct(".columns .badge").len(), 2, "records that go to Europeana, and others");
    assert!(!site.data_dir().exists());

    let lot = server.greeting.lines().find_map(|line| line.strip_prefix("A sample lot to upload: ")).unwrap();
    let converted = site.run(&["convert", lot, "--entity", "Exemplo"]);
    assert_eq!((converted.status, converted.text().matches("<europeana:record>").count()), (3, 6));
}

#[test]
fn the_demo_shows_what_its_greeting_promises() {
    let site = Site::empty_on_sqlite();
    let server = site.serve(&["--demo"]);
    let manager = sign_in(&server, sign_ins(&server)[1]).client.in_english();
    let tour = server.greeting.lines().filter_map(|line| line.trim().strip_prefix(&server.url));
    let paths: Vec<_> = tour.map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(paths.len(), 6);
    for path in paths {
        manager.get(path).is(200);
    }

    let waiting = manager.get("/lots/2");
    assert_eq!(waiting.texts("#questions h3").len(), 3, "columns, types and links");
    assert_eq!(waiting.texts(".matches a"), ["Flora lusitanica"]);
    manager.get("/lots/1").says("Undo the lot");
    assert_eq!(manager.get("/records/16").texts(".record-parts li").len(), 4);
    let member = manager.get("/records/22").says("2.ª ed., aumentada");
    manager.get(&member.attributes(".facts a[href*='series']", "href")[0]).says("3 records");
    assert_eq!(manager.get("/records/new").texts(".form-starts a").len(), 2);

    let list = server.greeting.lines().find_map(|line| line.split_once("before scanning: ")).unwrap().1;
    let check = manager.get("/check").form("/check").set("format", "page");
    let answers = check.file("file", "list.csv", std::fs::read(list).unwrap()).submit();
    assert_eq!(answers.texts("tbody .badge"), ["Digitised", "Planned", "Possible match", "Free"]);
}

#[test]
fn every_start_has_new_passwords_the_same_records_and_its_own_thumbnails() {
    let site = Site::empty_on_sqlite();
    let first = site.serve(&["--demo"]);
    let second = site.serve(&["--demo"]);
    assert_eq!(sign_ins(&second).len(), 5);
    for (old, new) in sign_ins(&first).into_iter().zip(sign_ins(&second)) {
        assert_ne!(sign_in(&second, old).status, 303);
        sign_in(&second, new).is(303);
    }
    let queue =
        sign_in(&second, sign_ins(&second)[0]).client.get("/admin/entities?status=awaiting-agreement");
    assert_eq!(queue.texts("tbody tr").len(), 1);
    let lots = sign_in(&second, sign_ins(&second)[1]).client.get("/lots");
    assert_eq!(lots.texts("tbody tr").len(), 2);
    let pages = pages(&second);
    assert_eq!(pages.len(), 44);
    let pictures: BTreeSet<_> =
        pages.iter().flat_map(|page| page.attributes(".record-head img", "src")).collect();
    for picture in pictures {
        assert!(Client::new(&second.url).get(&picture).is(200).header("content-type").starts_with("image/"));
    }
}
