use super::{at_rest, counts, list, press, upload};
use crate::support::samples::{EXAMPLE_LOT, books, collection, deleted};
use crate::support::{Client, Form, Site};

fn form(client: &Client, selection: &[(&str, &str)]) -> Form {
    client.post("/batch/new", selection).is(200).form("/batch")
}

#[test]
fn a_selection_is_previewed_applied_and_undone_as_a_lot_is() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(3, "Livro"), &["--rights", "internal"]);
    let form = form(&client, &[("number", "1"), ("number", "3")]);
    form.submit().is(422).says("pelo menos uma alteração");
    form.clone().set("old_links", "https://example.org").submit().is(422).says("o início antigo e o novo");

    let form = form.set("rights", "free").set("europeana", "yes");
    let preview = at_rest(
        form.set("old_links", "https://example.org/catalogo/")
            .set("new_links", "https://novo.example.org/")
            .submit(),
    );
    assert_eq!(counts(&preview), "2 updated");
    let applied = press(&preview, "/apply");
    let exported = site.run(&["export"]).text();
    assert!(exported.contains("https://novo.example.org/b3") && !exported.contains("Livro 2"), "{exported}");
    press(&applied, "/undo");
    assert!(!site.run(&["export"]).text().contains("Livro"));
}

#[test]
fn text_is_replaced_and_thumbnails_are_built_for_the_chosen_records() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    let sheet = "origin_id,title,language,origin_url\nb1,Livro (1),por,https://example.org/1\n,Atlas,por,https://example.org/2\n";
    site.import("bex", sheet, &[]);
    let form = form(&client, &[("lot", "1")]);
    form.clone()
        .set("thumbnail_template", "https://example.org/t.jpg")
        .submit()
        .is(422)
        .says("is no template");

    let form = form.set("replace_in", "title").set("replace_find", " (1)").set("replace_with", ", tomo I");
    let preview = at_rest(form.set("thumbnail_template", "https://example.org/t/{001}.jpg").submit());
    assert!(counts(&preview).starts_with("1 updated, 1 unchanged"));
    assert_eq!(list(&preview, "thumbnail-not-built").texts("main h2"), ["Atlas"]);
    press(&preview, "/apply");
    let edited = client.get("/records/1/edit").form("/edit");
    assert_eq!(edited.value("title"), Some("Livro, tomo I"));
    assert_eq!(edited.value("thumbnail_url"), Some("https://example.org/t/b1.jpg"));
}

#[test]
fn a_preview_names_every_change_and_a_refused_form_hides_nothing_typed() {
    let site = Site::start();
    site.import("bex", books(1, "Livro"), &[]);
    let form = form(&site.cataloguer().in_english(), &[("lot", "1")]).set("public_domain", "yes");
    let refused = form.clone().set("new_links", "https://example.org").submit().is(422);
    assert_eq!(
        refused.attributes("details[open] input", "name"),
        ["public_domain", "manifest_pictures", "old_links", "new_links"]
    );
    let preview = at_rest(form.set("cataloguing_language", "cat").submit());
    assert_eq!(
        preview.texts(".facts dt"),
        ["Cataloguing language", "Give the Public Domain Mark where it is suggested"]
    );
    assert_eq!(preview.texts(".facts dd"), ["Catalan", "Yes"]);
}

#[test]
fn a_lot_that_only_withdraws_asks_nothing() {
    let site = Site::start();
    site.import("bex", books(1, "Livro"), &[]);
    let preview = upload(&site.cataloguer(), collection([deleted("b1")]), &[]);
    assert!(preview.texts("main select").is_empty());
    assert_eq!(counts(&press(&preview, "/apply")), "1 withdrawn");
}

#[test]
fn an_intention_becomes_digitised_only_if_it_has_a_link() {
    let site = Site::start();
    site.import("bex", EXAMPLE_LOT, &["--object-type", "intention", "--override"]);
    let preview = at_rest(form(&site.cataloguer(), &[("lot", "1")]).set("object_type", "digitised").submit());
    assert_eq!(
        list(&preview, "missing-link").texts("main h2"),
        ["Retido: intenção, sem ligação", "Rejeitado: sem ligação"]
    );
    assert!(counts(&preview).starts_with("9 updated, 2 rejected"));
}

#[test]
fn a_filter_is_withdrawn_as_if_by_hand() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", EXAMPLE_LOT, &[]);
    let preview = at_rest(form(&client, &[("filter", "type=map")]).set("withdraw", "yes").submit());
    assert_eq!(counts(&press(&preview, "/apply")), "1 withdrawn");
    site.import("bex", EXAMPLE_LOT, &[]);
    client.get("/records/3").is(410);
}

#[test]
fn another_entitys_records_cannot_be_edited() {
    let site = Site::start().with_entity("outra", "Outra");
    site.import("bex", books(1, "Livro"), &[]);
    let stranger = site.member("manager", "outra");
    stranger.post("/batch", &[("number", "1"), ("withdraw", "yes")]).is(403);
    stranger.post("/batch", &[("lot", "1"), ("withdraw", "yes")]).is(403);
}
