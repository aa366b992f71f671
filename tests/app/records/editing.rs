use super::{at_fault, book, edit, fact, values};
use crate::support::{Site, samples};

fn versions(site: &Site) -> i64 {
    site.sql_number("SELECT COUNT(*) FROM record_version")
}

#[test]
fn saving_an_imported_record_untouched_changes_nothing() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    let stored = site.import("bex", samples::EXAMPLE_LOT, &[])["created"].as_i64().unwrap();
    for number in 1..=stored {
        edit(&client, number).submit().follow().says("There were no changes to save");
    }
    assert_eq!((stored, versions(&site)), (10, 0));
}

#[test]
fn an_edit_changes_only_what_was_edited() {
    let site = Site::start();
    let client = site.cataloguer().in_english();
    let more = [
        samples::field("702", &[('a', "Silva"), ('b', "Ana"), ('4', "730"), ('4', "coord.")]),
        samples::field("607", &[('a', "Évora"), ('x', "História")]),
        samples::field("856", &[('u', "https://example.org/1.pdf")]),
        samples::field("856", &[('u', "https://example.org/2.pdf")]),
    ];
    site.import("bex", samples::collection([samples::book("b1", "Obra", &more.concat())]), &[]);
    let form = edit(&client, 1);
    assert!(form.value("other_copy_url").unwrap().starts_with("https://example.org/2.pdf"));
    form.set("subtitle", "revista").submit().is(303);
    assert_eq!(client.get("/records/1/history").texts("#version-2 tbody th"), ["Subtitle"]);
}

#[test]
fn a_title_mended_after_its_article_keeps_its_place_in_the_alphabet() {
    let site = Site::start();
    let client = site.cataloguer();
    site.import("bex", samples::collection([samples::book("b1", "<O >poetta", "")]), &[]);
    let filed_as = |title: &str| {
        site.sql_number(&format!(
            "SELECT COUNT(*) FROM record WHERE document LIKE '%\"filing_title\":\"{title}%'"
        ))
    };
    edit(&client, 1).set("title", "O poeta").submit().is(303);
    assert_eq!(filed_as("poeta"), 1);
    edit(&client, 1).set("title", "Versos").submit().is(303);
    assert_eq!(filed_as(""), 0);
}

#[test]
fn the_later_of_two_saves_gets_both_versions_and_overwrites_nothing() {
    let site = Site::start();
    let (first, second) = (site.cataloguer(), site.member("manager", "bex"));
    book(&first, "Obra").submit().is(303);
    let late = edit(&second, 1).set("title", "Título tardio").set("note", "Nota tardia");
    edit(&first, 1).set("title", "Título primeiro").set("place", "Braga").submit().is(303);

    let conflict = late.submit().is(409).says("Título primeiro").says("Título tardio");
    assert_eq!(first.get("/records/1").texts("h1"), ["Título primeiro"]);
    let merged = conflict.form("/edit");
    assert_eq!(
        ["title", "note", "place"].map(|name| merged.value(name).unwrap()),
        ["Título tardio", "Nota tardia", "Braga"]
    );
    let page = merged.submit().follow();
    assert_eq!([page.texts("h1"), fact(&page, "Lugar")], [["Título tardio"], ["Braga"]]);
}

#[test]
fn a_stale_form_stays_stale_through_round_trips_and_without_its_version() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").submit().is(303);
    let stale = edit(&client, 1).set("title", "Tardio");
    edit(&client, 1).set("title", "Primeiro").submit().is(303);
    stale.clone().and("do", "add note").submit().is(200).form("/edit").submit().is(409);
    stale.without("version").submit().is(409);
}

#[test]
fn a_double_submit_of_an_edit_makes_one_version() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").submit().is(303);
    let form = edit(&client, 1).set("title", "Revista");
    form.submit().is(303);
    form.submit().is(303);
    assert_eq!(versions(&site), 1);
}

#[test]
fn an_edit_of_a_record_withdrawn_meanwhile_is_kept_until_it_is_restored() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").submit().is(303);
    let form = edit(&client, 1).set("title", "Revista");
    client.get("/records/1").form("/withdraw").submit().is(303);
    let kept = form.submit().is(409).form("/edit");
    assert_eq!(values(&kept, "title"), ["Revista"]);
    client.get("/records/1/edit").is(410);

    client.get("/records/1").form("/restore").submit().is(303);
    assert_eq!(kept.submit().follow().texts("h1"), ["Revista"]);
}

#[test]
fn a_mandatory_field_cannot_be_emptied() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").submit().is(303);
    let emptied = ["title", "year", "language", "origin_url"];
    let form = emptied.iter().fold(edit(&client, 1), |form, name| form.set(name, ""));
    assert_eq!(at_fault(&form.submit()), emptied);
}

#[test]
fn only_its_entity_and_administrators_change_a_record() {
    let site = Site::start().with_entity("outra", "Outra");
    book(&site.cataloguer(), "Obra").submit().is(303);
    let stranger = site.member("manager", "outra");
    for page in ["/records/1/edit", "/records/1/history", "/records/new?copy=1", "/records/new?after=1"] {
        stranger.get(page).is(403);
        assert!(site.visitor().get(page).is(303).header("location").starts_with("/login"));
    }
    for action in ["edit", "withdraw", "restore"] {
        stranger
            .post(&format!("/records/1/{action}"), &[("title", "Roubado"), ("version", "1"), ("seen", "1")])
            .is(403);
    }
    let page = edit(&site.admin(), 1).set("title", "Corrigido").submit().follow();
    assert_eq!(fact(&page, "Entidade"), ["Biblioteca de Exemplo"]);
    assert_eq!(versions(&site), 1);
}
