import pytest


@pytest.fixture
def capped(site):
    """A registry whose processes may take 256 MiB."""
    wrapper = site.folder / "capped"
    wrapper.write_text(f'#!/bin/sh\nulimit -d {256 * 1024}\nexec "{site.binary}" "$@"\n')
    wrapper.chmod(0o755)
    site.binary = str(wrapper)
    return site
