"""Takes setup, events and requests. What it acknowledges is in its outbox, and so reaches the log in order."""

import uuid
from collections.abc import AsyncIterator, Callable, Iterable, Mapping, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from datetime import UTC, date, datetime

import msgspec

from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.messages import Annul, Confirm, Cut, Message, Outcome
from tollbook.periods import Period
from tollbook.regime import AnyRegime
from tollbook.topics import OUTCOMES, REQUESTS, events_topic
from tollbook_gateway import approvals, audit, dossiers, setup_store
from tollbook_gateway.spool import Spool, unpack_setup
from tollbook_runtime.database import Database, pause, ring
from tollbook_runtime.logs import Record
from tollbook_runtime.service.dead_letters import Sorter, printable, set_aside
from tollbook_runtime.service.store import Store, Transaction

_OUTCOME_BELL = "outcome"


class Gateway:
    """`actor` says who acts, for the audit trail. A request's id leads to its `outcome`."""

    name = "gateway"
    topics: Sequence[str] = (OUTCOMES,)

    def __init__(self, store: Store, regimes: Mapping[str, AnyRegime]) -> None:
        self.store = store
        self.regimes = regimes
        self._sorter = Sorter(self.name, Outcome)

    @classmethod
    async def open(cls, database: Database, regimes: Mapping[str, AnyRegime]) -> "Gateway":
        return cls(await Store.open(database, cls.name, __package__), regimes)

    @asynccontextmanager
    async def one_at_a_time(self, job: str) -> AsyncIterator[None]:
        """For work that reads the books and then writes what follows. Unlike the writer lock, it holds no event up."""
        session = await self.store.database.session()
        try:
            await session.execute("SELECT pg_advisory_lock(hashtextextended($1, 0))", f"tollbook/gateway/{job}")
            yield
        finally:
            session.terminate()

    async def load(self, spool: Spool, actor: str, source: str) -> int:
        """Store spooled setup, all of it or none, and say how many entries were new or changed."""
        changed = 0
        async with self.store.write() as transaction:
            for _, parcel in spool:
                entries = unpack_setup(parcel)
                changed += await setup_store.add_changes(transaction, entries)
                await activate(transaction, {entry.regime for entry in entries})
            await audit.record(transaction, actor, "load", f"{source}: {changed} of {spool.count} entries changed")
        return changed

    async def submit(self, spool: Spool, actor: str, source: str | None) -> None:
        """Take spooled events, all of them or none. A stream that has no `source` to name is not audited."""
        async with self.store.write() as transaction:
            regimes = set()
            for regime, parcel in spool:
                await transaction.send_parcel(events_topic(regime), parcel)
                regimes.add(regime)
            await activate(transaction, regimes)
            if source is not None:
                await audit.record(transaction, actor, "import", f"{source}: {spool.count} events")

    async def regimes_with_a_seller(self) -> list[str]:
        async with self.store.read() as db:
            return [name for name in self.regimes if await setup_store.standing(db, name, "seller")]

    async def regimes_in_use(self) -> list[str]:
        used = {name for (name,) in await self.store.pool.fetch("SELECT name FROM regimes")}
        return [name for name in self.regimes if name in used]

    async def has_loaded_other_than(self, source: str) -> bool:
        sql = """SELECT true FROM audit WHERE action = 'load' AND NOT starts_with(detail, $1)
                 AND id NOT IN (SELECT entry FROM audit_endings WHERE outcome = 'refused') LIMIT 1"""
        return bool(await self.store.pool.fetchval(sql, f"{source}:"))

    async def check_close(self, period: Period, regimes: Sequence[str], issue_date: date | None, draft: bool) -> None:
        """Refuse a close that no event or setup could make possible today."""
        for name in regimes:
            if name not in self.regimes:
                raise Refusal(f"there is no regime {shown(name)}{did_you_mean(name, self.regimes)}")
            regime = self.regimes[name]
            if draft:
                continue
            if datetime.now(UTC) < regime.end_of(period):
                end = f"{regime.end_of(period):%Y-%m-%d %H:%M} in {regime.country.time_zone}"
                raise Refusal(f"{period} has not ended: for {name} it ends on {end}. A draft can be made before then")
            if issue_date is not None and not period.last_day <= issue_date <= regime.country.today():
                raise Refusal(f"the issue date must lie between {period.last_day} and today, not on {issue_date}")
        latest = await self.store.pool.fetchval(
            """SELECT max(coalesce(issue_date, requested_at::date)) FROM requests
               WHERE period = $1 AND regimes && $2 AND done IS NOT false""",
            period,
            regimes,
        )
        if not draft and issue_date is not None and latest is not None and issue_date < latest:
            raise Refusal(f"{period} was closed with the date {latest}, so its notes cannot be dated {issue_date}")

    async def close(
        self,
        period: Period,
        actor: str,
        *,
        regimes: Sequence[str] = (),
        issue_date: date | None = None,
        draft: bool = False,
        claim: int | None = None,
        strict: bool = False,
        except_held: bool = False,
    ) -> str:
        """Ask for a month's documents, of some regimes or of all in use. A draft numbers and binds nothing."""
        names = tuple(dict.fromkeys(regimes or await self.regimes_in_use()))
        async with self.refused_close(period, names, actor, draft=draft):
            if not names:
                raise Refusal("there is nothing to close: load a setup and import events first")
            await self.check_close(period, names, issue_date, draft)
        async with self.refused_close(period, names, actor, draft=draft), self.store.write() as transaction:
            if not draft:
                await approvals.check_plain_close(transaction.db, names)
            setup_sequence = await transaction.counter("setup_sequence")
            cut = Cut(uuid.uuid4().hex, names, setup_sequence, period, issue_date, draft, strict, except_held)
            request = await self._cut(transaction, cut, actor, None if draft else claim)
            options = ", strict" * strict + ", except held" * except_held
            detail = f"{period} of {', '.join(names)}{options} (request {request})"
            await audit.record(transaction, actor, "draft" if draft else "close", detail, request)
        return request

    def refused_close(
        self, period: Period, regimes: Sequence[str], actor: str, *, draft: bool
    ) -> AbstractAsyncContextManager[None]:
        """Puts a close or a draft that the block refuses on the audit trail."""
        detail = f"{period} of {', '.join(regimes) or 'no regime'}"
        return audit.refusals(self.store, actor, "draft" if draft else "close", detail)

    async def confirm(self, draft: str, actor: str, *, strict: bool = False, claim: int | None = None) -> str:
        """Ask for exactly a draft's documents. Asking again gives the same request, unless that was refused."""
        async with audit.refusals(self.store, actor, "confirm", f"draft {draft}"):
            return await self._confirm(draft, actor, strict, claim)

    async def _confirm(self, draft: str, actor: str, strict: bool, claim: int | None) -> str:
        async with self.store.read() as db:
            asked = await approvals.draft(db, draft)
            if earlier := await approvals.confirmation(db, draft):
                return earlier
        cut = asked.cut
        await self.check_close(asked.period, cut.regimes, cut.issue_date, False)
        async with self.store.write() as transaction:
            if earlier := await approvals.confirmation(transaction.db, draft):
                return earlier
            await approvals.check_confirm(transaction.db, asked, actor, self.regimes)
            if strict:
                approvals.check_findings(asked)
            request = uuid.uuid4().hex
            await transaction.db.execute(
                """INSERT INTO requests (id, period, regimes, issue_date, actor, claim, confirms)
                   VALUES ($1, $2, $3, $4, $5, $6, $7)""",
                *(request, cut.period, cut.regimes, cut.issue_date, printable(actor), claim, draft),
            )
            setup_sequence = await transaction.counter("setup_sequence")
            transaction.send(REQUESTS, request, Confirm(request, cut, asked.result.reports, setup_sequence))
            detail = f"{cut.period} of {', '.join(cut.regimes)}, draft {draft} by {asked.actor} (request {request})"
            await audit.record(transaction, actor, "confirm", detail, request)
        return request

    async def review(self, period: Period, regimes: Sequence[str] = ()) -> str:
        """Ask for a month's findings alone. The rating services store them under the request's id."""
        if not (names := tuple(dict.fromkeys(regimes or await self.regimes_in_use()))):
            raise Refusal("there is nothing to review: load a setup and import events first")
        await self.check_close(period, names, None, True)
        async with self.store.write() as transaction:
            cut = Cut(uuid.uuid4().hex, names, await transaction.counter("setup_sequence"))
            return await self._cut(transaction, cut, reviewed=period)

    async def _cut(
        self,
        transaction: Transaction,
        cut: Cut,
        actor: str | None = None,
        claim: int | None = None,
        reviewed: Period | None = None,
    ) -> str:
        await transaction.db.execute(
            "INSERT INTO requests (id, period, regimes, issue_date, actor, claim) VALUES ($1, $2, $3, $4, $5, $6)",
            *(cut.request, None if cut.draft else cut.period, cut.regimes, cut.issue_date),
            *(actor and printable(actor), claim),
        )
        month = Period(cut.period) if cut.period else reviewed
        for name in cut.regimes:
            await dossiers.send_cut(transaction, self.regimes[name], cut, month)
        return cut.request

    async def catch_up(self) -> None:
        """Return once the ledger holds everything that was taken before this call."""
        if names := await self.regimes_in_use():
            async with self.store.write() as transaction:
                cut = Cut(uuid.uuid4().hex, tuple(names), await transaction.counter("setup_sequence"))
                request = await self._cut(transaction, cut)
            await self.wait(request, forget=True)

    async def annul(self, document: int, number: str, reason: str, actor: str, issue_date: date | None = None) -> str:
        """Ask for a document, given by its id, to be annulled and issued again with the particulars now set up."""
        audited = actor, "annul", f"{number} (document {document}): {reason}"
        async with audit.refusals(self.store, *audited):
            if not reason.strip() or not reason.isprintable() or len(reason) > 200:
                raise Refusal("give the reason in one line of at most 200 characters")
            if issue_date is not None and all(issue_date > regime.country.today() for regime in self.regimes.values()):
                raise Refusal(f"the issue date {issue_date} lies in the future")
        return await self.request(
            lambda request, setup: Annul(request, document, reason.strip(), issue_date, setup), audited
        )

    async def request(self, message: Callable[[str, int], Message], audited: tuple[str, str, str] | None = None) -> str:
        """Put a request on the `requests` topic. `message` gets its id and the sequence of the latest setup."""
        async with self.store.write() as transaction:
            return await add_request(transaction, message, audited)

    async def outcome(self, request: str) -> Outcome | None:
        """None while the request is under way."""
        row = await self.store.pool.fetchrow("SELECT outcome FROM requests WHERE id = $1", request)
        if row is None:
            raise Refusal(f"there is no request {shown(request)}")
        return None if row[0] is None else msgspec.json.decode(row[0], type=Outcome)

    async def wait(self, request: str, *, forget: bool = False) -> Outcome:
        """The outcome of a request that was done. One that was refused raises `Refusal`."""
        with self.store.database.bell(_OUTCOME_BELL) as wake:
            while (outcome := await self.outcome(request)) is None:
                await pause(wake)
        if forget:
            await self.store.pool.execute("DELETE FROM requests WHERE id = $1", request)
        if not outcome.done:
            raise Refusal(outcome.message, outcome.details)
        return outcome

    async def open_closes(self) -> list[tuple[str, datetime]]:
        """The period of each close that is under way, and when it was asked for."""
        sql = "SELECT period, requested_at FROM requests WHERE period IS NOT NULL AND done IS NULL ORDER BY 2"
        return list(map(tuple, await self.store.pool.fetch(sql)))

    async def handle(self, records: Sequence[Record]) -> None:
        messages, unreadable = self._sorter.sort(records)
        async with self.store.write(records) as transaction:
            await transaction.db.executemany(
                "UPDATE requests SET done = $2, outcome = $3 WHERE id = $1 AND done IS NULL",
                [(m.request, m.done, record.value) for record, m in messages if isinstance(m, Outcome)],
            )
            await audit.end_requests(transaction.db, [m for _, m in messages if isinstance(m, Outcome)])
            await ring(transaction.db, _OUTCOME_BELL)
            await set_aside(transaction, unreadable)

    async def work(self) -> bool:
        return False


async def add_request(
    transaction: Transaction, message: Callable[[str, int], Message], audited: tuple[str, str, str] | None
) -> str:
    request = uuid.uuid4().hex
    await transaction.db.execute("INSERT INTO requests (id) VALUES ($1)", request)
    transaction.send(REQUESTS, request, message(request, await transaction.counter("setup_sequence")))
    if audited is not None:
        await audit.record(transaction, *audited, request)
    return request


async def activate(transaction: Transaction, regimes: Iterable[str]) -> None:
    await transaction.db.execute("INSERT INTO regimes SELECT unnest($1::text[]) ON CONFLICT DO NOTHING", list(regimes))
