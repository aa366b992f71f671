"""An archive teaches us its export once, in the preview of a real file."""

import pytest
from playwright.sync_api import expect

from harness import shared

ARCHIVE = "data/further/dc/pt-digitarq-cpf-rewrapped-oai_dc.xml"
PICTURES = "digitarq.cpf.arquivos.pt/vault?id=*&a=false"


@pytest.mark.parametrize("javascript", [True, False])
def test_answers_show_their_effect_and_the_next_import_needs_none(site, open_page, javascript):
    site.add_entity()
    site.serve()
    page = open_page(javascript)
    site.sign_in(page, site.add_user("manager", "bex"))
    page.goto(f"{site.url}/lots/new")
    page.set_input_files("[name=file]", shared(ARCHIVE))
    page.locator("form[action='/lots/new'] .actions button").first.click()

    questions = page.locator("#questions")
    for question, answer, effect in [
        ("Documento simples", "image", "Iconografia: 99 registos"),
        (PICTURES, "copy", "Cópia digital: 23 registos"),
    ]:
        questions.get_by_label(question, exact=True).select_option(answer)
        if not javascript:
            questions.get_by_role("button", name="Atualizar a pré-visualização").click()
        expect(questions).to_contain_text(effect, timeout=30_000)
    page.get_by_role("button", name="Aplicar o lote").click()
    expect(page.locator("[data-state=applied]")).to_be_visible(timeout=30_000)

    assert site.report("import", shared(ARCHIVE), "--entity", "bex")["unchanged"] == 100
    page.goto(f"{site.url}/answers")
    page.locator("tr", has_text=PICTURES).get_by_role("button", name="Esquecer").click()
    expect(page.locator("tbody tr")).to_have_count(1)
