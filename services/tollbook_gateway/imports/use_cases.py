"""Importing a file, previewing that, and undoing it. The command line, the console and the API all call these."""

import asyncio
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from datetime import date

import msgspec

from tollbook.errors import Refusal
from tollbook.topics import events_topic
from tollbook_gateway import audit
from tollbook_gateway.answers import Import, SkippedRow, Undone
from tollbook_gateway.files.events import models_of
from tollbook_gateway.files.report import counted
from tollbook_gateway.imports import history, previews, skipped
from tollbook_gateway.imports.comparison import Comparison, Mode
from tollbook_gateway.imports.event_file import ALL_DAYS, EventFile
from tollbook_gateway.imports.facts import Facts, fact_of, stored
from tollbook_gateway.imports.restating import Restatement, restated
from tollbook_gateway.imports.rows import Days, Row, regime_of
from tollbook_gateway.imports.scratch import NEW, Scratch, is_replaced
from tollbook_gateway.imports.stale_rows import StaleRows
from tollbook_gateway.service import Gateway, activate
from tollbook_runtime.logs import pack, unpack
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Transaction


@dataclass
class _Plan:
    file: EventFile
    scratch: Scratch
    comparison: Comparison
    restatement: Restatement
    stale: StaleRows
    days: Days = ALL_DAYS
    found: dict[int, bytes] = field(default_factory=dict)
    """For some parcels, a byte for each row: `_FOUND` or `_RESTATED` where it does not add a revision of its own."""
    outcomes: Counter[str] = field(default_factory=Counter)


_FOUND, _RESTATED = 1, 2
_DAYS_OF_REPLACED = "SELECT date(min(day), '-1 day'), date(max(day), '+1 day') FROM wanted JOIN rows USING (id, type)"
# Undoing the correction would bring the wrong row back beside the right one, which the later import holds too.
_REPEATS_A_CORRECTION = f"""
    SELECT max(later.import) FROM imported own JOIN imported later USING (id, type, revision)
    JOIN imports ON imports.import = later.import
    WHERE own.import = ?1 AND later.import > ?1 AND is_standing AND (
        EXISTS (SELECT 1 FROM replaced WHERE (id, type, import) = (own.id, own.type, ?1)) OR NOT EXISTS (
            SELECT 1 FROM imported JOIN imports USING (import)
            WHERE (id, type) = (own.id, own.type) AND import < ?1 AND is_standing AND NOT {is_replaced("imported")})
    )"""


class Imports:
    """One import or undoing runs at a time, and each commits in one transaction."""

    def __init__(self, gateway: Gateway, facts: Facts) -> None:
        self._gateway, self._facts = gateway, facts
        self._pool, self._models = gateway.store.pool, models_of(gateway.regimes)

    async def newest(self, offset: int = 0, limit: int | None = None) -> list[Import]:
        return await history.newest(self._pool, offset, limit)

    async def one(self, number: int) -> Import:
        if not (found := await history.newest(self._pool, 0, 1, number)):
            raise Refusal(f"there is no import {number}; `tollbook imports` lists them")
        return found[0]

    async def skipped_rows(self, number: int) -> list[SkippedRow]:
        return await skipped.listed(self._pool, number)

    async def take(
        self, file: EventFile, actor: str, mode: Mode = Mode.CHECK, same_run: Collection[int] = ()
    ) -> Import:
        """`same_run` numbers the imports that the same command has made."""
        async with self._gateway.one_at_a_time("imports"), self._planned(file, mode, same_run) as plan:
            await self._look_up(plan)
            mended = await skipped.mended_by(file, plan.scratch, plan.comparison)
            async with self._gateway.store.write() as transaction:
                number = await self._record(transaction, plan, actor)
                await self._send(transaction, plan, number)
                await skipped.settle(transaction, "mended", mended, number)
                await skipped.add(transaction, number, file)
                await plan.stale.keep(transaction, number)
        return await self.one(number)

    async def preview(
        self, file: EventFile, mode: Mode, findings: previews.Findings, at_hand: Collection[tuple[str, str]] = ()
    ) -> None:
        """Add to `findings` what `take` would do, and then refuse what it would. Nothing is stored."""
        unknown = await previews.unknown_parties(file, self._gateway.regimes, self._pool, at_hand)
        await self._facts.catch_up()
        try:
            async with self._planned(file, mode, ()) as plan:
                findings += await self._counted(plan, plan.comparison.corrected)
        except Refusal:
            async with self._planned(file, Mode.ADD, ()) as plan:
                findings += await self._counted(plan, plan.comparison.resembling)
            raise
        finally:
            findings += unknown

    async def _counted(self, plan: _Plan, corrected: int) -> previews.Findings:
        await self._look_up(plan, is_preview=True)
        outcomes, restatement = plan.outcomes + plan.restatement.of_new_rows, plan.restatement
        corrected = min(corrected, outcomes["added"])
        outcomes.update(added=-corrected, changed=corrected)
        withdrawn = restatement.counts["withdrawn"] - restatement.of_new_rows["withdrawn"]
        replaces = plan.comparison.replaces
        named = [("Replaces", f"import {replaces.id}")] if replaces else []
        return [*previews.counts(outcomes, max(withdrawn - corrected, 0)), *named]

    async def undo(self, number: int, actor: str) -> Undone:
        """Leave the facts as they would be had the file never been imported."""
        refusals = audit.refusals(self._gateway.store, actor, "undo", f"import {number}")
        async with refusals, self._gateway.one_at_a_time("imports"):
            undone = await self.one(number)
            if undone.state == "undone":
                raise Refusal(f"import {number} has been undone already, by {undone.undone_by}")
            if undone.replaced_by:
                raise Refusal(f"import {undone.replaced_by} has replaced import {number}; undo that one first")
            types = await self._pool.fetchval("SELECT types FROM imports WHERE id = $1", number)
            entries = await history.entries(self._pool, types, "")
            with Scratch(self._pool, self._models, entries) as scratch, Restatement(scratch) as restatement:
                own = [entry for entry in entries if entry.id == number]
                await scratch.load_replaced(own)
                scratch.run("INSERT OR IGNORE INTO wanted SELECT type, id FROM replaced")
                scratch.run("UPDATE imports SET is_standing = false WHERE import = ?", number)
                async for held in history.rows(self._pool, number):
                    scratch.insert("wanted", [row[:2] for row, _ in held])
                await restatement.work_out(self._facts, own[0].days if own else ALL_DAYS)
                if undone.withdrawn and (later := scratch.value(_REPEATS_A_CORRECTION, number)):
                    raise Refusal(f"import {later} repeats what import {number} corrected; undo that one first")
                counts = restatement.counts
                done = Undone(counts["withdrawn"], counts["added"] + counts["changed"], counts["kept"])
                async with self._gateway.store.write() as transaction:
                    sql = "UPDATE imports SET undone_at = clock_timestamp(), undone_by = $2 WHERE id = $1"
                    await transaction.db.execute(sql, number, printable(actor))
                    await restatement.send(transaction)
                    await skipped.undo(transaction, number)
                    await audit.record(transaction, actor, "undo", f"import {number} of {undone.name}: {done.summary}")
        return done

    async def dismiss(self, number: int, actor: str, position: int | None = None) -> int:
        """Give up one of an import's open skipped rows, or all of them, and say how many that was."""
        refusals = audit.refusals(self._gateway.store, actor, "dismiss", f"skipped rows of import {number}")
        async with refusals, self._gateway.one_at_a_time("imports"):
            name = (await self.one(number)).name
            rows = [r for r in await self.skipped_rows(number) if not r.settled and position in (None, r.position)]
            if not rows:
                raise Refusal(f"import {number} has no {'such ' if position else ''}skipped row that is still open")
            count = sum(row.rows for row in rows)
            what = rows[0].summary if len(rows) == 1 else f"{name} (import {number}): {counted(count, 'skipped row')}"
            async with self._gateway.store.write() as transaction:
                await skipped.settle(transaction, "dismissed", [(number, row.position) for row in rows])
                await audit.record(transaction, actor, "dismiss", what[:500])
        return count

    @asynccontextmanager
    async def _planned(self, file: EventFile, mode: Mode, same_run: Collection[int]) -> AsyncIterator[_Plan]:
        entries = await history.entries(self._pool, self._models if mode is Mode.REPLACE else file.types, file.stem)
        with Scratch(self._pool, self._models, entries) as scratch, Restatement(scratch) as restatement:
            scratch.insert("imports", [(NEW, file.name, file.stem, True)])
            comparison = Comparison(scratch, file, mode)
            await comparison.make(self._facts, same_run)
            scratch.run(f"INSERT OR IGNORE INTO wanted SELECT type, id FROM replaced WHERE import = {NEW}")
            days = file.days
            if comparison.has_rows and (ends := scratch.run(_DAYS_OF_REPLACED).fetchone())[0]:
                days = days.joined(Days(*map(date.fromisoformat, ends)))
            stale = StaleRows(scratch, file, list(self._gateway.regimes.values()))
            if mode is not Mode.ADD:
                await stale.find(comparison)
            yield _Plan(file, scratch, comparison, restatement, stale, days)

    async def _look_up(self, plan: _Plan, *, is_preview: bool = False) -> None:
        """Find the rows that are in the books already, and restate those whose facts have been restated before."""
        scratch = plan.scratch
        has_restated = await self._pool.fetchval("SELECT true FROM restated LIMIT 1")
        has_replaced = scratch.value("SELECT true FROM wanted LIMIT 1")
        asked = {name for name in set(map(regime_of, plan.file.types)) if await self._facts.may_have_any(name)}
        if not (asked or has_restated or has_replaced or is_preview):
            return
        for position, (regime, rows) in enumerate(plan.file.parcels()):
            ids = [row.id for row in rows]
            sharing = await stored(self._facts, regime, ids) if regime in asked else {}
            facts = [fact_of(row, sharing.get(row[:2], ()), self._models) for row in rows]
            wanted = set(await restated(self._pool, ids)) if has_restated else set()
            if has_replaced:
                sql = "SELECT true FROM wanted WHERE type = ? AND id = ?"
                wanted.update(row[:2] for row in rows if scratch.value(sql, *row[:2]))
            flags = bytes(
                _RESTATED if row[:2] in wanted else _FOUND if fact and row.revision in fact.revisions else 0
                for row, fact in zip(rows, facts, strict=True)
            )
            if any(flags):
                plan.found[position] = flags
                imported = [row for row in rows if row[:2] in wanted]
                scratch.insert("wanted", [row[:2] for row in imported])
                scratch.insert("imported", [(NEW, *row, True) for row in imported])
            if is_preview:
                unstored: dict[tuple[str, str, str], dict[int, Row]] = defaultdict(dict)
                for row, fact, flag in zip(rows, facts, flags, strict=True):
                    if flag != _RESTATED:
                        revisions = fact.revisions if fact else unstored[row.type, row.id, row.source]
                        plan.outcomes[previews.outcome_of(row, revisions, self._models)] += 1
        await plan.restatement.work_out(self._facts, plan.days)

    async def _record(self, transaction: Transaction, plan: _Plan, actor: str) -> int:
        file, scratch, replaces = plan.file, plan.scratch, plan.comparison.replaces
        number = await transaction.advance("imports")
        replaced = f"FROM replaced WHERE import = {NEW}"
        types = {*file.types, *(name for (name,) in scratch.run(f"SELECT DISTINCT type {replaced}"))}
        await transaction.db.execute(
            """INSERT INTO imports (id, actor, name, stem, sha256, rows, skipped, totals, types, first_day, last_day,
                                    has_derived_ids, has_registers, replaces, withdrawn, covers)
               VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)""",
            *(number, printable(actor), file.name, file.stem, file.sha256, file.events.count, file.report.bad_count),
            *(msgspec.json.encode(file.totals()), sorted(types), *plan.days, file.report.derives_ids),
            *(file.spans.count > 0, replaces and replaces.id),
            scratch.value(f"SELECT count(*) FROM (SELECT DISTINCT type, id {replaced})"),
            [entry.id for entry in plan.comparison.covers],
        )
        sql = f"SELECT type, id, revision, reaches_other_files, reaches_unrecorded {replaced}"
        for position, page in enumerate(scratch.pages(sql)):
            parcel = pack([(*row[:3], *map(bool, row[3:])) for row in page])
            await history.add_parcel(transaction.db, number, "replaced", position, history.squeeze(parcel))
        for position, (_, parcel) in enumerate(file.spans):
            await history.add_parcel(transaction.db, number, "spans", position, history.squeeze(parcel))
        instead = f", in place of import {replaces.id}" if replaces else ""
        await audit.record(transaction, actor, "import", f"{file.name}: {file.events.count} events{instead}")
        return number

    async def _send(self, transaction: Transaction, plan: _Plan, number: int) -> None:
        for position, (regime, parcel) in enumerate(plan.file.events):
            # Compressing lets go of the interpreter, so it runs while PostgreSQL takes the same parcel for the outbox.
            squeezing = asyncio.get_running_loop().run_in_executor(None, history.squeeze, parcel)
            flags = plan.found.get(position, b"")
            if _RESTATED in flags:
                parcel = pack([each for each, flag in zip(unpack(parcel), flags, strict=True) if flag != _RESTATED])
            await transaction.send_parcel(events_topic(regime), parcel)
            found = [place for place, flag in enumerate(flags) if flag]
            await history.add_parcel(transaction.db, number, "rows", position, await squeezing, found)
        await plan.restatement.send(transaction)
        await activate(transaction, map(regime_of, plan.file.types))
