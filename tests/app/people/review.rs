use super::*;
use crate::support::{PASSWORD, eventually};

const OAI_LIST: &str = "/oai?verb=ListRecords&metadataPrefix=ese";

#[test]
fn suspension_ends_sessions_and_hides_records_until_reinstatement() {
    let site = Site::start();
    let (admin, manager, visitor) = (site.admin(), site.member("manager", "bex"), site.visitor());
    let record = catalogue(&manager, "Almanaque");
    let becomes_shown = |is_shown: bool| {
        for path in [&record, "/search", "/api/v1/records", OAI_LIST] {
            eventually(path, || (visitor.get(path).text().contains("Almanaque") == is_shown).then_some(()));
        }
        for format in ["ese", "marcxchange", "csv"] {
            assert_eq!(
                site.run(&["export", "--to", format]).text().contains("Almanaque"),
                is_shown,
                "{format}"
            );
        }
    };
    becomes_shown(true);

    let suspended = decide(&admin.get("/admin/entities/bex"), "suspend", "Acordo caducado").follow();
    outbox::take(&site, "manager@bex.example.org", "Acordo caducado");
    try_sign_in(&site.visitor(), "manager@bex.example.org", PASSWORD).is(422).says("suspensa");
    becomes_shown(false);
    assert!(visitor.get(OAI_LIST).text().contains("status=\"deleted\""));

    decide(&suspended, "reinstate", "").is(303);
    becomes_shown(true);
    assert!(!is_signed_in(&manager), "ended sessions do not come back");
    try_sign_in(&manager, "manager@bex.example.org", PASSWORD).is(303);
}

#[test]
fn renaming_an_entity_tells_harvesters_of_its_records() {
    let site = Site::start();
    let manager = site.member("manager", "bex");
    catalogue(&manager, "Almanaque");
    site.sql("UPDATE record SET datestamp = 86400");
    let changes = || site.visitor().get(&format!("{OAI_LIST}&from=2000-01-01")).text();
    assert!(changes().contains("noRecordsMatch"));
    manager.get("/entity/details").form("/entity/details").set("name", "Biblioteca Nova").submit().is(303);
    eventually("the record is restamped", || changes().contains("Biblioteca Nova").then_some(()));
    site.admin().get("/admin/entities/bex").says("Biblioteca de Exemplo → Biblioteca Nova");
}

#[test]
fn an_administrator_creates_and_edits_entities_directly() {
    let site = Site::start();
    let form = site.admin().get("/admin/new-entity").form("/admin/new-entity");
    let refusal = form.clone().set("code", "Não").submit().is(422);
    assert_eq!(refusal.attributes(".error-summary a", "href"), ["#code", "#name"]);
    let entity = form.set("code", "new").set("name", "1900").submit().follow().says("Aprovada");

    let edit = entity.client.get(&format!("{}/edit", entity.path)).form("/edit");
    edit.clone().set("code", "bex").submit().is(422);
    let edited = edit.set("code", "museu").set("profile", "mdc").set("kind", "museum").submit().follow();
    assert_eq!(edited.says("Museu").says("MDC").path, "/admin/entities/museu");
}

#[test]
fn an_administrator_works_on_an_entitys_behalf_in_one_session_until_they_stop() {
    let site = Site::start();
    let admin = site.admin();
    admin.get("/records/new").is(409);
    admin.get("/admin/entities/bex").form("/act").submit().is(303);
    let record = catalogue(&admin, "Em nome de outrem");
    site.cataloguer().get(&format!("{record}/edit")).is(200);
    site.visitor().signed_in("admin@example.org").get("/records/new").is(409);

    admin.get("/admin/entities/bex").says("1 registo").form("/stop-acting").submit().is(303);
    admin.get("/records/new").is(409);
}

#[test]
fn nobody_works_for_an_applicant() {
    let site = Site::start();
    confirmed(&site, &application(&site));
    let entity = first_in_queue(&site.admin(), "awaiting-agreement");
    entity.client.post(&format!("{}/act", entity.path), &[]).is(409);
    let code = entity.path.rsplit('/').next().unwrap();
    assert!(site.run(&["import", "-", "--entity", code]).stderr.contains("not been approved"));
}

#[test]
fn the_queue_counts_and_filters_and_an_entitys_page_names_its_likely_duplicates() {
    let site = Site::start().with_entity("vale", "Biblioteca Municipal Vale Escuro");
    let admin = site.admin().in_english();
    confirmed(&site, &application(&site));
    assert_eq!(admin.get("/admin/entities").texts(".stats strong"), ["3", "0", "1", "0", "2", "0", "0"]);
    assert_eq!(admin.get("/admin/entities?q=vale&status=approved").texts("tbody a").len(), 1);

    let entity = first_in_queue(&admin, "awaiting-agreement");
    assert_eq!(entity.attributes("#lookalikes a", "href"), ["/admin/entities/vale"]);
    admin.get("/admin/entities/bex/edit").form("/edit").set("tax_number", "PT123456789").submit().is(303);
    admin.get(&entity.path).says("In common: Tax number");

    entity.form("/agreement").file("file", "papel.pdf", PDF).submit().follow().says("Pending");
}

#[test]
fn the_audit_log_filters_by_topic_entity_person_and_day() {
    let site = Site::start().with_entity("other", "Outra");
    let admin = site.admin().in_english();
    site.cataloguer();
    try_sign_in(&site.visitor(), CATALOGUER, "wrong").is(422);
    decide(&admin.get("/admin/entities/other"), "suspend", "Closed").is(303);
    let actions = |query: &str| admin.get(&format!("/admin/audit?{query}")).is(200).texts("tbody strong");

    assert_eq!(actions("q=Cataloguer@"), ["Sign-in failed", "Signed in", "Account made"]);
    assert_eq!(actions("topic=access&entity=bex&from=2000-01-01"), ["Sign-in failed", "Signed in"]);
    assert_eq!(actions("entity=other"), ["Entity suspended", "Entity created"]);
    assert!(actions("q=%25").is_empty() && actions("until=2000-01-01").is_empty());
    site.sql("UPDATE audit SET happened_at = 86399 WHERE action = 'entity-suspend'");
    assert_eq!(actions("until=1970-01-01"), ["Entity suspended"]);
    admin.get("/admin/audit?from=yesterday").is(422);
}

#[test]
fn the_invitation_offered_on_a_new_entitys_page_is_for_its_manager() {
    let site = Site::start();
    let admin = site.admin();
    let link = admin.get("/admin/entities/bex").attributes("a[href$='#invite']", "href").remove(0);
    admin.get(&link).form("/invite").set("email", CONTACT).submit().is(200);
    assert!(site.run(&["user", "list"]).text().contains(&format!("{CONTACT}\tmanager\tbex\tinvited")));
}
