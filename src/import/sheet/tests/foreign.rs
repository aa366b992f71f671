//! Sheets as other systems write them.

use super::*;

/// Each row's fields that hold anything, but for those that every record has.
fn described(csv: &str) -> Vec<String> {
    let usual = Record::default();
    let describe = |row: &Incoming| {
        let fields = Field::differing(&row.record, &usual).filter(|field| *field != Field::CopyType);
        let said = fields.map(|field| format!("{}={}", field.code(), field.codes(&row.record).join(" + ")));
        let mut said: Vec<String> = said.map(|said| said.replace("https://example.org", "~")).collect();
        said.sort();
        said.join("\n")
    };
    read(csv.replace('~', "https://example.org")).iter().map(describe).collect()
}

#[track_caller]
fn assert_holds(row: &str, expected: &[&str]) {
    for line in expected {
        assert!(row.lines().any(|own| own == *line), "no {line} in\n{row}");
    }
}

#[test]
fn dspace_joins_with_two_bars_and_keeps_its_own_bookkeeping() {
    let csv = "id,collection,dc.contributor.advisor,dc.contributor.author[],dc.date.accessioned,dc.date.issued,\
               dc.description.provenance[en],dc.identifier.uri,dc.language.iso,dc.rights,dc.title[en],dc.title[pt_PT],\
               dc.coverage.spatial,dc.type\n\
               7,1/2,\"Sá, Rui\",\"Dias, Ana::a1::600||Luz, Eva\",2019-03-04T10:22:31Z,1851,By ana@example.org,\
               doi:10.5555/7||http://hdl.handle.net/1/7,por,restrictedAccess,Letters,Cartas | bilhetes,Évora,Postal\n";
    let row = &described(csv)[0];
    assert_holds(
        row,
        &[
            "origin_id=7",
            "title=Cartas | bilhetes",
            "variant_title=Letters",
            "year=1851",
            "origin_url=http://hdl.handle.net/1/7",
            "dc_other=dcterms:spatial: Évora",
            "resource_type=image",
        ],
    );
    assert!(!row.contains("ana@") && !row.contains("2019") && !row.contains("1/2"), "{row}");
    let read = &read(csv)[0];
    let names: Vec<_> =
        read.record.authors.iter().map(|author| (&*author.name, author.role.is_creator())).collect();
    assert_eq!(names, [("Dias, Ana", true), ("Luz, Eva", true), ("Sá, Rui", false)]);
    assert_eq!((read.stated.rights, read.findings.len()), (Some(Rights::Restricted), 0));
}

#[test]
fn omeka_has_html_and_several_titles() {
    let rows = described(
        "Dublin Core:Title,Dublin Core:Description,Dublin Core:Identifier,dcterms:subject\n\
         A <i>Feira</i>|The Fair,<p>Um</p><p>a < b</p>,<a href='~/items/3'>ver</a>,Hist&oacute;ria; Sal^^Mar\n",
    );
    assert_holds(
        &rows[0],
        &[
            "title=A Feira",
            "variant_title=The Fair",
            "note=Um",
            "a < b",
            "origin_url=~/items/3",
            "subject=História + Sal + Mar",
        ],
    );
}

#[test]
fn our_own_exports_keep_their_html_and_their_years() {
    let rows = described(
        "RNOD number,Title,Date,Year,Identifier\n7,<b>A &amp; B</b>,1950 | 1920,,~/1.pdf\n8,B,séc. XIX,,\n",
    );
    assert_eq!(rows[0], "dc_date=1950 + 1920\ndc_identifier=~/1.pdf\ntitle=<b>A &amp; B</b>\nyear=1950");
    assert_eq!(rows[1], "dc_date=séc. XIX\ntitle=B");
}

#[test]
fn contentdms_own_dates_are_not_the_works() {
    let rows = described(
        "Title,Date,Rights,Date created,Reference URL\n\
         A,1920,For teaching and study only.,2014-04-01,~/digital/collection/fotos/id/5\nB,,,1931,~/6\n",
    );
    let thumbnail = "thumbnail_url=~/digital/api/singleitem/collection/fotos/id/5/thumbnail";
    assert_holds(&rows[0], &["year=1920", "dc_rights=For teaching and study only.", thumbnail]);
    assert_holds(&rows[1], &["year=1931"]);
}

#[test]
fn a_museums_name_for_an_object_is_its_type_and_stands_in_for_its_title() {
    let rows = described(
        "Denominação|taxonomy,Título|text,Autor|taxonomy|multiple,Data de produção|taxonomy,Diâmetro|numeric,Link do Item\n\
         Moeda,,Não identificado,Século XX > 1999,\"2,5\",~/1\nMoeda,1 cruzeiro,,Não identificada,,~/2\n",
    );
    let first = "dc_created=1999\ndc_type=Moeda\ndimensions=Diâmetro: 2,5\norigin_url=~/1\nresource_type=object\ntitle=Moeda\nyear=1999";
    assert_eq!(rows, [first, "dc_type=Moeda\norigin_url=~/2\nresource_type=object\ntitle=1 cruzeiro"]);
}

#[test]
fn a_catalogue_card_is_taken_apart() {
    let rows = described(
        "Título,Imprenta,Assuntos,Série,Unidade de descrição\n\
         Contos : ensaio / Rui Sá ; il. Eva Luz.,\"Faro (PT, UE) ; Beja : Editora 34 : [s.n.], 1893, 1908.\",\
         \"1. Sá, Rui, 1840-1921 2. Mar\",(Obras; 16)),Livro - Francês\n",
    );
    assert_holds(
        &rows[0],
        &[
            "title=Contos",
            "subtitle=ensaio",
            "first_responsibility=Rui Sá",
            "other_responsibility=il. Eva Luz",
            "place=Faro (PT, UE) + Beja",
            "publisher=Editora 34",
            "year=1893",
            "subject=Sá, Rui, 1840-1921 + Mar",
            "series=Obras ; 16",
            "language=fre",
        ],
    );
}

#[test]
fn a_category_tells_the_type_by_its_first_word_too() {
    let rows = read(
        "Título,Categoria,Imprenta\nA,Desenho a carvão,\"[S.l.] : [s.n.], [19- ].\"\nB,Plano ou projecto,\n",
    );
    let told: Vec<_> = rows.iter().map(|row| (row.record.resource_type, row.type_is_presumed)).collect();
    assert_eq!(told, [(ResourceType::Image, false), (ResourceType::Book, true)]);
    assert_eq!([shown(&rows, Field::Year), shown(&rows, Field::Publishers)], [["19XX", ""], ["", ""]]);
}

#[test]
fn a_part_is_given_the_title_of_the_row_that_it_follows() {
    let csv = "objectid,parentid,title\np1,,Postal\np2,p1,Frente\np3,p1,Verso\n";
    assert_holds(&described(csv)[2], &["part_of=Postal [#p1]"]);
    let (entries, _) = read_with(csv.as_bytes(), &ReadOptions::default()).unwrap();
    assert_eq!(read(&entries[2].source)[0].record, entries[2].incoming.record, "a row's source stands alone");
}

#[test]
fn addresses_are_links_under_any_header_that_names_no_other_field() {
    let csv = "Título,Página do autor,Digitalização,Termos,Pequena,PDF,URL\n\
               A,~/autor,~/img/1.jpg,http://creativecommons.org/licenses/by/4.0/,~/thumbs/1.jpg,/img/1.pdf,~/1 ~/espelho/1\n";
    assert_holds(
        &described(csv)[0],
        &[
            "origin_url=~/1",
            "other_origin_url=~/espelho/1",
            "copy_url=~/img/1.jpg",
            "other_copy_url=~/img/1.pdf (application/pdf)",
            "thumbnail_url=~/thumbs/1.jpg",
        ],
    );
    let (entries, survey) =
        read_with(csv.replace('~', "https://example.org").as_bytes(), &ReadOptions::default()).unwrap();
    assert!(entries[0].incoming.stated.rights_statement.is_some());
    assert_eq!(survey.unknown_columns, ["Página do autor"]);
}

#[test]
fn a_right_that_cannot_be_read_is_reported() {
    assert_eq!(codes(&read("Título,Direitos\nA,Livre\nB,Reservadíssimo\n")), ["", "unknown-value"]);
}

#[test]
fn the_survey_says_what_each_column_was_read_as_and_guesses_the_rest() {
    let csv = "Obra;Quando;Nome do autor;Ano;Vazia\nOs Maias;1888;Eça;1888;\nOs Maias;1890;Eça;1888;\n";
    let (_, survey) = read_with(csv.as_bytes(), &ReadOptions::default()).unwrap();
    let seen: Vec<_> = (survey.columns.iter())
        .map(|column| {
            (&*column.header, column.read_as.as_deref(), column.guess.as_deref(), column.samples.len())
        })
        .collect();
    let unknown = [
        ("Obra", None, Some("title"), 1),
        ("Quando", None, Some("dc_date"), 2),
        ("Nome do autor", None, Some("author"), 1),
    ];
    assert_eq!(seen, [&unknown[..], &[("Ano", Some("year"), None, 1)]].concat());
}

#[test]
fn reference_codes_are_not_guessed_to_be_languages() {
    let (_, survey) =
        read_with("Título;Código\nA;AF-101\nB;AF-102\n".as_bytes(), &ReadOptions::default()).unwrap();
    let codes = survey.columns.iter().find(|column| column.header == "Código").unwrap();
    assert_eq!(codes.guess.as_deref(), Some("origin_id"));
}

#[test]
fn a_mapping_beats_a_known_header_in_any_letter_case() {
    let mapping = [("NOME", "title"), ("n.", "series_number"), ("Ano", "ignore"), ("[E]", "note")];
    let columns = mapping.map(|(header, code)| (header.into(), code.into())).into();
    let csv = "Título;Nome;Série;N.;;Ano\nSr.;Cartas;Obras;3;Rara;1900\n";
    let (entries, _) = read_with(csv.as_bytes(), &ReadOptions { columns, ..ReadOptions::default() }).unwrap();
    let record = &entries[0].incoming.record;
    assert_eq!(
        (&*record.title, record.series[0].to_string(), record.year),
        ("Cartas", "Obras ; 3".into(), None)
    );
    assert_eq!(record.notes, ["Rara"]);
}

#[test]
fn a_file_in_a_column_of_links_is_kept_beside_the_digital_copy() {
    let csv = "Título;copy_url;Ficheiro\nCartas;https://example.org/1.pdf;https://example.org/1.epub\n";
    let row = &read(csv)[0];
    let copies: Vec<&str> = row.record.links.copies().map(|(link, _)| link.as_str()).collect();
    assert_eq!(copies, ["https://example.org/1.pdf", "https://example.org/1.epub"]);
    assert!(row.carried.contains(Field::OtherCopies));
}

#[test]
fn each_author_takes_the_dates_in_the_same_place() {
    let columns = [("Vida".into(), "author_dates".into())].into();
    let csv = "Título,Autor,Vida\nCartas,Ana; Rui; Eva,1800-1850;; 1810-1880\n";
    let (entries, _) = read_with(csv.as_bytes(), &ReadOptions { columns, ..ReadOptions::default() }).unwrap();
    let headings: Vec<String> = entries[0].incoming.record.authors.iter().map(Author::heading).collect();
    assert_eq!(headings, ["Ana, 1800-1850", "Rui", "Eva, 1810-1880"]);
}
