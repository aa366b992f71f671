//! Making and revoking tokens, and what one is good for.

use super::{faults, holder_of, make_token, post, suspend, two_entities};
use crate::support::{Site, samples};

#[test]
fn a_token_is_shown_once_and_stored_hashed() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    let token = make_token(&manager, "Koha <nightly>");
    assert!(!manager.get("/tokens").says("Koha <nightly>").says("Never").text().contains(&token));
    holder_of(&site, &token).get("/api/v1/lots").is(200);
    assert!(!manager.get("/tokens").words().contains("Never"));
    assert_eq!(
        site.sql_number(&format!("SELECT COUNT(*) FROM api_token WHERE token_hash LIKE '%{}%'", &token[5..])),
        0
    );
    assert!(!site.log().contains(&token));
}

#[test]
fn a_token_needs_a_name_of_its_own() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    make_token(&manager, "Koha");
    manager.post("/tokens", &[("name", "Koha")]).is(422).says("already has this name");
    manager.post("/tokens", &[("name", " ")]).is(422).says("Give the token a name");
}

#[test]
fn only_the_entitys_managers_make_and_revoke_its_tokens() {
    let site = two_entities();
    let manager = site.member("manager", "bex");
    let koha = holder_of(&site, &make_token(&manager, "Koha"));
    let cataloguer = site.cataloguer();
    cataloguer.post("/tokens", &[("name", "Mine")]).is(403);
    cataloguer.post("/tokens/1/revoke", &[]).is(403);
    site.member("manager", "rib").post("/tokens/1/revoke", &[]).is(403);
    koha.get("/api/v1/lots").is(200);

    manager.get("/tokens").form("/revoke").submit().is(303);
    assert_eq!(faults(koha.get("/api/v1/lots"), 401), ["unauthorized Authorization"]);
}

#[test]
fn a_session_is_no_token_and_a_token_is_no_session() {
    let site = Site::start();
    let manager = site.member("manager", "bex");
    let koha = holder_of(&site, &make_token(&manager, "Koha"));
    for client in [manager, site.visitor(), holder_of(&site, "rnod_guessed")] {
        let reply = post(&client, "/api/v1/lots", samples::books(1, "Anais"));
        assert_eq!(reply.header("www-authenticate"), "Bearer");
        assert_eq!(faults(reply, 401), ["unauthorized Authorization"]);
    }
    koha.get("/tokens").is(303);
}

#[test]
fn a_token_stops_with_its_entity_or_its_maker() {
    let site = two_entities();
    let [own, other] =
        ["bex", "rib"].map(|code| holder_of(&site, &make_token(&site.member("manager", code), "Koha")));
    suspend(&site, "rib");
    other.get("/api/v1/lots").is(401);
    own.get("/api/v1/lots").is(200);
    site.sql("UPDATE account SET disabled = TRUE");
    own.get("/api/v1/lots").is(401);
}

#[test]
fn an_administrators_token_reaches_only_the_entity_it_was_made_for() {
    let site = two_entities();
    site.import("rib", samples::books(1, "Anais"), &[]);
    let admin = site.admin();
    site.sql("UPDATE session SET acting_entity_id = (SELECT id FROM entity WHERE code = 'bex')");
    let koha = holder_of(&site, &make_token(&admin, "Koha"));
    assert_eq!(koha.get("/api/v1/lots").is(200).json()["total"], 0);
    assert_eq!(faults(koha.get("/api/v1/lots/1"), 403), ["forbidden -"]);
}
