use super::{book, edit};
use crate::support::{Site, samples};

#[test]
fn history_says_who_changed_what_and_how() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    site.import("bex", samples::books(1, "Obra"), &[]);
    edit(&client, 1).set("title", "Revista").submit().is(303);

    let history = client.get("/records/1/history");
    assert_eq!(history.texts(".version h2"), ["Version 2: changed current", "Version 1: created"]);
    assert!(history.texts("#version-2 p")[0].ends_with("cataloguer@bex.example.org · by form"));
    assert_eq!([history.texts("#version-2 del"), history.texts("#version-2 ins")], [["Obra 1"], ["Revista"]]);
    assert_eq!(history.attributes("#version-1 p a", "href"), ["/lots/1"]);
    assert!(history.texts("#version-1 dd").contains(&"Obra 1".to_owned()));
}

#[test]
fn restoring_makes_a_new_version_and_never_undoes_an_unseen_edit() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Primeiro").submit().is(303);
    edit(&client, 1).set("title", "Segundo").submit().is(303);
    let stale = client.get("/records/1/history").form("/restore");
    edit(&client, 1).set("title", "Terceiro").submit().is(303);
    stale.submit().is(409);

    let restore = client.get("/records/1/history").form("/restore").set("version", "1");
    assert_eq!(restore.submit().follow().texts("h1"), ["Primeiro"]);
    restore.submit().is(303);
    assert_eq!(client.get("/records/1/history").texts(".version").len(), 4);
    restore.set("version", "9").submit().is(404);
}

#[test]
fn a_withdrawn_record_is_gone_until_its_owners_restore_it() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    book(&client, "Obra retirada")
        .submit()
        .follow()
        .form("/withdraw")
        .submit()
        .follow()
        .says("Version 2: withdrawn");

    let public = site.visitor().get("/records/1").is(410);
    assert!(!public.text().contains("Obra retirada"));
    client.get("/records/1").is(410).says("Obra retirada").form("/restore").submit().is(303);
    site.visitor().get("/records/1").is(200);
    client.get("/records/1/history").says("Version 3: restored");
}

#[test]
fn a_long_history_is_paged() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    book(&client, "Obra").submit().is(303);
    let form = edit(&client, 1);
    for version in 1..=21 {
        form.clone()
            .set("version", &version.to_string())
            .set("title", &format!("Obra {version}"))
            .submit()
            .is(303);
    }
    assert_eq!(
        client.get("/records/1/history?page=2").texts(".version h2"),
        ["Version 2: changed", "Version 1: created"]
    );
}
