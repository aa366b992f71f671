//! Errors as JSON, and rate limits.

use super::{faults, post, program};
use crate::support::{Site, samples};

#[test]
fn every_bad_parameter_is_named_at_once() {
    let site = Site::start();
    let reply =
        site.visitor().get("/api/v1/records?type=novel&entity=x&language=xx&from=soon&page=0&per_page=-1");
    let named =
        ["type", "entity", "language", "from", "page", "per_page"].map(|field| format!("invalid {field}"));
    assert_eq!(faults(reply, 422), named);
    assert_eq!(faults(site.visitor().get("/api/v1/records/first"), 422), ["invalid number"]);
}

#[test]
fn an_unknown_address_or_method_is_answered_in_json() {
    let site = Site::start();
    assert_eq!(faults(site.visitor().get("/api/v2/records"), 404), ["not-found -"]);
    for method in [reqwest::Method::POST, reqwest::Method::DELETE] {
        let reply = site.visitor().send(method, "/api/v1/records/1", None).unwrap();
        assert_eq!(reply.header("allow"), "GET");
        assert_eq!(faults(reply, 405), ["method-not-allowed -"]);
    }
}

#[test]
fn messages_are_in_english_unless_another_language_is_asked_for() {
    let site = Site::start();
    site.visitor().get("/api/v1/records/1").says("Nothing has that number");
    let portuguese = site.visitor().with_header("accept-language", "de, pt-PT;q=0.8");
    portuguese.get("/api/v1/records/1").says("Não há nada com esse número");
}

#[test]
fn an_address_past_its_limit_is_told_to_wait_while_a_token_goes_on() {
    let site = Site::start();
    let (visitor, koha) = (site.visitor(), program(&site, "bex"));
    visitor.get("/api/v1/records/1").is(404);
    site.sql("UPDATE rate_limit SET used = 600, expires_at = expires_at + 3600");
    // The calls that the server had counted ahead are answered without writing.
    let refusal =
        (0..100).map(|_| visitor.get("/api/v1/records/1")).find(|reply| reply.status != 404).unwrap();
    assert!(refusal.header("retry-after").parse::<u32>().unwrap() > 0);
    assert_eq!(faults(refusal, 429), ["too-many-requests -"]);
    koha.get("/api/v1/lots").is(200);
}

#[test]
fn submissions_have_a_limit_of_their_own() {
    let site = Site::start();
    let koha = program(&site, "bex");
    post(&koha, "/api/v1/lots", samples::books(1, "Anais")).is(202);
    site.sql("UPDATE rate_limit SET used = 60 WHERE key LIKE 'api-lots %'");
    assert_eq!(faults(post(&koha, "/api/v1/lots", samples::books(1, "Anais")), 429), ["too-many-requests -"]);
    assert_eq!(koha.get("/api/v1/lots").is(200).json()["total"], 1);
}
