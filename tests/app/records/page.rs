use std::collections::BTreeSet;

use super::{book, ese, fact};
use crate::support::{Reply, Site, eventually};

#[test]
fn the_page_shows_the_record_its_links_and_its_ese() {
    let site = Site::start();
    let form = book(&site.cataloguer(), "Obra")
        .set("copy_url", "https://example.org/obra.pdf")
        .set("europeana", "yes");
    form.set("author", "Silva, Ana, 1850-1920").set("author_relator", "730").submit().is(303);

    let page = site.visitor().get("/records/1").says("Vai para a Europeana").says("No preview RNOD");
    assert_eq!(page.texts(".record-head .button"), ["Ver na origem", "Cópia digital"]);
    assert_eq!(
        page.attributes(".record-head .button", "href"),
        ["https://example.org/obra", "https://example.org/obra.pdf"]
    );
    assert_eq!(page.attributes(".record-head img", "alt"), ["Sem miniatura"]);
    assert_eq!(fact(&page, "Autores"), ["Silva, Ana, 1850-1920 (Tradutor)"]);
    assert!(ese(&page).contains("<dc:title>Obra</dc:title>"));
    assert!(page.texts("main form").is_empty());
    let files = page.attributes(".record-files a", "href");
    assert_eq!(files, ["ese", "edm", "unimarc", "marc21"].map(|name| format!("/records/1/{name}.xml")));
}

#[test]
fn the_catalogue_link_stands_in_for_the_origin() {
    let site = Site::start();
    let form =
        book(&site.cataloguer(), "Obra").set("origin_url", "").set("catalogue_url", "https://example.org/c");
    let page = form.submit().follow();
    assert_eq!(page.texts(".record-head a[href='https://example.org/c']"), ["Ver na origem"]);
}

#[test]
fn authors_and_subjects_link_to_searches_that_find_the_record() {
    let site = Site::start();
    book(&site.cataloguer(), "Obra")
        .set("author", "D'Ávila, \"Zé\"")
        .set("subject", "Vinho & pão -- Douro")
        .submit()
        .is(303);
    let searches = site.visitor().get("/records/1").attributes(".record-facts a[href^='/search']", "href");
    assert_eq!(searches.len(), 2);
    for search in searches {
        eventually("the record is found", || site.visitor().get(&search).texts("a[href='/records/1']").pop());
    }
}

#[test]
fn a_held_back_record_gives_its_staff_every_reason() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").set("object_type", "intention").submit().is(303);
    let public = site.visitor().in_english().get("/records/1").says("Does not go to Europeana");
    assert_eq!(ese(&public), "");
    let page = client.in_english().get("/records/1");
    assert_eq!(
        page.texts(".record-holds li"),
        ["It is an intention to digitise", "“Export to Europeana” is No"]
    );
}

#[test]
fn only_its_owners_see_the_links_of_an_internal_record() {
    let site = Site::start().with_entity("outra", "Outra");
    let links =
        ["origin_url", "catalogue_url", "copy_url", "thumbnail_url", "manifest_url", "image_service_url"];
    let form = book(&site.cataloguer(), "Obra").set("rights", "internal").set("europeana", "yes");
    let form = links
        .iter()
        .fold(form, |form, name| form.set(name, &format!("https://intranet.example.org/{name}.jpg")));
    assert!(form.submit().follow().text().contains("intranet"));
    for outsider in [site.visitor(), site.member("manager", "outra")] {
        assert!(!outsider.get("/records/1").is(200).says("Obra").text().contains("intranet"));
    }
}

#[test]
fn a_suspended_entitys_record_exists_only_for_administrators() {
    let site = Site::start();
    book(&site.cataloguer(), "Obra").submit().is(303);
    site.sql("UPDATE entity SET status = 'suspended'");
    site.visitor().get("/records/1").is(404);
    site.admin().in_english().get("/records/1").says("The entity is not approved");
}

#[test]
fn typed_markup_stays_text_in_the_page_and_its_schema_org_data() {
    let site = Site::start();
    let title = "</script><em>Obra</em> & \"mais\"";
    let page = book(&site.cataloguer(), title).set("author", "Silva, Ana").submit().follow();
    assert_eq!(page.texts("h1"), [title]);
    assert!(page.texts("em").is_empty());
    let data: serde_json::Value =
        serde_json::from_str(&page.texts("script[type='application/ld+json']")[0]).unwrap();
    assert_eq!([&data["@type"], &data["name"], &data["datePublished"]], ["Book", title, "1900"]);
    assert_eq!(data["author"][0]["name"], "Silva, Ana");
}

#[test]
fn the_staffs_own_fields_are_not_on_the_public_page() {
    let site = Site::start();
    let own = book(&site.cataloguer(), "Obra").set("master_copy", "yes").submit().follow();
    let public = site.visitor().get("/records/1").words();
    for label in ["Cópia Master", "Exportar Europeana"] {
        assert!(fact(&own, label).len() == 1 && !public.contains(label), "{label}");
    }
}

#[test]
fn the_description_is_in_isbds_order_and_links_to_the_manifest() {
    let in_order = [
        ("Título", "title"),
        ("Edição", "edition"),
        ("Escala, numeração", "numbering"),
        ("Lugar", "place"),
        ("Editor", "publisher"),
        ("Extensão", "extent"),
        ("Coleção", "series"),
        ("Notas", "note"),
        ("ISBN", "isbn"),
    ];
    let site = Site::start();
    let form = book(&site.cataloguer(), "Obra").set("manifest_url", "https://example.org/manifest");
    let page = in_order.iter().fold(form, |form, (_, name)| form.set(name, "x")).submit().follow();
    let mut labels = page.texts(".record-facts dt");
    labels.retain(|label| in_order.iter().any(|(own, _)| own == label));
    assert_eq!(labels, in_order.map(|(label, _)| label));
    assert_eq!(page.texts(".record-head a[href='https://example.org/manifest']"), ["Manifesto IIIF"]);
}

#[test]
fn a_part_and_its_parent_link_to_each_other_within_their_entity() {
    let site = Site::start().with_entity("outra", "Outra");
    let sheet = |rows: &[&str]| {
        let rows: String = rows.iter().map(|row| format!("{row},https://example.org/obra\n")).collect();
        format!("origin_id,title,part_of,series,origin_url\n{rows}")
    };
    let own = [
        "b1,Obras,,",
        "b2,Teatro,Obras ; Vol. 10 [#b1],Clássicos ; 4",
        "b3,Lírica,Obras ; Vol. 2 [#b1],Clássicos",
    ];
    site.import("bex", sheet(&own), &[]);
    site.import("outra", sheet(&["c2,Cartas,Obras [#b1],Clássicos modernos"]), &[]);
    let visitor = site.visitor();
    let parent = eventually("the parts are listed", || {
        Some(visitor.get("/records/1")).filter(|page| page.texts(".record-parts li").len() == 2)
    });
    assert_eq!(parent.texts(".record-parts li"), ["Lírica (Vol. 2)", "Teatro (Vol. 10)"]);
    let part = visitor.get("/records/2");
    assert_eq!(part.texts(".record-facts a[href='/records/1']"), ["Obras ; Vol. 10"]);
    assert!(visitor.get("/records/4").texts("main a[href='/records/1']").is_empty());

    let found = |page: &Reply, link: &str| -> BTreeSet<String> {
        let search = page.attributes(link, "href").concat();
        visitor.get(&search).attributes("main a[href^='/records/']", "href").into_iter().collect()
    };
    let members = BTreeSet::from(["/records/2", "/records/3"].map(String::from));
    assert_eq!(found(&parent, ".record-parts p a"), members);
    assert_eq!(found(&part, ".record-facts a[href*='series=']"), members);
}
