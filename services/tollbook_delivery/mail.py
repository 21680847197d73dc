"""E-mail: to an SMTP server, or as files into a folder."""

import asyncio
import ssl
from email.message import EmailMessage
from hashlib import sha256
from pathlib import Path
from typing import Annotated, Literal

import aiosmtplib
from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from tollbook.delivery import mailbox
from tollbook.errors import describe
from tollbook_delivery.channel import Channel, Delivered, Failed, Later, Outage, Proof, Result, Task
from tollbook_delivery.folders import drop
from tollbook_delivery.letters import compose

_PATIENCE_SECONDS = 60
_LOG_IN_FIRST = 530
_PORTS = {"starttls": 587, "tls": 465, "none": 25}


class SmtpSettings(BaseSettings):
    """Each is read from a variable such as TOLLBOOK_SMTP_HOST."""

    model_config = SettingsConfigDict(env_prefix="TOLLBOOK_SMTP_", env_ignore_empty=True, frozen=True)

    host: str | None = None
    port: Annotated[int, Field(ge=1, le=65535)] | None = None
    security: Literal["starttls", "tls", "none"] = "starttls"
    username: str | None = None
    password: SecretStr = SecretStr("")
    ca_file: Path | None = None


def _receipt(task: Task, message: EmailMessage, answer: str) -> Proof:
    """What went and who took it. The files can be rendered again, so only their digests are kept."""
    lines = [f"{name}: {message[name]}" for name in ("Message-ID", "Date", "From", "To", "Subject")]
    lines += (
        f"Attachment: {part.get_filename()} sha256={sha256(part.get_content()).hexdigest()}"
        for part in message.iter_attachments()
    )
    return Proof(f"{task.render.file_stem(task.document)}.email.txt", "\n".join([*lines, answer, ""]).encode())


class Mail(Channel):
    name = "email"

    def __init__(self) -> None:
        self._client: aiosmtplib.SMTP | None = None

    async def step(self, task: Task) -> Result:
        try:
            settings = SmtpSettings()
        except ValidationError as error:
            return Outage(f"a TOLLBOOK_SMTP_ variable is wrong: {describe(error)}")
        if settings.host is None:
            return Outage("no mail server is set; give the service TOLLBOOK_SMTP_HOST")
        if settings.username and settings.security == "none":
            return Outage("the password would travel in the clear; set TOLLBOOK_SMTP_SECURITY to starttls or tls")
        try:
            recipient = mailbox(task.recipient)
        except ValueError as error:
            return Failed(f"the buyer's email {error}")
        result = await self._send(settings, task, recipient)
        if password := settings.password.get_secret_value():
            return result._replace(note=result.note.replace(password, "***"))
        return result

    async def _connected(self, settings: SmtpSettings) -> aiosmtplib.SMTP:
        if self._client is None or not self._client.is_connected:
            self._client = aiosmtplib.SMTP(
                hostname=settings.host,
                port=settings.port or _PORTS[settings.security],
                use_tls=settings.security == "tls",
                start_tls=settings.security == "starttls",
                tls_context=ssl.create_default_context(cafile=settings.ca_file),
                timeout=_PATIENCE_SECONDS,
            )
            await self._client.connect()
            if settings.username:
                await self._client.login(settings.username, settings.password.get_secret_value())
        return self._client

    async def _send(self, settings: SmtpSettings, task: Task, recipient: str) -> Result:
        assert task.delivery.email is not None
        sender = task.delivery.email.sender
        try:
            client = await self._connected(settings)
        except (aiosmtplib.SMTPException, OSError, ValueError) as error:
            await self.rest()
            if isinstance(error, aiosmtplib.SMTPAuthenticationError):
                return Outage(f"{settings.host} refused the login ({error.code}); check TOLLBOOK_SMTP_PASSWORD")
            return Outage(f"cannot use the mail server {settings.host}: {error}")
        message = await asyncio.to_thread(compose, task)
        try:
            _, answer = await client.sendmail(sender, [recipient], message.as_bytes())
        except aiosmtplib.SMTPRecipientsRefused as error:
            return _refused(f"the address {recipient}", error.recipients[0])
        except aiosmtplib.SMTPSenderRefused as error:
            await self.rest()
            return Outage(f"the mail server refused the sender {sender}: {error.code} {error.message}")
        except aiosmtplib.SMTPDataError as error:
            return _refused("the message", error)
        except (aiosmtplib.SMTPException, OSError) as error:
            await self.rest()
            return Later(f"the mail server did not say whether it took the message: {error}")
        note = f"{settings.host} took {message['Message-ID']}: {answer}"
        return Delivered(note, _receipt(task, message, note))

    async def rest(self) -> None:
        client, self._client = self._client, None
        if client is not None:
            try:
                await client.quit(timeout=2)
            except (aiosmtplib.SMTPException, OSError):
                client.close()


def _refused(what: str, error: aiosmtplib.SMTPResponseException) -> Result:
    if error.code == _LOG_IN_FIRST:
        return Outage(f"the mail server wants a login or TLS: {error.code} {error.message}")
    if error.code >= 500:
        return Failed(f"the mail server refused {what}: {error.code} {error.message}")
    return Later(f"the mail server put off {what}: {error.code} {error.message}")


class Mailbox(Channel):
    """Keeps each message as a file that a mail program opens, and sends nothing."""

    name = "email"

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    async def step(self, task: Task) -> Result:
        message = await asyncio.to_thread(compose, task)
        path = self.folder / f"{task.render.file_stem(task.document)}.eml"
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            await asyncio.to_thread(drop, path, message.as_bytes())
        except OSError as error:
            return Outage(f"cannot write to {self.folder}: {error.strerror}")
        note = f"put into the local mailbox as {path}"
        return Delivered(note, _receipt(task, message, note))
