//! Signing in with an authenticator app.

use super::*;
use crate::support::{Authenticator, PASSWORD};

fn enrolment(client: &Client) -> (Form, Authenticator) {
    let form = client.get("/account/two-step").form("/account/two-step").set("current_password", PASSWORD);
    let app = Authenticator::new(form.value("key").unwrap());
    (form, app)
}

/// The app, and the recovery codes.
fn switch_on(client: &Client) -> (Authenticator, Vec<String>) {
    let (form, app) = enrolment(client);
    let codes = form.set("code", &app.code()).submit().is(200).texts(".recovery-codes li");
    (app, codes)
}

fn second_step(client: &Client) -> Form {
    try_sign_in(client, CATALOGUER, PASSWORD).is(200).form("")
}

#[test]
fn switching_on_takes_the_password_and_a_code_and_ends_the_other_sessions() {
    let site = Site::start();
    let (here, elsewhere) = (site.cataloguer(), site.visitor().signed_in(CATALOGUER));
    let (form, app) = enrolment(&here);
    form.clone().set("current_password", "a slip").set("code", &app.code()).submit().is(422);
    let again = form.set("code", "12345").submit().is(422).form("/account/two-step");
    assert!(is_signed_in(&elsewhere));

    let again = again.set("current_password", PASSWORD).set("code", &app.code());
    assert_eq!(again.submit().is(200).texts(".recovery-codes li").len(), 8);
    assert!(is_signed_in(&here) && !is_signed_in(&elsewhere));
    outbox::take(&site, CATALOGUER, "ser ativada");
    again.submit().is(409);
}

#[test]
fn the_password_alone_opens_nothing_and_a_code_works_once() {
    let site = Site::start();
    let code = switch_on(&site.cataloguer()).0.next_code();
    let client = site.visitor();
    let login = client.get("/login?next=/lots").form("/login").set("email", CATALOGUER);
    let step = login.set("password", PASSWORD).submit().is(200).form("");
    let step = step.set("code", "000 00").submit().is(422).form("");
    assert!(!is_signed_in(&client));
    assert_eq!(step.set("code", &code).submit().is(303).header("location"), "/lots");
    assert!(is_signed_in(&client));
    second_step(&site.visitor()).set("code", &code).submit().is(422);
}

#[test]
fn a_recovery_code_works_once_and_the_owner_is_told() {
    let site = Site::start();
    let (_, codes) = switch_on(&site.cataloguer());
    second_step(&site.visitor()).set("code", &codes[0]).submit().is(303);
    second_step(&site.visitor()).set("code", &codes[0]).submit().is(422);
    outbox::take(&site, CATALOGUER, "por usar: 7");
}

#[test]
fn a_reset_link_neither_stands_in_for_the_code_nor_gives_more_tries_at_it() {
    let site = Site::start();
    let (app, _) = switch_on(&site.cataloguer());
    let guess = second_step(&site.visitor()).set("code", "0");
    (0..10).for_each(|_| drop(guess.submit().is(422)));

    ask_for_reset(&site, CATALOGUER).is(303);
    let (client, link) = (site.visitor(), outbox::take(&site, CATALOGUER, "Escolha-a").link());
    let step = password_form(&client, &link).submit().is(200).form("").set("code", &app.next_code());
    step.submit().is(429);
    assert!(!is_signed_in(&client));
    site.sql("DELETE FROM rate_limit");
    step.submit().is(303);
}

#[test]
fn a_half_finished_sign_in_ends_with_time_a_new_password_or_a_suspension() {
    let site = Site::start();
    let (_, codes) = switch_on(&site.cataloguer());
    let endings: [&dyn Fn(); 3] = [
        &|| site.sql("UPDATE ticket SET expires_at = expires_at - 600"),
        &|| drop(site.run_with_input(&["user", "reset-password", CATALOGUER, "--password-stdin"], PASSWORD)),
        &|| drop(decide(&site.admin().get("/admin/entities/bex"), "suspend", "Encerrada")),
    ];
    for end in endings {
        let step = second_step(&site.visitor().in_english()).set("code", &codes[0]);
        end();
        step.submit().is(422).says("Type it again");
    }
}

#[test]
fn a_form_whose_session_ran_out_survives_both_steps() {
    let site = Site::start();
    let client = site.cataloguer().with_header("sec-fetch-site", "same-origin");
    let (app, _) = switch_on(&client);
    let rename = client.get("/account").form("/account").set("name", "Núria");
    site.sql("UPDATE session SET seen_at = 0");
    let login = rename.submit().is(401).form("/login").set("email", CATALOGUER).set("password", PASSWORD);
    let offer = login.submit().form("").set("code", &app.next_code()).submit();
    assert_eq!(offer.form("/account").submit().follow().form("/account").value("name"), Some("Núria"));
}

#[test]
fn the_owner_an_administrator_or_an_operator_switches_it_off() {
    let site = Site::start();
    site.cataloguer();
    let ways: [&dyn Fn(&Client); 3] = [
        &|owner| {
            let form = owner.get("/account/two-step").form("/off");
            form.clone().set("current_password", "a slip").submit().is(422);
            form.set("current_password", PASSWORD).submit().is(303);
        },
        &|_| drop(site.admin().get(&user_path(&site, CATALOGUER)).form("/two-step/off").submit().is(303)),
        &|_| drop(site.run(&["user", "reset-two-step", CATALOGUER]).succeeds()),
    ];
    for switch_off in ways {
        let owner = site.visitor().signed_in(CATALOGUER);
        switch_on(&owner);
        switch_off(&owner);
        try_sign_in(&site.visitor(), CATALOGUER, PASSWORD).is(303);
        outbox::take(&site, CATALOGUER, "ser desativada");
    }
}

#[test]
fn an_administrators_open_session_does_not_switch_off_their_own() {
    let site = Site::start();
    let admin = site.admin();
    switch_on(&admin);
    admin.post(&format!("{}/two-step/off", user_path(&site, "admin@example.org")), &[]).is(409);
}

#[test]
fn once_it_is_compulsory_those_without_it_can_only_set_it_up() {
    let site = Site::start();
    let (admin, cataloguer) = (site.admin(), site.cataloguer());
    let require =
        |users| admin.get("/admin/two-step").form("/admin/two-step").set("required_of", users).submit();
    require("administrators").is(303);
    assert_eq!(admin.get("/admin/users").is(303).header("location"), "/account/two-step");
    cataloguer.get("/lots").is(200);

    switch_on(&admin);
    require("everybody").is(303);
    cataloguer.get("/records/new").follow().says("é obrigatória");
    switch_on(&cataloguer);
    cataloguer.get("/records/new").is(200);
}
