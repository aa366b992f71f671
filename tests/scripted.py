"""Uses the site's forms over plain HTTP."""

import re
import time
from collections.abc import Mapping

import lxml.html
import requests

from harness import PASSWORD, Site


class Browser(requests.Session):
    def __init__(self, site: Site, email: str | None = None) -> None:
        super().__init__()
        self.trust_env, self.base = False, site.url
        if email:
            self.submit("/login", {"email": email, "password": PASSWORD} | self.hidden("/login"))

    def read(self, path: str) -> str:
        response = self.get(self.base + path, allow_redirects=False)
        assert response.status_code == 200, (path, response.status_code)
        return response.text

    def hidden(self, path: str) -> dict[str, str]:
        return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.read(path)))

    def filled(self, path: str) -> dict[str, list[str]]:
        """What the page's form for this path would send, untouched."""
        controls: dict[str, list[str]] = {}
        form = next(form for form in lxml.html.fromstring(self.read(path)).forms if form.action == path)
        for name, value in form.form_values():
            controls.setdefault(name, []).append(value)
        return controls

    def submit(self, path: str, controls: Mapping[str, str | list[str]], **more: object) -> str:
        response = self.post(self.base + path, data=controls, allow_redirects=False, **more)
        assert response.status_code == 303, (path, response.status_code)
        return response.headers["location"]

    def new_record(self, **more: str) -> dict[str, str]:
        """The controls of a new record's form, filled in."""
        typed = {"title": "Registo", "year": "1900", "language": "por", "origin_url": "https://example.org/"}
        chosen = {"resource_type": "book", "level": "item", "rights": "free", "object_type": "digitised"}
        return self.hidden("/records/new") | typed | chosen | more

    def wait_for(self, path: str, text: str) -> None:
        """For work in the background. The limit only ends a test that would otherwise hang."""
        for _ in range(600):
            if text in self.get(self.base + path).text:
                return
            time.sleep(0.1)
        raise AssertionError(f"{path} never said {text}")
