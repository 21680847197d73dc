"""Explains lines and holds by their facts, and pages through an annex. Call these in `store.read()`."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import aclosing, suppress
from dataclasses import dataclass, field
from datetime import date
from typing import Any

import msgspec

from tollbook.charges import Line
from tollbook.differences import differences, fact_fields, flat
from tollbook.documents import AnnexRow
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT, Event
from tollbook.explanations import (
    MAX_ANNEX_ROWS,
    MAX_FACTS,
    MAX_LINES,
    AnnexPage,
    Change,
    ExplainHold,
    ExplainLines,
    Explanation,
    Fact,
    FactPage,
    LineExplanation,
    ListAnnex,
    SetupChange,
)
from tollbook.formulas import evaluate
from tollbook.periods import Period
from tollbook.rating import WAITING
from tollbook.regime import AnyRegime, SubjectMonth
from tollbook.tariffs import Tariff, Tariffs
from tollbook_rating.intake import facts
from tollbook_rating.pricing import entries
from tollbook_rating.questions import histories
from tollbook_rating.questions.histories import Identity, Stored
from tollbook_rating.questions.provenance import Provenance, is_visible
from tollbook_runtime.database import Connection

_MAX_DETAILS = 40
_BEARS_ON_NO_AMOUNT: tuple[str, ...] = ("id", "regime", "valid_from", "name", "address", "vat_id")
_BEARS_ON_NO_AMOUNT += (
    "company_id",
    "email",
    "phone",
    "peppol_id",
    "buyer_reference",
    "supply_address",
    "logo",
    "iban",
)
_ANNEX_PAGE_CHARS = 8_000_000
"""A page travels in one message, and a load profile makes a long row."""


@dataclass
class _Behind:
    """The facts of one line, by identity only, so that a line of a million readings still fits in memory."""

    revisions: dict[Identity, int] = field(default_factory=dict)
    foreign: set[Identity] = field(default_factory=set)
    changes: dict[Identity, Change] = field(default_factory=dict)

    def add(self, event: Event, only_account: str | None) -> None:
        self.revisions[event.type, event.id] = event.revision
        if not is_visible(event, only_account):
            self.foreign.add((event.type, event.id))


@dataclass(frozen=True)
class _Explainer:
    db: Connection
    regime: AnyRegime
    only_account: str | None
    version: int = facts.LATEST
    previous_version: int = 0

    async def compare(self, before: _Behind, now: _Behind) -> None:
        """Mark what changed in `now`, and add to it the facts that have left the line."""
        came, went = now.revisions.keys() - before.revisions.keys(), before.revisions.keys() - now.revisions.keys()
        existed = await histories.in_existence(self.db, came, self.previous_version)
        exist = await histories.in_existence(self.db, went, self.version)
        for identity, revision in now.revisions.items():
            if identity in came:
                now.changes[identity] = "moved_in" if identity in existed else "added"
            elif revision != before.revisions[identity]:
                now.changes[identity] = "revised"
        for identity in sorted(went):
            now.changes[identity] = "moved_out" if identity in exist else "voided"
            now.revisions[identity] = before.revisions[identity]
        now.foreign |= before.foreign & went

    async def page(self, behind: _Behind, offset: int, limit: int) -> FactPage:
        offset = max(offset, 0)
        visible = [each for each in behind.changes | behind.revisions if each not in behind.foreign]
        wanted = visible[offset : offset + max(limit, 0)]
        stored = await histories.histories(self.db, self.regime, set(wanted))
        found = (self._fact(stored[each], behind.revisions[each], behind.changes.get(each, "")) for each in wanted)
        return FactPage(tuple(found), offset, len(visible), len(behind.foreign))

    def _fact(self, history: Sequence[Stored], revision: int, change: Change) -> Fact:
        event = next(each.event for each in history if each.event.revision == revision)
        zone = self.regime.country.zone
        listed = histories.revisions(history, self.only_account, zone, self.version) if len(history) > 1 else ()
        how = self._what_changed(history, change)
        return Fact(event.type, event.id, revision, fact_fields(event, zone), change, how, listed)

    def _what_changed(self, history: Sequence[Stored], change: Change) -> str:
        old, new = histories.head(history, self.previous_version), histories.head(history, self.version)
        if change in ("", "added", "voided") or old is None or new is None:
            return change
        how = histories.contrast(old, new, self.only_account, self.regime.country.zone)
        if change == "revised":
            return f"revised: {how}"
        way = "moved onto this line" if change == "moved_in" else "moved off this line"
        return f"{way} by a change of tariff or terms" if old.revision == new.revision else f"{way}: {how}"


async def explain_lines(
    db: Connection, regime: AnyRegime, asked: ExplainLines, *, is_bounded: bool = True
) -> Explanation:
    """Only an answer that travels in a message need be bounded."""
    lines = asked.lines[:MAX_LINES] if is_bounded else asked.lines
    limit = min(asked.limit, MAX_FACTS // max(len(lines), 1)) if is_bounded else asked.limit
    period, earlier = Period.parse(asked.period), asked.previous_version
    version = facts.LATEST if asked.version is None else asked.version
    provenance, explainer = Provenance(db, regime), _Explainer(db, regime, asked.only_account, version, earlier or 0)

    async def behind(at: int) -> list[_Behind]:
        found = [_Behind() for _ in lines]
        async for index, event in provenance.facts_behind(asked.account, period, lines, at):
            found[index].add(event, asked.only_account)
        return found

    async def tariff_note(line: Line) -> str:
        is_reversal = earlier is not None and line.formula.startswith("−(")
        at = earlier if earlier and is_reversal else version
        tariffs = await provenance.tariffs(at)
        versions = tariffs.of(
            await _seller(db, regime, asked.account, period, at) if tariffs.sellers else None
        ).versions
        return next((each.note or "" for each in versions if each.valid_from == line.tariff), "")

    now = await behind(version)
    if earlier is not None:
        for before, after in zip(await behind(earlier), now, strict=True):
            await explainer.compare(before, after)
    explained = [
        LineExplanation(
            number,
            line,
            evaluate(line.formula),
            await tariff_note(line),
            await explainer.page(found, asked.offset, limit),
            dict(Counter(found.changes.values())),
        )
        for number, (line, found) in enumerate(zip(lines, now, strict=True), asked.first_number)
    ]
    subjects = {ACCOUNT + asked.account, *(line.subject for line in lines if line.subject)}
    subjects.update(source.subject for line in lines for source in line.borrowed)
    changes = (
        () if earlier is None else await _setup_changes(db, regime, asked.account, subjects, period, earlier, version)
    )
    return Explanation(tuple(explained), changes, len(asked.lines) - len(lines))


async def explain_hold(db: Connection, regime: AnyRegime, asked: ExplainHold) -> FactPage:
    behind, month = _Behind(), SubjectMonth(asked.subject, Period.parse(asked.period))
    provenance, wanted = Provenance(db, regime), {month: asked.hold.sources}
    for key in asked.hold.sources:
        if WAITING in key[:3] and len(names := key[key.index(WAITING) + 2 :]) > 1 and asked.only_account is None:
            wanted |= {SubjectMonth(names[0], Period.parse(period)): ((),) for period in names[1:]}
    for each, sources in wanted.items():
        async for _, event in provenance.facts_under(each, dict.fromkeys(sources, (0,))):
            behind.add(event, asked.only_account)
    return await _Explainer(db, regime, asked.only_account).page(behind, asked.offset, min(asked.limit, MAX_FACTS))


async def list_annex(db: Connection, regime: AnyRegime, asked: ListAnnex) -> AnnexPage:
    offset, limit = max(asked.offset, 0), min(max(asked.limit, 1), MAX_ANNEX_ROWS)
    rows: list[AnnexRow] = []
    position = size = 0
    async with aclosing(Provenance(db, regime).annex(asked.document)) as annex:
        async for row in annex:
            if len(rows) == limit or size > _ANNEX_PAGE_CHARS:
                return AnnexPage(tuple(rows), position)
            if position >= offset:
                rows.append(row)
                size += sum(map(len, row.fields.values()))
            position += 1
    return AnnexPage(tuple(rows), None)


async def _seller(db: Connection, regime: AnyRegime, account: str, period: Period, version: int) -> str | None:
    reference = await entries.reference(db, regime, version)
    reference.use(await entries.versions_of(db, [ACCOUNT + account], version))
    with suppress(Waiting):
        return reference.seller(account, period)
    return None


async def _setup_changes(
    db: Connection, regime: AnyRegime, account: str, subjects: Collection[str], period: Period, earlier: int, later: int
) -> tuple[SetupChange, ...]:
    """Which tariff versions, terms and other entries of a month differ between two closes."""
    old, new = [await entries.reference(db, regime, version) for version in (earlier, later)]
    seller = await _seller(db, regime, account, period, later) if new.tariffs.sellers else None
    changes = list(_tariff_changes(old.tariffs.of(seller), new.tariffs.of(seller), period))
    before, after = [_in_force(await entries.versions_of(db, subjects, each), period) for each in (earlier, later)]
    for subject, (valid_from, values) in sorted(after.items()):
        if details := differences(before[subject][1] if subject in before else {}, values):
            kind, _, name = subject.partition(":")
            text = f"The terms of {kind} {name} were changed."
            changes.append(SetupChange(kind, name, valid_from, text, _shortened(details)))
    return tuple(changes)


def _tariff_changes(old: Tariffs[Any], new: Tariffs[Any], period: Period) -> Iterator[SetupChange]:
    def on(tariffs: Tariffs[Any], day: date) -> Tariff | None:
        return next((version for version in reversed(tariffs.versions) if version.valid_from <= day), None)

    def values(version: Tariff | None) -> dict[str, str]:
        return {} if version is None else dict(flat(version.model_dump(exclude={"valid_from"}, exclude_unset=True)))

    within = {start for start in (*old.starts, *new.starts) if period.first_day < start <= period.last_day}
    for day in sorted({period.first_day, *within}):
        was, now = on(old, day), on(new, day)
        details = differences(values(was), values(now))
        if was is None or now is None or (was.valid_from == now.valid_from and not details):
            continue
        if was.valid_from == now.valid_from:
            text = f"The tariff version of {now.valid_from} was replaced."
        else:
            text = f"From {day}, the tariff version of {now.valid_from} applies instead of that of {was.valid_from}."
        yield SetupChange("tariff", "", now.valid_from, text, _shortened(details))


def _in_force(versions: list[tuple[str, date, str]], period: Period) -> dict[str, tuple[date, dict[str, str]]]:
    """`versions` are in order of loading, and the sort keeps that order within one first day."""
    found = {}
    for subject, valid_from, body in sorted(versions, key=lambda version: version[1]):
        if valid_from <= period.last_day:
            data = {name: value for name, value in msgspec.json.decode(body).items() if name not in _BEARS_ON_NO_AMOUNT}
            found[subject] = valid_from, dict(flat(data))
    return found


def _shortened(details: list[str]) -> tuple[str, ...]:
    more = len(details) - _MAX_DETAILS
    return (*details[:_MAX_DETAILS], f"and {more} more") if more > 0 else tuple(details)
