//! "Check before you scan".

use calamine::Reader;

use super::{post, program, sheet, two_entities};
use crate::support::{Client, Reply, Site, samples};

fn check(client: &Client, format: &str, file: impl Into<Vec<u8>>) -> Reply {
    client.get("/check").form("/check").set("format", format).file("file", "list", file).submit()
}

/// The cells of one column of the answer.
fn column(reply: &Reply, header: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(&reply.body[..]);
    let at = reader.headers().unwrap().iter().position(|own| own == header).unwrap();
    reader.records().map(|row| row.unwrap()[at].to_owned()).collect()
}

#[test]
fn each_work_is_digitised_planned_or_free_and_nothing_is_stored() {
    let site = two_entities();
    let theirs = ["r1,Os moinhos,Seixas,1901,,,internal", "r2,A ribeira,Teles,1990,0-306-40615-2,intention"];
    site.import("rib", sheet(&theirs), &[]);
    site.import("bex", sheet(&["b1,As pontes,Vaz,1950"]), &[]);
    let list = "Title,Author,Year,ISBN\nMoinhos,Seixas,1901,\n,,,9780306406157\n=As fontes,Rei,1901,\nAs pontes,Vaz,1950,\n";

    let answer = check(&site.cataloguer().in_english(), "csv", list).is(200);
    assert_eq!(column(&answer, "Status"), ["Digitised", "Planned", "Free", "Digitised"]);
    assert_eq!(
        column(&answer, "Entity"),
        ["Biblioteca da Ribeira", "Biblioteca da Ribeira", "", "Biblioteca de Exemplo"]
    );
    assert_eq!(column(&answer, "Record")[0], format!("{}/records/1", site.url()));
    assert_eq!(column(&answer, "Title")[2], "'=As fontes");
    assert!(!answer.text().contains("objeto/r1"));
    assert_eq!(
        (site.sql_number("SELECT COUNT(*) FROM record"), site.sql_number("SELECT COUNT(*) FROM lot")),
        (3, 2)
    );
}

/// `rib` has a whole set as record 1, and as record 2 a translation that names its author in two ways.
fn with_near_misses() -> (Site, &'static str) {
    let site = two_entities();
    let by = |surname, forename| samples::field("700", &[('a', surname), ('b', forename)]);
    let translation = samples::book("r2", "A ilha mysteriosa", &by("Verne", "Jules"))
        .replace("mysteriosa</subfield>", "mysteriosa</subfield><subfield code='f'>Julio Verne</subfield>");
    site.import(
        "rib",
        samples::collection([samples::book("r1", "Os Maias", &by("Queirós", "Eça de")), translation]),
        &[],
    );
    let list = "Title;Author;Year\nOs Maias, vol. 1;Eça de Queirós;1900\nA ilha misteriosa;Julio Verne;1900\n\
                Os Maias;;\nO mandarim;Eça de Queirós;1900\n";
    (site, list)
}

#[test]
fn a_near_miss_is_a_possible_match_with_its_candidate_and_what_differs() {
    let (site, list) = with_near_misses();
    let cataloguer = site.cataloguer().in_english();
    let answer = check(&cataloguer, "csv", list).is(200);
    assert_eq!(column(&answer, "Status"), ["Possible match", "Possible match", "Possible match", "Free"]);
    assert_eq!(column(&answer, "Record"), [""; 4]);
    assert_eq!(column(&answer, "Possible match")[2], "Os Maias (Biblioteca da Ribeira)");
    assert_eq!(column(&answer, "Link to the possible match")[1], format!("{}/records/2", site.url()));
    assert_eq!(
        column(&answer, "What differs")[..2],
        [
            "Volume: “1” in your list, not stated in the record",
            "Author: “Julio Verne” in your list, “Verne, Jules” in the record"
        ]
    );

    let page =
        check(&cataloguer, "page", list).is(200).says("Year: not stated in your list, “1900” in the record");
    assert_eq!(page.texts(".verdicts li"), ["Possible match 3", "Free 1"]);
    assert_eq!(page.attributes("#answers a", "href"), ["/records/1", "/records/2", "/records/1"]);
}

#[test]
fn a_program_gets_the_same_answers_up_to_a_limit() {
    let (site, list) = with_near_misses();
    let koha = program(&site, "bex");
    let answers =
        &post(&koha, "/api/v1/check", format!("{list}Maias;Queirós;1900\n")).is(200).json()["answers"];
    assert_eq!((&answers[0]["status"], &answers[4]["status"]), (&"possible".into(), &"digitised".into()));
    let difference = &answers[0]["possible_matches"][0]["differences"][0];
    assert_eq!((&difference["aspect"], &difference["asked"]), (&"volume".into(), &"1".into()));
    assert_eq!(answers[4]["matches"][0]["record"], 1);
    post(&koha, "/api/v1/check", format!("Title\n{}", "X\n".repeat(2001)))
        .is(422)
        .says("more than 2,000 works");
}

#[test]
fn the_right_record_is_found_among_hundreds_with_its_title_and_year() {
    let site = two_entities();
    let name = |number: usize| {
        format!("{0}{1}{0}{1}ez", ["Bal", "Cor", "Dum", "Fen"][number % 4], "ilo".repeat(number / 4))
    };
    let rows = Vec::from_iter((1..=120).map(|number| format!("r{number},Poesias,{},1901", name(number))));
    site.import("rib", sheet(&Vec::from_iter(rows.iter().map(String::as_str))), &[]);
    let list = format!("Title,Author,Year\nPoesias,{0},1901\nPoesias,{0},1950\n", name(119));
    let answer = check(&site.cataloguer().in_english(), "csv", list).is(200);
    assert_eq!(column(&answer, "Status"), ["Digitised", "Possible match"]);
    assert!(column(&answer, "Record")[0].ends_with("/records/119"));
    assert!(
        column(&answer, "Link to the possible match")[1].starts_with(&format!("{}/records/119", site.url()))
    );
}

#[test]
fn what_cannot_be_compared_is_never_called_free() {
    let site = Site::start();
    let file = samples::collection([
        samples::book("a", "", ""),
        samples::deleted("b"),
        samples::book("c", "Cais", ""),
    ]);
    let cataloguer = site.cataloguer().in_english();
    let answer = check(&cataloguer, "csv", file).is(200);
    assert_eq!(column(&answer, "Status"), ["Not checked", "Not checked", "Free"]);
    assert!(column(&answer, "Remarks")[0].contains("no title"));

    let answer = check(&cataloguer, "csv", "Title,ISBN\nCais,\n,0-306-40615-3\n,0-306-40615-2\n").is(200);
    assert_eq!(column(&answer, "Status"), ["Not checked", "Not checked", "Free"]);
    assert!(column(&answer, "Remarks")[0].contains("no year"));
}

#[test]
fn a_long_file_comes_back_whole_as_a_workbook() {
    let site = Site::start();
    let answer = check(&site.cataloguer(), "xlsx", samples::books(1100, "Anais")).is(200);
    let (_, cells) = calamine::Xlsx::new(std::io::Cursor::new(answer.body)).unwrap().worksheets().remove(0);
    assert_eq!((cells.height(), cells[1100][2].to_string()), (1101, "Anais 1100".to_owned()));
}

#[test]
fn a_file_that_no_lot_takes_is_refused_beside_the_control() {
    let site = Site::start();
    let cataloguer = site.cataloguer().in_english();
    assert!(check(&cataloguer, "csv", "%PDF-1.7\n").is(422).texts("#file-error")[0].contains("PDF"));
    cataloguer.get("/check").form("/check").submit().is(422).says("Choose a file.");
}
