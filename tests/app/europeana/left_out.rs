//! What a download says of the records that it leaves out.

use super::{site_with_books, texts};
use crate::support::{Site, eventually, samples};

/// Books 1 and 2 go to Europeana; book 3 is not marked for export.
fn site_with_one_held_back() -> Site {
    let site = site_with_books(2);
    site.import("bex", samples::collection([samples::book("held", "Retido", "")]), &[]);
    site
}

#[test]
fn a_selection_is_told_first_what_its_file_leaves_out() {
    let site = site_with_one_held_back();
    let partner = site.cataloguer().in_english();
    let ask = |format, numbers: &[&str]| {
        let ticked = numbers.iter().map(|&number| ("number", number));
        partner.post("/export", &ticked.chain([("format", format), ("review", "yes")]).collect::<Vec<_>>())
    };
    assert_eq!(partner.get("/members").attributes("#selection [name=review]", "value"), ["yes"]);

    let told = ask("ese", &["1", "3"]).is(200).says("1 record is left out");
    assert_eq!(told.texts(".left-out li"), ["1 Held back: not marked for export"]);
    assert_eq!(texts(&told.form("/export").submit().is(200).text(), "title"), ["Livro 1"]);

    assert!(ask("edm", &["3"]).is(409).says("The file would be empty").texts("main button").is_empty());
    assert!(ask("csv", &["3"]).is(200).header("content-disposition").contains(".csv"));
}

#[test]
fn no_address_and_no_command_gives_an_empty_file_without_a_word() {
    let site = Site::start();
    let partner = site.cataloguer().in_english();
    partner.get("/export/records?format=csv").is(409).says("no records to export yet");
    site.import("bex", samples::books(2, "Retido"), &[]);
    partner.get("/export/records").is(409).says("2 Held back: not marked for export");
    partner.post("/export", &[("number", "1")]).is(409).says("1 Held back: not marked for export");
    let said = site.run(&["export"]).succeeds().stderr;
    assert!(said.ends_with("2 × Held back: not marked for export\nThe file holds no records.\n"), "{said}");
}

#[test]
fn the_page_of_downloads_counts_each_format() {
    let site = site_with_one_held_back();
    let partner = site.cataloguer().in_english();
    let cards = eventually("every record counted", || {
        Some(partner.get("/export").texts(".export-formats > li"))
            .filter(|cards| cards[2].contains("3 records"))
    });
    assert!(cards[0].contains("holds 2 records. 1 record is left out: 1 Held back: not marked"), "{cards:?}");
    assert!(!cards[2].contains("left out"));
}
