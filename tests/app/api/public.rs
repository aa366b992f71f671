//! Search, records and entities, without a token.

use serde_json::{Value, json};

use super::{faults, program, sheet, suspend, two_entities, wait_for_search};
use crate::support::{Site, samples};

fn values(list: &Value, field: &str) -> Vec<Value> {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn a_search_gives_its_total_records_and_facets() {
    let site = two_entities();
    site.import("bex", sheet(&["b1,Colecção de mapas,Seixas,1901,,,free", "b2,Poesias,Teles,1950"]), &[]);
    site.import("rib", sheet(&["r1,Coleção de contos,Vaz,1990,,intention"]), &[]);
    wait_for_search(&site, 3);

    let found = site.visitor().get("/api/v1/records?q=colecao&sort=year").is(200).json();
    assert_eq!((&found["total"], values(&found["records"], "number")), (&json!(2), vec![json!(1), json!(3)]));
    assert_eq!(
        found["facets"]["entity"],
        json!([{"value": "bex", "count": 1}, {"value": "rib", "count": 1}])
    );
    for filter in ["entity=rib", "object_type=intention", "from=1951", "author=vaz"] {
        let found = site.visitor().get(&format!("/api/v1/records?{filter}")).json();
        assert_eq!(values(&found["records"], "number"), [3], "{filter}");
    }
}

#[test]
fn following_next_reaches_every_record_once_and_ends() {
    let site = Site::start();
    site.import("bex", samples::books(250, "Anais"), &[]);
    wait_for_search(&site, 250);
    let (mut next, mut numbers) = (json!("/api/v1/records?q=anais&sort=oldest&per_page=500"), Vec::new());
    while let Some(address) = next.as_str() {
        let page = site.visitor().get(address).is(200).json();
        assert_eq!(page["per_page"], 100);
        numbers.extend(values(&page["records"], "number"));
        next = page["next"].clone();
    }
    assert_eq!(numbers, Vec::from_iter(1..=250));
    let beyond = site.visitor().get("/api/v1/records?page=4294967295").is(200).json();
    assert_eq!(
        (&beyond["total"], &beyond["records"], &beyond["next"]),
        (&json!(250), &json!([]), &Value::Null)
    );
}

#[test]
fn no_text_is_an_error_and_what_was_ignored_is_said() {
    let site = Site::start();
    for text in ["%22", "a%00b", "%FF", "title:(*+OR"] {
        assert_eq!(site.visitor().get(&format!("/api/v1/records?q={text}")).is(200).json()["total"], 0);
    }
    let found = site.visitor().get(&format!("/api/v1/records?limit=5&q={}", "a".repeat(1001))).is(200).json();
    assert!(found["warnings"][0].as_str().unwrap().contains("limit"));
    assert!(found["warnings"][1].as_str().unwrap().contains("1,000"));
}

#[test]
fn a_record_keeps_the_names_that_programs_rely_on() {
    let site = Site::start();
    let author = samples::field("700", &[('a', "Seixas"), ('b', "Amélia"), ('f', "1860-1921")]);
    site.import("bex", samples::collection([samples::book("b1", "Poesias", &author)]), &["--europeana"]);
    let mut record = site.visitor().get("/api/v1/records/1").is(200).json();
    assert!(record["changed_at"].take().as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
    assert_eq!(record["url"].take(), format!("{}/records/1", site.url()));
    assert_holds(&record, &serde_json::from_str(include_str!("record.json")).unwrap());
}

/// An answer may gain members, but keeps each of those that were promised.
fn assert_holds(answer: &Value, promised: &Value) {
    match (answer, promised) {
        (Value::Object(answer), Value::Object(promised)) => {
            promised.iter().for_each(|(name, value)| assert_holds(answer.get(name).expect(name), value));
        }
        (Value::Array(answer), Value::Array(promised)) if answer.len() == promised.len() => {
            answer.iter().zip(promised).for_each(|(answer, promised)| assert_holds(answer, promised));
        }
        _ => assert_eq!(answer, promised),
    }
}

#[test]
fn internal_links_reach_only_the_owners_token() {
    let site = two_entities();
    site.import("bex", sheet(&["b1,Diário,Seixas,1901,,,internal"]), &[]);
    wait_for_search(&site, 1);
    for client in [site.visitor(), site.cataloguer(), program(&site, "rib")] {
        for path in ["/api/v1/records/1", "/api/v1/records?q=diario"] {
            assert!(!client.get(path).says("Diário").text().contains("objeto/b1"));
        }
    }
    program(&site, "bex").get("/api/v1/records/1").says("https://example.org/objeto/b1");
}

#[test]
fn a_withdrawn_record_is_gone_and_a_suspended_entity_is_nowhere() {
    let site = two_entities();
    site.import("bex", samples::books(2, "Anais"), &[]);
    site.import("rib", samples::books(1, "Anais"), &[]);
    site.import("bex", samples::collection([samples::deleted("b1")]), &[]);
    suspend(&site, "rib");
    wait_for_search(&site, 1);

    let visitor = site.visitor();
    assert_eq!(faults(visitor.get("/api/v1/records/1"), 410), ["gone -"]);
    assert_eq!(faults(visitor.get("/api/v1/records/3"), 404), ["not-found -"]);
    assert_eq!(faults(visitor.get("/api/v1/entities/rib"), 404), ["not-found -"]);
    assert!(!visitor.get("/api/v1/records").text().contains("\"rib\""));
    let entities = visitor.get("/api/v1/entities").is(200).json();
    assert_eq!(entities["entities"], json!([visitor.get("/api/v1/entities/bex").json()]));
    assert_eq!((&entities["total"], &entities["entities"][0]["records"]), (&json!(1), &json!(1)));
}

#[test]
fn every_operation_of_the_openapi_document_answers_as_it_says() {
    let site = Site::start();
    site.import("bex", samples::books(1, "Anais"), &[]);
    let reply = site.visitor().get("/api/v1/openapi.json").is(200);
    let document = reply.json();
    for reference in reply.text().split("\"$ref\":\"#").skip(1) {
        let pointer = reference.split('"').next().unwrap();
        assert!(document.pointer(pointer).is_some(), "{pointer} is not defined");
    }
    let mut operations = 0;
    for (pattern, methods) in document["paths"].as_object().unwrap() {
        for (method, operation) in methods.as_object().unwrap() {
            let path = pattern.replace("{number}", "1").replace("{code}", "bex");
            let reply = site.visitor().send(method.to_uppercase().parse().unwrap(), &path, None).unwrap();
            let reply = reply.is(if operation["security"].is_null() { 200 } else { 401 });
            assert!(operation["responses"][reply.status.to_string()].is_object(), "{method} {pattern}");
            operations += 1;
        }
    }
    assert_eq!(operations, 12);
}
