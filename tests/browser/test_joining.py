"""A new registry gets its first administrator, and a library joins it, by mail and by what the pages say."""

import re

import pytest
from playwright.sync_api import expect

from harness import PASSWORD, validate
from mail_server import MailServer, link_in

ADMIN, CONTACT = "ana@example.org", "rita@example.org"
LIBRARY = "Biblioteca Municipal de Vale Escuro"


@pytest.fixture
def mail(site):
    server = MailServer(site.folder)
    server.start()
    site.settings["RNOD_SMTP_URL"] = server.url()
    yield server
    server.stop()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def choose_password(page):
    page.fill("[name=password]", PASSWORD)
    page.fill("[name=password_again]", PASSWORD)
    press(page, "Guardar e entrar")


def pre_register(page):
    page.get_by_role("link", name="Aderir", exact=True).click()
    typed = {
        "Nome da instituição": LIBRARY,
        "Sigla": "BMVE",
        "NIF": "123 456 780",
        "Morada": "Rua Direita, 1",
        "Pessoa de contacto": "Rita Exemplo",
        "E-mail de contacto": CONTACT,
        "O que tenciona fornecer": "Postais antigos",
    }
    for label, text in typed.items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Tipo").select_option(label="Biblioteca pública")
    press(page, "Enviar o pré-registo")
    page.get_by_role("link", name="Confira o NIF").click()
    expect(page.get_by_label("NIF")).to_be_focused()
    page.get_by_label("NIF").fill("123 456 789")
    press(page, "Enviar o pré-registo")


@pytest.mark.parametrize("javascript", [True, False])
def test_from_pre_registration_to_the_new_managers_first_record(site, mail, open_page, javascript):
    site.serve()
    admin, library = open_page(javascript), open_page(javascript)
    admin.goto(re.search(r"http\S+", site.greeting)[0])
    admin.get_by_label("Endereço de e-mail").fill(ADMIN)
    choose_password(admin)

    library.goto(site.url)
    pre_register(library)
    library.goto(link_in(mail.next_mail(CONTACT)))
    press(library, "Confirmar")

    library.goto(link_in(mail.next_mail(CONTACT)))
    library.get_by_role("link", name="Ver e imprimir o acordo").click()
    expect(library.locator("main")).to_contain_text(f"{LIBRARY}, com o NIF 123456789")
    agreement = site.folder / "acordo.pdf"
    library.pdf(path=agreement)
    library.go_back()
    library.get_by_label("Acordo assinado").set_input_files(agreement)
    press(library, "Enviar o acordo")

    admin.goto(link_in(mail.next_mail(ADMIN)))
    with admin.expect_download() as download:
        admin.get_by_role("link", name="Descarregar o acordo assinado").click()
    assert download.value.path().read_bytes() == agreement.read_bytes()
    press(admin, "Aprovar")
    expect(admin.locator("h1")).to_contain_text("Aprovada")

    library.goto(link_in(mail.next_mail(CONTACT)))
    choose_password(library)
    library.get_by_role("link", name="Novo registo").first.click()
    library.fill("[name=title]", "Postal do coreto")
    library.fill("[name=year]", "1912")
    library.select_option("[name=language]", "por")
    library.fill("[name=origin_url]", "https://example.org/postais/1")
    library.select_option("[name=rights]", "free")
    library.check("[name=europeana]")
    with library.expect_navigation():
        library.press("[name=title]", "Enter")

    visitor = open_page(javascript)
    visitor.goto(library.url)
    expect(visitor.locator("h1")).to_contain_text("Postal do coreto")
    expect(visitor.locator("main")).to_contain_text(LIBRARY)
    library.get_by_role("link", name="Exportar", exact=True).click()
    with library.expect_download() as download:
        library.locator("main a[href*='format=ese']").first.click()
    assert validate("ese", download.value.path()) == 1
