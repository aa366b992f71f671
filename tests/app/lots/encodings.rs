//! A lot whose encoding cannot be told.

use super::{at_rest, press, upload};
use crate::support::Site;
use crate::support::samples::{book, collection};

const TITLE: &str = "תולדות הספרות העברית החדשה";

fn in_hebrew(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1255.encode(text).0.into_owned()
}

#[test]
fn a_doubtful_title_is_shown_in_each_likely_encoding_to_choose_from() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview =
        upload(&client, in_hebrew(&collection([book("1", TITLE, "")])), &[]).says("Codificação duvidosa");
    let (titles, encodings) =
        (preview.texts(".reading cite"), preview.attributes(".reading button", "value"));
    assert!(titles.len() > 2 && titles[0] == TITLE && encodings[0] == "windows-1255", "{titles:?}");

    let chosen = at_rest(preview.form("/options").and("read_as", &encodings[0]).submit());
    assert!(chosen.texts(".reading").is_empty() && !chosen.words().contains("Codificação duvidosa"));
    press(&chosen, "/apply");
    client.get("/records/1").says(TITLE);
}

#[test]
fn a_command_names_the_encodings_to_try() {
    let site = Site::empty_on_sqlite();
    let file = in_hebrew(&collection([book("1", TITLE, "")]));
    let said = site.run_with_input(&["convert", "-", "--entity", "B"], &file).succeeds().stderr;
    assert!(
        said.contains("encoding-doubtful") && said.contains(&format!("--encoding windows-1255   {TITLE}")),
        "{said}"
    );
    assert!(
        site.run_with_input(&["convert", "-", "--entity", "B", "--encoding", "CP1255"], &file)
            .text()
            .contains(TITLE)
    );
}

#[test]
fn a_sheets_doubtful_title_is_offered_too() {
    let sheet = in_hebrew(&format!("Link;Title\nhttps://example.org/1;{TITLE}\n"));
    let said = Site::empty_on_sqlite().run_with_input(&["convert", "-", "--entity", "B"], sheet).stderr;
    assert!(said.contains(&format!("--encoding windows-1255   {TITLE}")), "{said}");
}
