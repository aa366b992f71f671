"""Fills a registry with the earlier release, as its partners and staff would have."""

from dataclasses import dataclass
from pathlib import Path

from harness import shared
from oai_source import OaiSource
from scripted import Browser
from trials.registry import Registry
from trials.upgrade.sendings import Sending, code, files, harvests, of_file

SERIALS = "data/unimarc/sciencespo-serials-utf8-3064.mrc"
UNNUMBERED_ROWS = "data/further/sheets/br-casa-rui-barbosa-sophia.csv"
UNDONE = "data/unimarc/bnf-003-ark-utf8.mrc"


@dataclass(frozen=True)
class Filled:
    sendings: list[Sending]
    """All that is to be sent again, in order."""
    waiting: dict[int, Sending]
    """The lots left at their previews."""
    emails: list[str]
    """An administrator's first."""
    api_token: dict[str, str]


def fill(registry: Registry, source: OaiSource) -> Filled:
    sendings = [import_file(registry, file) for file in files()]
    for harvest in harvests(source):
        harvest.add_entity(registry)
        assert harvest.send(registry), harvest
        sendings.append(harvest)

    undone = of_file(shared(UNDONE), "undone")
    undone.add_entity(registry)
    undone.send(registry)
    registry.run("lot", "undo", registry.value("SELECT MAX(id) FROM lot"))

    serials = code(shared(SERIALS))
    emails = [registry.add_user("admin"), registry.add_user("manager", serials)]
    registry.run("user", "disable", registry.add_user("cataloguer", serials))
    registry.serve()
    admin, manager = (Browser(registry, email) for email in emails)
    for sending in sendings:
        edit_by_hand(registry, admin, sending.entity)
    edit_in_a_batch(registry, manager, serials)
    manager.submit("/records/new", manager.new_record(title="Escrito no formulário"))

    new_records = of_file(shared(UNNUMBERED_ROWS), "waiting", object_type="intention")
    new_records.add_entity(registry)
    changes = of_file(shared(SERIALS), rights="free")
    waiting = {leave_at_preview(registry, admin, sending): sending for sending in (new_records, changes)}
    return Filled([*sendings, new_records, changes], waiting, emails, manager.new_token())


def import_file(registry: Registry, file: Path) -> Sending:
    """As intentions, if the records have no links and no numbers to build them from."""
    sending = of_file(file)
    sending.add_entity(registry)
    foreseen = sending.send(registry, "--dry-run")
    if (
        foreseen
        and not foreseen["accepted"]
        and any(f["code"] == "missing-link" for f in foreseen["findings"])
    ):
        sending = of_file(file, object_type="intention")
    sending.send(registry)
    return sending


def first_records(registry: Registry, entity: str, count: int) -> list[int]:
    own = f"entity_id = (SELECT id FROM entity WHERE code = '{entity}') AND withdrawn IS NULL"
    return [row["number"] for row in registry.rows(f"SELECT number FROM record WHERE {own} ORDER BY number")][
        :count
    ]


def edit_by_hand(registry: Registry, admin: Browser, entity: str) -> None:
    """Of the entity's first records, one is edited twice, one is withdrawn, and one edited and restored."""
    admin.press(f"/admin/entities/{entity}/act")
    edited, withdrawn, restored = (first_records(registry, entity, 3) + [None] * 3)[:3]
    if edited:
        correct(admin, edited, title="Título corrigido")
        correct(admin, edited, note="Nota escrita à mão", subject="Assunto escolhido")
    if withdrawn:
        admin.press(f"/records/{withdrawn}/withdraw")
    if restored:
        correct(admin, restored, title="Engano")
        admin.press(f"/records/{restored}/restore", version="1", seen="2")


def correct(admin: Browser, number: int, **controls: str) -> None:
    """The form insists on a language, which not every source gave."""
    has_language = any(admin.filled(f"/records/{number}/edit").get("language", []))
    admin.edit(number, **controls, **({} if has_language else {"language": "por"}))


def edit_in_a_batch(registry: Registry, manager: Browser, entity: str) -> None:
    numbers = list(map(str, first_records(registry, entity, 20)))
    lot = manager.press("/batch", number=numbers, rights="restricted")
    registry.finish_work()
    manager.press(f"{lot}/apply")
    registry.finish_work()


def leave_at_preview(registry: Registry, admin: Browser, sending: Sending) -> int:
    admin.press(f"/admin/entities/{sending.entity}/act")
    file = Path(sending.command[-1])
    controls = admin.hidden("/lots/new") | sending.options
    lot = admin.submit("/lots/new", controls, files={"file": (file.name, file.read_bytes())})
    registry.finish_work()
    return int(lot.removeprefix("/lots/"))
