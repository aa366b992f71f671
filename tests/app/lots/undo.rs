use super::{at_rest, counts, edit_by_hand, list, press, undo, upload};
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

    let undone = undo(&applied).says("O lote foi desfeito só em parte").says("1 registo foi alterado depois");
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

fn live(site: &Site) -> i64 {
    site.sql_number("SELECT COUNT(*) FROM record WHERE withdrawn IS NULL")
}

/// Lot 1 makes three records, and lot 2 changes the first two.
fn with_a_later_lot() -> Site {
    let site = Site::start();
    site.import("bex", books(3, "Livro"), &[]);
    site.import("bex", books(2, "Corrigido"), &[]);
    site
}

#[test]
fn an_undo_names_what_is_in_its_way_and_can_be_run_again_for_what_it_left() {
    let site = with_a_later_lot();
    let client = site.cataloguer();
    let question = client.get("/lots/1").form("/undo").submit().is(200);
    let question = question.says("retira 1 registo que").says("2 registos ficam como estão");
    assert_eq!((question.attributes("main li a", "href"), live(&site)), (vec!["/lots/2".to_owned()], 3));

    let partly = press(&question, "/undo").says("Desfeito em parte");
    assert_eq!(live(&site), 2);
    press(&client.get("/lots/2"), "/undo");
    let whole = undo(&partly).says("os registos que criou foram retirados");
    assert_eq!((live(&site), whole.texts("form[action$='/undo']").len()), (0, 0));
    assert_eq!(site.sql_number("SELECT version FROM record WHERE number = 3"), 2);
}

#[test]
fn what_a_lot_made_can_be_withdrawn_all_the_same() {
    let site = with_a_later_lot();
    let foretold = site.run(&["lot", "undo", "1", "--dry-run"]).succeeds().stderr;
    assert!(foretold.contains("by lot 2") && foretold.contains("1 to withdraw, 0 to restore, 2 to leave"));
    let client = site.cataloguer();
    at_rest(client.get("/lots/1/undo").form("/undo").set("withdraw_anyway", "yes").submit());
    assert_eq!(live(&site), 0);

    // The later lot must not bring them back.
    undo(&client.get("/lots/2")).says("Nada foi desfeito");
    assert_eq!(live(&site), 0);
}

#[test]
fn a_lot_lists_its_records_whatever_changed_them_since() {
    let site = with_a_later_lot();
    site.import("bex", collection([book("b3", "Livro 3", ""), book("b4", "Livro 4", "")]), &[]);
    let client = site.cataloguer();
    let listed = |lot| list(&client.get(lot).says("Ver os registos"), "stored").attributes("h2 a", "href");
    assert_eq!(listed("/lots/1"), ["/records/1", "/records/2", "/records/3"]);
    assert_eq!(listed("/lots/3"), ["/records/3", "/records/4"]);
    let search = list(&client.get("/lots/1"), "stored").attributes("a[href*='lot=1']", "href").remove(0);
    crate::support::eventually("the index", || {
        let found = client.get(&search).words();
        (found.contains("Corrigido 2") && found.contains("Livro 3") && !found.contains("Livro 4"))
            .then_some(())
    });
}

#[test]
fn the_counts_of_an_applied_lot_are_true_when_it_is_applied() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(2, "Livro"), &[]);
    let file = collection([book("b1", "Livro 1", ""), book("b7", "Novo", ""), deleted("b8"), deleted("b9")]);
    let preview = upload(&client, file, &[]);
    assert_eq!(counts(&preview), "1 new, 1 unchanged, 2 absent, 2 held-back");
    site.run(&["lot", "undo", "1"]).succeeds();
    site.import("bex", collection([book("b8", "Afinal existe", "")]), &[]);
    assert_eq!(counts(&press(&preview, "/apply")), "1 new, 1 absent, 2 skipped, 1 held-back");
}
