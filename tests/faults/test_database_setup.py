"""A PostgreSQL that was set up otherwise than the usual: another encoding, or TLS with a checked certificate."""

import os
import secrets
import socket
import ssl
import subprocess
import threading
from contextlib import suppress
from select import select
from urllib.parse import urlsplit

import pytest


def psql(address, sql):
    return subprocess.run(["psql", "-qAt", address, "-c", sql], check=True, capture_output=True).stdout


def new_database(encoding="UTF8"):
    server, name = os.environ["RNOD_TEST_POSTGRES"], f"rnod_test_{secrets.token_hex(8)}"
    psql(f"{server}/postgres", f"CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0")
    return f"{server}/{name}"


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_is_not_utf8_is_refused_but_can_be_backed_up(site, encoding):
    wrong, right = new_database(encoding), new_database()
    refusal = site.run("serve", "--database-url", wrong, status=(1,)).stderr.decode()
    assert encoding in refusal and "UTF-8" in refusal
    assert psql(wrong, "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'") == b"0\n"

    site.run("entity", "add", "bex", "--name", "Colecção", "--database-url", right)
    dump = subprocess.run(["pg_dump", right], check=True, capture_output=True).stdout
    subprocess.run(["psql", "-q", wrong], input=dump, check=True, capture_output=True)
    site.run("restore", "-", stdin=site.run("backup", "-", "--database-url", wrong).stdout)
    assert "Colecção" in site.run("entity", "list").stdout.decode()


def certificates(folder):
    """An authority, and its certificate for localhost."""
    new = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
    of_a_server = "-addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE"
    for rest in (
        "-subj /CN=Authority -keyout ca.key -out ca.pem",
        f"-subj /CN=localhost -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key {of_a_server}",
    ):
        subprocess.run(f"{new} {rest}".split(), cwd=folder, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(folder / "cert.pem", folder / "key.pem")
    return context


def behind_tls(context, target):
    """Speaks PostgreSQL's TLS in front of the test server, and returns its port."""
    listener = socket.create_server(("127.0.0.1", 0))

    def relay(plain):
        with suppress(OSError), plain, socket.create_connection(target) as server:
            plain.recv(8)
            plain.sendall(b"S")
            with context.wrap_socket(plain, server_side=True) as client:
                while True:
                    source = select([client, server], [], [])[0][0]
                    if not (chunk := source.recv(65536)):
                        return
                    (server if source is client else client).sendall(chunk)

    def accept():
        while True:
            threading.Thread(target=relay, args=listener.accept()[:1], daemon=True).start()

    threading.Thread(target=accept, daemon=True).start()
    return listener.getsockname()[1]


def test_verify_full_trusts_the_systems_certificates_and_no_others(site):
    database = urlsplit(new_database())
    port = behind_tls(certificates(site.folder), (database.hostname, database.port))

    def add_entity(host, status):
        address = f"postgres://{database.username}@{host}:{port}{database.path}?sslmode=verify-full"
        return site.run("entity", "add", "bex", "--name", "B", "--database-url", address, status=(status,))

    assert b"UnknownIssuer" in add_entity("localhost", 1).stderr
    # OpenSSL's way to name the system's store.
    site.settings["SSL_CERT_FILE"] = str(site.folder / "ca.pem")
    assert b"not valid for name" in add_entity("127.0.0.1", 1).stderr
    add_entity("localhost", 0)
