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
    assert_eq!(pages.len(), 36);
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
    let pages = pages(&second);
    assert_eq!(pages.len(), 36);
    let pictures: BTreeSet<_> =
        pages.iter().flat_map(|page| page.attributes(".record-head img", "src")).collect();
    for picture in pictures {
        assert!(Client::new(&second.url).get(&picture).is(200).header("content-type").starts_with("image/"));
    }
}
