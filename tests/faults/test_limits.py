"""Each limit refuses, and names itself, in a process whose memory is capped far below what the input asks for."""

import http.client
import io
import zipfile

import openpyxl
import pytest

from scripted import Browser

MIB = 1 << 20


def swollen_zip(name, start, mebibytes, others=()):
    """A small archive with one member that expands to so many mebibytes."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for other, contents in others:
            archive.writestr(other, contents)
        with archive.open(name, "w", force_zip64=True) as member:
            member.write(start)
            for _ in range(mebibytes):
                member.write(b" " * MIB)
    return file.getvalue()


def swollen_workbook():
    file, sheet = io.BytesIO(), "xl/worksheets/sheet1.xml"
    openpyxl.Workbook().save(file)
    parts = zipfile.ZipFile(file)
    return swollen_zip(
        sheet,
        parts.read(sheet),
        300,
        [(name, parts.read(name)) for name in parts.namelist() if name != sheet],
    )


def record(title):
    return (
        b"<record><leader>00000nam  2200000   450 </leader><datafield tag='200'><subfield code='a'>%s</subfield></datafield></record>"
        % title
    )


def nested_entities():
    entities = "".join(f"<!ENTITY e{level} '{f'&e{level - 1};' * 10}'>" for level in range(1, 12))
    return f"<!DOCTYPE record [<!ENTITY e0 'word'>{entities}]>".encode() + record(b"&e11;")


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: swollen_zip("lot.xml", b"<collection>", 2049), "2 GiB"),
        (swollen_workbook, "256 MiB"),
        (lambda: record(b"x" * 300 * MIB), "1 MiB"),
        (lambda: b"00000nam  2200037   450 200000000000\x1e" + b"x" * 300 * MIB, "1 MiB"),
        (lambda: b"Title,Year\n" + b"x" * 300 * MIB, "1 MiB"),
        (lambda: b"<collection>" + b"<a>" * 100_000, "64"),
        (nested_entities, "unknown-xml-entity"),
    ],
    ids=["zip", "workbook", "xml record", "iso 2709 record", "csv row", "nesting", "entities"],
)
def test_files(capped, make, named):
    assert named in capped.run("convert", "-", "--entity", "B", stdin=make(), status=(1,)).stderr.decode()


def test_requests(capped):
    capped.add_entity()
    capped.serve()
    browser = Browser(capped, capped.add_user("cataloguer", "bex"))

    form = browser.post(f"{capped.url}/records/new", data=browser.new_record(note="x" * MIB))
    assert (form.status_code, "1 MiB" in form.text) == (413, True)
    assert "1\u00a0000" in browser.get(f"{capped.url}/search?q={'x' * 1001}").text

    upload = http.client.HTTPConnection(capped.url.removeprefix("http://"))
    cookies = "; ".join(f"{name}={value}" for name, value in browser.cookies.items())
    headers = {
        "Content-Length": str(3 << 30),
        "Content-Type": "multipart/form-data; boundary=b",
        "Cookie": cookies,
    }
    upload.request("POST", "/lots/new", headers=headers)
    refused = upload.getresponse()
    assert (refused.status, "2\u00a0048 MiB" in refused.read().decode()) == (413, True)

    wrong = {"email": "cataloguer@bex.example.org", "password": "not the password"}
    stranger = Browser(capped)
    statuses = [
        stranger.post(f"{capped.url}/login", data=stranger.hidden("/login") | wrong).status_code
        for _ in range(11)
    ]
    assert (statuses[-1], 429 in statuses[:-1]) == (429, False)
