//! "Check before you scan".

use calamine::Reader;

use super::{sheet, two_entities};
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
