"""Real Z39.50 and SRU servers on loopback."""

import shutil
import socket
import subprocess
import time
from contextlib import contextmanager

from harness import shared

DATABASES = {
    "bnf": "data/unimarc/bnf-mixed-materials-iso5426.mrc",
    "bmfv": "data/unimarc/pt-bibliopac-bmfv-8bit-mojibake.mrc",
    "lc": "data/further/marc21/lc-photographs-856-utf8.mrc",
}

INDEXES = {"ISBN": "010$a 020$a", "ISSN": "011$a 022$a", "Title": "200 245", "Author": "100 700"}

SERVER = """<yazgfs><listen>tcp:{host}</listen><server>
  <config>zebra.cfg</config>
  <cql2rpn>/usr/share/yaz/etc/pqf.properties</cql2rpn>
  <retrievalinfo>
    <retrieval syntax="usmarc" name="F"/>
    <retrieval syntax="xml" name="marcxml"><backend syntax="usmarc" name="F">
      <marc inputformat="marc" outputformat="marcxml" inputcharset="utf-8"/>
    </backend></retrieval>
  </retrievalinfo>
</server></yazgfs>"""


def free_host():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return f"127.0.0.1:{listener.getsockname()[1]}"


@contextmanager
def running(command, host, folder):
    assert shutil.which(command[0]), f"this suite needs {command[0]} on the PATH"
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL) as server:
        try:
            for _ in range(300):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", int(host.split(":")[1]))) == 0:
                        break
                time.sleep(0.05)
            yield host
        finally:
            server.terminate()


def ztest(folder):
    """YAZ's test server, which finds as many of its own records as a number that is searched for."""
    host = free_host()
    return running(["yaz-ztest", f"tcp:{host}"], host, folder)


def zebra(folder):
    """Zebra, with a database for each of DATABASES."""
    profile = ["name marc", "attset bib1.att", "tagset usmarc.tag", "marc usmarc.mar", "esetname F @"]
    profile += [f"melm {tag} {index},Any" for index, tags in INDEXES.items() for tag in tags.split()]
    (folder / "marc.abs").write_text("\n".join(profile) + "\n")
    settings = ["profilePath: .:/usr/share/idzebra-2.0/tab", "attset: bib1.att"]
    settings += ["recordType: grs.marcxml.marc", "storeData: 1"]
    (folder / "zebra.cfg").write_text("\n".join(settings) + "\n")
    for database, file in DATABASES.items():
        command = ["zebraidx", "-d", database, "update", shared(file)]
        subprocess.run(command, cwd=folder, capture_output=True, check=True)
    host = free_host()
    (folder / "server.xml").write_text(SERVER.format(host=host))
    return running(["zebrasrv", "-f", "server.xml"], host, folder)
