use super::*;
use crate::support::PASSWORD;

#[test]
fn an_entity_needs_a_free_and_well_formed_code() {
    let site = Site::empty().with_entity("bex", "Biblioteca de Exemplo");
    for (code, name, cause) in
        [("bex", "Outra", "already belongs"), ("B_X", "Outra", "a-z"), ("b", " ", "name")]
    {
        let outcome = site.run(&["entity", "add", code, "--name", name]);
        assert!(outcome.status == 1 && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
    assert_eq!(site.run(&["entity", "list"]).text(), "bex\tapproved\trnod\tBiblioteca de Exemplo\n");
}

#[test]
fn a_user_needs_a_long_password_and_staff_an_entity() {
    let site = Site::start();
    let add = |flags: &[&str], password: &str| {
        site.run_with_input(
            &[&["user", "add", CONTACT, "--password-stdin", "--role"], flags].concat(),
            password,
        )
    };
    assert_eq!(add(&["manager"], PASSWORD).status, 2);
    assert!(add(&["manager", "--entity", "nowhere"], PASSWORD).stderr.contains("no entity"));
    assert!(add(&["admin"], "eleven long\n").stderr.contains("at least 12"));
    add(&["manager", "--entity", "bex"], "twelve chars\r\n").succeeds();
    assert!(add(&["admin"], PASSWORD).stderr.contains("already an account"));
    try_sign_in(&site.visitor(), CONTACT, "twelve chars").is(303);
}

#[test]
fn resetting_or_disabling_takes_effect_on_a_running_site() {
    let site = Site::start();
    let client = site.cataloguer();
    site.run_with_input(&["user", "reset-password", CATALOGUER, "--password-stdin"], NEW_PASSWORD).succeeds();
    assert!(!is_signed_in(&client));
    try_sign_in(&client, CATALOGUER, NEW_PASSWORD).is(303);

    site.run(&["user", "disable", CATALOGUER]).succeeds();
    assert!(!is_signed_in(&client));
    site.run(&["user", "enable", CATALOGUER]).succeeds();
    try_sign_in(&client, CATALOGUER, NEW_PASSWORD).is(303);
    assert_eq!(site.run(&["user", "disable", "nobody@example.org"]).status, 1);
}
