//! A manager's sources on the site, and their schedule.

use super::source::{deleted, formats, http, oai, page, record, sets};
use super::*;
use crate::support::{Client, Form, eventually, samples};

pub fn serving() -> (Site, Source, Client) {
    let (site, source) = setting();
    source.answers("", page(&[record(1, "Vista &lt;do&gt; porto")], "")).answers("ListSets", sets("fotos"));
    source
        .answers("Identify", oai("<Identify><repositoryName>Arquivo de Exemplo</repositoryName></Identify>"));
    source.answers("Formats", formats(&["mets", "oai_dc"]));
    let site = site.serving();
    let manager = site.member("manager", "bex");
    (site, source, manager)
}

pub fn new_source(manager: &Client, source: &Source) -> Form {
    manager.post("/harvests/new", &[("url", &source.url)]).is(200).form("/harvests")
}

pub fn lots_in(site: &Site, state: &str, count: i64) {
    let sql = format!("SELECT COUNT(*) FROM lot WHERE state = '{state}'");
    eventually(state, || (site.sql_number(&sql) == count).then_some(()));
}

fn let_the_schedule_fall_due(site: &Site) {
    site.sql("UPDATE harvest_source SET due_at = 1");
    eventually("the schedule moves on", || {
        site.sql("UPDATE job SET run_at = 0 WHERE kind = 'schedule-harvests' AND claim IS NULL");
        (site.sql_number("SELECT due_at FROM harvest_source") > 1).then_some(())
    });
}

#[test]
fn a_source_shows_its_sets_formats_and_first_records_before_anything_is_stored() {
    let (site, source, manager) = serving();
    let offer = manager.post("/harvests/new", &[("url", &source.url)]).is(200).says("Vista <do> porto");
    assert_eq!(offer.attributes("#set option", "value"), ["", "fotos"]);
    assert_eq!(offer.attributes("#prefix option", "value"), ["oai_dc"]);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM harvest_source"), 0);

    let form = offer.form("/harvests").set("set", "fotos").set("rights", "free");
    assert_eq!(
        form.submit().header("location"),
        form.submit().header("location"),
        "a double submit adds one"
    );
    eventually("the record arrives", || (titles(&site) == ["Vista <do> porto"]).then_some(()));
    manager.get("/records/1").says("Livre");
    manager.get("/harvests").says("Arquivo de Exemplo");
    assert!(source.asked().iter().any(|query| query.ends_with("set=fotos")));
}

#[test]
fn the_sample_looks_past_deleted_headers_and_proposes_marc_unless_it_would_be_rejected() {
    let (_site, source, manager) = serving();
    source.answers("Formats", formats(&["oai_dc", "marcxml"]));
    source.answers("marcxml", page(&[deleted(9)], "t"));
    for (link, prefix, title) in [("https:", "marcxml", "Os Maias"), ("", "oai_dc", "Vista <do> porto")] {
        source.answers("Token=t", page(&[samples::book("b1", "Os Maias", "").replace("https:", link)], ""));
        let offer = manager.post("/harvests/new", &[("url", &source.url)]).is(200).says(title);
        assert_eq!(offer.form("/harvests").value("prefix"), Some(prefix));
    }
}

#[test]
fn options_survive_a_source_that_stops_answering() {
    let (_site, source, manager) = serving();
    source.answers("Identify", http("503 Busy", ""));
    let typed = [("url", &*source.url), ("prefix", "oai_dc"), ("set", "fotos"), ("rights", "paid")];
    let form = manager.post("/harvests/new", &typed).says("HTTP 503").form("/harvests");
    assert_eq!(typed.map(|(name, _)| form.value(name)), typed.map(|(_, value)| Some(value)));
}

#[test]
fn a_wrong_address_or_option_is_explained_and_kept() {
    let (_site, source, manager) = serving();
    source.answers_once("Identify", http("200 OK", "<html>Catálogo</html>"));
    let refused = manager.post("/harvests/new", &[("url", &source.url)]).is(422).says("página web");
    assert_eq!(refused.form("/harvests/new").value("url"), Some(source.url.as_str()));
    let refused = new_source(&manager, &source).set("link_template", "sem número").submit().is(422);
    assert_eq!(refused.form("/harvests").value("link_template"), Some("sem número"));
}

#[test]
fn a_daily_source_runs_when_due_unless_its_last_lot_awaits_review() {
    let (site, source, manager) = serving();
    new_source(&manager, &source).set("schedule", "daily").set("review", "yes").submit().is(303);
    lots_in(&site, "previewed", 1);
    manager.get("/harvests/1").says("à espera de revisão. Até ser aplicado");
    let_the_schedule_fall_due(&site);
    assert_eq!((site.sql_number("SELECT COUNT(*) FROM harvest_run"), titles(&site).len()), (1, 0));

    manager.post("/lots/1/apply", &[]).is(303);
    lots_in(&site, "applied", 1);
    let_the_schedule_fall_due(&site);
    lots_in(&site, "applied", 2);
    manager.get("/harvests/1").says("Nada de novo");
    source.answers("from=2024-03-01", page(&[record(2, "Dois")], ""));
    let_the_schedule_fall_due(&site);
    lots_in(&site, "previewed", 1);
    assert!(source.asked().pop().unwrap().ends_with("from=2024-03-01"));
}

#[test]
fn a_run_on_request_replaces_the_lot_that_awaits_review() {
    let (site, source, manager) = serving();
    new_source(&manager, &source).set("review", "yes").submit().is(303);
    lots_in(&site, "previewed", 1);
    source.answers("", page(&[record(1, "Revisto")], ""));
    manager.post("/harvests/1/run", &[]).is(303);
    manager.post("/lots/1/apply", &[]).is(409);
    lots_in(&site, "previewed", 1);
    manager.post("/lots/2/apply", &[]).is(303);
    lots_in(&site, "applied", 1);
    assert_eq!(titles(&site), ["Revisto"]);
}

#[test]
fn new_options_reach_every_record_and_removing_the_source_keeps_them() {
    let (site, source, manager) = serving();
    new_source(&manager, &source).submit().is(303);
    lots_in(&site, "applied", 1);
    let form = manager.get("/harvests/1/edit").form("/harvests/1/edit");
    form.set("rights", "paid").set("run", "yes").submit().is(303);
    lots_in(&site, "applied", 2);
    assert!(source.asked().pop().unwrap().ends_with(FIRST));

    manager.post("/harvests/1/remove", &[]).is(303);
    manager.get("/harvests/1").is(404);
    manager.get("/records/1").says("Pago");
}

#[test]
fn a_run_goes_on_from_its_pages_after_a_crash_and_after_a_stop() {
    let (mut site, source, manager) = serving();
    let form = new_source(&manager, &source);
    source
        .answers(FIRST, page(&[record(1, "Um")], "t"))
        .answers("Token=t", http("503 Busy\r\nRetry-After: 200", ""));
    form.submit().is(303);
    let waits_at =
        |token: &str| eventually(token, || source.asked().pop().filter(|query| query.ends_with(token)));
    waits_at("Token=t");
    source
        .answers("Token=t", page(&[record(2, "Dois")], "u"))
        .answers("Token=u", http("503 Busy\r\nRetry-After: 200", ""));
    site.server = None;
    site.sql("UPDATE job SET run_at = 0");
    site.restart();
    waits_at("Token=u");

    let manager = manager.at(site.url());
    manager.post("/harvests/1/stop", &[]).follow().says("Retomar");
    source.answers("Token=u", page(&[record(3, "Três")], ""));
    manager.post("/harvests/1/run", &[]).is(303);
    lots_in(&site, "applied", 1);
    assert_eq!((source.asked().len(), titles(&site).len()), (1, 3));
}

#[test]
fn vanished_records_are_offered_for_withdrawal_and_again_after_an_undo() {
    let (site, source, manager) = serving();
    new_source(&manager, &source).submit().is(303);
    lots_in(&site, "applied", 1);
    source.answers(FIRST, page(&[record(2, "Dois")], ""));
    manager.post("/harvests/1/run", &[("everything", "yes")]).is(303);
    lots_in(&site, "applied", 2);
    manager.get("/harvests/1").says("1 registo continua público aqui");
    manager.get("/harvests/1/vanished").says("Vista <do> porto").form("/vanished").submit().is(303);
    lots_in(&site, "previewed", 1);
    assert_eq!(titles(&site).len(), 2);

    manager.post("/lots/3/apply", &[]).is(303);
    lots_in(&site, "applied", 3);
    assert_eq!(titles(&site), ["Dois"]);
    manager.post("/harvests/1/vanished", &[]).is(409);
    site.run(&["lot", "undo", "3"]).succeeds();
    manager.get("/harvests/1/vanished").says("Vista <do> porto");
}

#[test]
fn a_withdrawal_that_awaits_review_spares_a_record_that_another_set_has_listed_since() {
    let (site, source, manager) = serving();
    harvest(&site, &source.url, &[]);
    let form = new_source(&manager, &source).set("review", "yes");
    source.answers(FIRST, page(&[deleted(1)], ""));
    form.submit().is(303);
    lots_in(&site, "previewed", 1);
    harvest(&site, &source.url, &["--set", "fotos"]);
    manager.post("/lots/2/apply", &[]).is(303);
    lots_in(&site, "applied", 3);
    assert_eq!(titles(&site), ["Vista <do> porto"]);
}

#[test]
fn sources_are_for_their_own_entitys_managers() {
    let (site, source, manager) = serving();
    new_source(&manager, &source).submit().is(303);
    let site = site.with_entity("outra", "Outra Biblioteca");
    site.cataloguer().post("/harvests/new", &[("url", &source.url)]).is(403);
    let stranger = site.member("manager", "outra");
    stranger.get("/harvests/1").is(403);
    stranger.post("/harvests/1/remove", &[]).is(403);
}
