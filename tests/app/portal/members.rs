//! The partner's home.

use super::*;
use crate::support::samples::deleted;

#[test]
fn a_member_sees_their_own_records_with_their_status_the_last_changed_first() {
    let site = stocked_site();
    assert!(site.visitor().get("/members").is(303).header("location").starts_with("/login"));
    let member = site.cataloguer();
    let home = member.get("/members");
    assert_eq!(numbers(&home), [3, 2, 1]);
    assert_eq!(
        home.texts("tbody .badge"),
        ["Retido: interno", "Vai para a Europeana", "Vai para a Europeana"]
    );
    assert_eq!(numbers(&member.get("/members?status=going&q=cartas")), [2]);
    assert_eq!(numbers(&member.get("/members?entity=arq")), [0; 0]);

    member.get("/records/1/edit").form("/edit").set("title", "Botica").submit().is(303);
    assert_eq!(numbers(&member.get("/members")), [1, 3, 2]);
    assert_eq!(numbers(&member.get("/members?q=botica")), [1]);
}

#[test]
fn withdrawn_records_are_counted_and_listed_only_when_asked_for() {
    let site = stocked_site();
    site.import("bex", collection([deleted("2")]), &[]);
    let home = site.cataloguer().get("/members");
    assert_eq!(numbers(&home), [3, 1]);
    assert_eq!(numbers(&click(&home, "#facet-status a[href*=withdrawn]")), [2]);
}

#[test]
fn an_administrator_sees_all_entities_and_a_suspended_one_when_naming_it() {
    let site = stocked_site();
    let admin = site.admin();
    assert_eq!(numbers(&admin.get("/members").says("Arquivo do Vale")), [4, 3, 2, 1]);
    site.sql("UPDATE entity SET status = 'suspended' WHERE code = 'arq'");
    assert_eq!(numbers(&admin.get("/members")), [3, 2, 1]);
    assert_eq!(numbers(&admin.get("/members?entity=arq").says("entidade não aprovada")), [4]);
}

#[test]
fn a_new_partner_is_shown_where_to_start() {
    Site::start().cataloguer().get("/members").is(200).says("ainda não tem registos");
}

#[test]
fn a_selection_is_the_ticked_records_or_the_whole_search_and_never_another_entitys() {
    let site = stocked_site();
    let member = site.cataloguer();
    let form = member
        .get("/members?q=cartas&per_page=1")
        .form("/batch/new")
        .without("csrf_token")
        .set("format", "csv");
    let export = |form: crate::support::Form| {
        let controls: Vec<_> =
            form.controls.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
        member.post("/export", &controls)
    };
    let titles = |file: Reply| {
        let text = file.is(200).text();
        ["Pharmacia", "Colecção", "reservadas", "do vale"].map(|title| text.contains(title))
    };
    assert_eq!(titles(export(form.clone().set("which", "all"))), [false, true, true, false]);
    assert_eq!(titles(export(form.clone().and("number", "1"))), [true, false, false, false]);
    export(form.clone().and("number", "1").and("number", "4")).is(403);
    export(form).is(409).says("Nenhum registo foi selecionado");
}

#[test]
fn ticks_go_along_to_other_pages_and_come_back() {
    let site = stocked_site();
    let member = site.cataloguer();
    let first = member.get("/members?per_page=1&sort=oldest");
    let turn = |page: &Reply, to: &str, ticks: &[&str]| {
        let form = ticks.iter().fold(page.form("/batch/new"), |form, number| form.and("number", number));
        let controls: Vec<_> =
            form.controls.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
        member.post("/members", &[&controls[1..], &[("page", to)]].concat()).follow()
    };
    let second = turn(&first, "2", &["1"]).says("Mais 1 marcado");
    assert_eq!(numbers(&second), [2]);
    let back = turn(&second, "1", &["2"]);
    assert_eq!(back.attributes("[name=number][checked]", "value"), ["1"]);
    assert_eq!(back.attributes("[name=number][type=hidden]", "value"), ["2"]);
}
