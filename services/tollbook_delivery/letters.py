"""The e-mail that carries a document."""

from decimal import Decimal
from email.header import Header
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime
from hashlib import sha256

from tollbook.charges import is_self_billed
from tollbook.countries import COUNTRIES
from tollbook.delivery import mailbox
from tollbook.delivery_messages import Sendable
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.errors import Refusal
from tollbook.law import read_data
from tollbook_delivery.channel import Task

_WORDS: dict[str, dict[str, str]] = read_data(__package__, "letters.yaml")
_POLICY = SMTP.clone(cte_type="7bit", refold_source="none")


def fingerprint(d: Sendable) -> str:
    """The same at every attempt, and another for a document that takes its number after a restore."""
    identity = d.seller.vat_id, d.number, d.id, d.account, d.period, str(d.issue_date), str(d.gross)
    return sha256(ascii(identity).encode()).hexdigest()[:32]


def _as_text(header: str, text: str) -> str:
    """Always encoded. The library would decode a name that looks like an encoded word, line breaks and all."""
    return Header(text, "utf-8", 76, header).encode()


def _wording(d: Sendable, language: str) -> tuple[str, str]:
    words = _WORDS[language]

    def money(amount: Decimal) -> str:
        return f"{amount:f} {d.currency}".replace(".", words["decimal"])

    values = {
        "title": words[d.type],
        "number": d.number,
        "seller": d.seller.name,
        "buyer": d.buyer.name,
        "account": d.account,
        "period": d.period,
        "issued": d.issue_date.strftime(words["day"]),
        "due": d.due_date.strftime(words["day"]),
        "amount": money(abs(d.gross)),
        "left": money(d.left_to_pay),
        "iban": d.iban,
        "reference": d.payment_reference,
    }
    if isinstance(d, Demand):
        values |= {"text": d.text.local if d.text else None, "reverses": d.reversed_number}
        values["reference"] = d.payment_reference or ", ".join(d.numbers_to_quote)
        parts = ["demand_opening", *(name for name in ("text", "reverses") if values[name]), "demand_particulars"]
        owed = "overdue" if d.type == "reminder" else "to_pay"
    else:
        values |= {"corrects": d.corrects, "replaces": d.replaces}
        particulars, owed = ("self_billed", "taken_back") if is_self_billed(d.kind) else ("particulars", "to_pay")
        parts = ["opening", *(name for name in ("corrects", "replaces") if values[name]), particulars]
    parts += ["in_your_favour" if d.gross < 0 else owed, *["set_off"] * (d.left_to_pay < d.gross)]
    parts += [*["reference"] * bool(values["reference"]), "closing"]
    return words["subject"].format_map(values), "\n\n".join(words[part].format_map(values) for part in parts)


def compose(task: Task) -> EmailMessage:
    d, settings = task.document, task.delivery.email
    assert settings is not None
    if d.seller.logo and task.logo is None:
        raise Refusal("the setup with the seller's logo never reached delivery; run `tollbook rebuild`, and retry")
    language = COUNTRIES[d.country].language if COUNTRIES[d.country].language in _WORDS else "en"
    subject, text = _wording(d, language)
    message = EmailMessage(_POLICY)
    message.set_content(text)
    stem = task.render.file_stem(d)
    message.add_attachment(task.render.pdf(d, task.logo), "application", "pdf", filename=f"{stem}.pdf")
    if isinstance(d, Document):
        message.add_attachment(task.render.xml(d), "application", "xml", filename=f"{stem}.xml")
    headers = {
        "From": f"{_as_text('From', d.seller.name)}\n <{settings.sender}>",
        "To": f"{_as_text('To', d.buyer.name)}\n <{mailbox(task.recipient)}>",
        "Reply-To": settings.reply_to,
        "Subject": _as_text("Subject", subject),
        "Date": format_datetime(task.now),
        "Message-ID": f"<{fingerprint(d)}@{settings.sender.rpartition('@')[2]}>",
        "Content-Language": language,
        "Auto-Submitted": "auto-generated",
    }
    for name, value in headers.items():
        if value is not None:
            message.set_raw(name, value)
    return message
