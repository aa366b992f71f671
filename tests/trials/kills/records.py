"""Invented records. Each edition has a colour in its titles, by which search must find it."""

from oai_source import page

FILES_A_LOT = 8
RECORDS_A_PAGE = 100
COLOURS = ["azul", "verde", "roxo", "branco", "preto", "rosa", "cinza", "ocre", "lilás"]


def is_deleted(number: int, colour: str) -> bool:
    return number % 50 == COLOURS.index(colour)


def book(number: int, colour: str) -> str:
    """Some have no number, some no title, and each edition deletes a few."""
    status = "d" if is_deleted(number, colour) else "n"
    origin_id = "" if number % 10 == 3 else f"<controlfield tag='001'>b{number}</controlfield>"
    title = "" if number % 97 == 0 else f"Caderno {colour} {number}"
    fields = {"100": "20240101d1900    m  y0pory50      ba", "101": "por", "200": title, "300": "Manuscrito"}
    return (
        f"<record><leader>00000{status}am  2200000   450 </leader>{origin_id}"
        f"<controlfield tag='003'>https://example.org/catalogo/{number}</controlfield>"
        + "".join(
            f"<datafield tag='{tag}' ind1=' ' ind2=' '><subfield code='a'>{text}</subfield></datafield>"
            for tag, text in fields.items()
        )
        + "</record>"
    )


def lot(numbers: range, colour: str) -> dict[str, bytes]:
    """In several files, each stored by a transaction of its own, so that a kill can fall between them."""
    size = len(numbers) // FILES_A_LOT
    parts = {start: numbers[start : start + size] for start in range(0, len(numbers), size)}
    return {
        f"{colour}-{start}.xml": f"<collection>{''.join(book(n, colour) for n in part)}</collection>".encode()
        for start, part in parts.items()
    }


def photograph(number: int, colour: str) -> str:
    header = f"<identifier>oai:example.org:{number}</identifier><datestamp>2024-03-01</datestamp>"
    if is_deleted(number, colour):
        return f'<record><header status="deleted">{header}</header></record>'
    return (
        f"<record><header>{header}</header><metadata><dc><title>Vista {colour} {number}</title>"
        f"<type>Image</type><identifier>https://example.org/foto/{number}</identifier></dc></metadata></record>"
    )


def pages(numbers: range, colour: str) -> list[bytes]:
    def starting_at(start: int) -> bytes:
        end = start + RECORDS_A_PAGE
        records = "".join(photograph(number, colour) for number in numbers[start:end])
        return page(records, f"{colour}-{end}" if end < len(numbers) else "")

    return [starting_at(start) for start in range(0, len(numbers), RECORDS_A_PAGE)]
