"""The installed binary needs nothing of the checkout."""

import os
import subprocess
import tarfile
from pathlib import Path

import pytest

from scripted import Browser

CHECKOUT = Path(__file__).resolve().parents[2]


def from_crate(folder):
    subprocess.run(
        ["cargo", "package", "-q", "--no-verify", "--allow-dirty", "--target-dir", folder],
        cwd=CHECKOUT,
        check=True,
    )
    with tarfile.open(next(folder.glob("package/*.crate"))) as crate:
        crate.extractall(folder / "source", filter="data")
    return ["--path", next((folder / "source").iterdir())]


def from_git(_folder):
    return ["--git", CHECKOUT.as_uri(), "rnod"]


@pytest.mark.parametrize("source", [from_crate, from_git])
def test_the_installed_binary_runs_the_demo_in_an_empty_folder(site, tmp_path_factory, source):
    root = tmp_path_factory.mktemp("installed")
    # An unoptimised build in the usual target directory reuses the libraries built there.
    flags = ["-q", "--debug", "--locked", "--root", root, "--target-dir", os.environ["CARGO_TARGET_DIR"]]
    subprocess.run(["cargo", "install", *flags, *source(root)], check=True)
    site.binary = str(root / "bin/rnod")
    site.serve("--demo")

    browser = Browser(site)
    browser.wait_for("/search", "/records/")
    assert "--brand" in browser.read("/static/site.css")
    assert "admin@example.org" in site.greeting
