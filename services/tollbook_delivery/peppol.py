"""Hands a Peppol file to an access point, through a folder or over HTTP. Sending it on is the access point's job."""

import asyncio
import ssl
from hashlib import sha256
from pathlib import Path

import httpx
from pydantic import HttpUrl, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from tollbook_delivery.channel import Channel, Delivered, Failed, Later, Outage, Proof, Result, Task
from tollbook_delivery.folders import drop
from tollbook_delivery.letters import fingerprint

_CUSTOMIZATION = b"#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0</"
_PATIENCE_SECONDS = 60
_LONGEST_ANSWER = 2000
_ABOUT_THE_FILE = 400, 409, 413, 422
_LOOPBACK = "localhost", "127.0.0.1", "[::1]"


class PeppolSettings(BaseSettings):
    """Each is read from a variable such as TOLLBOOK_PEPPOL_URL."""

    model_config = SettingsConfigDict(env_prefix="TOLLBOOK_PEPPOL_", env_ignore_empty=True, frozen=True)

    folder: Path | None = None
    url: HttpUrl | None = None
    token: SecretStr | None = None
    ca_file: Path | None = None


class Peppol(Channel):
    name = "peppol"

    async def step(self, task: Task) -> Result:
        try:
            settings = PeppolSettings()
        except ValidationError:
            return Outage("TOLLBOOK_PEPPOL_URL is not a URL")
        if (settings.folder is None) == (settings.url is None):
            return Outage("give the service either TOLLBOOK_PEPPOL_FOLDER or TOLLBOOK_PEPPOL_URL")
        xml, stem = task.xml(), task.render.file_stem(task.document)
        if _CUSTOMIZATION not in xml:
            return Failed("this is no Peppol file; load the seller's peppol_id, then annul and reissue the document")
        if settings.folder is None:
            result = await _post(settings, xml, fingerprint(task.document))
        else:
            result = await _put(settings.folder / f"{stem}.xml", xml)
        if isinstance(result, Delivered):
            receipt = f"To: {task.recipient}\nFile: {stem}.xml sha256={sha256(xml).hexdigest()}\n{result.note}\n"
            return Delivered(result.note, Proof(f"{stem}.peppol.txt", receipt.encode()))
        return result


async def _put(path: Path, xml: bytes) -> Result:
    try:
        await asyncio.to_thread(drop, path, xml)
    except OSError as error:
        return Outage(f"cannot write to {path.parent}: {error.strerror}")
    return Delivered(f"written as {path}")


async def _post(settings: PeppolSettings, xml: bytes, key: str) -> Result:
    """A URL may hold a secret too, so only its host is named."""
    assert settings.url is not None
    host, token = settings.url.host, settings.token.get_secret_value() if settings.token else ""
    if settings.url.scheme != "https" and host not in _LOOPBACK:
        return Outage("TOLLBOOK_PEPPOL_URL must begin with https")
    headers = {"Content-Type": "application/xml", "Idempotency-Key": key}
    headers |= {"Authorization": f"Bearer {token}"} if token else {}
    try:
        trusted = ssl.create_default_context(cafile=settings.ca_file)
        async with httpx.AsyncClient(verify=trusted, timeout=_PATIENCE_SECONDS, trust_env=False) as client:
            response = await client.post(str(settings.url), content=xml, headers=headers)
    except (httpx.HTTPError, OSError) as error:
        return Outage(f"no answer from the access point {host}: {type(error).__name__}")
    words = response.text.replace(token, "***") if token else response.text
    note = f"the access point {host} answered {response.status_code} {words[:_LONGEST_ANSWER]}".strip()
    if response.is_success:
        return Delivered(note)
    if response.status_code in _ABOUT_THE_FILE:
        return Failed(note)
    return Later(note) if response.status_code == 500 else Outage(note)
