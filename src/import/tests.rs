use std::io::{Cursor, Seek, Write};

use flate2::write::GzEncoder;
use proptest::prelude::*;
use zip::write::SimpleFileOptions;

use super::*;
use crate::i18n::Locale;
use crate::marc::testing::{damaged, iso2709, seeded};
use crate::marc::{marcxml, testing};
use crate::stream::Damage;

const MAX_BYTES: u64 = 1 << 20;

fn titled(title: &str) -> Vec<u8> {
    iso2709(&format!("001 {title}\n200 1#$a{title}"))
}

fn xml(title: &str) -> Vec<u8> {
    let mut xml = String::new();
    marcxml::write(&testing::record(&format!("200 1#$a{title}")), &mut xml);
    xml.into_bytes()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn read_with(
    files: &[&[u8]],
    sink: &mut (dyn FnMut(Batch) -> ControlFlow<()> + Send),
) -> Result<Survey, Error> {
    let input = |bytes: &&[u8]| {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(bytes).and_then(|()| file.rewind()).unwrap();
        Input { name: "lot".into(), file }
    };
    let options = ReadOptions::default();
    let context = Context {
        options: &options,
        profile: None,
        installation: None,
        max_bytes: MAX_BYTES,
        keep_sources: true,
    };
    read(files.iter().map(input).collect(), &context, sink)
}

fn lot(files: &[&[u8]]) -> Result<(Vec<ReadRecord>, Survey), Error> {
    let mut entries = Vec::new();
    let survey = read_with(files, &mut |batch| {
        entries.extend(batch.entries);
        ControlFlow::Continue(())
    })?;
    Ok((entries, survey))
}

fn titles(files: &[&[u8]]) -> Vec<String> {
    lot(files).unwrap().0.into_iter().map(|entry| entry.incoming.record.title).collect()
}

fn refusal(file: &[u8]) -> String {
    match lot(&[file]) {
        Err(Error::Refused(message)) => message.to_string(),
        other => panic!("not refused: {:?}", other.map(|(_, survey)| survey)),
    }
}

#[test]
fn files_and_archives_of_any_format_make_one_lot_in_order() {
    let inner = zip(&[("c.txt", b"=200  1\\$aC")]);
    let archive = zip(&[
        ("__MACOSX/._b", b"\0\x05"),
        ("x/b.gz", &gzip(&xml("B"))),
        ("x/Thumbs.db", b"\0"),
        ("c.zip", &inner),
    ]);
    assert_eq!(titles(&[&titled("A"), &archive, &gzip(&titled("D"))]), ["A", "B", "C", "D"]);
    assert_eq!(lot(&[&archive]).unwrap().1.remarks, []);
}

#[test]
fn bare_dublin_core_is_read_under_any_element() {
    let one = b"<metadata><dc:title>A</dc:title></metadata>";
    let several = b"<items><item><dc:title>B</dc:title></item><item><dc:title>C</dc:title></item></items>";
    let described = b"<list><dc:title>Lista</dc:title><record><dc:title>D</dc:title></record></list>";
    assert_eq!(titles(&[one, several, described]), ["A", "B", "C", "D"]);
}

#[test]
fn the_end_of_a_dos_text_file_is_no_finding() {
    let (entries, _) = lot(&[b"=LDR  00000nam\r\n=200  1\\$aA\r\n\x1a"]).unwrap();
    assert_eq!(entries[0].incoming.findings, []);
}

#[test]
fn a_foreign_member_of_a_zip_is_left_out_with_a_remark() {
    let (entries, survey) = lot(&[&zip(&[("capa.pdf", b"%PDF-1.4"), ("a.mrc", &titled("A"))])]).unwrap();
    assert_eq!(entries.len(), 1);
    assert!(survey.remarks[0].to_string().contains("“lot/capa.pdf” is a PDF"), "{}", survey.remarks[0]);
}

#[test]
fn a_refusal_names_what_the_file_is_or_the_limit_it_passes() {
    let blanks = [titled("A"), vec![b' '; MAX_BYTES as usize]].concat();
    let archive = gzip(&titled("A"));
    for (file, named) in [
        (&b""[..], "is empty"),
        (b"\xef\xbb\xbf\r\n", "is empty"),
        (b"%PDF-1.7", "a PDF"),
        (b"\x89PNG\r\n", "an image"),
        (b"<!DOCTYPE html><html><p>Hello", "a web page"),
        (b"<svg><cc:Work><dc:title>Mapa</dc:title></cc:Work></svg>", "an image"),
        (b"<mods><title/></mods>", "<mods>"),
        (b"<OAI-PMH><error code='badVerb'/></OAI-PMH>", "badVerb"),
        (b"{\"title\": 1}", "JSON"),
        (&[1; 99], "unknown format"),
        (&zip(&[("[Content_Types].xml", b"")]), "Word"),
        (&zip(&[(".DS_Store", b"")]), "no records"),
        (&archive[..archive.len() - 9], "damaged"),
        (&zip(&[("a", b"x")])[..20], "damaged"),
        (&gzip(&gzip(&gzip(&gzip(&titled("A"))))), "more than 3 archives"),
        (&gzip(&blanks), "limit of 1 MiB"),
        (&zip(&[("a", &blanks)]), "limit of 1 MiB"),
        ("<a>".repeat(65).as_bytes(), "64 levels"),
    ] {
        assert!(refusal(file).contains(named), "{named}: {}", refusal(file));
    }
}

#[test]
fn the_lots_encoding_decides_for_a_record_that_fits_several() {
    let file = [
        &b"200 1#$aJO\xc3O\n\n"[..],
        &b"200 1#$aPlain\n\n".repeat(600),
        b"200 1#$aL'\xc2ecole fran\xd0caise \xc1a Paris",
    ]
    .concat();
    let (entries, survey) = lot(&[&file]).unwrap();
    assert_eq!(entries[0].incoming.record.title, "JOÔ");
    assert_eq!(survey.encodings, BTreeMap::from([("iso-5426".into(), 2)]));
    assert_eq!(survey.accented_titles, ["JOÔ", "L'école française à Paris"]);
}

#[test]
fn a_short_file_in_utf8_stays_so_amid_files_in_another_encoding() {
    let latin = b"200 1#$aEduca\xe7\xe3o\n\n".repeat(30);
    assert_eq!(
        titles(&[&latin, &xml("Raios γ"), &xml("Perdido \u{fffd}")])[30..],
        ["Raios γ", "Perdido \u{fffd}"]
    );
}

#[test]
fn a_declared_encoding_prevails_unless_the_bytes_are_utf8_or_plainly_another() {
    let title = |encoding: &str, title: &[u8]| {
        let declaration = format!("<?xml version='1.0' encoding='{encoding}'?><dc><title>");
        titles(&[&[declaration.as_bytes(), title, b"</title></dc>"].concat()]).remove(0)
    };
    assert_eq!(title("latin2", b"tr\xeas"), "tręs");
    assert_eq!(title("windows-1255", b"\xf9\xec\xe5\xed"), "שלום");
    assert_eq!(title("latin2", "Łódź".as_bytes()), "Łódź");
    assert_eq!(title("windows-1251", b"Educa\xe7\xe3o"), "Educação");
    assert_eq!(title("ISO-8859-1", b"\xcc\xee\xf1\xea\xe2\xe0"), "Москва");
}

fn sru(data: &[&str]) -> Vec<u8> {
    let records = data.iter().map(|data| format!("<record><recordData>{data}</recordData></record>"));
    format!(
        "<searchRetrieveResponse><records>{}</records></searchRetrieveResponse>",
        records.collect::<String>()
    )
    .into()
}

#[test]
fn sru_is_read_however_it_is_packed_and_its_diagnostics_are_quoted() {
    let record = String::from_utf8(xml("Pão & <mel>")).unwrap();
    let escaped = quick_xml::escape::escape(format!("<?xml version='1.0'?>{record}"));
    let diagnostic = "<diagnostic><uri>info:srw/diagnostic/1/7</uri><message>Missing</message><details>query</details></diagnostic>";
    let file = sru(&[&record, &escaped, &escaped[..90], diagnostic, &format!("\n<![CDATA[{record}]]>")]);
    let (entries, _) = lot(&[&file]).unwrap();
    let title = entries[0].incoming.record.title.as_str();
    assert!(title.starts_with("Pão & "));
    assert_eq!(titles(&[&file]), [title, title, "", "", title]);
    assert_eq!(entries[2].incoming.findings[0].cause, findings::UNREADABLE);
    assert!(entries[3].incoming.findings[0].message().to_string().contains("“Missing: query”"));

    let refused =
        format!("<searchRetrieveResponse><diagnostics>{diagnostic}</diagnostics></searchRetrieveResponse>");
    assert!(refusal(refused.as_bytes()).contains("“Missing: query”"));
    assert!(refusal(&sru(&[])).contains("holds no records"));
}

const ALEPH: &[u8] =
    b"000000012 LDR   L 00000nam^^2200000^^^450^\n000000012 2001  L $$aEduca\xe7\xe3o$$ Solto\n";
const JSON: &[u8] =
    br#"{"leader": "", "fields": [{"200": {"subfields": [{"a": "Lendas"}, {"": "Solto"}]}}]}"#;

#[test]
fn a_subfield_without_a_code_is_reported_in_every_syntax() {
    let mut binary = iso2709("200 1#$aLendas$eSolto\n990 ##$Alocal");
    let code = memchr::memmem::find(&binary, b"\x1fe").unwrap() + 1;
    binary[code] = b' ';
    let xml = b"<record><datafield tag='200'><subfield code='a'>Lendas</subfield><subfield code='*'>Solto</subfield></datafield></record>";
    for file in [ALEPH, JSON, &binary, xml, b"200 1#$aLendas$ESolto"] {
        let findings = lot(&[file]).unwrap().0.remove(0).incoming.findings;
        let reported: Vec<_> =
            findings.iter().filter(|found| found.cause.code == "unreadable-subfield").collect();
        assert_eq!((reported.len(), reported[0].location()), (1, Some("200")));
        assert!(reported[0].message().to_string().contains("Solto"));
    }
}

#[test]
fn sources_in_aleph_json_and_marc_8_download_and_read_again() {
    let broken = &JSON[..20];
    let marc8 = b"245 10$a\x1b(NmIR\x1b(B\n200 1#$a\x1b(NmIR\x1b(B";
    let (entries, survey) =
        lot(&[&gzip(&ALEPH.repeat(2)), &zip(&[("a", &[JSON, broken, JSON].concat())]), marc8]).unwrap();
    assert_eq!(survey.formats[..2], ["Aleph sequential", "MARC-in-JSON"]);
    let mut download = Vec::new();
    write_sources(&mut entries.into_iter().map(|entry| entry.source), &mut download).unwrap();
    assert_eq!(titles(&[&download]), ["Educação", "Educação", "Lendas", "", "Lendas", "Мир"]);
}

#[test]
fn reading_stops_when_the_sink_asks() {
    let mut batches = 0;
    let stopped = read_with(&[&titled("A").repeat(2000)], &mut |_| {
        batches += 1;
        ControlFlow::Break(())
    });
    assert_eq!((stopped.is_ok(), batches), (true, 1));
}

#[test]
fn marc_within_oai_pmh_keeps_its_identifier_and_a_deleted_header_withdraws() {
    let header = |status: &str| format!("<record><header {status}><identifier>oai:x:1</identifier></header>");
    let file = [
        header("").as_bytes(),
        b"<metadata>",
        &xml("A"),
        b"</metadata></record>",
        header("status='deleted'").as_bytes(),
        b"</record>",
    ]
    .concat();
    let (entries, _) = lot(&[&file]).unwrap();
    let read: Vec<_> = entries
        .iter()
        .map(|entry| (entry.incoming.record.oai_id.as_deref(), entry.incoming.deleted))
        .collect();
    assert_eq!(read, [(Some("oai:x:1"), false), (Some("oai:x:1"), true)]);
}

#[test]
fn a_broken_record_is_named_by_its_number_and_its_fault_in_every_language() {
    let whole = titled("Abc");
    let (entries, _) = lot(&[&whole[..whole.len() - 4]]).unwrap();
    assert_eq!(entries[0].incoming.record.origin_id.as_deref(), Some("Abc"));
    assert_eq!(entries[0].incoming.findings, [findings::of_damage(&Damage::CutShort)]);
    assert!(entries[0].incoming.findings[0].message().to_string().contains("cut short"));
    for locale in Locale::ALL {
        assert!(findings::of_damage(&Damage::TooLarge).message().text(locale).contains("1 MiB"));
    }
}

#[test]
fn sources_written_back_read_as_the_same_records() {
    let (binary, lines) = ([titled("A"), titled("B")].concat(), b"200 1#$aA\n\n200 1#$aB");
    for (files, extension) in [
        (&[&binary[..]][..], "mrc"),
        (&[&xml("A"), &xml("B")], "xml"),
        (&[lines], "txt"),
        (&[&titled("A"), &xml("B")], "zip"),
    ] {
        let mut sources = lot(files).unwrap().0.into_iter().map(|entry| entry.source);
        let mut file = Vec::new();
        assert_eq!(write_sources(&mut sources, &mut file).unwrap(), extension);
        assert_eq!(titles(&[&file]), ["A", "B"]);
    }
}

fn any_damaged_file() -> impl Strategy<Value = Vec<u8>> {
    let lines = "001 a1\n100 ##$a20240101d1898    m  y0pory50      ba\n200 1#$a<Os >Lusíadas$e<1=um>$d= X\n700 #1$aCamões$f(1524)\n856 40$uhttp://example.org/a.pdf";
    let files = [iso2709(lines), xml("Ação"), lines.into(), gzip(&titled("A")), zip(&[("a", &titled("A"))])];
    prop::strategy::Union::new(files.map(damaged))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_damaged_file_gives_records_or_a_sentence(file in any_damaged_file()) {
        match lot(&[&file]) {
            Ok((entries, _)) => prop_assert!(!entries.is_empty()),
            Err(error) => prop_assert!(matches!(error, Error::Refused(_)), "{error}"),
        }
    }
}

#[test]
fn a_zip_in_another_compression_is_refused_by_name() {
    const DEFLATE64: u8 = 9;
    let mut archive = zip(&[("a.mrc", &titled("Obra"))]);
    let directory = memchr::memmem::rfind(&archive, b"PK\x01\x02").unwrap();
    (archive[8], archive[directory + 10]) = (DEFLATE64, DEFLATE64);
    let outcome = read_with(&[&archive], &mut |_| ControlFlow::Continue(()));
    assert!(matches!(outcome, Err(Error::Refused(why)) if why.key() == "import-unsupported-archive"));
}
