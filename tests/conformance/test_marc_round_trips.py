"""Real records of both MARC formats go out in both, valid, and come back as they were."""

import re

import pytest
from lxml import etree

from conformance.marc_files import convert
from harness import LINK_TEMPLATE, shared, validate

LOTS = {
    "marc21": [
        "marc21/oclc-63111280-utf8.mrc",
        "further/marc21/bne-rda-marcxml.xml",
        "further/marc21/br-biblivre-latin1.mrc",
        "further/marc21/cz-plzen-aleph-sequential.txt",
        "further/marc21/lc-multiscript-880-utf8.mrc",
        "further/marc21/lc-photographs-856-utf8.mrc",
        "further/marc21/uva-mixed-materials-marc8.mrc",
        "further/services/sru-loc-marcxml.xml",
    ],
    "unimarc": [
        "unimarc/bnf-mixed-materials-iso5426.mrc",
        "unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc",
        "further/unimarc/bnf-sru-marcxchange-v2.xml",
    ],
}
SCHEMAS = {"marc21": "marcxml", "marcxchange": "marcxchange"}


def imported(site, kind):
    site.add_entity()
    files = [shared(f"data/{name}") for name in LOTS[kind]]
    return site.report("import", *files, "--entity", "bex", "--link-template", LINK_TEMPLATE)["created"]


def exported(site, to):
    site.run("export", "--to", to, "--entity", "bex", "-o", to)
    return site.folder / to


def tags(path):
    return set(etree.parse(path).xpath("//@tag"))


@pytest.mark.parametrize("kind", LOTS)
def test_either_export_is_valid_and_changes_nothing(site, kind):
    created = imported(site, kind)
    for to, schema in SCHEMAS.items():
        file = exported(site, to)
        assert validate(schema, file) == created
        report = site.report("import", file, "--entity", "bex")
        assert (to, report["unchanged"]) == (to, created)


def test_marc21_goes_home_with_its_own_tags_and_none_enters_unimarc(site):
    imported(site, "marc21")
    assert {"007", "050", "260", "504", "655", "776", "880", "999"} <= tags(exported(site, "marc21"))
    unimarc = r"00[135]|01[013]|035|10[012]|12[03]|20[0567]|21[05]|225|3(00|17|27|30|71)|461|51[07]|6(0[67]|10|7[56])|7[012][012]|801|856|958|966"
    assert [tag for tag in tags(exported(site, "marcxchange")) if not re.fullmatch(unimarc, tag)] == []


def test_convert_turns_either_format_into_the_other(site):
    for name, to in [(LOTS["unimarc"][1], "marc21"), (LOTS["marc21"][1], "marcxchange")]:
        path = shared(f"data/{name}")
        site.run("convert", path, "--to", to, "--entity", "X", "--link-template", LINK_TEMPLATE, "-o", to)
        assert convert(site, site.folder / to).titles() == convert(site, path).titles()
        assert validate(SCHEMAS[to], site.folder / to) > 0
