use super::{at_rest, counts, edit_by_hand, list, press, upload};
use crate::support::Site;
use crate::support::samples::{book, books, collection, deleted};

#[test]
fn undoing_withdraws_the_new_restores_the_rest_and_leaves_what_was_edited_since() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(3, "Livro"), &[]);
    let lot = collection([
        book("b1", "Novo 1", ""),
        book("b2", "Novo 2", ""),
        deleted("b3"),
        book("b4", "Novo 4", ""),
    ]);
    let applied = press(&upload(&client, lot, &[]), "/apply");
    edit_by_hand(&client, 2, "subtitle", "à mão");

    let undone = press(&applied, "/undo").says("O lote foi desfeito").says("1 registo foi alterado depois");
    assert_eq!(list(&undone, "not-undone").texts("main h2"), ["Novo 2"]);
    client.get("/records/1").says("Livro 1");
    client.get("/records/2").says("Novo 2");
    client.get("/records/3").is(200);
    client.get("/records/4").is(410);
    assert_eq!(site.import("bex", collection([book("b4", "Novo 4", "")]), &[])["updated"], 1);
}

#[test]
fn lots_can_be_undone_one_after_another() {
    let site = Site::empty().with_entity("bex", "Biblioteca");
    for title in ["Primeiro", "Segundo", "Terceiro"] {
        site.import("bex", books(1, title), &["--europeana"]);
    }
    for lot in ["3", "2"] {
        assert!(site.run(&["lot", "undo", lot]).succeeds().stderr.contains("1 undone, 0 left"));
    }
    assert!(site.run(&["export"]).text().contains("Primeiro 1"));
    assert_eq!(site.run(&["lot", "undo", "2"]).status, 1);
    assert!(site.run(&["lot", "undo", "9"]).stderr.contains("no lot number 9"));
}

#[test]
fn a_cancelled_preview_cannot_be_applied() {
    let site = Site::start();
    let preview = upload(&site.cataloguer(), books(1, "Livro"), &[]);
    press(&preview, "/cancel").says("Nenhum registo foi alterado");
    preview.form("/apply").submit().is(409);
}

#[test]
fn a_lot_cancelled_midway_keeps_its_first_chunks_until_it_is_undone() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview = upload(&client, books(501, "Livro"), &[]);
    // A second chunk that cannot be unpacked holds the lot halfway.
    site.sql(
        "UPDATE lot_chunk SET entries = (SELECT sources FROM lot_source WHERE chunk = 1) WHERE chunk = 1",
    );
    preview.form("/apply").submit().is(303);
    crate::support::eventually("the first chunk", || {
        (client.get("/records/500").status == 200).then_some(())
    });

    let stopped = at_rest(client.post("/lots/1/cancel", &[])).says("cancelado a meio");
    assert_eq!(counts(&stopped), "500 new, 500 held-back");
    press(&stopped, "/undo");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record WHERE withdrawn IS NULL"), 0);
}
