import shutil

import pytest
from playwright.sync_api import sync_playwright

from harness import Site


@pytest.fixture
def site(tmp_path):
    """An empty registry, not yet serving."""
    site = Site(tmp_path)
    yield site
    site.stop()


@pytest.fixture(scope="session")
def chromium():
    executable = shutil.which("chromium")
    assert executable, "this suite needs chromium on the PATH"
    # Records hold real addresses, which must never be fetched.
    flags = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-background-networking"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=flags)


@pytest.fixture
def open_page(chromium):
    """Opens a page in a fresh profile that reaches only loopback. A script error or CSP breach fails the test."""
    contexts, faults = [], []

    def open_page(javascript=True, width=1280, **options):
        options.setdefault("locale", "pt-PT")
        context = chromium.new_context(
            java_script_enabled=javascript, viewport={"width": width, "height": 900}, **options
        )
        context.route(lambda url: not url.startswith("http://127.0.0.1:"), lambda route: route.abort())
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on(
            "console",
            lambda message: "Content Security Policy" in message.text and faults.append(message.text),
        )
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
