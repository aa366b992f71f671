use std::collections::BTreeSet;

use super::{at_fault, book, edit, ese, fact, values};
use crate::support::{Form, Site};

const AUTHOR_ROW: [&str; 5] = ["author", "author_dates", "author_kind", "author_role", "author_relator"];

#[test]
fn a_new_form_shows_the_defaults_and_its_first_button_saves() {
    let site = Site::start();
    let page = site.cataloguer().get("/records/new").says("No preview RNOD").says("RNOD - Portugal");
    let chosen = |name: &str| page.texts(&format!("#{name} option[selected]")).concat();
    assert_eq!(
        ["resource_type", "level", "rights", "object_type"].map(chosen),
        ["Livro", "Objetos individuais", "Não definido", "Digitalizado"]
    );
    assert!(page.texts("[type=checkbox][checked]").is_empty());
    assert_eq!(page.attributes("#language option", "value")[1..4], ["por", "und", "zxx"]);
    assert_eq!(page.attributes("#country option", "value")[1], "PT");
    assert_eq!(page.texts("label[for=title] .tag"), ["200$a"]);
    assert_eq!(page.texts(".record-form button")[0], "Guardar");
}

#[test]
fn a_new_form_starts_from_its_entitys_defaults() {
    let site = Site::start();
    site.sql(r#"UPDATE entity SET defaults = '{"rights": "restricted", "europeana": true}'"#);
    let form = book(&site.cataloguer(), "Obra");
    assert_eq!([form.value("rights"), form.value("europeana")], [Some("restricted"), Some("yes")]);
    let page = form.without("europeana").submit().follow();
    assert_eq!(
        [fact(&page, "Direitos de acesso"), fact(&page, "Exportar Europeana")],
        [["Condicionado"], ["Não"]]
    );
}

#[test]
fn every_field_is_saved_and_comes_back_on_the_form() {
    #[rustfmt::skip]
    let typed = [
        ("origin_id", "a-1"), ("resource_type", "score"), ("level", "collection"), ("language", "lat"),
        ("country", "ES"), ("isbn", "0-306-40615-2"), ("issn", "2434-561X"), ("ismn", "M-2306-7118-7"),
        ("title", "Missa"), ("subtitle", "a quatro vozes"), ("variant_title", "Misa"),
        ("first_responsibility", "por Duarte Lobo"), ("other_responsibility", "rev. por outrem"),
        ("place", "Évora"), ("publisher", "Oficina"), ("printed_date", "[ca. 1620]"), ("year", "162X"),
        ("extent", "40 p."), ("physical_details", "il."), ("dimensions", "30 cm"), ("note", "Uma\nnota"),
        ("summary", "Resumo"), ("udc", "783"), ("subject", "Missas -- Partituras"), ("cataloguing_language", "eng"),
        ("author", "Lobo, Duarte"), ("author_dates", "1565?-1646"), ("author_kind", "person"),
        ("author_role", "secondary"), ("author_relator", "230"), ("origin_url", "https://example.org/ver"),
        ("catalogue_url", "https://example.org/catalogo"), ("copy_url", "https://example.org/ficheiro?id=1"),
        ("copy_type", "image/tiff"), ("thumbnail_url", "https://example.org/m.jpg"), ("rights", "paid"),
        ("holding_library", "Reservados"), ("holding", "M 1"), ("europeana", "yes"), ("master_copy", "yes"),
        ("rights_statement", "http://creativecommons.org/licenses/by/4.0/"), ("object_type", "born-digital"),
        ("edition", "2.ª ed."), ("numbering", "N.º 1"), ("printer", "Tip. Nova"), ("end_year", "1639"),
        ("series", "Polifonia ; sacra"), ("series_number", "3"), ("part_of", "Obras"), ("part_of_number", "Vol. 2"),
        ("part_of_origin_id", "a-0"), ("contents", "Kyrie ; Gloria"), ("provenance", "Sé de Évora"),
        ("author_authority_id", "77"), ("author_authority_url", "https://example.org/autoridade/77"),
        ("manifest_url", "https://example.org/manifest.json"), ("image_service_url", "https://example.org/iiif/1"),
    ];
    let site = Site::start();
    let client = site.cataloguer();
    let form = typed.iter().fold(book(&client, ""), |form, (name, value)| form.set(name, value));
    assert_eq!(form.submit().is(303).header("location"), "/records/1");
    let reopened = edit(&client, 1);
    let mut shown: Vec<_> =
        reopened.controls.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    shown.retain(|(name, _)| !["csrf_token", "version"].contains(name));
    assert_eq!(BTreeSet::from_iter(shown), BTreeSet::from(typed));
}

#[test]
fn every_problem_is_given_at_once_and_nothing_typed_is_lost() {
    let site = Site::start();
    let form = book(&site.cataloguer(), " ")
        .set("language", "")
        .set("year", "1898-1900")
        .set("subtitle", "<b>\"fica\"</b>")
        .and("subject", "Segundo")
        .set("author_dates", "1800-1850")
        .set("origin_url", "ftp://example.org")
        .set("copy_url", "https://example.org/obra.html")
        .set("thumbnail_url", "miniatura.jpg")
        .set("rights", "grátis")
        .set("europeana", "yes");
    let refused = form.submit();
    assert_eq!(
        at_fault(&refused),
        ["title", "author", "year", "language", "origin_url", "copy_url", "rights", "thumbnail_url"]
    );
    let again = refused.form("/records/new");
    for name in ["subtitle", "subject", "year", "author_dates", "origin_url", "europeana", "submission"] {
        assert_eq!(values(&again, name), values(&form, name), "{name}");
    }
    site.visitor().get("/records/1").is(404);
}

#[test]
fn any_one_link_will_do_and_an_intention_needs_none() {
    let site = Site::start();
    let unlinked = book(&site.cataloguer(), "Obra").set("origin_url", "");
    assert_eq!(at_fault(&unlinked.submit()), ["origin_url"]);
    for (name, value) in [
        ("catalogue_url", "https://example.org/catalogo"),
        ("copy_url", "https://example.org/obra.pdf"),
        ("object_type", "intention"),
    ] {
        unlinked.clone().set(name, value).submit().is(303);
    }
}

#[test]
fn year_and_language_are_demanded_but_may_be_unknown() {
    let site = Site::start();
    let form = book(&site.cataloguer().in_english(), "Obra").set("year", "").set("language", "");
    assert_eq!(at_fault(&form.submit()), ["year", "language"]);
    let page = form.set("year_unknown", "yes").set("language", "und").submit().follow();
    assert!(fact(&page, "Year").is_empty());
    assert!(ese(&page).contains("<dc:language>und</dc:language>"));
}

#[test]
fn a_wrong_check_digit_warns_but_saves() {
    let site = Site::start();
    let form = book(&site.cataloguer().in_english(), "Obra").set("isbn", "0-306-40615-3");
    let page = form.submit().follow().says("The check digit of 0-306-40615-3 is wrong");
    assert_eq!(fact(&page, "ISBN"), ["0-306-40615-3"]);
    assert!(site.visitor().get("/records/1").texts(".notice.warn").is_empty());
}

#[test]
fn the_copys_media_type_follows_its_extension_unless_it_is_given() {
    let site = Site::start();
    let client = site.cataloguer();
    book(&client, "Obra").set("copy_url", "https://example.org/a.pdf").submit().is(303);
    assert_eq!(edit(&client, 1).value("copy_type"), Some("application/pdf"));
    edit(&client, 1).set("copy_url", "https://example.org/a.jpg").submit().is(303);
    assert_eq!(edit(&client, 1).value("copy_type"), Some("image/jpeg"));
    assert_eq!(at_fault(&edit(&client, 1).set("copy_type", "imagem").submit()), ["copy_type"]);
    assert_eq!(at_fault(&edit(&client, 1).set("copy_type", "text/html").submit()), ["copy_url"]);
}

#[test]
fn a_mended_link_is_reported() {
    let site = Site::start();
    let form = book(&site.cataloguer().in_english(), "Obra").set("origin_url", "www.example.org/a b");
    form.submit().follow().says("Record saved. The link was mended to http://www.example.org/a%20b");
}

#[test]
fn rows_are_added_and_removed_by_round_trips_that_save_nothing() {
    let site = Site::start();
    let form = book(&site.cataloguer(), "Obra").set("author", "Primeiro").set("author_role", "secondary");
    let longer = form.and("do", "add author").submit().is(200);
    assert_eq!(longer.attributes("[autofocus]", "id"), ["author-2"]);
    let longer = longer.form("/records/new");
    assert_eq!(
        [values(&longer, "author"), values(&longer, "author_role")],
        [["Primeiro", ""], ["secondary", ""]]
    );
    let shorter = longer.and("do", "remove author 0").submit().is(200).form("/records/new");
    assert_eq!([values(&shorter, "author_role"), values(&shorter, "title")], [[""], ["Obra"]]);
    shorter.and("do", "remove author 7").submit().is(200);
    site.visitor().get("/records/1").is(404);
}

#[test]
fn a_double_submit_makes_one_record_but_another_work_on_the_same_form_is_new() {
    let site = Site::start();
    let form = book(&site.cataloguer(), "Obra").set("origin_id", "a-1");
    let addresses = std::thread::scope(|scope| {
        [(); 4]
            .map(|()| scope.spawn(|| form.submit().is(303).header("location").to_owned()))
            .map(|click| click.join().unwrap())
    });
    assert_eq!(addresses, ["/records/1"; 4]);
    let other = form.set("title", "Outra");
    assert_eq!(at_fault(&other.submit()), ["origin_id"]);
    assert_eq!(other.set("origin_id", "a-2").submit().header("location"), "/records/2");
}

#[test]
fn too_many_values_are_refused_by_name() {
    let site = Site::start();
    let form =
        (0..100).fold(book(&site.cataloguer().in_english(), "Obra"), |form, _| form.and("language", "por"));
    form.submit().is(413).says("“Language” cannot have more than 100 values");
}

#[test]
fn a_script_that_leaves_out_an_empty_control_does_not_give_one_author_anothers_dates() {
    let site = Site::start();
    let mut form = book(&site.cataloguer().in_english(), "Obra");
    for control in AUTHOR_ROW {
        form = form.without(control);
    }
    let form = form.and("author", "Silva, Ana").and("author", "Costa, Rui").and("author_relator", "");
    form.clone().and("author_dates", "1850-1900").submit().is(422).says("once for every row");
    let saved = form.and("author_dates", "").and("author_dates", "1850-1900").submit().follow();
    saved.says("Costa, Rui, 1850-1900");
}

#[test]
fn the_year_follows_the_printed_date_unless_it_is_given() {
    let site = Site::start();
    let client = site.cataloguer();
    let saved = |form: Form| {
        let page = form.submit().follow();
        [fact(&page, "Data de publicação").concat(), fact(&page, "Ano").concat()]
    };
    let dated = |printed, year| book(&client, "Obra").set("printed_date", printed).set("year", year);
    assert_eq!(saved(dated("[D.L. 1965]", "")), ["[D.L. 1965]", "1965"]);
    assert_eq!(saved(edit(&client, 1).set("printed_date", "[196-]")), ["[196-]", "196X"]);
    assert_eq!(saved(dated("1965", "1964")), ["1965", "1964"]);
    assert_eq!(saved(edit(&client, 2).set("printed_date", "1966")), ["1966", "1964"]);
    assert_eq!(saved(dated("1965?", "").set("year_unknown", "yes")), ["1965?", ""]);
    assert_eq!(saved(dated("", "ca. 1910")), ["ca. 1910", "1910"]);
    assert_eq!(saved(dated("", "[191-]")), ["[191-]", "191X"]);
    assert_eq!(saved(dated("séc. XIX", "")), ["séc. XIX", "18XX"]);
    assert_eq!(at_fault(&dated("", "189").submit()), ["year"]);
    assert_eq!(at_fault(&dated("MDCCCXC", "").submit()), ["year"]);
    assert_eq!(at_fault(&dated("", "1910").set("end_year", "1909").submit()), ["end_year"]);
}

#[test]
fn a_function_makes_a_secondary_author_unless_the_cataloguer_says_otherwise() {
    let site = Site::start();
    let client = site.cataloguer();
    let mut form = AUTHOR_ROW.iter().fold(book(&client, "Obra"), |form, control| form.without(control));
    for (name, function, role) in [
        ("Tradutor", "730", ""),
        ("Autor", "", ""),
        ("Fotógrafo", "600", ""),
        ("Ilustrador", "440", "co-author"),
    ] {
        form = form.and("author", name).and("author_relator", function).and("author_role", role);
    }
    assert!(ese(&form.submit().follow()).contains("<dc:contributor>Tradutor<"));
    assert_eq!(values(&edit(&client, 1), "author_role"), ["secondary", "main", "co-author", "co-author"]);
}

#[test]
fn a_script_that_knows_fewer_controls_wipes_nothing() {
    let newer = [
        ("edition", "2.ª ed."),
        ("series", "Polifonia"),
        ("series_number", "3"),
        ("manifest_url", "https://example.org/manifest.json"),
        ("author_authority_id", "77"),
        ("author_authority_url", "https://example.org/autoridade/77"),
    ];
    let site = Site::start();
    let client = site.cataloguer();
    let form = book(&client, "Obra").set("author", "Lobo, Duarte");
    newer.iter().fold(form, |form, (name, value)| form.set(name, value)).submit().is(303);

    let older = newer.iter().map(|(name, _)| name).chain(&AUTHOR_ROW);
    let older = older.fold(edit(&client, 1), |form, name| form.without(name));
    older.and("author", "Outro").and("author", "Lobo, Duarte").submit().is(303);
    assert_eq!(client.get("/records/1/history").texts("#version-2 tbody th"), ["Autores"]);
    assert_eq!(values(&edit(&client, 1), "author_authority_id"), ["", "77"]);

    let emptied = edit(&client, 1).without("author_authority_id");
    emptied.and("author_authority_id", "").and("author_authority_id", "").submit().is(303);
    assert_eq!(values(&edit(&client, 1), "author_authority_id"), ["", ""]);
}

#[test]
fn a_number_in_a_series_needs_the_series() {
    let site = Site::start();
    let form = book(&site.cataloguer(), "Obra").set("series_number", "3").set("part_of_number", "Vol. 2");
    assert_eq!(at_fault(&form.submit()), ["series", "part_of"]);
}

#[test]
fn the_largest_record_that_a_file_can_bring_is_saved_in_the_form() {
    let site = Site::start();
    let many = |word: &str| (0..2000).map(|number| format!("{word} {number}")).collect::<Vec<_>>().join("|");
    let (names, notes) = (many("Simões"), many(&"é".repeat(200)));
    let sheet = format!(
        "title,year,language,origin_url,author,note\nObra,1900,por,https://example.org/1,{names},{notes}"
    );
    assert_eq!(site.import("bex", sheet, &[])["created"], 1);
    let client = site.cataloguer();
    let form = edit(&client, 1).set("title", "Obra revista").set("author", "Primeiro");
    form.submit().is(303);
    form.set("summary", &"x".repeat(1 << 19)).submit().is(413).says("1 MiB");
}
