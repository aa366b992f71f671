//! Warnings on a record and on the partner's home.

use super::{finished, post, program, sheet, suspend, two_entities, wait_for_search};
use crate::support::{Client, Reply, Site, eventually, samples};

const DIGITISED: &str = "r1,Os moinhos do vale,Amélia Seixas,1901";
const INTENDED: &str = "b1,Moinhos do vale,SEIXAS Amélia,1901,,intention";

/// Record 1 is `rib`'s digitisation, and record 2 `bex`'s intention to digitise the same.
fn overtaken() -> (Site, Client) {
    let site = two_entities();
    site.import("rib", sheet(&[DIGITISED]), &[]);
    site.import("bex", sheet(&[INTENDED]), &[]);
    wait_for_search(&site, 2);
    let cataloguer = site.cataloguer().in_english();
    (site, cataloguer)
}

#[track_caller]
fn assert_no_warning(client: &Client) {
    assert!(client.get("/records/2").is(200).texts("#duplicates").is_empty());
    assert!(client.get("/members").is(200).texts("#overtaken").is_empty());
}

#[test]
fn saving_a_record_warns_with_a_link_and_never_blocks() {
    let site = two_entities();
    site.import("rib", sheet(&["r1,Os moinhos do vale,,1901"]), &[]);
    wait_for_search(&site, 1);
    let form = site.cataloguer().in_english().get("/records/new").form("/records/new");
    let form = form.set("title", "Os moinhos do vlae").set("year", "1901").set("language", "por");
    let form = form.set("origin_url", "https://example.org/moinhos");
    for saved in [form.submit().follow(), form.set("do", "another").submit().follow()] {
        assert_eq!(saved.attributes("#duplicates a", "href")[0], "/records/1");
        saved.says("Already digitised by Biblioteca da Ribeira");
    }
}

#[test]
fn the_form_warns_before_anything_is_saved_unless_the_match_was_dismissed() {
    let (site, cataloguer) = overtaken();
    let warned_of = |form: Reply| form.is(200).attributes("#preview-matches a", "href");
    let form = cataloguer.get("/records/new").form("/records/new").set("do", "refresh");
    let form = form.set("title", "Os moinhos do vale").set("author", "Seixas, Amélia");
    assert_eq!(warned_of(form.clone().set("year", "1901").submit()), ["/records/1", "/records/2"]);
    assert!(warned_of(form.set("year", "1902").submit()).is_empty());
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 2);

    assert_eq!(warned_of(cataloguer.get("/records/2/edit")), ["/records/1"]);
    cataloguer.post("/records/2/matches/1/dismiss", &[]).is(303);
    assert!(warned_of(cataloguer.get("/records/2/edit")).is_empty());
}

#[test]
fn retyping_a_record_of_ones_own_entity_warns_before_and_after_saving() {
    let site = two_entities();
    site.import("bex", sheet(&["b1,Os moinhos do vale,,1901"]), &[]);
    wait_for_search(&site, 1);
    let cataloguer = site.cataloguer().in_english();
    let form = cataloguer.get("/records/new").form("/records/new").set("title", "Moinhos do vale");
    let form = form.set("year", "1901").set("language", "por").set("origin_url", "https://example.org/m");
    form.clone().set("do", "refresh").submit().says("Your entity has already registered this");
    let saved = form.submit().follow().says("Your entity already has this edition");
    assert_eq!(saved.attributes("#duplicates a", "href"), ["/records/1"]);
    assert!(cataloguer.get("/records/1").texts("#duplicates").is_empty());
    assert!(saved.form("/dismiss").submit().follow().texts("#duplicates").is_empty());
}

#[test]
fn each_owner_is_told_of_the_other_and_nobody_else_is() {
    let (site, cataloguer) = overtaken();
    site.member("cataloguer", "rib")
        .in_english()
        .get("/records/1")
        .says("Biblioteca de Exemplo intends to digitise this");
    cataloguer.get("/records/2").says("Already digitised by Biblioteca da Ribeira");
    assert!(cataloguer.get("/records/1").is(200).texts("#duplicates").is_empty());
    assert!(site.visitor().get("/records/2").is(200).texts("#duplicates").is_empty());
}

#[test]
fn an_entitys_own_copies_other_volumes_and_other_years_raise_no_warning() {
    let site = two_entities();
    site.import(
        "bex",
        sheet(&["b1,Crónicas. Vol. 1,Seixas,1901", "b2,Crónicas. Vol. 1,Seixas,1901,,intention"]),
        &[],
    );
    site.import("rib", sheet(&["r1,Crónicas. Vol. 2,Seixas,1901", "r2,Crónicas. Vol. 1,Seixas,1902"]), &[]);
    wait_for_search(&site, 4);
    assert_no_warning(&site.cataloguer());
}

#[test]
fn an_overtaken_intention_shows_on_its_owners_home_only() {
    let (site, cataloguer) = overtaken();
    let home = cataloguer.get("/members").says("1 of your intentions has been digitised");
    assert_eq!(home.attributes("#overtaken a", "href"), ["/records/2", "/records/1"]);
    assert!(site.member("cataloguer", "rib").get("/members").is(200).texts("#overtaken").is_empty());
}

#[test]
fn another_intention_overtakes_nothing() {
    let site = two_entities();
    site.import("rib", sheet(&[INTENDED]), &[]);
    site.import("bex", sheet(&[INTENDED]), &[]);
    wait_for_search(&site, 2);
    assert!(site.cataloguer().get("/members").is(200).texts("#overtaken").is_empty());
}

#[test]
fn many_intentions_are_surveyed_in_the_background_and_paged() {
    let site = two_entities();
    site.import("bex", samples::books(230, "Anais do vale"), &["--object-type", "intention"]);
    site.import("rib", samples::books(30, "Anais do vale"), &[]);
    let cataloguer = site.cataloguer().in_english();
    let sees =
        |text: &str| eventually(text, || cataloguer.get("/members").words().contains(text).then_some(()));
    sees("30 of your intentions");
    assert_eq!(cataloguer.get("/overtaken?page=2").texts(".intentions > li").len(), 5);
    cataloguer.get("/overtaken").form("/dismiss").submit().follow().says("29 of your intentions");
    site.import("rib", samples::books(32, "Anais do vale"), &[]);
    sees("31 of your intentions");
}

#[test]
fn a_dismissed_match_stays_dismissed_for_its_entity_alone() {
    let (mut site, cataloguer) = overtaken();
    let dismissal = cataloguer.get("/members").form("/records/2/matches/1/dismiss");
    assert_eq!(dismissal.submit().is(303).header("location"), "/members");
    dismissal.submit().is(303);

    site.import("bex", sheet(&[&INTENDED.replace("Moinhos", "Os moinhos")]), &[]);
    site.restart();
    wait_for_search(&site, 2);
    assert_no_warning(&cataloguer.at(site.url()));
    assert_eq!(site.member("cataloguer", "rib").get("/records/1").texts("#duplicates").len(), 1);
}

#[test]
fn only_a_records_own_entity_dismisses_its_matches() {
    let (site, cataloguer) = overtaken();
    site.member("manager", "rib").post("/records/2/matches/1/dismiss", &[]).is(403);
    cataloguer.post("/records/2/matches/99/dismiss", &[]).is(404);
    cataloguer.get("/records/2").says("Already digitised by");
}

#[test]
fn a_withdrawn_record_never_matches() {
    let (site, cataloguer) = overtaken();
    site.import("rib", samples::collection([samples::deleted("r1")]), &[]);
    assert_no_warning(&cataloguer);
}

#[test]
fn a_suspended_entity_never_matches() {
    let (site, cataloguer) = overtaken();
    suspend(&site, "rib");
    assert_no_warning(&cataloguer);
}

#[test]
fn an_internal_record_matches_without_its_links() {
    let site = two_entities();
    site.import("rib", sheet(&[&format!("{DIGITISED},,,internal")]), &[]);
    site.import("bex", sheet(&[INTENDED]), &[]);
    wait_for_search(&site, 2);
    let cataloguer = site.cataloguer().in_english();
    for path in ["/records/2", "/members", "/overtaken"] {
        assert!(!cataloguer.get(path).says("Already digitised by").text().contains("objeto/r1"));
    }
}

#[test]
fn a_lots_preview_names_the_match() {
    let site = two_entities();
    site.import("rib", sheet(&[DIGITISED]), &[]);
    wait_for_search(&site, 1);
    let koha = program(&site, "bex");
    let lot = finished(post(&koha, "/api/v1/lots", sheet(&[INTENDED])));
    let entries = koha.get(&format!("/api/v1/lots/{}/entries?list=new", lot["number"])).json();
    let named =
        serde_json::json!([{"record": 1, "entity_name": "Biblioteca da Ribeira", "is_intention": false}]);
    assert_eq!(entries["entries"][0]["duplicates"], named);
    let page = site.cataloguer().in_english().get(lot["page_url"].as_str().unwrap());
    assert_eq!(
        page.says("Already digitised by Biblioteca da Ribeira").attributes(".matches a", "href"),
        ["/records/1"]
    );
}
