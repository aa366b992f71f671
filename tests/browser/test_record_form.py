"""The two cataloguing forms, as a cataloguer uses them."""

import pytest
from playwright.sync_api import expect

from harness import validate

BOTH_WAYS = pytest.mark.parametrize("javascript", [True, False], ids=["javascript", "no-javascript"])


def new_form(site, page, profile="rnod", language="pt"):
    site.add_entity(profile=profile)
    email = site.add_user("cataloguer", "bex")
    site.serve()
    site.sign_in(page, email)
    page.goto(f"{site.url}/language?to={language}&next=/records/new")


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def valid_ese(site, page):
    path = site.folder / "record.xml"
    path.write_bytes(page.request.get(f"{site.url}/records/1/ese.xml").body())
    assert validate("ese", path) == 1
    return path.read_text()


@BOTH_WAYS
def test_a_cataloguer_signs_in_mends_mistakes_and_saves_with_enter(site, open_page, javascript):
    page = open_page(javascript)
    new_form(site, page)
    page.get_by_label("Título").first.fill("Os Maias")
    page.press("#title", "Enter")
    expect(page.locator(".error-summary li")).to_have_count(3)
    expect(page.locator("#title")).to_have_value("Os Maias")

    page.locator(".error-summary a").first.click()
    expect(page.locator("#year")).to_be_focused()
    page.select_option("#language", label="Português")
    page.fill("#year", "1888")
    page.fill("#copy_url", "https://example.org/maias.pdf")
    page.get_by_label("Exportar Europeana").check()
    page.press("#copy_url", "Enter")

    expect(page.get_by_role("heading", level=1)).to_have_text("Os Maias")
    expect(page.get_by_text("application/pdf")).to_be_visible()
    assert "<europeana:isShownBy>https://example.org/maias.pdf<" in valid_ese(site, page)


@BOTH_WAYS
def test_rows_are_added_and_removed_without_losing_what_was_typed(site, open_page, javascript):
    page = open_page(javascript)
    new_form(site, page)
    page.fill("#title", "Obra")
    page.fill("#subject", "Primeiro")
    for row, subject in [("#subject-2", "Segundo"), ("#subject-3", "Terceiro")]:
        press(page, "Acrescentar: Assunto")
        expect(page.locator(row)).to_be_focused()
        page.fill(row, subject)
    press(page, "Remover: Assunto 1")
    expect(page.locator("#subject")).to_have_value("Segundo")
    expect(page.get_by_label("Assunto 2", exact=True)).to_have_value("Terceiro")

    page.fill("#author", "Queirós, Eça de")
    press(page, "Acrescentar: Autores")
    second = page.get_by_role("group", name="Autores 2")
    second.get_by_label("Nome").fill("Ortigão, Ramalho")

    page.select_option("#language", "por")
    page.get_by_label("Ano desconhecido").check()
    page.select_option("#object_type", "intention")
    press(page, "Guardar")
    expect(page.locator(".record-facts a")).to_have_text(
        ["Queirós, Eça de", "Ortigão, Ramalho", "Segundo", "Terceiro"]
    )


def test_the_form_answers_as_it_is_typed(site, open_page):
    page = open_page()
    new_form(site, page, language="en")
    page.fill("#isbn", "0-306-40615-3")
    expect(page.locator("#isbn-notes")).to_contain_text("check digit")
    page.fill("#copy_url", "https://example.org/a.pdf")
    expect(page.locator("#copy_type")).to_have_value("application/pdf")
    page.fill("#copy_url", "https://example.org/a.jpg")
    expect(page.locator("#copy_type")).to_have_value("image/jpeg")
    page.fill("#printed_date", "[ca. 1910]")
    expect(page.locator("#year")).to_have_value("1910")
    page.fill("#printed_date", "[191-]")
    expect(page.locator("#year")).to_have_value("191X")
    page.select_option("#author_relator", "730")
    expect(page.locator("#author_role")).to_have_value("secondary")
    page.select_option("#author_role", "main")
    page.select_option("#author_relator", "440")
    expect(page.locator("#author_role")).to_have_value("main")
    page.select_option("#language", "por")
    page.check("#europeana")
    expect(page.locator(".preview")).to_contain_text("Goes to Europeana")
    page.select_option("#rights", "free")
    expect(page.locator(".preview")).to_contain_text("In Copyright")


@pytest.mark.parametrize("width, panel", [(1280, ".preview"), (390, ".gist")])
def test_the_grade_stays_in_sight_and_follows_the_typing(site, open_page, width, panel):
    page = open_page(width=width)
    new_form(site, page, language="en")
    page.fill("#copy_url", "https://example.org/a.pdf")
    expect(page.locator(panel)).to_contain_text("Content tier 2")
    page.select_option("#rights_statement", index=1)
    expect(page.locator(panel)).to_contain_text("Content tier 4")
    expect(page.locator(panel)).to_be_in_viewport()


def test_a_thumbnail_that_fails_to_load_gives_way_to_the_placeholder(site, open_page):
    page = open_page()
    new_form(site, page)
    for name, value in [("title", "Obra"), ("year", "1900"), ("origin_url", "https://example.org/obra")]:
        page.fill(f"#{name}", value)
    page.select_option("#language", "por")
    page.fill("#thumbnail_url", f"{site.url}/static/missing.jpg")
    press(page, "Guardar")
    expect(page.locator(".record-head img")).to_have_attribute("alt", "Sem miniatura")


@BOTH_WAYS
def test_the_mdc_form_is_filled_in_catalan(site, open_page, javascript):
    page = open_page(javascript)
    new_form(site, page, profile="mdc", language="ca")
    page.get_by_label("Títol").first.fill("Los trovadors")
    press(page, "Fes servir «Trovadors, Los»" if javascript else "Posposa l'article inicial")
    expect(page.locator("#title")).to_have_value("Trovadors, Los")

    expect(page.locator("#dc_coverage")).to_be_hidden()
    page.click("#entry-dc_coverage summary")
    page.get_by_label("Cobertura").first.fill("Provença")

    page.get_by_label("Font").first.fill("M 2043")
    press(page, "Model per a manuscrits")
    expect(page.locator("#dc_source")).to_have_value("Document original: Biblioteca de Exemplo. M 2043")
    expect(page.locator("#dc_coverage")).to_be_visible()

    page.get_by_label("Gestió dels drets").first.fill("Biblioteca;Ateneu")
    if not javascript:
        press(page, "Actualitza sense desar")
    expect(page.locator("#rights_holder-notes")).to_contain_text('citant la font "Biblioteca ; Ateneu".')

    page.get_by_label("Gestió dels drets (Europeana)").select_option(index=1)
    page.get_by_label("Exporta a Europeana").check()
    for label, value in [
        ("Matèria", "poesia catalana--S. XIX ; Trobadors"),
        ("Data de publicació", "2010"),
        ("Data del document original", "1859"),
        ("Format", "image/jpeg"),
        ("Relació", "https://example.org/cataleg/1"),
        ("Productor", "Taller"),
        ("Dispositiu de captura", "Escàner zenital"),
        ("Resolució", "300 ppp"),
        ("Compressió", "JPEG"),
        ("Definició", "24 bits"),
        ("Història de canvis", "Derivat del TIFF"),
        ("Veure a l'origen", "https://example.org/u?/llibres,7"),
    ]:
        page.get_by_label(label).first.fill(value)
    press(page, "Desa i crea'n un altre")

    expect(page.get_by_role("link", name="1. Trovadors, Los")).to_be_visible()
    expect(page.locator("#title")).to_have_value("")
    expect(page.get_by_label("Dispositiu de captura")).to_have_value("Escàner zenital")
    ese = valid_ese(site, page)
    assert "<dc:subject>Poesia catalana -- S. XIX<" in ese
    assert "<dc:language>cat<" in ese


def test_a_postcard_is_typed_on_one_screen_with_the_keyboard(site, open_page):
    page = open_page()
    new_form(site, page)
    expect(page.locator("#resource_type")).to_be_focused()
    page.keyboard.type("Ic")
    expect(page.locator("#group-essential #dimensions")).to_be_visible()
    expect(page.locator("#isbn")).to_be_hidden()
    page.keyboard.press("Tab")
    expect(page.locator("#title")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator("#author")).to_be_focused()
    for name in [
        "title",
        "printed_date",
        "language",
        "origin_url",
        "rights",
        "dimensions",
        "subject",
        "thumbnail_url",
    ]:
        expect(page.locator(f"#{name}")).to_be_in_viewport(ratio=1)


def test_a_field_that_is_folded_away_by_another_type_stays_in_sight_with_its_value(site, open_page):
    page = open_page()
    new_form(site, page)
    page.fill("#publisher", "Oficina")
    page.select_option("#resource_type", "object")
    expect(page.locator("#group-publication #publisher")).to_be_visible()
    expect(page.locator("#publisher")).to_have_value("Oficina")


@BOTH_WAYS
def test_changing_the_language_keeps_what_was_typed(site, open_page, javascript):
    page = open_page(javascript)
    new_form(site, page)
    page.fill("#title", "Os Maias")
    page.locator("#group-series summary").click()
    page.fill("#series", "Clássicos")
    page.get_by_role("link" if javascript else "button", name="EN: English").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("New record")
    expect(page.locator("#title")).to_have_value("Os Maias")
    expect(page.get_by_label("Series title")).to_be_visible()
    expect(page.get_by_label("Series title")).to_have_value("Clássicos")


def test_leaving_asks_first_only_when_something_would_be_lost(site, open_page):
    page = open_page()
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    new_form(site, page)
    press(page, "Acrescentar: Assunto")
    page.get_by_role("link", name="Cancelar").click()
    expect(page).to_have_url(f"{site.url}/members")

    page.goto(f"{site.url}/records/new")
    page.locator("#title").press_sequentially("Obra")
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Cancelar").click(no_wait_after=True)
    expect(page.locator("#title")).to_have_value("Obra")
    press(page, "Guardar")
    expect(page.locator(".error-summary")).to_be_visible()
    with page.expect_event("dialog"):
        page.get_by_role("link", name="Cancelar").click(no_wait_after=True)
    assert asked == ["beforeunload"] * 2


def test_enter_in_a_templates_name_keeps_the_template_and_not_the_record(site, open_page):
    page = open_page()
    new_form(site, page)
    page.fill("#subject", "Postais ilustrados")
    page.get_by_text("Modelos", exact=True).click()
    page.get_by_label("Nome do modelo").fill("Postais")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("O modelo «Postais» foi guardado")
    expect(page.locator("#subject")).to_have_value("Postais ilustrados")
