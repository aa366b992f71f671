"""The OpenAPI document is valid, and the API's answers are what it says they are."""

import re

from openapi_schema_validator import OAS31Validator
from openapi_spec_validator import validate

from harness import LINK_TEMPLATE, shared
from scripted import Browser


def test_real_lots_come_back_as_the_document_describes(site):
    site.add_entity()
    email = site.add_user("manager", "bex")
    site.serve()
    manager, program = Browser(site, email), Browser(site)
    page = manager.post(f"{site.url}/tokens", manager.hidden("/tokens") | {"name": "Koha"}).text
    program.headers["Authorization"] = "Bearer " + re.search(r'id="token">([^<]+)', page)[1]
    document = program.get(f"{site.url}/api/v1/openapi.json").json()
    validate(document)

    def call(method, pattern, number=1, **more):
        path = pattern.format(number=number, code="bex")
        response = program.request(method, f"{site.url}/api/v1{path}", **more)
        described = document["paths"][f"/api/v1{pattern}"][method]["responses"][str(response.status_code)]
        schema = described["content"]["application/json"]["schema"] | {"components": document["components"]}
        OAS31Validator(schema).validate(response.json())
        return response.json()

    for name in ("unimarc/bnf-mixed-materials-iso5426.mrc", "dc/psu-benson-page1-oai_dc.xml"):
        options = {"apply": "yes", "link_template": LINK_TEMPLATE}
        lot = call("post", "/lots", data=options, files={"file": shared(f"data/{name}").read_bytes()})
        program.wait_for(f"/api/v1/lots/{lot['number']}", '"state":"applied"')
    program.wait_for("/api/v1/records", '"total":343')

    for sort in ("oldest", "newest"):
        assert len(call("get", "/records", params={"sort": sort, "per_page": 100})["records"]) == 100
    assert call("get", "/lots/{number}/entries", params={"list": "new"})["total"] == 258
    for pattern in ("/records/{number}", "/entities", "/entities/{code}", "/lots", "/lots/{number}"):
        assert "errors" not in call("get", pattern)
    assert "errors" in call("get", "/records/{number}", number=999)
