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
        self.trust_env, self.site = False, site
        if email:
            self.submit("/login", {"email": email, "password": PASSWORD} | self.hidden("/login"))

    @property
    def base(self) -> str:
        """A server that is started again has a new port."""
        assert self.site.url, "the site has never served"
        return self.site.url

    def read(self, path: str) -> str:
        response = self.get(self.base + path, allow_redirects=False)
        assert response.status_code == 200, (path, response.status_code)
        return response.text

    def hidden(self, path: str) -> dict[str, str]:
        return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', self.read(path)))

    def filled(self, path: str, page: str | None = None) -> dict[str, list[str]]:
        """What the form that posts to this path would send, untouched. It is on that page, unless `page` says."""
        controls: dict[str, list[str]] = {}
        forms = lxml.html.fromstring(self.read(page or path)).forms
        for name, value in next(form for form in forms if form.action == path).form_values():
            controls.setdefault(name, []).append(value)
        return controls

    def submit(self, path: str, controls: Mapping[str, str | list[str]], **more: object) -> str:
        response = self.post(self.base + path, data=controls, allow_redirects=False, **more)
        assert response.status_code == 303, (path, response.status_code)
        return response.headers["location"]

    def press(self, path: str, **controls: str | list[str]) -> str:
        """Posts these controls alone, as a button with no other form does."""
        return self.submit(path, self.hidden("/logout") | controls)

    def edit(self, number: int, **controls: str) -> None:
        path = f"/records/{number}/edit"
        self.submit(path, self.filled(path) | controls)

    def new_token(self) -> dict[str, str]:
        """The header with which a program of this manager's calls the API."""
        made = self.post(f"{self.base}/tokens", self.hidden("/logout") | {"name": "Koha"})
        token = lxml.html.fromstring(made.text).get_element_by_id("token").text_content()
        return {"Authorization": f"Bearer {token.strip()}"}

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
