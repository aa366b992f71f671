"""Accounts for each value that the earlier release stored and a record no longer has."""

import html
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from harness import LINK_TEMPLATE
from trials.upgrade.holdings import Document, Holdings, differing, document
from trials.upgrade.sendings import OPTIONS, Sending

NOTHING_KNOWN = re.compile(
    r"\W*(s\W*[ln]|(s/|sem) data|unknown|desconhecid[oa]|não identificado|)\W*", re.IGNORECASE
)
OWNER_OR_DONOR = {"390", "320"}
DEFAULTS = {("resource_type", "book"), ("rights", "undefined"), ("languages", OPTIONS["language"])}


@dataclass(frozen=True)
class Loss:
    member: str
    value: str
    now: Document
    afresh: Document
    """The same record in a registry that never had the earlier release."""
    chosen_by_hand: set[str]
    file: Path | None

    def is_in(self, place: object) -> bool:
        """An address may have any word by chance, so it holds only another address."""
        return words(self.value) <= words(
            [text for text in texts(place) if "://" in self.value or not is_address(text)]
        )


def is_address(text: str) -> bool:
    return text.startswith(("http://", "https://"))


def texts(value: object) -> Iterator[str]:
    if isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from texts(part)
    elif value is not None:
        yield str(value)


def values(member: str, value: object) -> set[str]:
    """What the source said, without the codes under which the record files it."""
    if member == "authors" and isinstance(value, list):
        return {text for one in value for text in texts(one | {"kind": None, "role": None})}
    if member == "dc.other" and isinstance(value, list):
        return {text for _, text in value}
    return set(texts(value))


def words(value: object) -> set[str]:
    return set(re.findall(r"\w+", unicodedata.normalize("NFKC", " ".join(texts(value))).casefold()))


def without_markup(text: str) -> str:
    """Character references and links' tags, a `[pt]` before a value, and the numbers of a list of subjects."""
    return re.sub(r"^\[(pt|en|fr)\] |(^| )\d+\. ", " ", re.sub(r"<a href=|</a>", " ", html.unescape(text)))


def is_called_contents(loss: Loss) -> bool:
    """In the file itself, by the rest of the link's field."""
    label = re.escape(loss.value.encode()) + rb"[^\x1e]*(sommaire|r\xc3\xa9sum|table|index)"
    return bool(loss.file and re.search(label, loss.file.read_bytes(), re.IGNORECASE))


def is_cut_at_a_space(loss: Loss) -> bool:
    return loss.value.split("%20")[0] in texts(loss.now)


def is_the_entry_year(loss: Loss) -> bool:
    """The file dates its records' entry and publication in one year."""
    coded = rf"\x1fa{loss.value}\d{{4}}.{loss.value}".encode()
    return bool(loss.file and re.search(coded, loss.file.read_bytes()))


# The first that fits counts. Each is a rule of docs/mapping.md, dublin-core.md or spreadsheets.md.
REASONS: dict[str, Callable[[Loss], bool]] = {
    "it said that nothing is known": lambda loss: bool(NOTHING_KNOWN.fullmatch(loss.value)),
    "a default gave way to what the source says": lambda loss: (
        (loss.member, loss.value) in DEFAULTS and loss.member in loss.now
    ),
    "a coded year was impossible": lambda loss: loss.member == "year" and loss.value < "0100",
    "its words are in the same field": lambda loss: loss.is_in(loss.now.get(loss.member)),
    "it is in another field": lambda loss: any(map(loss.is_in, loss.now.values())),
    "it is cut into several fields": lambda loss: not is_address(loss.value) and loss.is_in(loss.now),
    "its markup is understood": lambda loss: replace(loss, value=without_markup(loss.value)).is_in(loss.now),
    "its new field was edited by hand": lambda loss: any(
        loss.is_in(loss.afresh.get(member)) for member in loss.chosen_by_hand
    ),
    "a former owner or donor is provenance": lambda loss: (
        loss.value in OWNER_OR_DONOR and ("provenances" in loss.now)
    ),
    "a coded year was that of cataloguing": lambda loss: loss.member == "year" and is_the_entry_year(loss),
    "a remark after an address is cut off": lambda loss: "%20" in loss.value and is_cut_at_a_space(loss),
    "a link leads only to a table of contents": lambda loss: "://" in loss.value and is_called_contents(loss),
    "the template's link gave way to the record's own": lambda loss: (
        loss.value.startswith(LINK_TEMPLATE.removesuffix("{001}")) and loss.member in loss.now
    ),
}


def losses(
    old: Holdings, new: Holdings, fresh: Holdings, sendings: list[Sending]
) -> Iterator[tuple[int, Loss]]:
    files = {one.entity: one.command[-1] for one in sendings if isinstance(one.command[-1], Path)}
    for number in old.records.keys() & new.records.keys():
        was, now = document(old.records[number]), document(new.records[number])
        place, by_hand = old.place(number), old.chosen_by_hand(number)
        for member in differing(was, now):
            for value in values(member, was.get(member)) - values(member, now.get(member)):
                yield (
                    number,
                    Loss(member, value, now, fresh.by_place.get(place, {}), by_hand, files.get(place[0])),
                )


def account_for_values(
    old: Holdings, new: Holdings, fresh: Holdings, sendings: list[Sending], reasons: Counter[str]
) -> Iterator[str]:
    """Counts the reasons, and yields the losses that have none."""
    for number, loss in losses(old, new, fresh, sendings):
        if reason := next((reason for reason, fits in REASONS.items() if fits(loss)), None):
            reasons[reason] += 1
        else:
            name, kept = old.name(old.records[number]), loss.now.get(loss.member)
            yield f"{name} lost the {loss.member} {loss.value!r}, and has {kept!r}"
