use super::{at_fault, edit, ese, fact, values};
use crate::support::{Client, Form, Site};

const IN_COPYRIGHT: &str = "http://www.europeana.eu/rights/rr-f/";
const PUBLIC_DOMAIN: &str = "http://creativecommons.org/publicdomain/mark/1.0/";
const PRESERVATION: [(&str, &str); 6] = [
    ("producer", "Taller"),
    ("capture_device", "Escàner zenital"),
    ("resolution", "300 ppp"),
    ("compression", "JPEG"),
    ("colour_depth", "24 bits"),
    ("change_history", "Derivat del TIFF"),
];

fn start() -> (Site, Client) {
    let site = Site::empty();
    site.run(&["entity", "add", "bex", "--name", "Biblioteca d'Exemple", "--profile", "mdc"]).succeeds();
    let site = site.serving();
    let client = site.cataloguer();
    client.get("/language?to=ca").is(303);
    (site, client)
}

fn complete(client: &Client) -> Form {
    let description = [
        ("title", "Cançoner"),
        ("dc_issued", "2010"),
        ("dc_created", "ca. 1484"),
        ("dc_format", "image/jpeg"),
        ("dc_source", "Publicació original: Barcelona, 1484"),
        ("dc_relation", "https://example.org/cataleg/1"),
        ("rights_statement", PUBLIC_DOMAIN),
        ("origin_url", "https://example.org/u?/llibres,7"),
        ("europeana", "yes"),
    ];
    let form = client.get("/records/new").form("/records/new");
    description.iter().chain(&PRESERVATION).fold(form, |form, (name, value)| form.set(name, value))
}

#[test]
fn the_form_has_the_manuals_fields_in_order_with_their_marks() {
    let (_site, client) = start();
    let page = client.get("/records/new");
    let labels = page.texts(":is(#group-description, #group-preservation) label");
    let labels: Vec<&str> = labels
        .iter()
        .map(|label| label.split(" dc").next().unwrap().split(" europeana:").next().unwrap())
        .collect();
    assert_eq!(
        labels.join(", "),
        "Títol*, Títol addicional, Autor, Descripció, Matèria, Editor*, Data de publicació*, Contribuïdors, \
         Data del document original*, Tipus de recurs*, Format*, Font*, Llengua*, Relació*, Cobertura, \
         Gestió dels drets*, Altres condicions d'ús, Gestió dels drets (Europeana)*, Repositori, Productor*, \
         Dispositiu de captura*, Resolució*, Compressió*, Definició*, Característiques físiques, Història de canvis*"
    );
    assert_eq!(page.attributes("#rights_statement option", "value")[1..3], [PUBLIC_DOMAIN, IN_COPYRIGHT]);
    assert_eq!(page.form("/records/new").value("repository"), Some("Memòria Digital de Catalunya"));
}

#[test]
fn every_mandatory_field_is_demanded() {
    let (_site, client) = start();
    let page = client.get("/records/new");
    let mandatory = page.attributes(":is(#group-description, #group-preservation) [required]", "id");
    let emptied = mandatory.iter().fold(complete(&client), |form, name| form.set(name, ""));
    assert_eq!((mandatory.len(), at_fault(&emptied.submit())), (17, mandatory));
}

#[test]
fn the_manuals_conventions_reach_the_ese_and_preservation_does_not() {
    let (_site, client) = start();
    let page = complete(&client)
        .set("author", "Llull, Ramon, 1232-1316;March, Ausiàs")
        .set("contributor", "Fontana, Guillem, trad. ; Gumiel, Diego de, impr.")
        .set("subject", "manuscrits catalans--Barcelona ; Cròniques")
        .set("language", "cat ; fra")
        .set("dc_type", "Imatge")
        .set("dc_format", "Imatge/jpeg")
        .set("rights_holder", "Biblioteca;Ateneu")
        .submit()
        .follow();
    let ese = ese(&page);
    for (element, value) in [
        ("dc:creator", "Llull, Ramon, 1232-1316"),
        ("dc:creator", "March, Ausiàs"),
        ("dc:contributor", "Gumiel, Diego de, impr."),
        ("dc:subject", "Manuscrits catalans -- Barcelona"),
        ("dc:subject", "Cròniques"),
        ("dc:language", "fre"),
        ("dc:format", "image/jpeg"),
        ("dcterms:created", "ca. 1484"),
        ("dc:source", "Memòria Digital de Catalunya"),
        ("europeana:type", "IMAGE"),
        ("europeana:rights", PUBLIC_DOMAIN),
    ] {
        assert!(ese.contains(&format!("<{element}>{value}</{element}>")), "{element} {value}: {ese}");
    }
    assert!(ese.contains("/cgi-bin/thumbnail.exe?CISOROOT=llibres") && !ese.contains("zenital"));
    assert_eq!(fact(&page, "Dispositiu de captura"), ["Escàner zenital"]);
    assert_eq!(
        fact(&page, "Gestió dels drets"),
        ["Còpia permesa amb finalitat d'estudi o recerca, citant la font \"Biblioteca ; Ateneu\". \
          Per a qualsevol altre ús cal demanar autorització."]
    );
    assert!(page.texts(".record-head .eyebrow")[0].ends_with("1484"));
    edit(&client, 1).submit().follow().says("No hi havia canvis");
}

#[test]
fn a_format_is_a_media_type_and_a_source_is_more_than_its_pattern() {
    let (_site, client) = start();
    let form = complete(&client).set("dc_format", "paper").set("dc_source", "Publicació original: ");
    assert_eq!(at_fault(&form.submit()), ["dc_format", "dc_source"]);
}

#[test]
fn works_in_copyright_are_free_to_access() {
    let (_site, client) = start();
    let form = complete(&client).set("rights_statement", IN_COPYRIGHT);
    assert_eq!(at_fault(&form.clone().set("rights", "paid").submit()), ["rights_statement"]);
    assert!(ese(&form.submit().follow()).contains(&format!("<europeana:rights>{IN_COPYRIGHT}<")));
    let reopened = edit(&client, 1);
    assert_eq!(
        [reopened.value("rights_statement"), reopened.value("rights")],
        [Some(IN_COPYRIGHT), Some("free")]
    );
}

#[test]
fn an_article_and_a_pattern_are_offered_but_never_imposed() {
    let (_site, client) = start();
    let form = complete(&client).set("title", "Los trovadors").set("dc_source", "M 2043");
    let pressed = |button: &str| form.clone().and("do", button).submit().is(200);
    pressed("refresh").says("Fes servir «Trovadors, Los»");
    assert_eq!(pressed("article title 0").form("/records/new").value("title"), Some("Trovadors, Los"));
    assert_eq!(
        pressed("manuscript dc_source 0").form("/records/new").value("dc_source"),
        Some("Document original: Biblioteca d'Exemple. M 2043")
    );
    assert_eq!(
        form.submit().follow().says("el manual prefereix «Trovadors, Los»").texts("h1"),
        ["Los trovadors"]
    );
}

#[test]
fn preservation_values_carry_over_to_the_next_record() {
    let (_site, client) = start();
    let next = complete(&client).and("do", "another").submit().follow().form("/records/new");
    for (name, value) in PRESERVATION.into_iter().chain([("title", ""), ("dc_created", "")]) {
        assert_eq!(next.value(name), Some(value));
    }
}

#[test]
fn a_harvested_record_is_mended_without_inventing_what_it_lacks() {
    let (site, client) = start();
    let record = "<dc xmlns:dc='http://purl.org/dc/elements/1.1/'><dc:title>Cartel</dc:title>\
        <dc:subject>guerra--cartells</dc:subject><dc:format>paper</dc:format><dc:date>1937</dc:date>\
        <dc:rights>Reservats</dc:rights><dc:identifier>https://example.org/7</dc:identifier></dc>";
    site.import("bex", record, &[]);
    let form = edit(&client, 1);
    assert_eq!(values(&form, "dc_date"), ["1937"]);
    form.submit().follow().says("No hi havia canvis");
    form.set("title", "Cartell").submit().is(303);
    assert_eq!(client.get("/records/1/history").texts("#version-2 tbody th"), ["Títol"]);
}

#[test]
fn an_intention_is_asked_nothing_about_its_scan_until_there_is_one() {
    let (_site, client) = start();
    let of_the_scan: Vec<&str> = ["dc_issued", "dc_format", "rights_statement", "origin_url"]
        .into_iter()
        .chain(PRESERVATION.map(|(name, _)| name))
        .collect();
    let intention = complete(&client).set("object_type", "intention");
    let intention = of_the_scan.iter().fold(intention, |form, name| form.set(name, ""));
    let page = intention.clone().and("do", "refresh").submit();
    assert!(page.texts("#group-preservation[open], #group-preservation [required]").is_empty());
    intention.submit().is(303);
    assert_eq!(at_fault(&edit(&client, 1).set("object_type", "digitised").submit()), of_the_scan);
}
