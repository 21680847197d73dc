"""Records, corrects, voids and lists one-off charges. Each step is an event, as a file or a producer could send it."""

from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import asynccontextmanager
from datetime import date
from decimal import Decimal
from hashlib import blake2b
from itertools import count
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from tollbook.charges import VatTreatment
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.events import ACCOUNT, Event, InvalidEvent, cloud_event, parse_event, partition_key
from tollbook.messages import encode
from tollbook.money import cents
from tollbook.one_offs import OneOff
from tollbook.periods import FIRST_DAY, LAST_DAY, Period
from tollbook.regime import AnyRegime
from tollbook.sources import OWN_ROUTES, content
from tollbook.stored_facts import ListStanding
from tollbook_app.intake import ReadFacts
from tollbook_app.site import Site
from tollbook_app.system import System
from tollbook_gateway import audit, setup_store
from tollbook_gateway.imports import AskedFacts
from tollbook_gateway.imports.facts import Facts, stored
from tollbook_gateway.imports.rows import Row
from tollbook_gateway.service import Gateway
from tollbook_gateway.spool import Spool

_SOURCE = f"{OWN_ROUTES}one-off"
_LAST_REVISION = 2**31 - 1


class Recorded(Struct, frozen=True):
    """A one-off charge as it stands. A credit has a negative amount."""

    regime: str
    id: str
    revision: int
    account: str
    date: date
    text: str
    amount: Decimal
    currency: str
    includes_vat: bool
    """Where VAT is charged."""
    vat_treatment: VatTreatment | None
    vat_ground: str | None
    kind: str | None


class Done(Struct, frozen=True):
    one_off: Recorded
    """After a void, as it last stood."""
    is_changed: bool
    """False where the books said just this already, so that a request may be repeated."""


def _recorded(regime: AnyRegime, fact: OneOff) -> Recorded:
    is_gross = regime.prices_include_vat if fact.includes_vat is None else fact.includes_vat
    said = fact.account, fact.date, fact.text, cents(fact.amount), _currency(regime, fact.date), is_gross
    return Recorded(regime.name, fact.id, fact.revision, *said, fact.vat_treatment, fact.vat_ground, fact.kind)


def _says_the_same(regime: AnyRegime, one: OneOff, other: OneOff) -> bool:
    return _recorded(regime, one) == replace(_recorded(regime, other), id=one.id, revision=one.revision)


def _currency(regime: AnyRegime, day: date) -> str:
    return regime.country.currency_on(Period.of(day).last_day)


class OneOffs:
    """Where a regime is not named, it is the only one that has the account or the id."""

    def __init__(self, gateway: Gateway, facts: Facts) -> None:
        self._gateway, self._facts = gateway, facts

    @classmethod
    async def of(cls, via: System | Site) -> "OneOffs":
        if isinstance(via, Site):
            return cls(via.gateway, AskedFacts(via.gateway, via.settings.answer_seconds))
        return cls(await via.gateway(), ReadFacts(via))

    async def add(self, regime_name: str | None, fields: Mapping[str, Any], actor: str) -> Done:
        """Without an `id` it gets one from its content, so that a repeat bills once. The `date` defaults to today."""
        account = str(fields.get("account") or "").strip()
        async with self._changing(actor, f"a new one for account {account}"):
            regime = await self._regime_of_account(regime_name, account)
            defaults = {"id": "-", "date": regime.country.today()}
            fact = _checked(regime, defaults | {name: value for name, value in fields.items() if value is not None})
            digest = blake2b(encode(content(fact) | {"amount": cents(fact.amount)}), digest_size=5).hexdigest()
            is_named = fields.get("id") is not None
            for name in [fact.id] if is_named else (f"one-off-{digest}" + f"-{n}" * (n > 1) for n in count(1)):
                if not (history := await self._history(regime, name)):
                    return await self._send(regime, fact.model_copy(update={"id": name}), actor)
                if isinstance(head := history[-1], OneOff) and _says_the_same(regime, head, fact):
                    return Done(_recorded(regime, head), False)
            raise Refusal(f"there is another one-off charge with the id {shown(fact.id)}; correct it, or give a new id")

    async def correct(self, regime_name: str | None, name: str, changes: Mapping[str, Any], actor: str) -> Done:
        """A field that is not named stays, and one given as None returns to its default. A void one stands again."""
        async with self._changing(actor, f"correction of {name}"):
            regime, head, last = await self._find(regime_name, name)
            # Moving a charge across the changeover must not turn its leva into as many euro.
            fields = content(last) | {"currency": None if "amount" in changes else _currency(regime, last.date)}
            if changes.get("vat_treatment", last.vat_treatment) != last.vat_treatment:
                fields["vat_ground"] = None
            fact = _checked(regime, {**fields, **changes, "id": name})
            if not head.void and _says_the_same(regime, last, fact):
                return Done(_recorded(regime, last), False)
            await self._regime_of_account(regime.name, fact.account)
            return await self._send(regime, fact.model_copy(update={"revision": _next_revision(head)}), actor)

    async def void(self, regime_name: str | None, name: str, actor: str) -> Done:
        async with self._changing(actor, f"void of {name}"):
            regime, head, last = await self._find(regime_name, name)
            if head.void:
                return Done(_recorded(regime, last.model_copy(update={"revision": head.revision})), False)
            return await self._send(regime, last.model_copy(update={"revision": _next_revision(head)}), actor, True)

    async def standing(self, regime_name: str | None, period: Period | None, account: str | None) -> list[Recorded]:
        """From whichever source, in order of date."""
        await self._facts.catch_up()
        found, first, last = list[Recorded](), period or Period.of(FIRST_DAY), period or Period.of(LAST_DAY)
        for regime in await self._regimes(regime_name):
            asked = ListStanding(request="", regime=regime.name, types=[_model(regime).type], first=first, last=last)
            while page := (await self._facts.ask(asked)).revisions:
                facts = (Row(each.type, each.id, each.revision, each.data).event(regime.events) for each in page)
                found += (_recorded(regime, f) for f in facts if isinstance(f, OneOff) and account in (None, f.account))
                asked = replace(asked, after=(page[-1].id, page[-1].type))
        return sorted(found, key=lambda each: (each.date, each.regime, each.account, each.id))

    @asynccontextmanager
    async def _changing(self, actor: str, what: str) -> AsyncIterator[None]:
        refusals = audit.refusals(self._gateway.store, actor, "import", f"one-off charge: {what}")
        async with refusals, self._gateway.one_at_a_time("one-offs"):
            await self._facts.catch_up()
            yield

    async def _regimes(self, name: str | None) -> list[AnyRegime]:
        known = self._gateway.regimes
        if name is not None:
            if name not in known:
                raise Refusal(f"there is no regime {shown(name)}{did_you_mean(name, known)}")
            _model(known[name])
        used = await self._gateway.regimes_in_use()
        return [known[each] for each in used if name in (None, each) and known[each].one_off]

    async def _regime_of_account(self, name: str | None, account: str) -> AnyRegime:
        regimes, pool = await self._regimes(name), self._gateway.store.pool
        having = [each for each in regimes if await setup_store.has_entry(pool, each.name, ACCOUNT + account)]
        _check_one(having, f"account {shown(account)}", name)
        return having[0]

    async def _history(self, regime: AnyRegime, name: str) -> list[Event]:
        """A fact's revisions in order, or none."""
        sharing = (await stored(self._facts, regime.name, [name])).get((_model(regime).type, name), [])
        if len(sharing) > 1:
            names = " or ".join(each.full_id for each in sharing)
            raise Refusal(f"several sources have a one-off charge with the id {shown(name)}; name it as {names}")
        return [row.event(regime.events) for each in sharing for _, row in sorted(each.revisions.items())]

    async def _find(self, regime_name: str | None, name: str) -> tuple[AnyRegime, Event, OneOff]:
        """Its regime, its highest revision, and the highest that is no void."""
        found = []
        for regime in await self._regimes(regime_name) if name.isprintable() else ():
            history = await self._history(regime, name)
            if said := [each for each in history if isinstance(each, OneOff)]:
                found.append((regime, history[-1], said[-1]))
        _check_one([regime for regime, _, _ in found], f"one-off charge {shown(name)}", regime_name)
        return found[0]

    async def _send(self, regime: AnyRegime, fact: OneOff, actor: str, is_void: bool = False) -> Done:
        record = _recorded(regime, fact)
        fields = fact.model_dump(mode="json", exclude_none=True, exclude={"void"}) | {"currency": record.currency}
        if is_void:
            fields = {"id": fact.id, "revision": fact.revision, "void": True}
        what = f"{'void' if is_void else 'revision'} {fact.revision}, {record.amount} {record.currency}"
        with Spool() as spool:
            spool.add_events([(regime.name, partition_key(fact), cloud_event(fact.type, fields, _SOURCE))])
            await self._gateway.submit(spool, actor, f"one-off charge {fact.id}, {what} for account {fact.account}")
        await self._facts.catch_up()
        if (await self._history(regime, fact.id))[-1:] != [parse_event(type(fact), fields)]:
            raise Refusal(f"another sender changed one-off charge {shown(fact.id)} meanwhile; list it, and try again")
        return Done(record, True)


def _model(regime: AnyRegime) -> type[OneOff]:
    if regime.one_off is None:
        raise Refusal(f"{regime.name} has an event type of its own for one-off charges; import those")
    return regime.one_off


def _checked(regime: AnyRegime, fields: Mapping[str, Any]) -> OneOff:
    try:
        fact = parse_event(_model(regime), fields)
    except InvalidEvent as error:
        raise Refusal(str(error)) from None
    if not isinstance(fact, OneOff):
        raise Refusal("void: is no field to set; void the charge instead")
    return fact


def _next_revision(head: Event) -> int:
    if head.revision == _LAST_REVISION:
        raise Refusal(f"one-off charge {shown(head.id)} has the highest revision there is, so it cannot change again")
    return head.revision + 1


def _check_one(having: Sequence[AnyRegime], what: str, named: str | None) -> None:
    if not having:
        raise Refusal(f"{named} has no {what}" if named else f"the books have no {what}")
    if len(having) > 1:
        raise Refusal(f"several regimes have {what}; name the regime, {' or '.join(each.name for each in having)}")
