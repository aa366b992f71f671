//! The protocol, on a registry that stands still.

use std::io::{Read, Write};
use std::net::TcpStream;

use sea_orm::{ConnectionTrait, Database, TransactionTrait};

use super::harvester::{LIST, Response, age_records, ask, get_record, harvest, numbers};
use super::{site_with_books, texts};
use crate::support::{Site, block_on, samples};

#[test]
fn an_empty_registry_identifies_itself_by_its_settings() {
    let site = Site::empty().with_setting("RNOD_BASE_URL", "https://rnod.example.org").serving();
    let identity = ask(&site, "verb=Identify").xml;
    assert_eq!(texts(&identity, "baseURL"), ["https://rnod.example.org/oai"]);
    assert_eq!(texts(&identity, "sampleIdentifier"), ["oai:rnod.example.org:1"]);
    assert_eq!(texts(&identity, "deletedRecord"), ["persistent"]);
    let formats = ask(&site, "verb=ListMetadataFormats").xml;
    assert_eq!(texts(&formats, "metadataPrefix"), ["oai_dc", "ese", "edm", "marcxchange", "marc21"]);
    assert_eq!(ask(&site, LIST).error.unwrap(), "noRecordsMatch");
}

#[test]
fn each_fault_has_its_code_by_get_and_by_post() {
    let site = site_with_books(1);
    for (arguments, code) in [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&%00%3C=1", "badArgument"),
        ("verb=GetRecord&metadataPrefix=ese", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=ese&set=bex&set=bex", "badArgument"),
        ("verb=ListRecords&metadataPrefix=ese&resumptionToken=x", "badArgument"),
        ("verb=ListRecords&metadataPrefix=ese&from=2001-01-01&until=2999-01-01T00:00:00Z", "badArgument"),
        ("verb=ListRecords&resumptionToken=%22%FF", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
        ("verb=ListIdentifiers&metadataPrefix=mods", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=ese&identifier=oai:rnod.invalid:2", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=%3Cnone%3E", "idDoesNotExist"),
        ("verb=ListRecords&metadataPrefix=ese&set=nobody", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=ese&set=type:scroll", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=ese&from=2999-01-01", "noRecordsMatch"),
    ] {
        let posted =
            site.visitor().post_bytes("/oai", "application/x-www-form-urlencoded", arguments).is(200);
        for response in [ask(&site, arguments), Response::read(posted.text())] {
            assert_eq!(response.error.as_deref(), Some(code), "{arguments}");
            let is_echoed = !["badVerb", "badArgument"].contains(&code);
            assert_eq!(response.xml.contains("<request verb="), is_echoed, "{arguments}");
        }
    }
}

#[test]
fn pages_count_the_list_survive_a_restart_and_end_with_an_empty_token() {
    let mut site = site_with_books(500);
    let first = ask(&site, LIST);
    assert_eq!(first.size_and_cursor, Some((500, 0)));
    site.restart();
    let last = first.next_page(&site).unwrap();
    assert_eq!((last.size_and_cursor, last.token.as_deref()), (Some((500, 250)), Some("")));
    assert_eq!(first.next_page(&site).unwrap().headers, last.headers, "a token can be used again");
    assert_eq!(numbers(&[first.headers, last.headers].concat()), Vec::from_iter(1..=500));
}

#[test]
fn until_and_from_include_their_own_day_or_second() {
    let site = site_with_books(1);
    age_records(&site);
    for dates in ["from=2001-09-09&until=2001-09-09", "from=2001-09-09T01:46:40Z&until=2001-09-09T01:46:40Z"]
    {
        assert_eq!(harvest(&site, dates), [1], "{dates}");
    }
    for dates in
        ["until=2001-09-08", "from=2001-09-10", "until=2001-09-09T01:46:39Z", "from=2001-09-09T01:46:41Z"]
    {
        assert!(harvest(&site, dates).is_empty(), "{dates}");
    }
}

#[test]
fn there_is_a_set_for_each_entity_and_each_type() {
    let site = site_with_books(2).with_entity("mapas", "Mapoteca");
    let map = samples::book("m1", "Carta", "").replace("00000nam", "00000nem");
    site.import("mapas", samples::collection([map]), &["--europeana"]);
    let sets = texts(&ask(&site, "verb=ListSets").xml, "setSpec");
    assert_eq!((&sets[..3], sets.len()), (&["bex", "mapas", "type"].map(String::from)[..], 12));
    assert_eq!(harvest(&site, "set=type"), [1, 2, 3]);
    assert_eq!(harvest(&site, "set=bex"), [1, 2]);
    assert_eq!(harvest(&site, "set=type:map"), [3]);
    assert_eq!(texts(&get_record(&site, 3, "edm").xml, "setSpec"), ["mapas", "type:map"]);
}

#[test]
fn a_record_that_never_went_is_never_mentioned() {
    let site = site_with_books(1);
    site.import("bex", samples::collection([samples::book("held", "Retido", "")]), &[]);
    site.import("bex", samples::collection([samples::deleted("held")]), &[]);
    assert_eq!(harvest(&site, ""), [1]);
    assert_eq!(get_record(&site, 2, "ese").error.unwrap(), "idDoesNotExist");
}

#[test]
fn harvesters_get_mapped_fields_only() {
    let site = Site::start();
    let staff_note = samples::field("999", &[('a', "nota interna")]);
    site.import("bex", samples::collection([samples::book("b1", "Livro", &staff_note)]), &["--europeana"]);
    let xml = get_record(&site, 1, "marcxchange").xml;
    assert!(xml.contains("Livro") && !xml.contains("nota interna"));
}

#[test]
fn one_odd_record_never_breaks_a_page() {
    let site = site_with_books(3);
    site.sql(
        r"UPDATE record SET document = replace(document, 'Livro 1', '\u0001 ]]> <&\uffff') WHERE number = 1",
    );
    site.sql("UPDATE record SET document = '{' WHERE number = 2");
    for prefix in ["oai_dc", "ese", "edm", "marcxchange", "marc21"] {
        let page = ask(&site, &format!("verb=ListRecords&metadataPrefix={prefix}"));
        let deleted: Vec<bool> = page.headers.iter().map(|header| header.is_deleted).collect();
        assert_eq!(deleted, [false, true, false], "{prefix}");
        assert_eq!(get_record(&site, 2, prefix).error, None);
    }
}

#[test]
fn the_size_of_a_list_follows_its_records_from_set_to_set() {
    let site = site_with_books(600);
    let maps = samples::books(260, "Carta").replace("00000nam", "00000nem");
    site.import("bex", maps, &[]);
    site.import(
        "bex",
        samples::collection([samples::deleted("b600"), samples::book("held", "Retido", "")]),
        &[],
    );
    site.sql("UPDATE record SET datestamp = 1000000000 WHERE number > 300");
    for (arguments, size) in
        [("", 600), ("set=bex", 600), ("set=type:map", 260), ("set=type:book", 340), ("from=2020-01-01", 300)]
    {
        assert_eq!(
            ask(&site, &format!("{LIST}&{arguments}")).size_and_cursor,
            Some((size, 0)),
            "{arguments}"
        );
    }
}

#[test]
fn the_root_of_each_format_names_its_schema() {
    let site = site_with_books(1);
    let formats = ask(&site, "verb=ListMetadataFormats").xml;
    for (prefix, schema) in texts(&formats, "metadataPrefix").iter().zip(texts(&formats, "schema")) {
        let xml = get_record(&site, 1, prefix).xml;
        let document = roxmltree::Document::parse(&xml).unwrap();
        let root =
            document.descendants().find(|node| node.has_tag_name("metadata")).unwrap().first_element_child();
        let location =
            root.unwrap().attribute(("http://www.w3.org/2001/XMLSchema-instance", "schemaLocation"));
        assert_eq!(location, Some(&*format!("{} {schema}", root.unwrap().tag_name().namespace().unwrap())));
    }
}

#[test]
fn a_harvester_is_answered_while_another_process_writes() {
    let site = Site::empty().with_setting("RNOD_BASE_URL", "https://rnod.example.org");
    let site = site.with_entity("bex", "Biblioteca").serving();
    site.import("bex", samples::books(1, "Livro"), &["--europeana"]);
    let writing = block_on(async {
        let transaction = Database::connect(site.sql_url()).await.unwrap().begin().await.unwrap();
        transaction.execute_unprepared("UPDATE counter SET sequence = sequence").await.unwrap();
        transaction
    });
    let began = jiff::Timestamp::now().strftime("%Y-%m-%dT%H:%M:%SZ").to_string();
    std::thread::sleep(std::time::Duration::from_secs(1));
    let page = ask(&site, LIST);
    assert_eq!(numbers(&page.headers), [1]);
    assert!(page.date <= began, "the next harvest must reach back to what is being written");
    block_on(writing.rollback()).unwrap();
}

#[test]
fn a_post_whose_body_stalls_is_timed_out() {
    let site = Site::start();
    let mut socket = TcpStream::connect(site.url().trim_start_matches("http://")).unwrap();
    write!(socket, "POST /oai HTTP/1.1\r\nHost: example.org\r\nContent-Length: 100\r\n\r\nverb=").unwrap();
    let mut answer = String::new();
    socket.read_to_string(&mut answer).unwrap();
    assert!(answer.starts_with("HTTP/1.1 408"), "{answer}");
}
