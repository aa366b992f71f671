use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::{at_rest, counts, list, press, upload};
use crate::support::samples::{EXAMPLE_LOT, book, books, collection};
use crate::support::{Site, eventually};

#[test]
fn nothing_changes_until_the_preview_is_applied() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview = upload(&client, EXAMPLE_LOT, &[("europeana", "yes")]);
    assert_eq!(counts(&preview), "10 new, 2 rejected, 4 held-back");
    list(&preview, "rejected").says("Posição 10 · ex-10").says("200$a").says("Falta o título");
    list(&preview, "held-back").says("É um texto sem língua");
    client.get("/records/1").is(404);

    let applied = press(&preview, "/apply").says("O lote foi aplicado");
    assert_eq!(counts(&applied), counts(&preview));
    assert_eq!(list(&applied, "new").attributes("h2 a", "href")[9], "/records/10");
    client.get("/records/1").says("Os Lusíadas");
    press(&preview, "/apply");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 10);
}

#[test]
fn a_list_is_paged_across_chunks() {
    let site = Site::start();
    let preview = upload(&site.cataloguer(), books(1020, "Livro"), &[]);
    let last = list(&preview, "new&page=21").texts("main h2");
    assert_eq!((last.len(), last[0].as_str()), (20, "Livro 1001"));
}

#[test]
fn findings_and_rejected_records_download_to_be_mended() {
    let site = Site::start();
    let client = site.cataloguer();
    let preview = upload(&client, EXAMPLE_LOT, &[]);
    let findings = client.get("/lots/1/findings.csv").is(200).text();
    assert!(
        findings.lines().any(|line| line.starts_with("11;ex-11;") && line.contains("missing-link")),
        "{findings}"
    );

    let rejected = client.get("/lots/1/rejected").is(200).body;
    let again = upload(&client, rejected, &[("link_template", "https://example.org/{001}")]);
    assert_eq!(counts(&again), "1 new, 1 rejected, 1 held-back");
    assert_eq!(counts(&client.get(&preview.path)), "10 new, 2 rejected, 6 held-back");
}

#[test]
fn a_rejected_record_is_found_in_chunks_of_any_length() {
    let site = Site::start();
    let client = site.cataloguer();
    let (filler, link) = ("x".repeat(1_000_000), "https://example.org/1");
    let row = |number| format!("Obra {number};{};{filler}\n", if number % 5 == 1 { "" } else { link });
    let sheet = format!("Title;URL;dc.date.accessioned\n{}", (1..=11).map(row).collect::<String>());
    assert_eq!(counts(&upload(&client, sheet, &[])), "8 new, 3 rejected, 8 held-back");
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM lot_chunk"), 3);
    let rejected = client.get("/lots/1/rejected").is(200).text();
    let titles: Vec<&str> = rejected.lines().skip(1).filter_map(|line| line.split(';').next()).collect();
    assert_eq!(titles, ["Obra 1", "Obra 6", "Obra 11"]);
}

#[test]
fn options_change_without_a_new_upload_and_outdate_the_old_preview() {
    let site = Site::start();
    let first =
        upload(&site.cataloguer(), "Title;Year;Página do editor\nAção;1900;https://example.org/1\n", &[]);
    let first = first.says("Colunas não reconhecidas: Página do editor");
    assert_eq!(counts(&first), "1 rejected");
    let second =
        at_rest(first.form("/options").set("column", "origin_url").set("encoding", "windows-1252").submit());
    list(&second, "new").says("AÃ§Ã£o");
    first.form("/options").to("/lots/1/apply").submit().is(409).says("mudou as opções");
}

#[test]
fn pasted_text_and_several_files_make_one_lot() {
    let site = Site::start();
    let form = site.cataloguer().get("/lots/new").form("/lots/new");
    let form = form.file("file", "a.xml", books(2, "Livro")).file(
        "file",
        "b.xml",
        collection([book("b2", "Outro", "")]),
    );
    let preview =
        at_rest(form.set("pasted", "001 c1\n003 https://example.org/c1\n200 1# $aColado\n").submit());
    assert_eq!(counts(&preview), "3 new, 1 rejected, 3 held-back");
    list(&preview, "duplicate-id").says("O registo na posição 2");
}

#[test]
fn what_cannot_be_a_lot_is_named() {
    let site =
        Site::empty().with_entity("bex", "Biblioteca").with_setting("RNOD_MAX_UPLOAD_MIB", "1").serving();
    let client = site.cataloguer();
    let form = client.get("/lots/new").form("/lots/new");
    form.submit().is(422).says("Escolha um ficheiro");
    let kept = form
        .clone()
        .file("file", "a", "x")
        .set("link_template", "opac")
        .submit()
        .is(422)
        .says("não serve de modelo")
        .says("Escolha de novo o ficheiro");
    assert_eq!(kept.form("/lots/new").value("link_template"), Some("opac"));
    form.file("file", "a", vec![b'x'; (1 << 20) + 1]).submit().is(413).says("1 MiB");
    upload(&client, "%PDF-1.7\n", &[]).says("PDF").says("Não foi lido");
}

#[test]
fn a_lot_never_applied_expires_and_frees_its_room() {
    let site = Site::start();
    let preview = upload(&site.cataloguer(), EXAMPLE_LOT, &[]);
    site.sql("UPDATE lot SET changed_at = changed_at - 15 * 86400");
    site.sql("UPDATE job SET run_at = 0 WHERE kind = 'expire-lots'");
    let kept = "SELECT (SELECT COUNT(*) FROM lot_part) + (SELECT COUNT(*) FROM lot_chunk) + (SELECT COUNT(*) FROM lot_source)";
    eventually("the lot is purged", || (site.sql_number(kept) == 0).then_some(()));
    preview.form("/apply").submit().is(409).says("Expirado");
}

#[test]
fn the_uploader_is_mailed_when_a_long_lot_ends() {
    let site = Site::start();
    upload(&site.cataloguer(), EXAMPLE_LOT, &[]);
    site.sql("UPDATE lot SET state = 'applying', changed_at = changed_at - 120");
    site.sql("UPDATE job SET kind = 'apply-lot', payload = '1', run_at = 0 WHERE kind = 'expire-lots'");
    let mail = eventually("a mail", || {
        let file = std::fs::read_dir(site.data_dir().join("outbox")).ok()?.next()?.ok()?;
        std::fs::read_to_string(file.path()).ok().filter(|mail| mail.contains("/lots/1"))
    });
    assert!(mail.contains("cataloguer@bex.example.org") && mail.contains("Lote 1: Aplicado"), "{mail}");
}

#[test]
fn an_entity_past_its_quota_is_told_so_until_it_makes_room() {
    let site = Site::empty().with_setting("RNOD_QUOTA_MIB", "1").with_entity("bex", "Biblioteca").serving();
    let client = site.cataloguer();
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    let noise = (0..100_000u64).flat_map(|step| hasher.hash_one(step).to_le_bytes());
    let noise: Vec<u8> = noise.collect();
    let waiting = [upload(&client, noise.clone(), &[]), upload(&client, noise, &[])];
    let send =
        || client.get("/lots/new").form("/lots/new").file("file", "lote.xml", books(1, "Livro")).submit();
    assert_eq!(
        send().is(413).says("1 MiB").texts("form[action='/lots/new']").len(),
        1,
        "the form comes back"
    );
    press(&waiting[0], "/cancel");
    eventually("its file is deleted", || (send().status == 303).then_some(()));
}
