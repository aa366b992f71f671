import pytest
from playwright.sync_api import expect

from harness import LINK_TEMPLATE, shared, validate


@pytest.mark.parametrize(
    ("name", "template", "read", "javascript"),
    [
        ("sciencespo-serials-utf8-3064.mrc", "", 3064, True),
        ("bnp-oai-marcxchange-v1.xml", "", 3, False),
        ("bnp-oai-pre2002-marcxchange-v1.xml", LINK_TEMPLATE, 2, True),
        ("bnf-mixed-materials-iso5426.mrc", LINK_TEMPLATE, 258, False),
    ],
)
def test_a_real_lot_goes_from_upload_to_valid_ese_with_every_record_accounted_for(
    site, open_page, name, template, read, javascript
):
    site.add_entity()
    site.serve()
    page = open_page(javascript)
    site.sign_in(page, site.add_user("cataloguer", "bex"))
    page.get_by_role("link", name="Lotes").click()
    page.get_by_role("link", name="Enviar um lote").click()
    page.set_input_files("[name=file]", shared(f"data/unimarc/{name}"))
    page.select_option("[name=rights]", "free")
    page.select_option("[name=europeana]", "yes")
    page.fill("[name=link_template]", template)
    page.get_by_role("button", name="Enviar e pré-visualizar").click()
    page.get_by_role("button", name="Aplicar o lote").click()
    expect(page.locator("[data-state=applied]")).to_be_visible(timeout=60_000)

    def count(name):
        return int(page.inner_text(f"[data-list={name}] strong").replace("\u00a0", ""))

    assert count("new") + count("rejected") == read
    going = count("new") - count("held-back")
    page.get_by_role("link", name="Exportar", exact=True).click()
    with page.expect_download() as download:
        page.locator("main a[href*='format=ese']").first.click()
    assert validate("ese", download.value.path()) == going > 0


def test_a_sheets_columns_are_mapped_and_its_lot_undone_on_a_phone(site, open_page):
    site.add_entity()
    site.serve()
    page = open_page(width=390)
    site.sign_in(page, site.add_user("cataloguer", "bex"))
    page.goto(f"{site.url}/lots/new")
    sheet = "Obra;Ano;Morada\nAção e reação;1900;https://example.org/1\n".encode("cp1252")
    page.set_input_files("[name=file]", {"name": "folha.csv", "mimeType": "text/csv", "buffer": sheet})
    page.get_by_role("button", name="Enviar e pré-visualizar").click()
    page.get_by_label("Obra", exact=True).select_option(label="Título")
    page.get_by_role("button", name="Atualizar a pré-visualização").first.click()
    expect(page.locator("cite")).to_have_text("Ação e reação")
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    page.get_by_role("button", name="Aplicar o lote").click()
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Desfazer o lote").click()
    expect(page.locator("[data-state=undone]")).to_be_visible()
    assert page.goto(f"{site.url}/records/1").status == 410


def test_a_manager_harvests_a_source_and_reviews_its_lot(site, open_page):
    site.settings["RNOD_ALLOW_HOSTS"] = "127.0.0.1"
    site.add_entity()
    site.add_entity("fonte", "Biblioteca da Fonte")
    site.report("import", shared("examples/unimarc-lot.mrc"), "--entity", "fonte", "--europeana")
    site.serve()
    page = open_page()
    site.sign_in(page, site.add_user("manager", "bex"))
    page.get_by_role("link", name="Recolhas").click()
    page.get_by_role("link", name="Adicionar uma fonte").click()
    page.get_by_label("Endereço OAI-PMH").fill(f"{site.url}/oai")
    page.get_by_role("button", name="Consultar a fonte").click()
    expect(page.locator("summary").first).to_contain_text("Os Lusíadas")
    page.get_by_label("Conjunto").select_option("fonte")
    page.get_by_label("Rever cada lote").check()
    page.get_by_role("button", name="Guardar e recolher agora").click()
    page.get_by_role("link", name="Rever o lote").click()
    expect(page.locator("[data-list=new] strong")).to_have_text("6")
