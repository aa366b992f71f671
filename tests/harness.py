"""Runs the binary that RNOD_BINARY names, for the suites that need more than Rust."""

import json
import os
import subprocess
import sys
from pathlib import Path

SHARED = Path(os.environ.get("RNOD_SHARED", Path(__file__).resolve().parents[2] / "shared"))
PASSWORD = "quinze ameixas verdes"
LINK_TEMPLATE = "https://opac.example.org/record/{001}"


def shared(name):
    path = SHARED / name
    assert path.exists(), f"{path} is missing: this suite needs the shared material"
    return path


def validate(kind, *files):
    """Checks files against the official schemas, and returns how many records they hold."""
    command = [sys.executable, shared("schemas/validate"), kind, *files]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 0, (result.stdout + result.stderr)[:3000]
    return int(result.stdout.split()[0])


class Site:
    """A registry in a folder, in which its commands also run."""

    def __init__(self, folder):
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        self.binary = os.environ["RNOD_BINARY"]
        self.settings = {"RNOD_LISTEN": "127.0.0.1:0"}
        self.server = None
        self.url = None
        self.greeting = ""

    def environment(self):
        return {
            name: value for name, value in os.environ.items() if not name.startswith("RNOD_")
        } | self.settings

    def run(self, *arguments, stdin=b"", status=(0,)):
        command = [self.binary, *map(str, arguments)]
        result = subprocess.run(
            command, input=stdin, capture_output=True, cwd=self.folder, env=self.environment(), check=False
        )
        assert result.returncode in status, result.stderr.decode()
        return result

    def report(self, *arguments, status=(0, 3)):
        """Runs convert, import or harvest, and returns its report."""
        self.run(*arguments, "--report", "report.json", status=status)
        return json.loads((self.folder / "report.json").read_text())

    def add_entity(self, code="bex", name="Biblioteca de Exemplo", profile="rnod"):
        self.run("entity", "add", code, "--name", name, "--profile", profile)

    def add_user(self, role, entity=None):
        email = f"{role}@{entity}.example.org" if entity else f"{role}@example.org"
        flags = ["--entity", entity] if entity else []
        self.run("user", "add", email, "--role", role, *flags, "--password-stdin", stdin=PASSWORD.encode())
        return email

    def serve(self, *flags):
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

    def stop(self):
        if self.server:
            self.server.kill()
            self.server.communicate()
            self.server = None

    def sign_in(self, page, email, password=PASSWORD):
        page.goto(f"{self.url}/login")
        page.fill("[name=email]", email)
        page.fill("[name=password]", password)
        with page.expect_navigation():
            page.press("[name=password]", "Enter")
