use super::{at_rest, counts, edit_by_hand, list, press, upload};
use crate::support::Site;
use crate::support::samples::{EXAMPLE_LOT, book, books, collection, deleted, field};

#[test]
fn a_stored_record_is_updated_never_doubled_and_untouched_when_unchanged() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(3, "Livro"), &["--europeana", "--rights", "free"]);
    let lot =
        collection([book("b1", "Livro 1", ""), book("b2", "Corrigido", ""), deleted("b3"), deleted("b9")]);
    let preview = upload(&client, lot, &[]);
    assert_eq!(counts(&preview), "1 updated, 1 unchanged, 1 withdrawn, 1 absent");
    let updated = list(&preview, "updated");
    assert_eq!([updated.texts("del"), updated.texts("ins")], [["Livro 2"], ["Corrigido"]]);

    press(&preview, "/apply");
    client.get("/records/2").says("Corrigido").says("Livre");
    client.get("/records/3").is(410);
    assert_eq!(site.sql_number("SELECT version FROM record WHERE number = 1"), 1);
}

#[test]
fn records_without_a_number_are_found_only_when_unchanged() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    let sheet = |year| {
        format!("Título,Ano,Ver na origem\nUm,1900,https://example.org/\nUm,{year},https://example.org/\n")
    };
    assert_eq!(site.import("bex", sheet(1900), &[])["created"], 2);
    assert_eq!(site.import("bex", sheet(1900), &[])["unchanged"], 2);
    assert_eq!(site.import("bex", sheet(1901), &[])["created"], 1);
}

#[test]
fn another_entity_never_matches() {
    let site = Site::empty().with_entity("bex", "Biblioteca").with_entity("outra", "Outra");
    site.import("bex", EXAMPLE_LOT, &[]);
    let exported = site.run(&["export", "--to", "marcxchange"]).succeeds().stdout;
    assert_eq!(site.import("outra", exported, &[])["created"], 10);
}

#[test]
fn what_a_source_withdrew_comes_back_and_what_a_person_withdrew_does_not() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(2, "Livro"), &["--europeana"]);
    site.import("bex", collection([deleted("b1")]), &[]);
    client.get("/records/2").form("/withdraw").submit().is(303);

    let lot = press(&upload(&client, books(2, "Livro"), &[]), "/apply");
    list(&lot, "withdrawn-by-hand").says("Livro 2");
    client.get("/records/1").is(200);
    client.get("/records/2").is(410);
}

#[test]
fn an_edit_made_by_hand_is_overwritten_only_after_a_warning_and_can_be_kept() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(1, "Livro"), &[]);
    edit_by_hand(&client, 1, "title", "Título revisto");
    let with_note = |note| collection([book("b1", "Livro 1", &field("300", &[('a', note)]))]);

    let warned =
        upload(&client, with_note("Nota nova"), &[]).says("substitui edições feitas à mão em 1 registo");
    press(&at_rest(warned.form("/options").set("keep_edits", "yes").submit()), "/apply");
    client.get("/records/1").says("Título revisto").says("Nota nova");

    press(&upload(&client, with_note("Outra"), &[]).says("substitui edições"), "/apply");
    client.get("/records/1").says("Livro 1");
}

#[test]
fn a_title_edited_by_hand_is_one_edit_though_its_filing_title_went_with_it() {
    let site = Site::start();
    let lot = collection([book("b1", "<<O >>poeta", "")]);
    site.import("bex", &lot, &[]);
    edit_by_hand(&site.cataloguer(), 1, "title", "Versos");
    let report = site.import("bex", &lot, &["--dry-run"]);
    let findings = report["findings"].as_array().unwrap();
    assert_eq!(findings.iter().filter(|finding| finding["code"] == "overwrites-edit").count(), 1);
}

#[test]
fn a_record_changed_or_made_after_the_preview_is_skipped_and_reported() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(2, "Livro"), &["--europeana"]);
    let preview = upload(&client, books(4, "Revisto"), &[("europeana", "yes")]);
    edit_by_hand(&client, 1, "title", "À mão");
    site.import("bex", collection([book("b3", "Rival", "")]), &[]);

    let applied = press(&preview, "/apply").says("2 registos mudaram depois da pré-visualização");
    assert_eq!(counts(&applied), "1 new, 1 updated, 2 skipped");
    assert_eq!(list(&applied, "skipped").texts("main h2"), ["Revisto 1", "Revisto 3"]);
    assert_eq!(list(&applied, "new").attributes("h2 a", "href"), ["/records/4"]);
    client.get("/records/1").says("À mão");
}
