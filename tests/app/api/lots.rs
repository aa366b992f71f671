//! A library system's lots.

use serde_json::{Value, json};

use super::{faults, finished, post, program, two_entities};
use crate::support::{Site, samples};

fn counts<const N: usize>(lot: &Value, names: [&str; N]) -> [u64; N] {
    names.map(|name| lot[name].as_u64().unwrap())
}

#[test]
fn a_lot_changes_nothing_until_it_is_applied_and_can_be_undone() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let submitted = post(&koha, "/api/v1/lots?europeana=yes", samples::EXAMPLE_LOT).is(202);
    assert_eq!(submitted.header("location"), format!("{}/api/v1/lots/1", site.url()));
    let lot = finished(submitted);
    assert_eq!(lot["state"], "previewed");
    assert_eq!(counts(&lot, ["read", "accepted", "rejected", "held_back", "created"]), [12, 10, 2, 4, 10]);
    koha.get("/api/v1/records/1").is(404);

    for _ in 0..2 {
        assert_eq!(finished(post(&koha, "/api/v1/lots/1/apply", "").is(200))["state"], "applied");
    }
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 10);
    assert_eq!(finished(post(&koha, "/api/v1/lots/1/undo", "").is(200))["state"], "undone");
    koha.get("/api/v1/records/1").is(410);
}

#[test]
fn a_nightly_push_applies_itself_and_never_doubles() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let push = |count| finished(post(&koha, "/api/v1/lots?apply=yes", samples::books(count, "Anais")));
    assert_eq!(counts(&push(2), ["created", "unchanged"]), [2, 0]);
    assert_eq!(counts(&push(3), ["created", "unchanged"]), [1, 2]);
    let page = koha.get("/api/v1/lots?per_page=1").json();
    let last = koha.get(page["next"].as_str().unwrap()).json();
    assert_eq!((&last["lots"][0]["number"], &last["lots"][0]["state"]), (&json!(1), &json!("applied")));
    assert!(last["next"].is_null());
}

#[test]
fn files_and_options_may_be_the_parts_of_a_form() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let part = |disposition: &str, body: &str| {
        format!("--b\r\nContent-Disposition: form-data; {disposition}\r\n\r\n{body}\r\n")
    };
    let file =
        |id| part("name=\"file\"; filename=\"a.xml\"", &samples::collection([samples::book(id, "Cais", "")]));
    let body = [file("a"), file("b"), part("name=\"rights\"", "free"), "--b--\r\n".to_owned()].concat();
    let lot = finished(koha.post_bytes("/api/v1/lots?apply=true", "multipart/form-data; boundary=b", body));
    assert_eq!(lot["created"], 2);
    assert_eq!(koha.get("/api/v1/records/2").json()["rights"], "free");
}

#[test]
fn rejected_records_are_listed_with_their_field() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let lot = finished(post(&koha, "/api/v1/lots", samples::EXAMPLE_LOT));
    assert_eq!(koha.get("/api/v1/lots/1/entries").json()["total"], 2);
    let group =
        lot["findings"].as_array().unwrap().iter().find(|group| group["code"] == "missing-title").unwrap();
    let entry = &koha.get(group["url"].as_str().unwrap()).is(200).json()["entries"][0];
    assert_eq!((&entry["position"], &entry["origin_id"]), (&json!(10), &json!("ex-10")));
    assert!(entry["findings"].as_array().unwrap().iter().any(|finding| finding["field"] == "200$a"));
    assert_eq!(faults(koha.get("/api/v1/lots/1/entries?list=rejectde"), 422), ["invalid list"]);
}

#[test]
fn a_wrong_misspelt_or_contradictory_option_makes_no_lot() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let query = "rigths=free&apply=maybe&language=por&language=eng&object_type=scan";
    let reply = post(&koha, &format!("/api/v1/lots?{query}"), samples::EXAMPLE_LOT);
    assert_eq!(
        faults(reply, 422),
        ["invalid rigths", "invalid apply", "invalid language", "invalid object_type"]
    );
    assert_eq!(faults(post(&koha, "/api/v1/lots", ""), 422), ["invalid file"]);
    assert_eq!(koha.get("/api/v1/lots").json()["total"], 0);
}

#[test]
fn an_upload_past_the_limit_is_refused() {
    let site = Site::empty().with_setting("RNOD_MAX_UPLOAD_MIB", "1").with_entity("bex", "Exemplo").serving();
    let reply = post(&program(&site, "bex"), "/api/v1/lots", vec![b' '; (1 << 20) + 1]);
    assert_eq!(faults(reply.says("1 MiB"), 413), ["too-large file"]);
}

#[test]
fn a_lot_that_failed_or_was_cancelled_cannot_be_applied() {
    let site = Site::start();
    let koha = program(&site, "bex");
    let failed = finished(post(&koha, "/api/v1/lots?apply=yes", "%PDF-1.7\n"));
    assert_eq!(failed["state"], "failed");
    assert!(failed["error"].as_str().unwrap().contains("PDF"));
    finished(post(&koha, "/api/v1/lots", samples::EXAMPLE_LOT));
    assert_eq!(post(&koha, "/api/v1/lots/2/cancel", "").json()["state"], "cancelled");
    for number in [1, 2] {
        assert_eq!(faults(post(&koha, &format!("/api/v1/lots/{number}/apply"), ""), 409), ["refused -"]);
        assert_eq!(faults(koha.get(&format!("/api/v1/lots/{number}/entries")), 409), ["refused -"]);
    }
}

#[test]
fn another_entitys_lot_is_out_of_reach() {
    let site = two_entities();
    finished(post(&program(&site, "bex"), "/api/v1/lots", samples::EXAMPLE_LOT));
    let other = program(&site, "rib");
    assert_eq!(other.get("/api/v1/lots").json()["total"], 0);
    for reply in ["", "/entries"].map(|part| other.get(&format!("/api/v1/lots/1{part}"))) {
        assert_eq!(faults(reply, 403), ["forbidden -"]);
    }
    for action in ["apply", "cancel", "undo"] {
        assert_eq!(faults(post(&other, &format!("/api/v1/lots/1/{action}"), ""), 403), ["forbidden -"]);
    }
}
