use std::io::{Seek, Write};
use std::ops::ControlFlow;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rust_xlsxwriter::{ExcelDateTime, Format, Url, Workbook};

use crate::export::Item;
use crate::export::sheet::template;
use crate::i18n::Locale;
use crate::import::{self, Context, Error, Input, ReadOptions, ReadRecord, Survey};
use crate::record::{
    Author, AuthorKind, AuthorRole, Coded, EntityDefaults, Field, Holding, Incoming, Link, LotOptions,
    Profile, Record, RecordNumber, ResourceType, Rights, text,
};
use crate::sheet::{Column, SheetFormat};

mod damage;
mod foreign;
mod round_trip;
mod workbooks;

fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<(Vec<ReadRecord>, Survey), Error> {
    read_within(1 << 30, bytes, options)
}

fn read_within(
    max_bytes: u64,
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<(Vec<ReadRecord>, Survey), Error> {
    let mut file = tempfile::tempfile()?;
    file.write_all(bytes)?;
    file.rewind()?;
    let context = Context { options, profile: None, installation: None, max_bytes, keep_sources: true };
    let mut entries = Vec::new();
    let survey = import::read(vec![Input { name: "folha".into(), file }], &context, &mut |batch| {
        entries.extend(batch.entries);
        ControlFlow::Continue(())
    })?;
    Ok((entries, survey))
}

fn read(bytes: impl AsRef<[u8]>) -> Vec<Incoming> {
    let (entries, _) = read_with(bytes.as_ref(), &ReadOptions::default()).unwrap();
    entries.into_iter().map(|entry| *entry.incoming).collect()
}

fn shown(rows: &[Incoming], field: Field) -> Vec<String> {
    rows.iter().map(|row| field.texts(&row.record, Locale::En).join(" / ")).collect()
}

fn codes(rows: &[Incoming]) -> Vec<String> {
    let codes =
        |row: &Incoming| row.findings.iter().map(|one| &*one.cause.code).collect::<Vec<_>>().join(" ");
    rows.iter().map(codes).collect()
}

fn refusal(bytes: &[u8]) -> String {
    match read_with(bytes, &ReadOptions::default()) {
        Err(Error::Refused(message)) => message.key().to_owned(),
        _ => panic!("not refused"),
    }
}

#[test]
fn any_separator_line_end_and_encoding_reads_alike() {
    for (separator, end) in [(";", "\r\n"), (",", "\n"), ("\t", "\r"), ("|", "\n")] {
        let text =
            "Inventário, 2024\n\n~~\nTITULO*~ ano ~Língua\n\"Coração; e, \"\"alma\"\"\"~1862~português\n~~\n"
                .replace('~', separator)
                .replace('\n', end);
        let utf16: Vec<u8> = format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &encoding_rs::WINDOWS_1252.encode(&text).0, &utf16] {
            let rows = read(bytes);
            assert_eq!(shown(&rows, Field::Title), ["Coração; e, \"alma\""]);
            assert_eq!(
                [shown(&rows, Field::Year), shown(&rows, Field::Languages)],
                [["1862"], ["Portuguese"]]
            );
        }
    }
}

#[test]
fn several_values_share_a_cell_or_have_a_column_each() {
    let rows = read(
        "Título,Assunto 1,Assunto 2,Notas,Língua,Autor\nT,Mar; Sal,Pesca,a; b | c,\"por, fr\",\"Sá, Rui; Mário [pseud.]\"",
    );
    assert_eq!(shown(&rows, Field::Subjects), ["Mar / Sal / Pesca"]);
    assert_eq!(shown(&rows, Field::Notes), ["a; b / c"]);
    assert_eq!(shown(&rows, Field::Languages), ["Portuguese / French"]);
    assert_eq!(
        shown(&rows, Field::Authors),
        ["Sá, Rui [Main author, Person] / Mário [pseud.] [Co-author, Person]"]
    );
}

#[test]
fn an_unknown_column_is_reported_once_and_can_be_mapped_or_set_aside() {
    let csv = b"Obra;Estante;Vazia\nUm;3;\nDois;4;\n";
    let (entries, survey) = read_with(csv, &ReadOptions::default()).unwrap();
    assert_eq!(survey.unknown_columns, ["Obra", "Estante"]);
    assert_eq!(entries.iter().map(|entry| entry.incoming.findings.len()).collect::<Vec<_>>(), [2, 0]);

    let columns = [("Obra".into(), "title".into()), ("Estante".into(), "ignore".into())].into();
    let (entries, survey) = read_with(csv, &ReadOptions { columns, ..ReadOptions::default() }).unwrap();
    assert_eq!((entries[1].incoming.record.title.as_str(), survey.unknown_columns.len()), ("Dois", 0));
}

#[test]
fn a_table_above_the_header_is_not_passed_over_in_silence() {
    let remarks = |rows: &[&[&str]]| {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().set_name("folha").unwrap();
        (0..).zip(rows).for_each(|(at, row)| _ = sheet.write_row(at, 0, row.iter().copied()).unwrap());
        let csv: String = rows.iter().map(|row| row.join(";") + "\n").collect();
        [csv.into_bytes(), book.save_to_buffer().unwrap()].map(|file| {
            let (_, survey) = read_with(&file, &ReadOptions::default()).unwrap();
            survey.remarks.iter().map(ToString::to_string).collect::<String>()
        })
    };
    let (header, row): (&[&str], &[&str]) = (&["Título", "Autor", "Ano"], &["Dois", "Luz, Eva", "1900"]);
    for remark in remarks(&[&["Título", "Autor"], &["Um", "Sá, Rui"], header, row]) {
        assert!(remark.starts_with("In “folha” the header was found in row 3, and the 2 rows"), "{remark}");
    }
    assert_eq!(remarks(&[&["Inventário"], &["Obra", "", "Edição de"], header, row]), ["", ""]);
}

#[test]
fn a_value_that_could_head_a_column_of_links_is_no_header() {
    let csv = b"Obra;Natureza\nUm;Postal\nDois;Imagem\nTres;Postal\n";
    let (entries, survey) = read_with(csv, &ReadOptions::default()).unwrap();
    assert_eq!((entries.len(), survey.unknown_columns.join(" ")), (3, "Obra Natureza".into()));
}

#[test]
fn values_that_look_like_numbered_headers_are_no_header() {
    let rows = read("Título,Assunto\nObra,Assunto 1;Assunto 2;Assunto 3;Assunto 4\n");
    assert_eq!(rows[0].record.subjects.len(), 4);
}

#[test]
fn a_broken_row_is_rejected_and_spoils_no_other() {
    let large = "x".repeat(3 << 20);
    let rows = read(format!(
        "Título;Ano\n\"Aberta;1900\n\"Os Maias\" lidos;1901\nA;mais;1902\n{large};1903\n\"Boa\";1904\nCortad"
    ));
    assert_eq!(codes(&rows), ["row-unclosed", "", "row-too-wide", "row-too-large", "", "row-cut-short"]);
    assert_eq!(shown(&rows, Field::Title), ["", "\"Os Maias\" lidos", "", "", "Boa", ""]);
    assert_eq!(rows[3].findings[0].detail.as_deref(), Some("5"));
}

#[test]
fn numbers_that_excel_reshaped_are_put_back_or_reported() {
    let rows = read(
        "Título;Ano;ISBN\na;1572.0;306406152\nb;1.572;9,780306406157E+12\nc;20/06/1905;9,78031E+12\nd;43101;=\"0306406152\"\ne;25/04/1974;",
    );
    assert_eq!(shown(&rows, Field::Year), ["1572", "1572", "1998", "2018", "1974"]);
    assert_eq!(shown(&rows, Field::Isbns), ["0306406152", "9780306406157", "", "0306406152", ""]);
    assert_eq!(
        codes(&rows),
        ["number-restored", "", "number-restored number-rounded", "number-restored", ""]
    );
    assert!(!rows[2].carried.contains(Field::Isbns) && rows[4].carried.contains(Field::Isbns));
}

#[test]
fn origin_numbers_and_dates_that_became_numbers_are_put_back() {
    let rows =
        read("Origin number;Title;Date of publication\n101.0;a;35868\n1.02e+02;b;1572,0\n1.03;c;'35868\n");
    assert_eq!(shown(&rows, Field::OriginId), ["101", "102", "1.03"]);
    assert_eq!(shown(&rows, Field::PrintedDates), ["1998-03-14", "1572", "35868"]);
    assert_eq!(codes(&rows), ["number-restored number-restored", "", ""]);
}

#[test]
fn a_year_with_thousands_in_a_column_of_dates_is_that_year() {
    assert_eq!(shown(&read("Título;Data\na;1.851\nb;1 852\n"), Field::Year), ["1851", "1852"]);
}

#[test]
fn a_date_that_may_be_a_year_in_a_date_format_is_kept_and_reported() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, ["Título", "Data de publicação"]).unwrap();
    sheet
        .write(1, 0, "A")
        .unwrap()
        .write_with_format(1, 1, 1998, &Format::new().set_num_format("dd/mm/yyyy"))
        .unwrap();
    let rows = read(book.save_to_buffer().unwrap());
    assert_eq!([shown(&rows, Field::PrintedDates), codes(&rows)], [["1905-06-20"], ["date-may-be-year"]]);
    assert_eq!(rows[0].findings[0].detail.as_deref(), Some("1998"));
}

#[test]
fn a_row_that_cannot_say_which_record_it_is_is_rejected() {
    let rows = read("RNOD number,Origin number,Title\n7,a,T\nsete,b,T\n,1.23457E+17,T\n");
    assert_eq!(rows[0].rnod_number, Some(RecordNumber(7)));
    let rejected: Vec<_> = rows.iter().map(|row| row.findings.iter().any(|one| one.rejects())).collect();
    assert_eq!(rejected, [false, true, true]);
}

#[test]
fn an_empty_or_unknown_status_makes_no_choice() {
    let rows = read("Title,Access rights,Export to Europeana\na,LIVRE,sim\nb,,\nc,grátis,talvez\n");
    let stated: Vec<_> = rows.iter().map(|row| (row.stated.rights, row.stated.europeana)).collect();
    assert_eq!(stated, [(Some(Rights::Free), Some(true)), (None, None), (None, None)]);
    assert_eq!(codes(&rows)[2], "unknown-value unknown-value");
}

#[test]
fn the_mdc_manuals_own_headings_are_understood() {
    let rows = read(
        "Contribuïdors;Títol;Autor;Data del document original;Tipus de recurs;Gestió dels drets (Europeana)\n\
         Fontana, Guillem, trad.;Port;Puig, Anna;ca. 1910;Imatge;http://www.europeana.eu/rights/rr-f/\n",
    );
    let Incoming { record, stated, .. } = &rows[0];
    let roles: Vec<_> = record.authors.iter().map(|author| author.role).collect();
    assert_eq!(roles, [AuthorRole::Main, AuthorRole::Secondary]);
    assert_eq!((record.resource_type, stated.rights), (ResourceType::Image, Some(Rights::Free)));
    assert_eq!([shown(&rows, Field::Year), shown(&rows, Field::Types)], [["1910"], ["Imatge"]]);
}

#[test]
fn a_workbook_gives_up_its_dates_numbers_and_hyperlinks() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Leia-me").unwrap().write(0, 0, "Instruções").unwrap();
    let sheet = book.add_worksheet();
    let as_date = Format::new().set_num_format("dd/mm/yyyy");
    sheet
        .write(0, 1, "Inventário")
        .unwrap()
        .write_row(2, 1, ["Título", "Ano", "ISBN", "Ver na origem"])
        .unwrap();
    sheet.write(3, 1, 1984).unwrap().write_with_format(3, 2, 1949, &as_date).unwrap();
    sheet.write_with_format(3, 3, 9_780_306_406_157_f64, &as_date).unwrap();
    sheet.write(3, 4, Url::new("https://example.org/1").set_text("ver")).unwrap();
    sheet.write(9, 1, "B").unwrap().write(9, 6, "solta").unwrap();
    sheet.write_with_format(9, 2, ExcelDateTime::from_ymd(1974, 4, 25).unwrap(), &as_date).unwrap();

    let (entries, survey) = read_with(&book.save_to_buffer().unwrap(), &ReadOptions::default()).unwrap();
    let again = read(&entries[0].source);
    let rows: Vec<_> = entries.into_iter().map(|entry| *entry.incoming).collect();
    assert_eq!([shown(&rows, Field::Title), shown(&rows, Field::Year)], [["1984", "B"], ["1949", "1974"]]);
    assert_eq!(rows[0].record.isbns, ["9780306406157"]);
    assert_eq!(rows[0].record.links.origin, Link::parse("https://example.org/1"));
    assert_eq!((survey.unknown_columns, survey.remarks[0].key()), (vec!["[G]".to_owned()], "sheet-skipped"));
    assert_eq!(again[0].record, rows[0].record, "a row's source stands alone");
}

#[test]
fn every_label_and_code_names_its_own_column() {
    for (column, locale) in
        Column::all(Profile::Rnod).into_iter().flat_map(|one| Locale::ALL.map(|l| (one, l)))
    {
        assert_eq!(super::header::names::column(&column.label(locale)), Some(column));
        assert_eq!(Column::from_code(column.code()), Some(column));
    }
}

#[test]
fn every_header_of_release_0_1_0_still_names_its_column() {
    let lines = include_str!("../../../../tests/fixtures/sheets/headers-0.1.0.tsv").lines();
    let columns: Vec<Vec<&str>> = lines.map(|line| line.split('\t').collect()).collect();
    for language in 1..=3 {
        let headers: Vec<&str> = columns.iter().map(|names| names[language]).collect();
        let csv = format!("{}\n{}\n", headers.join(";"), vec!["1"; headers.len()].join(";"));
        let (_, survey) = read_with(csv.as_bytes(), &ReadOptions::default()).unwrap();
        let read_as: Vec<_> = survey.columns.iter().map(|column| column.read_as.as_deref()).collect();
        assert_eq!(read_as, columns.iter().map(|names| Some(names[0])).collect::<Vec<_>>());
    }
}

#[test]
fn an_unfilled_template_is_refused_for_having_no_rows() {
    for kind in [SheetFormat::Csv, SheetFormat::Xlsx] {
        for (&profile, locale) in Profile::ALL.iter().flat_map(|profile| Locale::ALL.map(|l| (profile, l))) {
            assert_eq!(refusal(&template(kind, profile, locale).unwrap()), "sheet-no-rows");
        }
    }
}

#[test]
fn prose_is_no_table() {
    assert!(
        !refusal(b"Caros colegas,\nsegue, como combinado, a lista.\nCumprimentos\n").starts_with("sheet")
    );
}

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn no_row_panics_or_yields_more_records_than_lines(rows in "[a1;;\"\"\n\r ,'=|\\\\\\[\\]é:.E+/-]{0,60}") {
        let csv = format!("Título;Ano;ISBN;Autores;Cota\n{rows}");
        let read = read_with(csv.as_bytes(), &ReadOptions::default()).map_or(0, |(entries, _)| entries.len());
        prop_assert!(read <= rows.split(['\n', '\r']).count());
    }
}
