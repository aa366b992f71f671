use proptest::prelude::*;

use super::*;
use crate::charset::Decoder;
use crate::marc::testing::{any_record, damaged, read, seeded, shown};
use crate::marc::{Syntax, marcxml};
use crate::stream::{Damage, MAX_RECORD_BYTES, Repair};

fn titled(title: &str) -> String {
    format!(
        r#"<record><datafield tag="200" ind1="1"><subfield code="a">{title}</subfield></datafield></record>"#
    )
}

fn title(text: &str) -> Result<String, Damage> {
    Ok(format!("200 1#$a{text}"))
}

fn documents(xml: &str) -> Vec<Document> {
    Scanner::new(xml.as_bytes(), &["record"])
        .map(|chunk| parse(&chunk.unwrap(), &Decoder::default()).unwrap())
        .collect()
}

#[test]
fn records_are_found_in_joined_responses_amid_junk() {
    let response = |title| {
        let header = "<header><identifier>oai:x:1</identifier></header>";
        format!(
            "<?xml version='1.0'?><OAI-PMH><!-- <record> --><record>{header}<metadata>{}</metadata></record></OAI-PMH>",
            titled(title)
        )
    };
    let file =
        format!("HTTP/1.1 200 OK\r\n\r\n{}<br>Warning: 1 < 2\n{}\x1a", response("Um"), response("Dois"));
    assert_eq!(shown(file.as_bytes()), [title("Um"), title("Dois")]);
}

#[test]
fn a_record_keeps_the_namespaces_that_it_inherits() {
    let found = documents(
        r#"<a xmlns="urn:a" xmlns:m="urn:m"><m:record xml:lang="pt"><b/><m:c xmlns:m="urn:n"/></m:record></a>"#,
    );
    let root = &found[0].root;
    let namespaces: Vec<_> = [root].into_iter().chain(root.children()).map(Element::namespace).collect();
    assert_eq!(namespaces, [Some("urn:m"), Some("urn:a"), Some("urn:n")]);
    assert_eq!((root.name(), root.attribute("lang")), ("record", Some("pt")));
}

#[test]
fn a_deleted_header_is_known() {
    let found =
        documents(r#"<record><header status="deleted"><identifier> oai:x:1 </identifier></header></record>"#);
    assert_eq!(Header::of(&found[0].root), Some(Header { identifier: "oai:x:1".into(), deleted: true }));
}

#[test]
fn each_record_has_its_own_encoding_whatever_is_declared() {
    let latin = encoding_rs::WINDOWS_1252.encode(&titled("Educação")).0.into_owned();
    let file =
        [b"<?xml version='1.0' encoding='US-ASCII'?><c>", &latin[..], titled("Educação").as_bytes(), b"</c>"]
            .concat();
    assert_eq!(shown(&file), [title("Educação"), title("Educação")]);
}

#[test]
fn entities_of_a_doctype_are_never_expanded() {
    let doctype = r#"<!DOCTYPE c [<!-- it's --><!ENTITY x "<record>]>"><!ENTITY y SYSTEM "notes.txt">]>"#;
    let found = documents(&format!("{doctype}<c>{}</c>", titled("&x;&y;")));
    assert_eq!(found.len(), 1);
    assert_eq!(
        (found[0].root.text().as_str(), found[0].repairs.iter().next()),
        ("&x;&y;", Some(Repair::UnknownEntity))
    );
}

#[test]
fn bare_ampersands_and_forbidden_characters_are_forgiven() {
    let file = titled("A & B&#27;\x01 ?x=1&y=2 &#195;&#169; <![CDATA[</record>]]>&lt;");
    assert_eq!(shown(file.as_bytes()), [title("A & B ?x=1&y=2 é </record><")]);
}

#[test]
fn a_broken_record_spoils_no_other() {
    let unclosed = titled("Um").replace("</datafield></record>", "");
    let deep = titled(&format!("{}{}", "<i>".repeat(70), "</i>".repeat(70)));
    let file =
        [unclosed, titled("<O >poeta"), deep, titled(&"x".repeat(MAX_RECORD_BYTES)), titled("Fim")].concat();
    let records = shown(format!("<collection>{file}</collection>").as_bytes());
    assert!(
        matches!(
            &records[..],
            [Err(Damage::CutShort), Err(Damage::Xml(_)), Err(Damage::TooDeep), Err(Damage::TooLarge), Ok(_)]
        ),
        "{records:?}"
    );
}

#[test]
fn a_document_that_stops_between_records_is_noticed() {
    for (end, stopped_early) in [("</collection>", false), ("", true), ("<rec", true)] {
        let file = format!("<collection>{}{end}", titled("Um"));
        let mut scanner = Scanner::new(file.as_bytes(), &["record"]);
        assert_eq!((scanner.by_ref().count(), scanner.stopped_early()), (1, stopped_early));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn writing_then_reading_is_lossless(record in any_record()) {
        let mut file = marcxml::COLLECTION_START.to_owned();
        marcxml::write(&record, &mut file);
        file += marcxml::COLLECTION_END;
        prop_assert!(roxmltree::Document::parse(&file).is_ok());
        let back = read(Syntax::Xml, file.as_bytes()).remove(0).unwrap().record;
        prop_assert_eq!((back.to_string(), back.leader()), (record.to_string(), record.leader()));
    }

    #[test]
    fn damage_never_reaches_the_record_before(broken in damaged(titled("Dois &amp; três").into())) {
        let file = [b"<c>", titled("Um").as_bytes(), &broken, b"</c>"].concat();
        prop_assert_eq!(&shown(&file)[0], &title("Um"));
    }
}
