use super::*;
use crate::support::PASSWORD;

const NEWCOMER: &str = "novo@example.org";

fn invite(manager: &Client, email: &str, role: &str) -> Reply {
    manager.get("/entity").form("/entity/users").set("email", email).set("role", role).submit()
}

#[test]
fn without_smtp_the_inviter_is_shown_a_link_that_works_once() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    let shown = shown_link(invite(&manager, NEWCOMER, "cataloguer"));
    let mailed = outbox::take(&site, NEWCOMER, "Biblioteca de Exemplo").says("Cataloguer").link();
    try_sign_in(&site.visitor(), NEWCOMER, "").is(422);

    let newcomer = site.visitor();
    password_form(&newcomer, &shown).set("name", "Nuno Novo").submit().is(303);
    catalogue(&newcomer, "O primeiro");
    newcomer.get("/entity").is(403);
    manager.get("/entity").says("Nuno Novo");
    for link in [shown, mailed] {
        site.visitor().get(&link).is(404);
    }
}

#[test]
fn an_invitation_ends_when_it_is_sent_again_or_cancelled_or_a_week_old() {
    let site = Site::start();
    let manager = site.member("manager", "bex");
    let first = shown_link(invite(&manager, NEWCOMER, "manager"));
    let user = user_path(&site, NEWCOMER);
    let send_again = || shown_link(manager.get(&user).form("/link").submit());

    let second = send_again();
    site.visitor().get(&first).is(404);
    site.visitor().get(&second).is(200);
    manager.get(&user).form("/disable").submit().follow().form("/enable").submit().is(303);
    site.visitor().get(&second).is(404);
    let third = send_again();
    site.sql("UPDATE ticket SET expires_at = expires_at - 7 * 86400");
    site.visitor().get(&third).is(404);
}

#[test]
fn an_address_must_be_sound_and_free() {
    let site = Site::start();
    let manager = site.member("manager", "bex").in_english();
    invite(&manager, "Manager@bex.example.org", "cataloguer").is(422).says("already an account");
    for email in ["", "no address", "a@example.org\r\nBcc: b@example.org", "a@example.org, b@example.org"] {
        invite(&manager, email, "cataloguer").is(422).says("Enter an e-mail address");
    }
    assert!(outbox::all(&site).is_empty());
}

#[test]
fn a_manager_cannot_reach_beyond_their_entity_or_take_over_an_account() {
    let site = Site::start().with_entity("other", "Outra");
    let manager = site.member("manager", "bex");
    site.cataloguer();
    let colleague = user_path(&site, CATALOGUER);
    invite(&manager, NEWCOMER, "admin").is(403);
    manager.post(&format!("{colleague}/role"), &[("role", "admin"), ("entity", "bex")]).is(403);
    manager.post(&format!("{colleague}/role"), &[("role", "manager"), ("entity", "other")]).is(403);
    manager.post(&format!("{colleague}/link"), &[]).is(403);
    manager.post(&format!("{}/disable", user_path(&site, "manager@bex.example.org")), &[]).is(409);
    site.admin();
    manager.post(&format!("{}/disable", user_path(&site, "admin@example.org")), &[]).is(403);
}

#[test]
fn disabling_a_user_or_changing_their_role_ends_their_sessions() {
    let site = Site::start();
    let (manager, cataloguer) = (site.member("manager", "bex"), site.cataloguer());
    let user = manager.get(&user_path(&site, CATALOGUER));
    user.form("/role").set("role", "manager").submit().is(303);
    assert!(!is_signed_in(&cataloguer));
    let promoted = cataloguer.signed_in(CATALOGUER);
    promoted.get("/entity").is(200);

    let user = user.form("/disable").submit().follow();
    try_sign_in(&site.visitor(), CATALOGUER, PASSWORD).is(422);
    user.form("/enable").submit().is(303);
    assert!(!is_signed_in(&promoted));
    try_sign_in(&promoted, CATALOGUER, PASSWORD).is(303);
}

#[test]
fn the_last_administrator_who_can_sign_in_cannot_be_removed() {
    let site = Site::start();
    let admin = site.admin().in_english();
    let invitation = admin.get("/admin/users").form("/invite").set("email", NEWCOMER).set("role", "admin");
    let link = shown_link(invitation.submit());

    let own = admin.get(&user_path(&site, "admin@example.org"));
    own.form("/disable").submit().is(409).says("last administrator");
    own.form("/role").set("role", "manager").set("entity", "bex").submit().is(409);
    assert!(site.run(&["user", "disable", "admin@example.org"]).stderr.contains("last administrator"));

    password_form(&site.visitor(), &link).submit().is(303);
    own.form("/disable").submit().is(303);
    assert!(!is_signed_in(&admin));
}

#[test]
fn an_administrator_finds_a_user_and_sends_a_reset() {
    let site = Site::start();
    let admin = site.admin();
    site.cataloguer();
    let found = admin.get("/admin/users?q=CATALOG&entity=bex").attributes("tbody a[href^='/users']", "href");
    assert_eq!(found, [user_path(&site, CATALOGUER)]);
    let link = shown_link(admin.get(&found[0]).form("/link").submit());
    password_form(&site.visitor(), &link).submit().is(303);
    try_sign_in(&site.visitor(), CATALOGUER, NEW_PASSWORD).is(303);
}

#[test]
fn an_entitys_defaults_reach_its_new_records_only() {
    let site = Site::start();
    let manager = site.member("manager", "bex");
    let earlier = catalogue(&manager, "Antes");
    let defaults = manager.get("/entity").form("/entity/defaults").set("rights", "restricted");
    defaults.clone().set("rights_statement", "https://example.org/mine").submit().is(422);
    let saved = defaults.set("europeana", "yes").submit().follow().form("/entity/defaults");
    assert_eq!((saved.value("rights"), saved.value("europeana")), (Some("restricted"), Some("yes")));

    let new = manager.get("/records/new").form("/records/new");
    assert_eq!(new.value("rights"), Some("restricted"));
    assert!(new.value("europeana").is_some());
    assert_eq!(manager.get(&format!("{earlier}/edit")).form("/edit").value("rights"), Some("free"));
}
