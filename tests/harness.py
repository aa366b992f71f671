"""Runs the binary that RNOD_BINARY names, for the suites that need more than Rust."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from playwright.sync_api import Page

SHARED = Path(os.environ.get("RNOD_SHARED", Path(__file__).resolve().parents[2] / "shared"))
PASSWORD = "quinze ameixas verdes"
LINK_TEMPLATE = "https://opac.example.org/record/{001}"


def shared(name: str) -> Path:
    path = SHARED / name
    assert path.exists(), f"{path} is missing: this suite needs the shared material"
    return path


def validate(kind: str, *files: Path) -> int:
    """Checks files against the official schemas, and returns how many records they hold."""
    command = [sys.executable, shared("schemas/validate"), kind, *files]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, (result.stdout + result.stderr)[:3000]
    return int(result.stdout.split()[0])


class Site:
    """A registry in a folder, in which its commands also run."""

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.binary = os.environ["RNOD_BINARY"]
        self.settings = {"RNOD_LISTEN": "127.0.0.1:0"}
        self.server: subprocess.Popen[str] | None = None
        self.url: str | None = None
        self.greeting = ""

    def environment(self) -> dict[str, str]:
        return {
            name: value for name, value in os.environ.items() if not name.startswith("RNOD_")
        } | self.settings

    def run(
        self, *arguments: object, stdin: bytes = b"", status: tuple[int, ...] = (0,)
    ) -> subprocess.CompletedProcess[bytes]:
        command = [self.binary, *map(str, arguments)]
        result = subprocess.run(
            command, input=stdin, capture_output=True, cwd=self.folder, env=self.environment(), check=False
        )
        assert result.returncode in status, result.stderr.decode()
        return result

    def report(self, *arguments: object, status: tuple[int, ...] = (0, 3)) -> dict[str, Any]:
        """Runs convert, import or harvest, and returns its report."""
        self.run(*arguments, "--report", "report.json", status=status)
        return json.loads((self.folder / "report.json").read_text())

    def add_entity(
        self, code: str = "bex", name: str = "Biblioteca de Exemplo", profile: str = "rnod"
    ) -> None:
        self.run("entity", "add", code, "--name", name, "--profile", profile)

    def add_user(self, role: str, entity: str | None = None) -> str:
        email = f"{role}@{entity}.example.org" if entity else f"{role}@example.org"
        flags = ["--entity", entity] if entity else []
        self.run("user", "add", email, "--role", role, *flags, "--password-stdin", stdin=PASSWORD.encode())
        return email

    def serve(self, *flags: str) -> str:
        with open(self.folder / "log", "ab") as log:
            command = [self.binary, "serve", *flags]
            self.server = subprocess.Popen(
                command,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
                cwd=self.folder,
                env=self.environment(),
            )
        self.greeting = ""
        for line in self.server.stdout:
            if line.startswith("Listening on "):
                self.url = line.split()[-1]
                return self.url
            self.greeting += line
        raise AssertionError((self.folder / "log").read_text())

    def stop(self) -> None:
        """Kills the server outright."""
        if self.server:
            self.server.kill()
            self.server.communicate()
            self.server = None

    def sign_in(self, page: "Page", email: str, password: str = PASSWORD) -> None:
        page.goto(f"{self.url}/login")
        page.fill("[name=email]", email)
        page.fill("[name=password]", password)
        with page.expect_navigation():
            page.press("[name=password]", "Enter")
