"""The agency's three calls, for one seller: authorised, and within the limits."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypeVar

from tollbook_delivery.channel import Later, Outage
from tollbook_delivery.efactura import answers, limits
from tollbook_delivery.efactura.answers import Archive, Objection, Receipt, Status
from tollbook_delivery.efactura.connection import Connection
from tollbook_delivery.efactura.interruption import Interruption
from tollbook_delivery.efactura.tokens import Tokens, needs_a_person
from tollbook_runtime.database import Pool

A = TypeVar("A")
_MAX_PAUSE_SECONDS = 3600


@dataclass(frozen=True)
class Agency:
    pool: Pool
    connection: Connection
    environment: str
    cui: str
    now: datetime

    async def upload(self, xml: bytes, *, is_credit: bool, to_consumer: bool, abroad: bool) -> Receipt | Objection:
        query = {"standard": "CN" if is_credit else "UBL", "cif": self.cui} | ({"extern": "DA"} if abroad else {})
        return await self._call("uploadb2c" if to_consumer else "upload", query, answers.read_receipt, xml=xml)

    async def status(self, index: str) -> Status | Objection:
        return await self._call("stareMesaj", {"id_incarcare": index}, answers.read_status, limits.STATUS_QUERIES_A_DAY)

    async def download(self, download: str) -> Archive | Objection:
        return await self._call("descarcare", {"id": download}, answers.read_archive, limits.DOWNLOADS_A_DAY)

    async def _call(
        self,
        name: str,
        query: dict[str, str],
        read: Callable[[bytes], A | Objection],
        a_day: int | None = None,
        xml: bytes | None = None,
    ) -> A | Objection:
        path = f"{self.environment}/FCTEL/rest/{name}"
        for renew in (False, True):
            token = await Tokens(self.pool, self.connection).access_token(self.cui, self.now, renew=renew)
            await limits.count_call(self.pool, self.now, " ".join((path, *query.values())), a_day)
            headers = {"Authorization": f"Bearer {token}"} | ({"Content-Type": "text/plain"} if xml else {})
            request: dict[str, Any] = {"params": query, "headers": headers, "content": xml}
            method = "POST" if xml else "GET"
            response = await self.connection.call(method, self.connection.settings.api_url, path, **request)
            if response.status_code != 401:
                break
        code = response.status_code
        if code in (401, 403):
            raise needs_a_person(self.cui, f"the agency does not accept the authorisation (HTTP {code})")
        if code == 429:
            asked = response.headers.get("Retry-After", "")
            seconds = min(max(int(asked), 60), _MAX_PAUSE_SECONDS) if asked.isdecimal() else 60
            await limits.pause(self.pool, self.now, seconds)
            raise Interruption(Outage("the agency asks for fewer calls (HTTP 429)", seconds))
        if code == 500:
            # One document may be its cause, and must not hold up the others.
            raise Interruption(Later("the agency had an error of its own (HTTP 500)"), may_have_arrived=True)
        if code not in (200, 400, 413):
            outage = Outage(f"the agency's service is not available (HTTP {code})")
            raise Interruption(outage, may_have_arrived=code > 500)
        body = response.content
        answer = read(body) if code == 200 else Objection(answers.json_text(body, "message") or f"HTTP {code}")
        if not isinstance(answer, Objection):
            return answer
        objection = Objection(answer.words.replace(token, "[token]"))
        said = f"the agency says: {objection.words}"
        if objection.denies_seller:
            raise needs_a_person(self.cui, said)
        if objection.is_daily_limit:
            raise Interruption(limits.tomorrow(said, self.now))
        if objection.is_technical:
            raise Interruption(Later(said), may_have_arrived=True)
        return objection
