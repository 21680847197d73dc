"""A real SMTP server on loopback, with TLS and a login, and a railway that mails its invoices through it."""

import email
import email.policy
import ssl
from contextlib import contextmanager

import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support import rail
from tests.support.servers import free_port

PASSWORD = "s3cret-of-the-post"
BY_MAIL = {"email": {"sender": "billing@example.com"}}


class PostOffice:
    def __init__(self):
        self.envelopes = []
        self.answers = {}
        """What it says to a recipient whom it does not take."""

    async def handle_RCPT(self, server, session, envelope, address, options):
        if not session.authenticated:
            return "530 log in first"
        if address in self.answers:
            return self.answers[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.envelopes.append(envelope)
        return f"250 queued as Q{len(self.envelopes)}"

    @property
    def recipients(self):
        return [address for envelope in self.envelopes for address in envelope.rcpt_tos]

    @property
    def messages(self):
        return [email.message_from_bytes(each.content, policy=email.policy.default) for each in self.envelopes]


def _check_login(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"billing", PASSWORD.encode()), handled=False)


@contextmanager
def post_office(folder, monkeypatch, security="starttls"):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(folder / "smtp-ca.pem")
    tls = {"starttls": {"tls_context": context}, "tls": {"ssl_context": context}, "none": {}}[security]
    office = PostOffice()
    server = Controller(
        office, "127.0.0.1", free_port(), server_hostname="post.test", ready_timeout=60,
        authenticator=_check_login, auth_require_tls=security == "starttls", **tls,
    )  # fmt: skip
    variables = {"HOST": "127.0.0.1", "PORT": server.port, "SECURITY": security, "CA_FILE": folder / "smtp-ca.pem"}
    for name, value in (variables | {"USERNAME": "billing", "PASSWORD": PASSWORD}).items():
        monkeypatch.setenv(f"TOLLBOOK_SMTP_{name}", str(value))
    server.start()
    try:
        yield office
    finally:
        server.stop()


def railway(delivery=BY_MAIL, **accounts):
    """Each keyword is an account with its own fields. The default is `a` and `b`, each with an address."""
    accounts = accounts or {name: {"email": f"{name}@example.com"} for name in "ab"}
    setup = rail.setup(*accounts)
    setup["sellers"][0] |= {"delivery": delivery}
    for account in setup["accounts"]:
        account |= accounts[account["id"]]
    return setup


async def bill(books, setup):
    """The invoices of a month with one run for each account."""
    await books.load(setup)
    await books.send([rail.run(f"of-{each['id']}", account=each["id"]) for each in setup["accounts"]])
    return await books.close("2019-03")
