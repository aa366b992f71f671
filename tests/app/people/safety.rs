use super::*;
use crate::support::PASSWORD;

#[test]
fn every_kind_of_answer_has_the_security_headers() {
    let site = Site::start();
    for path in ["/", "/nowhere", "/members", "/static/site.css", "/api/v1/records", "/oai?verb=Identify"] {
        let reply = site.visitor().get(path);
        let policy = reply.header("content-security-policy");
        assert!(policy.contains("script-src 'self';") && !policy.contains("unsafe"), "{path}: {policy}");
        assert_eq!(reply.header("x-content-type-options"), "nosniff");
        assert_eq!(reply.header("referrer-policy"), "same-origin");
        assert_eq!(reply.header("strict-transport-security"), "");
    }
}

#[test]
fn private_pages_are_never_stored() {
    let site = Site::start();
    assert_eq!(site.cataloguer().get("/members").header("cache-control"), "no-store");
    assert_eq!(site.visitor().get("/request/any").header("cache-control"), "no-store");
    assert_eq!(site.visitor().get("/").header("cache-control"), "private, no-cache");
}

#[test]
fn under_an_https_address_the_session_cookie_is_secure_and_bound_to_the_host() {
    let site = Site::empty().with_setting("RNOD_BASE_URL", "https://rnod.example.org").serving();
    site.admin();
    let reply = try_sign_in(&site.visitor(), "admin@example.org", PASSWORD).is(303);
    for part in ["__Host-rnod_session=", "; HttpOnly", "; SameSite=Lax", "; Secure"] {
        assert!(reply.header("set-cookie").contains(part), "{part}");
    }
    assert!(reply.header("strict-transport-security").starts_with("max-age="));
    let notice = reply.client.post("/account/sessions/end", &[]).is(303);
    assert!(notice.header("set-cookie").contains("; Secure"));
}

#[test]
fn mailed_links_never_take_their_host_from_the_request() {
    let site = Site::start();
    site.cataloguer();
    site.visitor()
        .with_header("host", "other.example.org")
        .post("/password", &[("email", CATALOGUER)])
        .is(303);
    assert!(outbox::take(&site, CATALOGUER, "/password/").link().starts_with(site.url()));
}

#[test]
fn a_post_from_another_site_is_refused_even_with_the_right_token() {
    let site = Site::start();
    let client = site.cataloguer();
    let status = |name, value| client.with_header(name, value).post("/account", &[("language", "en")]).status;
    assert_eq!(status("origin", "https://other.example.org"), 403);
    assert_eq!(status("origin", "null"), 403);
    assert_eq!(status("sec-fetch-site", "cross-site"), 403);
    assert_eq!(status("sec-fetch-site", "same-site"), 403);
    assert_eq!(status("origin", site.url()), 303);
    assert_eq!(status("sec-fetch-site", "same-origin"), 303);
}

#[test]
fn one_sessions_form_token_is_useless_in_another() {
    let site = Site::start();
    let other = site.admin().get("/account").form("/account");
    let own = site.cataloguer().get("/account").form("/account");
    own.set("csrf_token", other.value("csrf_token").unwrap()).submit().is(403);
}
