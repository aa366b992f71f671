//! What a partner teaches in a preview, and its entity remembers.

use super::{at_rest, counts, press, upload};
use crate::harvests::source::{Source, page};
use crate::support::{Client, Form, Reply, Site};

/// An archive's photograph: a type word of its own, and a picture whose address does not say what it is.
fn photograph(number: u32) -> String {
    format!(
        "<record><header><identifier>oai:old.example.org:{number}</identifier></header><metadata><dc>\
         <title>Cais {number}</title><type>Documento simples</type><format>Negativo, vidro</format>\
         <identifier>https://old.example.org/details?id={number}</identifier>\
         <relation>https://old.example.org/vault?id=F{number}</relation></dc></metadata></record>"
    )
}

/// Chooses the answer in the select that follows a question.
fn answer(mut form: Form, question: &str, answer: &str) -> Form {
    let at = form.controls.iter().position(|(_, value)| value == question).unwrap();
    answer.clone_into(&mut form.controls[at + 1].1);
    form
}

fn taught(preview: &Reply) -> Form {
    let form = answer(preview.form("/apply"), "Documento simples", "image");
    answer(form, "old.example.org/vault?id=*", "thumbnail")
        .set("replace_find", "old.")
        .set("replace_with", "new.")
}

fn record(client: &Client, number: u32) -> [String; 3] {
    let form = client.get(&format!("/records/{number}/edit")).form("/edit");
    ["resource_type", "origin_url", "thumbnail_url"].map(|name| form.value(name).unwrap().to_owned())
}

fn as_taught(number: u32) -> [String; 3] {
    [
        "image".to_owned(),
        format!("https://new.example.org/details?id={number}"),
        format!("https://new.example.org/vault?id=F{number}"),
    ]
}

#[test]
fn answers_are_previewed_before_they_are_applied_and_then_hold_for_the_entitys_next_lots() {
    let site = Site::start().with_entity("outra", "Outra");
    let client = site.cataloguer().in_english();
    let first = upload(&client, photograph(1), &[]).says("Our guess: Image").says("Not used: 1 record");
    let second = at_rest(taught(&first).submit()).says("Thumbnail: 1 record").says("Changes 1 record");
    assert_eq!(second.attributes("[data-state]", "data-state"), ["previewed"]);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM answer"), 0);
    press(&second, "/apply");
    assert_eq!(record(&client, 1), as_taught(1));

    site.import("bex", photograph(2), &[]);
    assert_eq!(record(&client, 2), as_taught(2));
    // A lot that these answers do not concern is applied at the first press, and leaves them as they are.
    press(&upload(&client, "Title,Language,URL\nOutro,por,https://example.org/3\n", &[]), "/apply");
    client.get("/records/3").is(200);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM answer"), 3);
    site.import("outra", photograph(4), &[]);
    assert_eq!(
        record(&site.member("cataloguer", "outra"), 4),
        ["book", "https://old.example.org/details?id=4", ""]
    );
}

#[test]
fn a_harvest_goes_by_the_answers_too() {
    let source = Source::start();
    source.answers("metadataPrefix=oai_dc", page(&[photograph(2)], ""));
    let site = Site::empty().with_setting("RNOD_ALLOW_HOSTS", source.host());
    let site = site.with_entity("bex", "Biblioteca").serving();
    let client = site.cataloguer();
    press(&at_rest(taught(&upload(&client, photograph(1), &[])).submit()), "/apply");
    site.run(&["harvest", &source.url, "--entity", "bex"]).succeeds();
    assert_eq!(record(&client, 2), as_taught(2));
}

#[test]
fn reading_again_goes_by_todays_answers() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", photograph(1), &[]);
    press(&at_rest(taught(&upload(&client, photograph(2), &[])).submit()), "/apply");
    site.run(&["reread", "--entity", "bex"]).succeeds();
    assert_eq!([record(&client, 1), record(&client, 2)], [as_taught(1), as_taught(2)]);
}

#[test]
fn guesses_are_accepted_with_one_button_and_an_answer_can_be_taken_back() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    let guessed = upload(&client, photograph(1), &[]).form("/apply").set("accept_guesses", "yes").submit();
    press(&at_rest(guessed).says("Image: 1 record").says("Digital copy: 1 record"), "/apply");

    let next = upload(&client, photograph(2), &[]);
    press(&at_rest(answer(next.form("/apply"), "Documento simples", "").submit()), "/apply");
    assert_eq!(record(&client, 2)[0], "book");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM answer"), 1);
}

#[test]
fn a_forgotten_answer_still_holds_for_the_lot_that_was_previewed_with_it_and_for_no_later_one() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    let sheet = |number| format!("Alcunha,Language,URL\nObra {number},por,https://example.org/{number}\n");
    site.import("bex", sheet(1), &["--column", "Alcunha=title"]);
    let preview = upload(&manager, sheet(2), &[]);
    let remembered = manager.get("/answers");
    assert_eq!(remembered.texts("tbody td")[..3], ["Column", "Alcunha", "Title"]);
    remembered.form("/forget").submit().follow().says("No answers are remembered");

    assert_eq!(counts(&press(&preview, "/apply")), "1 new, 1 held-back");
    manager.get("/records/2").says("Obra 2");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM answer"), 0);
}

#[test]
fn a_manager_tries_a_replacement_out_and_saves_it_for_lots_that_have_no_preview() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    site.import("bex", photograph(1), &[]);
    let form = manager.get("/answers").form("/answers#replace").set("replace_with", "<b>new.");
    form.submit().is(422).says("Type the text to find");
    let tried = form.set("replace_find", "old.").set("replace_with", "new.").submit().says("change 1 of 1");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM answer"), 0);
    tried.form("/answers#replace").set("save", "yes").submit().is(303);

    assert_eq!(site.import("bex", photograph(1), &[])["updated"], 1);
    assert_eq!(record(&manager, 1)[1], as_taught(1)[1]);
}
