//! What the record form's script is told.

use std::net::TcpListener;

use super::*;

fn suggested(client: &Client, query: &str) -> Vec<String> {
    let answer = client.get(&format!("/suggestions?{query}")).is(200).json();
    answer["offers"]
        .as_array()
        .unwrap()
        .iter()
        .map(|offer| offer["text"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn nothing_is_suggested_from_a_record_that_the_public_cannot_find() {
    let site = Site::start().with_entity("arq", "Arquivo do Vale");
    let printed_in = |id, place| book(id, "Obra", &field("210", &[('a', place)]));
    site.import("arq", collection([printed_in("1", "Vila Nova"), printed_in("2", "Vila Retirada")]), &[]);
    site.import("arq", collection([crate::support::samples::deleted("2")]), &[]);
    site.import("bex", collection([printed_in("3", "Vila Velha")]), &[]);
    listing(&site.visitor(), "/search", &[3, 1]);
    let cataloguer = site.cataloguer();
    assert_eq!(suggested(&cataloguer, "of=place&q=vila"), ["Vila Velha", "Vila Nova"]);
    assert_eq!(suggested(&cataloguer, "of=subject&q=vila"), [""; 0]);
    site.sql("UPDATE entity SET status = 'suspended' WHERE code = 'arq'");
    assert_eq!(suggested(&cataloguer, "of=place&q=vila"), ["Vila Velha"]);
}

#[test]
fn an_authority_file_is_behind_the_address_guard() {
    let site = Site::start();
    let service = TcpListener::bind("127.0.0.1:0").unwrap();
    service.set_nonblocking(true).unwrap();
    let form =
        site.admin().in_english().get("/admin/authorities").form("/admin/authorities").set("viaf", "yes");
    form.clone().set("viaf_address", "not an address").submit().is(422).says("Type a whole address");
    form.set("viaf_address", &format!("http://{}/", service.local_addr().unwrap())).submit().is(303);

    let answer = site.cataloguer().in_english().get("/suggestions/authority?of=viaf&q=seixas").is(200).json();
    assert_eq!(answer["notice"], "VIAF did not answer.");
    assert!(service.accept().is_err());
    assert!(site.log().contains("RNOD_ALLOW_HOSTS"));
}
