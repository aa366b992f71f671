"""Mail reaches a real SMTP server, encrypted, and waits while it cannot."""

import re

import pytest

from harness import PASSWORD
from mail_server import SECRET, MailServer, link_in
from scripted import Browser

GUEST = "nova@example.org"


@pytest.fixture
def server(tmp_path):
    server = MailServer(tmp_path)
    yield server
    server.stop()


def invite(site, smtp_url):
    """Returns the administrator's browser. The answer is a redirect, so it shows no link."""
    site.settings |= {"RNOD_SMTP_URL": smtp_url, "RNOD_ADMIN_EMAIL": "registo@example.org"}
    site.add_entity(name="Biblioteca de São João")
    site.serve()
    admin = Browser(site, site.add_user("admin"))
    controls = {"email": GUEST, "role": "manager", "entity": "bex"}
    admin.submit("/admin/users/invite", admin.hidden("/admin/users") | controls)
    return admin


def accept(site, invitation):
    guest, path = Browser(site), link_in(invitation).removeprefix(site.url)
    guest.submit(path, guest.hidden(path) | {"password": PASSWORD})
    assert GUEST in guest.read("/account")


@pytest.mark.parametrize("tls", ["starttls", "implicit"])
def test_an_invitation_arrives_over_tls_and_its_link_works(site, server, tls):
    server.tls = tls
    server.start()
    invite(site, server.url())

    invitation = server.next_mail(GUEST)
    assert invitation["From"].addresses[0].addr_spec == "registo@example.org"
    assert invitation["Subject"] == "Convite para o RNOD"
    assert invitation["Date"] and invitation["Message-ID"] and not invitation.defects
    assert invitation["MIME-Version"] == "1.0"
    assert "Biblioteca de São João" in invitation.get_content()
    accept(site, invitation)
    assert not list(site.folder.rglob("*.eml"))


def test_mail_outlasts_a_server_that_is_down_and_a_crash_of_the_registry(site, server):
    invite(site, server.url()).wait_for("/admin/jobs", "the mail server:")
    site.stop()
    server.start()
    site.serve()

    accept(site, server.next_mail(GUEST))
    assert GUEST not in Browser(site, "admin@example.org").read("/admin/jobs")
    assert server.received.empty()


@pytest.mark.parametrize(
    ("tls", "url", "cause"),
    [
        ("starttls", {"trusted": False}, "certificate"),
        ("starttls", {"secret": f"not {SECRET}"}, "535"),
        (None, {}, "STARTTLS"),
    ],
)
def test_mail_that_cannot_leave_safely_waits_and_the_page_of_jobs_says_why(site, server, tls, url, cause):
    server.tls = tls
    server.start()
    admin = invite(site, server.url(**url))
    admin.wait_for("/admin/jobs", "the mail server:")

    jobs = admin.read("/admin/jobs")
    assert cause in re.search("the mail server:[^<]*", jobs)[0]
    assert server.received.empty()
    assert "p@ss" not in jobs + (site.folder / "log").read_text()


def test_an_unusable_address_stops_the_server_from_starting_and_is_not_repeated(site):
    site.settings["RNOD_SMTP_URL"] = "smtp://rnod:hidden@127.0.0.1?tls=perhaps"
    complaint = site.run("serve", status=(1,)).stderr.decode()
    assert "RNOD_SMTP_URL" in complaint and "hidden" not in complaint
