use super::*;

#[test]
fn each_856_finds_its_place() {
    let links = record(
        "003 BEX
856 41$uhttp://example.org/none.png$2No preview RNOD
856 42$uhttp://example.org/index.pdf
856 41$uhttp://example.org/cover.jpg
856 ##$uhttp://example.org/page.pdf$qtext/html
856 4#$uhttp://example.org/a.JPG
856 40$uhttp://example.org/get$2Ver objeto
856 40$uwww.example.org/other",
    )
    .links;
    let paths: Vec<_> =
        [&links.thumbnail, &links.origin, &links.copy].map(|link| link.as_ref().unwrap().path()).into();
    assert_eq!(paths, ["/cover.jpg", "/page.pdf", "/a.JPG"]);
    assert_eq!((links.catalogue, links.copy_type.as_deref()), (None, Some("image/jpeg")));
    assert_eq!((links.other_copies[0].link.path(), links.other_origins[0].path()), ("/get", "/other"));
    assert_eq!(codes("856 40$uftp://example.org$uwww.example.org"), ["bad-link", "link-repaired"]);
}

/// The paths of the page, the copy, the thumbnail and the manifest.
fn paths(lines: &str) -> [String; 4] {
    let links = record(&lines.replace("$u", "$uhttp://example.org")).links;
    [links.origin, links.copy, links.thumbnail, links.manifest]
        .map(|link| link.map(|link| link.path().to_owned()).unwrap_or_default())
}

#[test]
fn what_a_link_is_or_is_called_beats_its_indicator() {
    for (lines, expected) in [
        ("856 41$u/a.pdf", ["", "/a.pdf", "", ""]),
        ("856 41$u/get", ["", "", "/get", ""]),
        ("856 4#$u/ler$qPDF\n856 4#$u/i.pdf$zÍndice\n856 42$u/c.jpg$zCapa", ["", "/ler", "/c.jpg", ""]),
        ("856 4#$u/i.pdf$zSommaires depuis 1990\n856 4#$u/obra", ["/obra", "", "", ""]),
        ("856 4#$u/i.pdf$3Table of contents", ["/i.pdf", "", "", ""]),
        ("856 4#$u/a.pdf$zResumo e texto integral", ["", "/a.pdf", "", ""]),
        ("856 4#$u/obra$zThe issues cover the years of the war", ["/obra", "", "", ""]),
        ("856 4#$u/iiif/1/manifest.json$qapplication/json", ["", "", "", "/iiif/1/manifest.json"]),
        ("245 00$aA\n856 41$u/7\n856 41$u/7.jpg", ["/7", "/7.jpg", "", ""]),
        ("245 00$aA\n856 42$u/p.jpg$3Thumbnail\n856 42$u/r.jpg\n856 42$u/7$3Review", ["", "", "/p.jpg", ""]),
        ("245 00$aA\n856 40$u/a.pdf$xÍndice", ["", "/a.pdf", "", ""]),
    ] {
        assert_eq!(paths(lines), expected, "{lines}");
    }
}

#[test]
fn a_remark_is_no_part_of_an_address_but_a_space_in_a_name_is() {
    for (typed, path) in [
        ("/1 (acesso na sala de leitura)", "/1"),
        ("/1 acesso reservado", "/1"),
        ("/1 ou http://example.org/2", "/1"),
        ("/a.pdf integral", "/a.pdf"),
        ("/Os Lusiadas (1).pdf", "/Os%20Lusiadas%20(1).pdf"),
        ("/Fundo Antigo/Livro 3", "/Fundo%20Antigo/Livro%203"),
    ] {
        assert_eq!(paths(&format!("856 40$u{typed}")).concat(), path);
    }
}
