//! XLSX, ODS and XLS alike, and what they may cost.

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::*;
use crate::record::limits::BATCH_BYTES;

/// One workbook of our own, as LibreOffice 7.4 saves it in each format.
pub const SAVED: [(&str, &[u8]); 3] = [
    ("XLSX", include_bytes!("../../../../tests/fixtures/sheets/cells.xlsx")),
    ("ODS", include_bytes!("../../../../tests/fixtures/sheets/cells.ods")),
    ("XLS", include_bytes!("../../../../tests/fixtures/sheets/cells.xls")),
];

fn ods(rows: &str) -> Vec<u8> {
    let cell = |text| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let header = format!("<table:table-row>{}{}</table:table-row>", cell("Título"), cell("Notas"));
    let content = format!(
        "<office:document-content><table:table>{header}{rows}</table:table></office:document-content>"
    );
    let mut archive = ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, text) in
        [("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)]
    {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn repeated(rows: u32, columns: u32, text: &str) -> String {
    format!(
        "<table:table-row table:number-rows-repeated='{rows}'>\
         <table:table-cell table:number-columns-repeated='{columns}'><text:p>{text}</text:p></table:table-cell>\
         </table:table-row>"
    )
}

#[test]
fn every_format_gives_up_its_texts_dates_merges_and_hyperlinks() {
    for (format, bytes) in SAVED {
        let (entries, survey) = read_with(bytes, &ReadOptions::default()).unwrap();
        for entry in &entries {
            assert_eq!(read(&entry.source)[0].record, entry.incoming.record, "a row's source stands alone");
        }
        let rows: Vec<Incoming> = entries.into_iter().map(|entry| *entry.incoming).collect();
        let links = ["visor#/obra/1", "2", "3", "4"].map(|path| format!("https://example.org/{path}"));
        assert_eq!(shown(&rows, Field::OriginUrl), links, "{format}");
        assert_eq!(shown(&rows, Field::OriginId), ["1", "2", "3", "4"]);
        assert_eq!(shown(&rows, Field::Title), ["Coração & alma", "Второй", "Terceiro", "Quarto"]);
        assert_eq!(
            shown(&rows, Field::Publishers)[..3],
            ["Edições de Exemplo", "Edições de Exemplo", "Outro"]
        );
        assert_eq!(shown(&rows, Field::Dates), ["1974-04-25", "1888", "1896-05-12", "1888"], "{format}");
        assert_eq!(
            shown(&rows, Field::Notes),
            ["Uma\nDuas linhas", &("ж".repeat(9000) + "fim"), "", "Outro"]
        );
        assert_eq!(codes(&rows), ["", "", "cell-error", ""], "{format}");
        let remarks: Vec<&str> = survey.remarks.iter().map(|remark| remark.key()).collect();
        assert_eq!(
            (&survey.formats[..], remarks),
            (&[format.to_owned()][..], vec!["sheet-hidden", "sheet-skipped"])
        );
    }
}

#[test]
fn a_hyperlink_behind_a_title_counts_where_the_row_has_no_other() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["Título", "URL"]).unwrap();
    for row in [1, 2] {
        sheet.write(row, 0, Url::new("https://example.org/a?b=1&c=2").set_text("Obra")).unwrap();
    }
    sheet.write(2, 1, "https://example.org/2").unwrap();
    let rows = read(book.save_to_buffer().unwrap());
    assert_eq!(shown(&rows, Field::OriginUrl), ["https://example.org/a?b=1&c=2", "https://example.org/2"]);
    assert_eq!(shown(&rows, Field::Title), ["Obra", "Obra"]);

    let typed = read("Título,URL\nObra,\"=HYPERLINK(\"\"https://example.org/1\"\";\"\"ver\"\")\"\n");
    assert_eq!(shown(&typed, Field::OriginUrl), ["https://example.org/1"]);
}

#[test]
fn rows_that_share_a_long_text_come_in_small_batches() {
    let mut book = Workbook::new();
    let (sheet, long) = (book.add_worksheet(), "x".repeat(30_000));
    sheet.write_row(0, 0, ["Título", "Notas"]).unwrap();
    (1..=150).for_each(|row| _ = sheet.write_row(row, 0, ["Obra", &long]).unwrap());

    let mut file = tempfile::tempfile().unwrap();
    book.save_to_writer(&mut file).unwrap();
    file.rewind().unwrap();
    let options = &ReadOptions::default();
    let context =
        Context { options, profile: None, installation: None, max_bytes: 1 << 30, keep_sources: true };
    let mut batches = Vec::new();
    import::read(vec![Input { name: "folha".into(), file }], &context, &mut |batch| {
        batches.push(batch.entries.len());
        ControlFlow::Continue(())
    })
    .unwrap();
    assert_eq!((batches.iter().sum::<usize>(), batches[0]), (150, BATCH_BYTES / 60_000 + 1));
}

#[test]
fn repeats_are_read_within_the_limits() {
    let rows =
        read(ods(&[repeated(2, 2, "a"), repeated(1 << 20, 1 << 14, ""), repeated(1, 20_000, "b")].concat()));
    assert_eq!([shown(&rows, Field::Notes), codes(&rows)], [["a", "a", ""], ["", "", "row-too-large"]]);
    assert_eq!(refusal(&ods(&repeated(u32::MAX, 1, "a"))), "sheet-too-large");
    assert_eq!(refusal(&ods("<table:table-row>")), "sheet-damaged");
}
