"""The files and recorded harvests, each for an entity of its own."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness import LINK_TEMPLATE, shared
from oai_source import OaiSource
from trials.registry import Registry

OPTIONS = {"europeana": "yes", "language": "por", "link_template": LINK_TEMPLATE, "keep_hand_edits": "yes"}
# Answers of other services, which no partner would send.
NO_LOTS = "services"
# Among the real files there is no workbook.
INVENTED = Path(__file__).resolve().parents[2] / "fixtures/stored-by-0.1.0/kept-otherwise"
HARVESTS = {
    "benson": ("oai_dc", "dc/psu-benson-page*"),
    "rcaap": ("oai_dc", "further/dc/rcaap-page*"),
    "bnp": ("marcxchange", "unimarc/bnp-oai-marcxchange-v1.xml"),
}


@dataclass(frozen=True)
class Sending:
    entity: str
    command: list[str | Path]
    options: dict[str, str]
    """As the upload form has them."""

    def send(self, registry: Registry, *more: str) -> dict[str, Any] | None:
        """The report, unless the whole file is refused."""
        flags = []
        for name, value in self.options.items():
            flags += [f"--{name.replace('_', '-')}", *([] if value == "yes" else [value])]
        (registry.folder / "report.json").unlink(missing_ok=True)
        try:
            return registry.report(*self.command, "--entity", self.entity, *flags, *more, status=(0, 1, 3))
        except FileNotFoundError:
            return None

    def add_entity(self, registry: Registry) -> None:
        is_contentdm = self.entity in {
            "harvest-benson",
            *(code(file) for file in shared("data/dc").iterdir()),
        }
        registry.add_entity(self.entity, f"Biblioteca {self.entity}", "mdc" if is_contentdm else "rnod")


def code(file: Path) -> str:
    return file.stem.replace("_", "-")[:30].strip("-")


def of_file(file: Path, entity: str | None = None, **options: str) -> Sending:
    return Sending(entity or code(file), ["import", file], OPTIONS | options)


def files() -> list[Path]:
    paths = [*sorted(shared("data").rglob("*.*")), *sorted(INVENTED.iterdir())]
    return [path for path in paths if path.suffix not in (".md", ".backup") and path.parent.name != NO_LOTS]


def harvests(source: OaiSource) -> list[Sending]:
    for name, (_, pages) in HARVESTS.items():
        source.publish(name, [page.read_bytes() for page in sorted(shared("data").glob(pages))])
    return [
        Sending(f"harvest-{name}", ["harvest", source.url, "--set", name, "--prefix", prefix], OPTIONS)
        for name, (prefix, _) in HARVESTS.items()
    ]
