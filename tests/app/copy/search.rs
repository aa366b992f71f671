//! The cataloguer's search, and the form that a result opens.

use std::net::TcpListener;

use super::*;
use crate::support::samples::{self, field};

const ISBN: &str = "9780306406157";
const RESULTS: &str = ".copy-results a";

/// With much that is true only of the other library's copy, all of it marked `ALHEIO`.
fn their_book() -> String {
    let fields = [
        field("010", &[('a', ISBN)]),
        field("205", &[('a', "2.ª ed.")]),
        field("300", &[('a', "Edição ilustrada")]),
        field("300", &[('a', "ALHEIO anotado"), ('5', "PT-ALHEIO")]),
        field("316", &[('a', "ALHEIO sem capa")]),
        field("317", &[('a', "ALHEIO doado")]),
        field("461", &[('0', "ALHEIO2"), ('t', "Obras completas")]),
        field("700", &[('a', "Queirós"), ('b', "Eça de")]),
        field("702", &[('a', "ALHEIO"), ('4', "390")]),
        field("856", &[('u', "https://example.org/ALHEIO.pdf")]),
        field("958", &[('a', "ALHEIO"), ('b', "Pago"), ('c', "Digitalizado")]),
        field("966", &[('l', "ALHEIO"), ('s', "ALHEIO 12")]),
    ];
    samples::book("ALHEIO1", "Os Maias &lt;i&gt;", &fields.concat()).replace("&amp;", "&")
}

#[test]
fn one_search_one_click_a_link_and_save_register_the_edition_without_the_other_librarys_copy() {
    let (site, remote) = setting();
    remote.answers(&format!("bath.isbn=\"{ISBN}\""), sru(&[their_book()]));
    add(&site, "sru", &remote.url);
    let cataloguer = site.cataloguer();
    let results = look_up(&cataloguer, "978-0-306-40615-7").says("Os Maias <i>").says("2.ª ed.");
    let opened = cataloguer.get(&results.attributes(RESULTS, "href")[0]).is(200).says("Catálogo sru");
    assert!(!opened.text().contains("ALHEIO"));
    assert_eq!(site.sql_number("SELECT COUNT(*) FROM record"), 0);

    let form = opened.form("/records/new");
    assert_ne!(form.value("rights"), Some("paid"));
    let saved = form.set("origin_url", "https://example.org/maias").submit().follow();
    saved
        .says("Queirós, Eça de")
        .says("2.ª ed.")
        .says("Edição ilustrada")
        .says("Obras completas")
        .says("1900");
    let again = look_up(&cataloguer, ISBN);
    assert_eq!(again.texts("main h2"), ["Já no RNOD", "Noutros catálogos"]);
    assert_eq!(again.attributes(".copy-own a", "href"), ["/records/1"]);

    site.sql("DELETE FROM remote_record");
    cataloguer.get(&results.attributes(RESULTS, "href")[0]).is(409).says("Repita a pesquisa");
}

#[test]
fn an_address_with_an_isbn_is_asked_for_each_length_and_for_no_words() {
    let (site, remote) = setting();
    remote.answers("", http("200 OK", "<urn-response><error>Registo inexistente</error></urn-response>"));
    add(&site, "isbn", &format!("{}?id={{isbn}}", remote.url));
    let cataloguer = site.cataloguer();
    look_up(&cataloguer, "maias").says("Só pode ser consultado por ISBN");
    look_up(&cataloguer, ISBN).says("Nenhum registo encontrado");
    assert_eq!(remote.asked(), [format!("id={ISBN}"), "id=0306406152".into()]);
    for (body, saying) in [("<html>Entrar</html>", "não é a de um catálogo"), ("<record><lea", "legível")]
    {
        remote.answers_once(ISBN, http("200 OK", body));
        look_up(&cataloguer, ISBN).says(saying);
    }
    remote.answers("id=0306406152", http("200 OK", &samples::collection([their_book()])));
    assert_eq!(look_up(&cataloguer, ISBN).texts(RESULTS), ["Os Maias <i>"]);
}

#[test]
fn a_barcode_is_asked_for_with_any_hyphens_once_its_digits_find_nothing() {
    let (site, remote) = setting();
    remote.answers("", sru(&[])).answers("+or+bath.isbn=\"03064-061-5-2\"", sru(&[their_book()]));
    add(&site, "sru", &remote.url);
    assert_eq!(look_up(&site.cataloguer(), ISBN).texts(RESULTS), ["Os Maias <i>"]);
    assert_eq!(remote.asked().len(), 4);
}

#[test]
fn a_query_stays_text_and_is_reworded_until_it_finds() {
    let (site, remote) = setting();
    let no_index = "<diagnostic><uri>info:srw/diagnostic/1/16</uri></diagnostic>";
    remote.answers("", http("200 OK", no_index)).answers("dc.title=\"relíquia\"", sru(&[]));
    remote.answers("dc.title=\"reliquia\"", sru(&[samples::book("1", "A relíquia", "")]));
    add(&site, "sru", &remote.url);
    look_up(&site.cataloguer(), "\" OR Relíquia*&xis=").says("Recusou a pesquisa (info:srw/diagnostic/1/16)");
    assert!(remote.asked()[0].ends_with("&query=\"or\"+and+\"relíquia\"+and+\"xis\""));
    assert_eq!(look_up(&site.member("manager", "bex"), "Relíquia").texts(RESULTS), ["A relíquia"]);
}

#[test]
fn catalogues_that_fail_are_named_and_hold_up_no_other() {
    let (good, large, unlisted) = (Source::start(), Source::start(), Source::start());
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let silent = silent.local_addr().map(|address| (address.to_string(), silent)).unwrap();
    let allowed = [good.host(), large.host(), &silent.0].join(",");
    let site =
        Site::empty().with_setting("RNOD_ALLOW_HOSTS", &allowed).with_entity("bex", "Biblioteca").serving();
    good.answers("", sru(&[samples::book("1", "Os Maias", "")]));
    large.answers("", http("200 OK", &" ".repeat((8 << 20) + 1)));
    let by_name = unlisted.host().replace("127.0.0.1", "localhost");
    let failing = [
        ("a", format!("z3950://{}/bn", silent.0), "Não respondeu a tempo"),
        ("b", format!("http://{}/sru", silent.0), "Não respondeu a tempo"),
        ("c", large.url.clone(), "A resposta ultrapassa o limite de 8 MiB"),
        ("d", format!("z3950://{}/bn", unlisted.host()), "127.0.0.1 é um endereço privado"),
        ("e", format!("z3950://{by_name}/bn"), "localhost é um endereço privado"),
        ("f", unlisted.url.clone(), "127.0.0.1 é um endereço privado"),
    ];
    failing.iter().for_each(|(code, address, _)| add(&site, code, address));
    add(&site, "z", &good.url);

    let page = look_up(&site.cataloguer(), "maias").says("Esperar mais");
    assert_eq!(page.texts(RESULTS), ["Os Maias"]);
    failing.iter().fold(page, |page, (code, _, why)| page.says(&format!("Catálogo {code}: {why}")));
    assert_eq!(unlisted.asked(), [""; 0]);
}
