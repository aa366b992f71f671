//! What is applied is what the page shows.

use super::{at_rest, counts, press, upload};
use crate::support::Site;
use crate::support::samples::{book, books, collection};

#[test]
fn apply_with_a_changed_option_leads_to_a_new_preview() {
    let site = Site::start();
    let client = site.cataloguer();
    let first = upload(&client, books(1, "Livro"), &[]).says("https://example.org/catalogo/b1");
    first.form("/apply").set("link_template", "sem número").submit().is(422).says("sem número");

    let second = at_rest(first.form("/apply").set("rights", "internal").submit()).says("nada foi aplicado");
    client.get("/records/1").is(404);
    press(&second, "/apply").says("O lote foi aplicado");
    assert!(!site.visitor().get("/records/1").is(200).text().contains("catalogo/b1"));
}

#[test]
fn a_lot_that_writes_nothing_offers_no_apply_and_is_no_success() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", books(1, "Livro"), &[]);
    for file in [books(1, "Livro"), collection([book("b2", "", "")])] {
        let preview = upload(&client, file, &[]).says("Nada a aplicar");
        assert!(!preview.words().contains("Aplicar o lote"));
        let applied = at_rest(client.post(&format!("{}/apply", preview.path), &[])).says("Sem alterações");
        assert_eq!(applied.texts(".badge.ok, form[action$='/undo']").len(), 0);
    }
}

#[test]
fn what_is_held_back_is_counted_again_when_the_entitys_standing_has_changed() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview = upload(&client, books(2, "Livro"), &[("europeana", "yes")]);
    assert_eq!(counts(&preview), "2 new");
    site.sql("UPDATE entity SET status = 'suspended'");
    assert_eq!(counts(&at_rest(site.admin().post("/lots/1/apply", &[]))), "2 new, 2 held-back");
}

#[test]
fn columns_and_the_cataloguing_language_are_chosen_on_the_form_and_the_command_line() {
    let site = Site::start();
    let sheet = |id| format!("origin_id;Xyz;Qwv;language\n{id};Postal;https://example.org/{id};por\n");
    let columns = ("column", "Xyz=title\r\nQwv = origin_url");
    let preview = upload(&site.cataloguer(), sheet("a"), &[columns, ("cataloguing_language", "cat")]);
    press(&preview, "/apply").says("O lote foi aplicado");
    let flags = ["--column", "Xyz=title", "--column", "Qwv=origin_url", "--cataloguing-language", "cat"];
    assert_eq!(site.import("bex", sheet("b"), &flags)["created"], 1);
    let with_language = r#"SELECT COUNT(*) FROM record WHERE document LIKE '%"cataloguing_language":"cat"%'"#;
    assert_eq!(site.sql_number(with_language), 2);
    assert!(site.run(&["convert", "-", "--column", "Xyz=nowhere"]).stderr.contains("HEADER=FIELD"));
}
