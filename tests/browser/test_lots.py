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
