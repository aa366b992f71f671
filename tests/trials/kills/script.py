"""The work that is interrupted: one partner's lots, each building on those before."""

from collections.abc import Callable
from dataclasses import dataclass

from oai_source import OaiSource
from scripted import Browser
from trials.kills import records
from trials.registry import Registry


class Partner:
    """The manager of a new entity, signed in."""

    def __init__(self, registry: Registry) -> None:
        registry.add_entity()
        email = registry.add_user("manager", "bex")
        registry.serve()
        self.registry, self.browser = registry, Browser(registry, email)
        self.form_token, self.api_token = self.browser.hidden("/logout"), self.browser.new_token()
        self.lot = 0
        """The one that the last step made or worked on."""

    def upload(self, files: dict[str, bytes]) -> None:
        parts = [("file", file) for file in files.items()]
        self.browser.submit("/lots/new", self.form_token | {"europeana": "yes"}, files=parts)

    def push(self, files: dict[str, bytes]) -> None:
        parts = [("file", file) for file in files.items()]
        address = f"{self.browser.base}/api/v1/lots?apply=yes"
        self.browser.post(address, files=parts, headers=self.api_token).raise_for_status()

    def post(self, path: str, **controls: str) -> None:
        self.browser.submit(path, self.form_token | controls)

    def save(self, files: dict[str, bytes]) -> None:
        for name, content in files.items():
            (self.registry.folder / name).write_bytes(content)

    def edit_by_hand(self) -> None:
        """Records that the last lot wrote, and that its undo must therefore leave."""
        written = f"SELECT number, version FROM record WHERE changed_in = {self.lot} AND withdrawn IS NULL"
        for row in self.registry.rows(f"{written} ORDER BY number")[::600]:
            self.browser.edit(row["number"], subtitle=f"revisto na versão {row['version']}")

    def replace(self, colour: str, by: str) -> None:
        """Gives a rereading something to change."""
        self.post("/answers", replace_in="title", replace_find=colour, replace_with=by, save="yes")


@dataclass(frozen=True)
class Step:
    name: str
    kind: str
    request: Callable[[Partner], None] | None = None
    """Asks the server for the work."""
    command: Callable[[Partner], list[str]] | None = None
    """Or else, the arguments of the command that does it."""
    prepare: Callable[[Partner], None] = lambda _: None
    resumes: bool = False
    """The same command takes up what a killed one left."""
    is_repeated: bool = False
    """After the first kill it is asked for again, so that two lots bring the same records."""


def script(source: OaiSource) -> list[Step]:
    first, second = records.lot(range(2000), "azul"), records.lot(range(1000, 3000), "verde")
    third, fourth = records.lot(range(800, 2800), "roxo"), records.lot(range(1600, 3200), "branco")
    fifth = records.lot(range(2400, 4000), "preto")
    source.publish("antigas", records.pages(range(1500), "rosa"))
    source.publish("novas", records.pages(range(750, 2250), "cinza"))

    def apply(partner: Partner) -> None:
        partner.post(f"/lots/{partner.lot}/apply")

    return [
        Step("upload new records", "upload", request=lambda partner: partner.upload(first)),
        Step("apply new records", "apply", request=apply),
        Step("upload changes", "upload", request=lambda partner: partner.upload(second)),
        Step("apply changes", "apply", request=apply),
        Step(
            "undo",
            "undo",
            prepare=Partner.edit_by_hand,
            request=lambda partner: partner.post(f"/lots/{partner.lot}/undo"),
        ),
        Step(
            "rnod import",
            "upload",
            prepare=lambda partner: partner.save(third),
            command=lambda _: ["import", *third, "--entity", "bex"],
        ),
        Step(
            "rnod lot undo",
            "undo",
            prepare=Partner.edit_by_hand,
            command=lambda partner: ["lot", "undo", str(partner.lot)],
            resumes=True,
        ),
        Step("push twice", "upload", request=lambda partner: partner.push(fourth), is_repeated=True),
        Step(
            "rnod import twice",
            "upload",
            prepare=lambda partner: partner.save(fifth),
            command=lambda _: ["import", *fifth, "--entity", "bex"],
            is_repeated=True,
        ),
        Step(
            "preview a rereading",
            "reread",
            prepare=lambda partner: partner.replace("azul", by="ocre"),
            request=lambda partner: partner.post("/lots/reread"),
        ),
        Step("apply a rereading", "reread", request=apply),
        Step(
            "rnod reread",
            "reread",
            prepare=lambda partner: partner.replace("preto", by="lilás"),
            command=lambda _: ["reread"],
        ),
        Step(
            "harvest",
            "harvest",
            request=lambda partner: partner.post("/harvests", url=source.url, set="antigas"),
        ),
        Step(
            "rnod harvest",
            "harvest",
            command=lambda _: ["harvest", source.url, "--set", "novas", "--entity", "bex"],
            resumes=True,
        ),
    ]
