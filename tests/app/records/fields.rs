//! Walks every field through all that must carry it. A new field joins by having a label.

use crate::support::{Client, Form, Site, eventually};

const LABELS: &str = include_str!("../../../templates/locales/en/fields.ftl");

/// The registry's own, those that a source states, and the annotations that follow other fields.
const NEVER_TYPED: &str =
    "number entity provider oai_id filing_title subject_place subject_authority own_language";

/// UNIMARC has no place for these, nor for the `dc_` fields.
const NOT_IN_UNIMARC: &str = "repository producer capture_device resolution compression colour_depth \
    physical_characteristics change_history image_service_url master_copy rights_statement";

/// A value for each control that does not take any word or address, unlike the one that a record starts with.
#[rustfmt::skip]
const VALUES: &[(&str, &str)] = &[
    ("resource_type", "map"), ("level", "collection"), ("language", "lat"), ("cataloguing_language", "eng"),
    ("country", "ES"), ("isbn", "0-306-40615-2"), ("issn", "2434-561X"), ("ismn", "M-2306-7118-7"),
    ("year", "1620"), ("end_year", "1639"), ("author_dates", "1565-1646"), ("author_relator", "230"),
    ("author_role", "co-author"), ("author_kind", "family"), ("copy_type", "image/tiff"),
    ("other_copy_url", "https://example.org/other.pdf (application/pdf)"), ("dc_other", "dcterms:medium: linen"),
    ("rights", "paid"), ("rights_statement", "http://creativecommons.org/licenses/by/4.0/"),
    ("object_type", "born-digital"), ("europeana", "yes"), ("master_copy", "yes"),
];

/// What the API says where it does not quote the value.
#[rustfmt::skip]
const IN_JSON: &[(&str, &str)] = &[
    ("europeana", r#""goes_to_europeana":true"#), ("master_copy", r#""master_copy":true"#),
    ("other_copy_url", "other.pdf"), ("dc_other", "linen"),
];

/// A field, or a part of one.
struct Control {
    name: &'static str,
    /// `None` for a part.
    label: Option<&'static str>,
    value: String,
    is_word: bool,
}

fn listed(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|own| own == name)
}

fn given(table: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    table.iter().find(|(own, _)| *own == name).map(|(_, value)| *value)
}

fn controls() -> Vec<Control> {
    let mut controls: Vec<Control> = Vec::new();
    for (key, words) in LABELS.lines().filter_map(|line| line.split_once(" = ")) {
        let Some((kind @ ("field" | "part"), name)) = key.split_once('-') else { continue };
        if listed(NEVER_TYPED, name)
            || name == "year_unknown"
            || controls.iter().any(|known| known.name == name)
        {
            continue;
        }
        // With a digit, a word is also looked for among the identifiers.
        let word = format!("Zq{}7", name.replace('_', ""));
        let address = name.ends_with("_url").then(|| format!("https://example.org/{word}/{}", file_of(name)));
        let value = given(VALUES, name).map(str::to_owned).or(address);
        let label = (kind == "field").then_some(words);
        controls.push(Control { name, label, is_word: value.is_none(), value: value.unwrap_or(word) });
    }
    controls
}

/// UNIMARC tells some links apart only by how they end.
fn file_of(link: &str) -> &'static str {
    match link {
        "copy_url" => "1.tif",
        "thumbnail_url" => "1.jpg",
        "manifest_url" => "manifest.json",
        _ => "1",
    }
}

fn form(client: &Client) -> Form {
    client.get("/records/1/edit").is(200).form("/edit")
}

#[test]
fn no_field_is_lost_by_the_form_a_sheet_unimarc_the_api_search_or_history() {
    let (site, controls) = (Site::start(), controls());
    let client = site.cataloguer().in_english();
    super::book(&client, "Obra").submit().is(303);
    controls
        .iter()
        .fold(form(&client), |form, control| form.set(control.name, &control.value))
        .submit()
        .is(303);

    let mut lost = Vec::new();
    let mut walk = |through: &str, is_kept: &dyn Fn(&Control) -> bool| {
        let missing = controls.iter().filter(|control| !is_kept(control));
        lost.extend(missing.map(|control| format!("{through} loses {}", control.name)));
    };
    let shows = |form: &Form, control: &Control| form.value(control.name) == Some(&control.value);

    let saved = form(&client);
    walk("the form", &|control| shows(&saved, control));

    let history = client.get("/records/1/history");
    let (changed, words) = (history.texts("#version-2 tbody th"), history.texts("#version-2 tbody").concat());
    walk("history", &|control| {
        control.label.is_none_or(|label| changed.iter().any(|own| own == label))
            && (!control.is_word || words.contains(&control.value))
    });

    let json = site.visitor().get("/api/v1/records/1").is(200).text();
    walk("the API", &|control| {
        json.contains(&given(IN_JSON, control.name).map_or(format!("\"{}\"", control.value), str::to_owned))
    });

    let finds = |query: &str| site.visitor().get(&format!("/api/v1/records?{query}")).json()["total"] == 1;
    eventually("the record is indexed", || finds("q=Zqtitle7").then_some(()));
    walk("search", &|control| {
        let parameter = if control.name == "part_of_origin_id" { "parent_id" } else { "q" };
        !control.is_word || finds(&format!("{parameter}={}", control.value))
    });

    // Each file is read into a registry that has never seen the record.
    let through = |file: &str| {
        let other = Site::start();
        assert_eq!(other.import("bex", file, &[])["created"], 1, "{file}");
        form(&other.cataloguer())
    };
    let [csv, marc] = ["csv", "marcxchange"].map(|to| site.run(&["export", "--to", to]).succeeds().text());
    // The first column of a sheet is a number of this registry.
    let rows: Vec<&str> = csv.lines().filter_map(|line| Some(line.split_once(',')?.1)).collect();
    let (sheet, unimarc) = (through(&rows.join("\n")), through(&marc));
    walk("a sheet", &|control| shows(&sheet, control));
    walk("UNIMARC", &|control| {
        // To another registry, the origin number is this one's RNOD number. The first is in a 035.
        let is_moved = control.name == "origin_id" && marc.contains(&control.value);
        let has_no_place = control.name.starts_with("dc_") || listed(NOT_IN_UNIMARC, control.name);
        is_moved || has_no_place || shows(&unimarc, control)
    });
    assert!(lost.is_empty(), "{}", lost.join("\n"));
}
