"""Upload a document, follow it, and keep the signed ZIP.

The agency has no idempotency key. An upload whose answer was lost is made again: the agency rejects the repeat and
names the first, which is then followed.
"""

from datetime import datetime, timedelta

from stdnum.ro import cui

from tollbook.documents import Document
from tollbook.errors import Refusal, shown
from tollbook_delivery.channel import Channel, Deadline, Delivered, Failed, Later, Outage, Proof, Result, Task
from tollbook_delivery.efactura.agency import Agency
from tollbook_delivery.efactura.answers import Archive, Objection, Unreadable, earlier_index
from tollbook_delivery.efactura.connection import AgencySettings, Connection
from tollbook_delivery.efactura.deadline import deadline
from tollbook_delivery.efactura.interruption import Interruption
from tollbook_delivery.efactura.particulars import particulars
from tollbook_runtime.database import Pool

MAX_BYTES = 10 * 2**20
_FIRST_LOOK_SECONDS = 10
_ZIP_IS_OFFERED = timedelta(days=60)
_UPLOAD_IS_LOST = timedelta(days=1)


def checked_cui(tax_id: str) -> str:
    """The digits of a Romanian tax number, which may be written as a VAT id."""
    if not cui.is_valid(tax_id):
        raise Refusal(f"e-Factura needs the seller's Romanian tax number (CUI), and {shown(tax_id)} is not one")
    return str(cui.compact(tax_id))


class EFacturaChannel(Channel):
    name = "efactura"

    def __init__(self, pool: Pool, settings: AgencySettings | None = None) -> None:
        self._pool = pool
        self._connection = Connection(settings or AgencySettings())

    def deadline(self, document: Document) -> Deadline:
        return deadline(document.issue_date)

    async def rest(self) -> None:
        await self._connection.aclose()

    async def step(self, task: Task) -> Result:
        if task.document.country != "RO":
            raise Refusal("e-Factura takes only Romanian documents; turn it off for this seller")
        if problem := self._connection.settings.problem():
            return Outage(problem)
        try:
            return await _Step(task, self._pool, self._connection).take()
        except Interruption as interruption:
            return interruption.result
        except Unreadable:
            return Later("the agency's answer could not be read")


class _Step:
    """Progress holds the `environment`; then the upload's `index` and its time, `since`, with the indexes of its
    `repeats`; then the agency's `state` and the id of the `download`."""

    def __init__(self, task: Task, pool: Pool, connection: Connection) -> None:
        assert task.delivery.efactura is not None
        self.task = task
        self.progress = dict(task.progress)
        # What may have reached the real system is followed there. A trial is dropped when the seller goes live.
        environment = "prod" if self.progress.get("environment") == "prod" else task.delivery.efactura.environment
        self.xml = task.xml()
        self.ours = particulars(self.xml)
        self.agency = Agency(pool, connection, environment, checked_cui(self.ours.seller_id), task.now)

    async def take(self) -> Result:
        if self.progress and self.progress["environment"] != self.agency.environment:
            await self.task.save({})
            return Later("the seller has left the agency's test system, so the delivery starts again", 0)
        if "index" not in self.progress:
            return await self.upload()
        return await (self.keep() if "download" in self.progress else self.follow())

    async def save(self, **progress: str) -> None:
        self.progress = {"environment": self.agency.environment, **progress}
        await self.task.save(self.progress)

    @property
    def age(self) -> timedelta:
        return self.task.now - datetime.fromisoformat(self.progress["since"])

    async def upload(self) -> Result:
        if len(self.xml) > MAX_BYTES:
            return Failed(f"the XML has {len(self.xml):,} bytes, and the agency takes at most 10 MB")
        before, buyer = self.progress, self.task.document.buyer
        await self.save()
        try:
            answer = await self.agency.upload(
                self.xml,
                is_credit=self.ours.type == "CreditNote",
                to_consumer=not self.ours.buyer_id,
                abroad=buyer.address.country != "RO" and not self.ours.buyer_id.startswith("RO"),
            )
        except Interruption as interruption:
            if not interruption.may_have_arrived:
                # Nothing is under way, so annulling the document still keeps it from the agency.
                await self.task.save(before)
            raise
        if isinstance(answer, Objection):
            if earlier := earlier_index(answer.words):
                return await self.turn_to(earlier, since=self.task.now.isoformat())
            return Failed(f"the agency refused the upload: {answer.words}")
        await self.save(index=answer.upload, since=self.task.now.isoformat())
        return Later(f"uploaded, with index {answer.upload}", _FIRST_LOOK_SECONDS)

    async def follow(self) -> Result:
        index = self.progress["index"]
        answer = await self.agency.status(index)
        if isinstance(answer, Objection):
            if answer.denies_upload_exists and self.age > _UPLOAD_IS_LOST:
                await self.save()
            return Later(f"the state of upload {index} is not known; the agency says: {answer.words}")
        if answer.state == "XML cu erori nepreluat de sistem":
            return Failed(
                f"the agency rejected upload {index}: {'; '.join(filter(None, (answer.state, answer.errors)))}"
            )
        if answer.state not in ("ok", "nok") or answer.download is None:
            return Later(f"upload {index} has no verdict yet; the agency says: {answer.state}")
        await self.save(**self.progress, state=answer.state, download=answer.download)
        return await self.keep()

    async def keep(self) -> Result:
        index, is_accepted = self.progress["index"], self.progress["state"] == "ok"
        verdict = f"the agency {'accepted' if is_accepted else 'rejected'} upload {index}"
        answer = await self.agency.download(self.progress["download"])
        if isinstance(answer, Objection):
            if self.age > _ZIP_IS_OFFERED:
                return Failed(f"{verdict}, but offers its ZIP for 60 days only; ask it for a copy: {answer.words}")
            return Later(f"{verdict}, but did not give its ZIP: {answer.words}")
        proof = Proof(f"{index}.zip", answer.content)
        if not is_accepted:
            return await self.rejected(answer, verdict, proof)
        if not answer.is_signed:
            return Later(f"{verdict}, but its ZIP holds no signature")
        if differences := self.ours.differences(particulars(answer.xml)):
            return Failed(f"the agency holds another document as upload {index}: {'; '.join(differences)}", proof)
        trial = " in its test system, which has no legal effect" if self.agency.environment == "test" else ""
        return Delivered(verdict + trial, proof)

    async def rejected(self, archive: Archive, verdict: str, proof: Proof) -> Result:
        repeats = [*self.progress.get("repeats", "").split(), self.progress["index"]]
        earlier = earlier_index(archive.errors)
        if earlier is None or earlier in repeats:
            return Failed(f"{verdict}: {archive.errors or 'it gave no reason'}", proof)
        return await self.turn_to(earlier, since=self.progress["since"], repeats=" ".join(repeats))

    async def turn_to(self, earlier: str, **progress: str) -> Result:
        await self.save(index=earlier, **progress)
        return Later(f"the agency already has this number, as upload {earlier}, which is now followed", 0)
