"""A real SMTP server on loopback, with a certificate of its own, that keeps what it is sent."""

import datetime
import email
import email.policy
import ipaddress
import queue
import re
import socket
import ssl
from urllib.parse import quote

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

HOST = "127.0.0.1"
USER, SECRET = "rnod", "p@ss/word é"


class MailServer:
    """`tls` is "starttls", "implicit", or None for a server that cannot encrypt."""

    def __init__(self, folder, tls="starttls"):
        self.tls, self.controller, self.received = tls, None, queue.Queue()
        self.certificate, self.key = folder / "smtp.pem", folder / "smtp.key"
        write_certificate(self.certificate, self.key)
        with socket.create_server((HOST, 0)) as free:
            self.port = free.getsockname()[1]

    def url(self, secret=SECRET, trusted=True):
        scheme, options = ("smtps", []) if self.tls == "implicit" else ("smtp", ["tls=required"])
        options += [f"ca={quote(str(self.certificate))}"] * trusted
        return f"{scheme}://{USER}:{quote(secret, safe='')}@{HOST}:{self.port}?{'&'.join(options)}"

    def start(self):
        context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        context.load_cert_chain(self.certificate, self.key)
        options = {
            "starttls": {"tls_context": context, "require_starttls": True},
            # aiosmtpd counts only STARTTLS as encryption.
            "implicit": {"ssl_context": context, "auth_require_tls": False},
            None: {"auth_require_tls": False},
        }
        self.controller = Controller(self, HOST, self.port, authenticator=authenticate, **options[self.tls])
        self.controller.start()

    def stop(self):
        if self.controller:
            self.controller.stop()
            self.controller = None

    async def handle_DATA(self, server, session, envelope):
        if not session.authenticated:
            return "530 Authentication required"
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.received.put((envelope.rcpt_tos, message))
        return "250 OK"

    def next_mail(self, to):
        """The limit only ends a test that would otherwise hang."""
        recipients, message = self.received.get(timeout=60)
        assert recipients == [to], message
        return message


def link_in(message):
    return re.search(r"^http\S+", message.get_content(), re.MULTILINE)[0]


def authenticate(server, session, envelope, mechanism, given):
    return AuthResult(success=given == (USER.encode(), SECRET.encode()), handled=False)


def write_certificate(certificate_path, key_path):
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, HOST)])
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(
            name, name, key.public_key(), x509.random_serial_number(), now - day, now + day
        )
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address(HOST))]), False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    certificate_path.write_bytes(certificate.public_bytes(pem))
    key_path.write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
