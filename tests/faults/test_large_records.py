"""Small files that ask for much, from reading to undoing, in a process with little memory."""

import io
import zipfile

import openpyxl
import pytest


def workbook(rows, cells, header="Notes"):
    """Every row shows the same long texts, which the file holds once."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Origin number", "Title", "URL", *(f"{header} {number}" for number in range(cells))])
    notes = [f"{number}{'x' * 30_000}" for number in range(cells)]
    for row in range(rows):
        book.active.append([f"n{row}", f"Obra {row}", f"https://example.org/{row}", *notes])
    book.save(file)
    return file.getvalue()


def test_rows_that_share_long_cells_are_applied_changed_and_exported(capped):
    capped.add_entity()
    (capped.folder / "long.xlsx").write_bytes(workbook(40, 30))
    assert capped.report("import", "long.xlsx", "--entity", "bex")["created"] == 40

    # A few bytes a row are about the same large records.
    (capped.folder / "short.csv").write_text(
        "Origin number,Year\n" + "".join(f"n{row},1900\n" for row in range(40))
    )
    assert capped.report("import", "short.csv", "--entity", "bex")["updated"] == 40
    capped.run("lot", "undo", "2")
    capped.run("export", "--to", "csv", "-o", "all.csv")
    assert (capped.folder / "all.csv").stat().st_size > 40 * 30 * 30_000


def test_a_workbook_may_expand_past_256_mib_in_rows(capped):
    parts, file, sheet = (
        zipfile.ZipFile(io.BytesIO(workbook(0, 30, "Spare"))),
        io.BytesIO(),
        "xl/worksheets/sheet1.xml",
    )
    start, end = parts.read(sheet).split(b"</sheetData>")
    cells = [b"", b"Obra", b"https://example.org/1", *[b"x" * 30_000] * 30]
    row = b"<row>%s</row>" % b"".join(b"<c t='inlineStr'><is><t>%s</t></is></c>" % cell for cell in cells)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in set(parts.namelist()) - {sheet}:
            archive.writestr(name, parts.read(name))
        with archive.open(sheet, "w") as member:
            member.writelines([start, *[row] * 300, b"</sheetData>", end])
    (capped.folder / "large.xlsx").write_bytes(file.getvalue())
    ignored = [f"--column=Spare {number}=ignore" for number in range(30)]
    assert (
        capped.report("convert", "large.xlsx", "--entity", "B", "-o", "ese.xml", *ignored)["accepted"] == 300
    )


@pytest.mark.parametrize(("count", "accepted"), [(2000, 1), (2001, 0), (100_000, 0)])
def test_a_field_takes_2000_values(site, count, accepted):
    subjects = ";".join(f"s{number}" for number in range(count))
    (site.folder / "a.csv").write_text(f"Title,URL,Subject\nObra,https://example.org/1,{subjects}\n")
    report = site.report("convert", "a.csv", "--entity", "B", "-o", "ese.xml", status=(0, 1))
    codes = {finding["code"] for finding in report["findings"]}
    assert (report["accepted"], "too-many-values" in codes) == (accepted, not accepted)


def test_the_largest_record_that_can_be_imported_can_be_saved_in_the_form(site, open_page):
    site.add_entity()
    subjects, note = ";".join(f"Matéria {number}" for number in range(2000)), "é" * 500_000
    (site.folder / "a.csv").write_text(
        f"Title,URL,Language,Year,Subject,Notes\nObra,https://example.org/1,por,1900,{subjects},{note}\n"
    )
    assert site.report("import", "a.csv", "--entity", "bex")["created"] == 1
    site.serve()
    page = open_page(javascript=False)
    site.sign_in(page, site.add_user("cataloguer", "bex"))
    page.goto(f"{site.url}/records/1/edit")
    page.fill("[name=title]", "Obra revista")
    with page.expect_navigation():
        page.press("[name=title]", "Enter")
    assert (page.url, page.inner_text("h1")) == (f"{site.url}/records/1", "Obra revista")
