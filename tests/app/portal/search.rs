//! The public search page.

use super::*;

#[test]
fn the_one_box_and_the_advanced_form_find_records_however_they_are_spelt() {
    let site = stocked_site();
    let form = site.visitor().get("/search").form("/search");
    for (control, typed, number) in [
        ("q", "FARMÁCIA portuguesa", 1),
        ("q", "978-0-306-40615-7", 2),
        ("title", "coleção", 2),
        ("author", "ines sarmento", 1),
    ] {
        assert_eq!(numbers(&form.clone().set(control, typed).submit().is(200)), [number], "{typed}");
    }
    assert_eq!(numbers(&form.set("from", "1901").submit().is(200)), [0; 0]);
}

#[test]
fn filters_are_counted_added_and_removed_by_links_and_outlive_a_new_search() {
    let site = stocked_site();
    let page = site.visitor().get("/search?q=cartas&sort=title&view=thumbnails");
    assert_eq!(numbers(&page), [4, 3, 2]);
    assert_eq!(page.texts("#facet-entity li"), ["Biblioteca de Exemplo 2", "Arquivo do Vale 1"]);

    let narrowed = click(&page, "#facet-entity a");
    assert_eq!(narrowed.path, "/search?q=cartas&entity=bex&sort=title&view=thumbnails");
    assert_eq!(numbers(&narrowed), [3, 2]);
    assert_eq!(numbers(&narrowed.form("/search").set("q", "").submit()), [3, 2, 1]);
    assert_eq!(click(&narrowed, ".chips a").path, page.path);
}

#[test]
fn an_empty_result_offers_a_near_spelling_or_a_filter_to_drop() {
    let site = stocked_site();
    let visitor = site.visitor();
    assert_eq!(numbers(&click(&visitor.get("/search?q=sarmneto"), ".ways-on a")), [1]);
    assert_eq!(numbers(&click(&visitor.get("/search?q=sarmento&type=map"), ".ways-on a")), [1]);
}

#[test]
fn paging_reaches_the_end_and_a_page_beyond_it_leads_back() {
    let site = stocked_site();
    let first = site.visitor().get("/search?per_page=3");
    assert_eq!(numbers(&click(&first, "[rel=next]")), [1]);
    assert_eq!(numbers(&click(&site.visitor().get("/search?page=4000000000"), ".empty a")), [4, 3, 2, 1]);
}

#[test]
fn no_query_is_an_error_and_typed_text_stays_text() {
    let site = stocked_site();
    let visitor = site.visitor();
    for query in
        ["q=%22", "q=a:(b%20AND", "q=%00%FF%", "q=*", "q=-", "page=-1&sort=x&from=ontem&to=99999", "=&&"]
    {
        visitor.get(&format!("/search?{query}")).is(200);
    }
    let page =
        visitor.get("/search?q=%22%3E%3Cb%3Ecartas&type=%3Cb%3E&type=book").says("Colecção de <b>cartas</b>");
    assert!(page.texts("b").is_empty());
    visitor.get(&format!("/search?q={}", "a".repeat(1001))).is(200).says("1\u{a0}000 caracteres");
}

#[test]
fn the_public_cannot_filter_by_what_only_partners_see() {
    let site = stocked_site();
    assert_eq!(numbers(&site.visitor().get("/search?lot=1&status=going")), [4, 3, 2, 1]);
}

#[test]
fn authors_subjects_and_reuse_are_facets_on_the_page_and_in_the_api() {
    let site = stocked_site();
    let more =
        field("700", &[('a', "Sarmento"), ('b', "Inês")]) + &field("606", &[('a', "Moinhos & azenhas")]);
    let statement = "http://creativecommons.org/publicdomain/mark/1.0/";
    site.import("bex", collection([book("5", "Postal", &more)]), &["--rights-statement", statement]);
    let page = listing(&site.visitor().in_english(), "/search", &[5, 4, 3, 2, 1]);
    assert_eq!(page.texts("#facet-author_heading li"), ["Sarmento, Inês 2"]);
    assert_eq!(
        page.texts("#facet-reuse li"),
        ["Yes, freely 1", "Only with permission 1", "Not stated: ask the entity 2"]
    );
    let by_author = click(&page, "#facet-author_heading a");
    assert_eq!(numbers(&by_author), [5, 1]);
    assert_eq!(numbers(&click(&by_author, "#facet-subject_heading a")), [5]);

    let answer = site.visitor().get("/api/v1/records?q=os+postais&reuse=open").is(200).json();
    assert_eq!(
        answer["facets"]["subject_heading"],
        serde_json::json!([{"value": "Moinhos & azenhas", "count": 1}])
    );
    site.visitor().get("/api/v1/records?reuse=perhaps").is(422);
}

#[test]
fn a_range_says_which_of_its_records_are_dated_only_in_part() {
    let site = stocked_site();
    site.import("bex", collection([book("5", "Postal", "").replace("d1900", "d19  ")]), &[]);
    let page = listing(&site.visitor().in_english(), "/search?from=1900&to=1909", &[4, 3, 2, 1, 5]);
    let sure = click(&page.says("The last record has a year known only in part"), "#unsure-years a");
    assert_eq!(numbers(&sure), [4, 3, 2, 1]);
    assert_eq!(numbers(&click(&sure, "#unsure-years a")), [4, 3, 2, 1, 5]);
}
