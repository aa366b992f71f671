//! Forms that are sent after their session has ended.

use super::*;
use crate::support::PASSWORD;

const TITLE: &str = "Notas <à margem> & \"outras\"";

/// Says where its posts come from, as browsers do.
fn browser(site: &Site) -> Client {
    site.cataloguer().in_english().with_header("sec-fetch-site", "same-origin")
}

fn typed_record(client: &Client) -> Form {
    let controls = [("title", TITLE), ("year", "1900"), ("language", "por"), ("object_type", "intention")];
    let form = client.get("/records/new").form("/records/new");
    controls.iter().fold(form, |form, (name, value)| form.set(name, value))
}

#[test]
fn a_record_typed_while_the_session_ran_out_is_saved_after_signing_in_again() {
    let site = Site::start();
    let record = typed_record(&browser(&site));
    site.sql("UPDATE session SET seen_at = 0");

    let login = record.submit().is(401).says("not lost").form("/login").set("email", CATALOGUER);
    let login = login.set("password", "a slip").submit().is(401).says("not right").form("/login");
    let offer = login.set("password", PASSWORD).submit().is(200);
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 0);
    offer.form("/records/new").submit().follow().says(TITLE);
}

#[test]
fn an_administrator_who_signs_in_again_still_works_for_the_same_entity() {
    let site = Site::start();
    let admin = site.admin().with_header("sec-fetch-site", "same-origin");
    admin.post("/admin/entities/bex/act", &[]).is(303);
    let record = typed_record(&admin);
    site.sql("UPDATE session SET seen_at = 0");

    let login = record.submit().form("/login").set("email", "admin@example.org").set("password", PASSWORD);
    login.submit().form("/records/new").submit().follow().says(TITLE).says("Biblioteca de Exemplo");
}

#[test]
fn a_tab_from_before_the_latest_sign_in_can_still_be_sent() {
    let site = Site::start();
    let client = browser(&site);
    let record = typed_record(&client);
    client.signed_in(CATALOGUER);
    record.submit().is(403).form("/records/new").submit().follow().says(TITLE);
}

#[test]
fn neither_a_password_nor_a_post_from_elsewhere_is_handed_back() {
    let site = Site::start();
    let client = browser(&site);
    let change = client.get("/account").form("/account/password").set("password", NEW_PASSWORD);
    assert!(!change.without("csrf_token").submit().is(403).text().contains(NEW_PASSWORD));

    let plain = site.visitor().signed_in(CATALOGUER);
    for client in [plain.with_header("sec-fetch-site", "cross-site"), plain] {
        let refusal = typed_record(&client).without("csrf_token").submit().is(403);
        assert!(refusal.texts("main form").is_empty());
    }
}
