use super::*;
use crate::support::PASSWORD;

#[test]
fn changing_the_password_takes_the_old_one_and_ends_the_other_sessions() {
    let site = Site::start();
    let (here, elsewhere) = (site.cataloguer().in_english(), site.visitor().signed_in(CATALOGUER));
    let form = here.get("/account").form("/account/password").set("password_again", NEW_PASSWORD);
    let refusal =
        form.clone().set("current_password", "wrong").set("password", "eleven long").submit().is(422);
    assert_eq!(refusal.texts(".error-summary li").len(), 3);
    assert!(!refusal.says("at least 12 characters").text().contains(NEW_PASSWORD));
    assert!(is_signed_in(&elsewhere));

    form.set("current_password", PASSWORD).set("password", NEW_PASSWORD).submit().is(303);
    assert!(is_signed_in(&here) && !is_signed_in(&elsewhere));
    try_sign_in(&elsewhere, CATALOGUER, PASSWORD).is(422);
    try_sign_in(&elsewhere, CATALOGUER, NEW_PASSWORD).is(303);
    assert!(!outbox::take(&site, CATALOGUER, "alterada").body.contains(NEW_PASSWORD));
}

#[test]
fn a_guessable_password_is_refused_on_the_site_and_pointed_out_to_an_operator() {
    let (site, weak) = (Site::start(), "password1234");
    let change = site.cataloguer().in_english().get("/account").form("/account/password");
    ask_for_reset(&site, CATALOGUER).is(303);
    let link = outbox::take(&site, CATALOGUER, "/password/").link();
    for form in [change.set("current_password", PASSWORD), password_form(&site.visitor().in_english(), &link)]
    {
        form.set("password", weak).set("password_again", weak).submit().is(422).says("easy to guess");
    }
    let reset = site.run_with_input(&["user", "reset-password", CATALOGUER, "--password-stdin"], weak);
    assert!(reset.succeeds().stderr.contains("easy to guess"));
}

#[test]
fn a_user_ends_their_other_sessions_and_nobody_elses() {
    let site = Site::start();
    let (here, elsewhere, admin) = (site.cataloguer(), site.visitor().signed_in(CATALOGUER), site.admin());
    let account = here.get("/account");
    assert_eq!(account.texts("tbody tr").len(), 2);
    account.form("/sessions/end").submit().is(303);
    assert!(is_signed_in(&here) && !is_signed_in(&elsewhere) && is_signed_in(&admin));
}

#[test]
fn a_chosen_language_follows_the_user_to_other_browsers_and_into_mail() {
    let site = Site::start();
    let form = site.cataloguer().get("/account").form("/account");
    form.set("language", "ca").set("name", "Núria").submit().follow().says("El meu compte");
    site.visitor().signed_in(CATALOGUER).get("/account").says("El meu compte");
    ask_for_reset(&site, CATALOGUER).is(303);
    outbox::take(&site, CATALOGUER, "contrasenya nova");
}

#[test]
fn a_reset_link_works_once_and_ends_every_session_and_other_link() {
    let site = Site::start();
    let old_session = site.cataloguer();
    let [first, second] = [(); 2].map(|()| {
        ask_for_reset(&site, CATALOGUER).is(303);
        outbox::take(&site, CATALOGUER, "/password/").link()
    });
    assert!(is_signed_in(&old_session));

    let (client, again) = (site.visitor(), password_form(&site.visitor(), &second));
    password_form(&client, &second).submit().is(303);
    assert!(is_signed_in(&client) && !is_signed_in(&old_session));
    again.submit().is(404);
    site.visitor().get(&first).is(404);
    try_sign_in(&old_session, CATALOGUER, NEW_PASSWORD).is(303);
}

#[test]
fn a_reset_link_lasts_an_hour() {
    let site = Site::start();
    site.cataloguer();
    ask_for_reset(&site, CATALOGUER).is(303);
    let form = password_form(&site.visitor(), &outbox::take(&site, CATALOGUER, "/password/").link());
    site.sql("UPDATE ticket SET expires_at = expires_at - 3600");
    form.submit().is(404);
}

#[test]
fn resets_are_answered_and_limited_alike_with_or_without_an_account() {
    let site = Site::start();
    site.cataloguer();
    let answers =
        |email| [(); 6].map(|()| ask_for_reset(&site, email)).map(|reply| (reply.status, reply.words()));
    let known = answers(CATALOGUER);
    assert_eq!(known.each_ref().map(|answer| answer.0), [303, 303, 303, 303, 303, 429]);
    assert_eq!(answers("nobody@example.org"), known);
    assert_eq!(outbox::all(&site).len(), 5);
}

#[test]
fn tokens_and_passwords_are_in_neither_the_database_nor_the_log() {
    let site = Site::empty_on_sqlite().with_entity("bex", "Biblioteca de Exemplo").serving();
    let session = site.cataloguer().cookies.lock().unwrap()["rnod_session"].clone();
    try_sign_in(&site.visitor(), PASSWORD, "typed in the wrong box").is(422);
    ask_for_reset(&site, CATALOGUER).is(303);
    let link = outbox::take(&site, CATALOGUER, "/password/").link();
    site.visitor().get(&link).is(200);

    let files =
        ["rnod.sqlite", "rnod.sqlite-wal"].map(|name| std::fs::read(site.data_dir().join(name)).unwrap());
    let kept = String::from_utf8_lossy(&files.concat()).into_owned() + &site.log();
    assert!(kept.contains("$argon2id$"));
    for secret in [&session, link.rsplit('/').next().unwrap(), PASSWORD] {
        assert!(!kept.contains(secret), "{secret} is kept");
    }
}
