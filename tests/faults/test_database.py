"""PostgreSQL goes away and comes back, behind a relay that the test can cut."""

import contextlib
import os
import secrets
import socket
import subprocess
import threading
from urllib.parse import urlsplit

from scripted import Browser


class Relay:
    def __init__(self, target):
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.target, self.is_up, self.sockets = target, True, []
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        while True:
            client, _ = self.listener.accept()
            if not self.is_up:
                client.close()
                continue
            server = socket.create_connection(self.target)
            self.sockets += [client, server]
            for ends in ((client, server), (server, client)):
                threading.Thread(target=self.copy, args=ends, daemon=True).start()

    @staticmethod
    def copy(source, sink):
        with contextlib.suppress(OSError):
            while chunk := source.recv(65536):
                sink.sendall(chunk)

    def cut(self):
        self.is_up = False
        for end in self.sockets:
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)


def test_a_lost_connection_is_a_clear_error_and_the_site_recovers_by_itself(site):
    server, name = os.environ["RNOD_TEST_POSTGRES"], f"rnod_test_{secrets.token_hex(8)}"
    subprocess.run(["psql", "-q", f"{server}/postgres", "-c", f"CREATE DATABASE {name}"], check=True)
    address = urlsplit(server)
    relay = Relay((address.hostname, address.port))
    relayed = server.replace(f":{address.port}", f":{relay.listener.getsockname()[1]}")
    site.settings["RNOD_DATABASE_URL"] = f"{relayed}/{name}"
    site.add_entity()
    site.serve()
    browser = Browser(site, site.add_user("cataloguer", "bex"))
    controls = browser.new_record(title="Regresso")

    relay.cut()
    refused = browser.post(f"{site.url}/records/new", data=controls, allow_redirects=False)
    assert (refused.status_code, "base de dados" in refused.text) == (503, True)
    assert refused.headers["Retry-After"] == "30"
    health = browser.get(f"{site.url}/healthz")
    assert (health.status_code, health.headers["Retry-After"]) == (503, "30")

    relay.is_up = True
    browser.wait_for("/healthz", "ok")
    assert browser.submit("/records/new", controls) == "/records/1"
    browser.wait_for("/search?q=regresso", "/records/1")
    lot = {"file": "Título,Ver na origem\nUm,https://example.org/".encode()}
    browser.wait_for(browser.submit("/lots/new", browser.hidden("/lots/new"), files=lot), "1 registo lido")
