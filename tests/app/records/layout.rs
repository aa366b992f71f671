//! What the form shows first, and what it folds away.

use super::{book, edit};
use crate::support::{Reply, Site};

fn first(page: &Reply) -> String {
    page.attributes("#group-essential .entry", "data-entry").join(" ")
}

fn open(page: &Reply) -> Vec<String> {
    page.attributes(".fold[open]", "id")
}

#[test]
fn the_type_of_resource_decides_what_follows_the_essentials() {
    let essentials = "resource_type title author printed_date year language origin_url copy_url rights \
                      rights_statement europeana object_type";
    let site = Site::start();
    let page = site.cataloguer().get("/records/new");
    assert_eq!(first(&page), format!("{essentials} place publisher subject isbn thumbnail_url"));
    let picture = page.form("/records/new").set("resource_type", "image").and("do", "refresh").submit();
    assert_eq!(first(&picture), format!("{essentials} physical_details dimensions subject thumbnail_url"));
}

#[test]
fn a_fold_opens_for_a_value_a_problem_or_a_new_row() {
    let site = Site::start();
    let client = site.cataloguer();
    assert!(open(&client.get("/records/new")).is_empty());
    let form = book(&client, "Obra");
    assert_eq!(open(&form.clone().and("do", "add note").submit()), ["group-content"]);
    assert_eq!(open(&form.clone().set("level", "").submit().is(422)), ["group-identification"]);
    form.set("edition", "2.ª ed.").submit().is(303);
    assert_eq!(open(&client.get("/records/1/edit")), ["group-publication"]);
}

#[test]
fn another_language_takes_the_form_along_and_is_remembered() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").submit().is(303);
    let page =
        edit(&client, 1).set("title", "Revista").and("do", "language en").submit().says("Edit record 1");
    assert_eq!(page.form("/edit").value("title"), Some("Revista"));
    assert_eq!(client.get("/records/1").says("History").texts("h1"), ["Obra"]);
}
