use super::*;
use crate::support::PASSWORD;

#[test]
fn an_empty_registry_prints_a_link_that_makes_one_administrator() {
    let mut site = Site::empty().serving();
    let link = site.server.as_ref().unwrap().greeting.split_whitespace().last().unwrap().to_owned();
    let (first, second) = (site.visitor(), site.visitor());
    let late = password_form(&second, &link).set("email", "late@example.org");

    let form = password_form(&first, &link).set("email", "Ana@Example.org");
    form.clone().set("password_again", "something else").submit().is(422);
    assert_eq!(form.submit().follow().is(200).path, "/admin/entities");

    late.submit().is(404);
    assert_eq!(site.run(&["user", "list"]).text(), "ana@example.org\tadmin\t-\tactive\n");
    site.restart();
    assert_eq!(site.server.as_ref().unwrap().greeting, "");
}

#[test]
fn the_first_administrators_link_dies_when_one_is_made_another_way() {
    let site = Site::empty().serving();
    site.admin();
    let link = site.server.as_ref().unwrap().greeting.split_whitespace().last().unwrap();
    site.visitor().get(link).is(404);
}

#[test]
fn a_wrong_password_an_unknown_address_and_a_disabled_account_look_alike() {
    let site = Site::start();
    site.cataloguer();
    site.member("manager", "bex");
    site.run(&["user", "disable", "manager@bex.example.org"]).succeeds();
    let answer = |email, password| try_sign_in(&site.visitor(), email, password).is(422).words();
    let wrong = answer(CATALOGUER, NEW_PASSWORD);
    assert_eq!(answer("nobody@example.org", PASSWORD), wrong);
    assert_eq!(answer("manager@bex.example.org", PASSWORD), wrong);
}

#[test]
fn signing_in_returns_to_the_page_that_was_asked_for_but_never_to_another_site() {
    let site = Site::start();
    site.cataloguer();
    let login = site.visitor().get("/records/new?a=b").follow().form("/login");
    let login = login.set("email", " Cataloguer@BEX.example.org").set("password", PASSWORD);
    assert_eq!(login.submit().header("location"), "/records/new?a=b");
    for next in ["https://example.org/", "//example.org", "/\\example.org"] {
        let controls = [("email", CATALOGUER), ("password", PASSWORD), ("next", next)];
        assert_eq!(site.visitor().post("/login", &controls).header("location"), "/members");
    }
}

#[test]
fn each_sign_in_replaces_the_session_and_signing_out_ends_it_on_the_server() {
    let site = Site::start();
    let client = site.cataloguer();
    let copy = || {
        let copy = site.visitor();
        copy.cookies.lock().unwrap().clone_from(&client.cookies.lock().unwrap());
        copy
    };
    let earlier = copy();
    assert!(is_signed_in(&earlier));
    try_sign_in(&client, CATALOGUER, PASSWORD).is(303);
    assert!(!is_signed_in(&earlier) && is_signed_in(&client));

    let kept = copy();
    client.get("/logout").form("/logout").submit().is(303);
    assert!(!is_signed_in(&kept));
}

#[test]
fn a_session_ends_after_thirty_idle_minutes_or_twelve_hours() {
    let site = Site::start();
    let client = site.cataloguer();
    for _ in 0..2 {
        site.sql("UPDATE session SET seen_at = seen_at - 1700");
        assert!(is_signed_in(&client), "use keeps a session alive");
    }
    site.sql("UPDATE session SET seen_at = seen_at - 1800");
    assert!(!is_signed_in(&client));

    let client = site.visitor().signed_in(CATALOGUER);
    site.sql("UPDATE session SET created_at = created_at - 43200");
    assert!(!is_signed_in(&client));
}

fn fail_ten_times(client: &Client, email: &str) {
    for _ in 0..10 {
        try_sign_in(client, email, "not the password").is(422);
    }
}

#[test]
fn ten_failures_shut_one_account_to_one_address_for_fifteen_minutes() {
    let site = Site::start();
    site.cataloguer();
    let client = site.visitor();
    for email in [CATALOGUER, "nobody@example.org"] {
        fail_ten_times(&client, email);
        let refusal = try_sign_in(&client, email, PASSWORD).is(429).says("10 em 15 min");
        assert!((1..=900).contains(&refusal.header("retry-after").parse::<u32>().unwrap()));
    }
    try_sign_in(&client.with_header("x-forwarded-for", "198.51.100.7"), CATALOGUER, PASSWORD).is(429);
    site.admin();

    site.sql("UPDATE rate_limit SET expires_at = expires_at - 900");
    try_sign_in(&client, CATALOGUER, PASSWORD).is(303);
}

#[test]
fn guesses_sent_together_get_no_more_answers_than_ten() {
    let site = Site::start();
    let form =
        site.visitor().get("/login").form("/login").set("email", CATALOGUER).set("password", "a guess");
    let statuses: Vec<u16> = std::thread::scope(|scope| {
        let guesses: Vec<_> = (0..16).map(|_| scope.spawn(|| form.submit().status)).collect();
        guesses.into_iter().map(|guess| guess.join().unwrap()).collect()
    });
    let count = |status| statuses.iter().filter(|&&own| own == status).count();
    assert_eq!((count(422), count(429)), (10, 6));
}

#[test]
fn behind_a_trusted_proxy_each_client_has_a_limit_of_its_own() {
    let site = Site::empty().with_setting("RNOD_TRUSTED_PROXIES", "127.0.0.1").serving();
    let admin = site.admin();
    let from = |hops| site.visitor().with_header("x-forwarded-for", hops);
    fail_ten_times(&from("198.51.100.7"), "admin@example.org");
    try_sign_in(&from("203.0.113.1, 198.51.100.7"), "admin@example.org", PASSWORD).is(429);
    try_sign_in(&from("198.51.100.8"), "admin@example.org", PASSWORD).is(303);
    assert_eq!(admin.get("/admin/audit?q=198.51.100.7").texts("tbody tr").len(), 10);
}

#[test]
fn a_hundred_failures_from_anywhere_shut_an_account_until_its_owner_resets_it() {
    let site = Site::empty().with_setting("RNOD_TRUSTED_PROXIES", "127.0.0.1").serving();
    site.admin();
    let from = |address| site.visitor().with_header("x-forwarded-for", address);
    try_sign_in(&from("198.51.100.1"), "admin@example.org", "a guess").is(422);
    site.sql("UPDATE rate_limit SET used = 99");
    try_sign_in(&from("198.51.100.2"), "admin@example.org", "a guess").is(422);
    let owner = from("198.51.100.3");
    try_sign_in(&owner, "admin@example.org", PASSWORD).is(429);

    owner.post("/password", &[("email", "admin@example.org")]).is(303);
    password_form(&owner, &outbox::take(&site, "admin@example.org", "/password/").link()).submit().is(303);
    try_sign_in(&owner, "admin@example.org", NEW_PASSWORD).is(303);
}
