"""Writes ISO 2709: records of our own, and a large file made by renumbering those of a small one."""

from itertools import cycle, islice
from pathlib import Path

FIELD_END, RECORD_END = b"\x1e", b"\x1d"
DIGITS = 9


def assemble(leader: bytes, fields: list[tuple[bytes, bytes]]) -> tuple[bytes, bytes]:
    """The leader with its directory, and the data."""
    directory, offset = b"", 0
    for tag, data in fields:
        directory += b"%s%04d%05d" % (tag, len(data), offset)
        offset += len(data)
    base = 24 + len(directory) + 1
    leader = b"%05d%s%05d%s" % (base + offset + 1, leader[5:12], base, leader[17:24])
    return leader + directory + FIELD_END, b"".join(data for _, data in fields) + RECORD_END


def iso2709(kind: str, fields: list[tuple[str, str]]) -> bytes:
    """UNIMARC in UTF-8, from fields in which $ opens a subfield."""
    encoded = [(tag.encode(), text.replace("$", "\x1f").encode() + FIELD_END) for tag, text in fields]
    return b"".join(assemble(f"00000n{kind}  2200000   450 ".encode(), encoded))


def around_number(record: bytes) -> tuple[bytes, bytes]:
    """The record with a 001 of fixed width as its first field, split where the number goes."""
    base = int(record[12:17])
    entries = [record[start : start + 12] for start in range(24, base - 1, 12)]
    fields = [(b"001", b"0" * DIGITS + FIELD_END)]
    fields += [(e[:3], record[base + int(e[7:]) :][: int(e[3:7])]) for e in entries if e[:3] != b"001"]
    head, data = assemble(record, fields)
    return head, data[DIGITS:]


def renumber(source: Path, target: Path, count: int) -> None:
    halves = [around_number(record) for record in source.read_bytes().split(RECORD_END) if record.strip()]
    with target.open("wb") as out:
        for number, (before, after) in enumerate(islice(cycle(halves), count), 1):
            out.write(b"%s%0*d%s" % (before, DIGITS, number, after))
