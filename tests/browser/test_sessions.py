from playwright.sync_api import expect

from harness import PASSWORD


def test_a_record_typed_while_the_session_ended_survives_signing_in_again(site, open_page):
    site.add_entity()
    site.serve()
    page, email = open_page(), site.add_user("cataloguer", "bex")
    site.sign_in(page, email)
    page.goto(f"{site.url}/records/new")
    page.fill("[name=title]", 'Notas "à margem" & <outras>')
    page.fill("[name=year]", "1900")
    page.select_option("[name=language]", "por")
    page.fill("[name=origin_url]", "https://example.org/?a=1&b=%20")
    site.run("user", "reset-password", email, "--password-stdin", stdin=PASSWORD.encode())
    page.press("[name=title]", "Enter")

    page.get_by_label("Endereço de e-mail").fill(email)
    password = page.get_by_label("Palavra-passe")
    password.fill(PASSWORD)
    page.get_by_label("Mostrar o que escrevo").check()
    expect(password).to_have_attribute("type", "text")
    password.press("Enter")
    page.get_by_role("button", name="Enviar o formulário").click()
    expect(page.locator("h1")).to_contain_text('Notas "à margem" & <outras>')
    expect(page.locator("main a[href='https://example.org/?a=1&b=%20']").first).to_be_visible()


def test_on_a_phone_the_bar_of_links_slides_to_the_current_page(site, open_page):
    site.serve()
    page = open_page(width=390)
    site.sign_in(page, site.add_user("admin"))
    page.goto(f"{site.url}/admin/settings")
    expect(page.get_by_role("link", name="Definições")).to_be_in_viewport(ratio=1)
