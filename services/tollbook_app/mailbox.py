"""Reads the folder into which the demo mails its documents."""

import email.policy
from email.message import EmailMessage
from pathlib import Path
from typing import NamedTuple

from tollbook_app.site import NotFound, Site
from tollbook_read_model.paging import Page, Window


class Letter(NamedTuple):
    name: str
    sender: str
    recipient: str
    subject: str
    text: str
    attachments: dict[str, bytes]


def _files(site: Site) -> list[Path]:
    """The newest first."""
    if site.mailbox is None:
        raise NotFound("mailbox")
    return sorted(site.mailbox.glob("*.eml"), key=lambda path: path.stat().st_mtime_ns, reverse=True)


def _read(path: Path) -> Letter:
    message: EmailMessage = email.message_from_bytes(path.read_bytes(), policy=email.policy.default)
    body = message.get_body()
    attachments = {str(part.get_filename()): part.get_content() for part in message.iter_attachments()}
    sender, recipient, subject = (str(message[name]) for name in ("From", "To", "Subject"))
    return Letter(path.stem, sender, recipient, subject, body.get_content() if body else "", attachments)


def letters(site: Site, window: Window) -> Page[Letter]:
    offset, limit = window.probing
    return window.page([_read(path) for path in _files(site)[offset : offset + limit]])


def attachment(site: Site, letter: str, name: str) -> bytes:
    for path in _files(site):
        if path.stem == letter and (content := _read(path).attachments.get(name)):
            return content
    raise NotFound("attachment")
