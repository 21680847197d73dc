"""Prices an account's one-off charges of a month. They are a subject of their own, which no regime's code sees."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from functools import cache
from hashlib import blake2b
from typing import Any, cast

from msgspec.structs import replace

from tollbook.charges import ONE_OFF, Billing, Charge, Hold, Label, Line, Vat, VatTreatment, Wording
from tollbook.events import ACCOUNT
from tollbook.law import read_data
from tollbook.messages import encode
from tollbook.money import ONE, ZERO, cents, plain, trimmed
from tollbook.one_offs import OWN_KIND, OneOffCount
from tollbook.reference import Reference
from tollbook.regime import Determinants, Priced, SubjectMonth

__all__ = ["netted_from", "price_one_offs"]

_UNIT = "item"
_NETTED = re.compile(r"round\(\S+ × round\((\S+) ÷ ")


@cache
def _words(name: str, language: str) -> Label:
    words = read_data("tollbook", "one_offs.yaml")[name]
    return Label(words["en"], words.get(language, words["en"]))


def price_one_offs(reference: Reference[Any], month: SubjectMonth, determinants: Determinants) -> Priced:
    """Call it under `money.exact`."""
    return _Month(reference, month).priced(OneOffCount.read(determinants))


def netted_from(line: Line) -> Decimal | None:
    """The amount as entered, where a one-off charge's line has its month's VAT taken out. None for a reversal."""
    found = _NETTED.match(line.formula) if line.is_one_off else None
    return Decimal(found[1]) if found else None


class _Month:
    def __init__(self, reference: Reference[Any], month: SubjectMonth) -> None:
        self.reference, self.regime, self.period = reference, reference.regime, month.period
        self.account = month.subject.removeprefix(ONE_OFF)
        self.billing = reference.billing(self.account, self.period)

    def priced(self, counts: Sequence[tuple[OneOffCount, Decimal]]) -> Priced:
        priced, by_kind = Priced(), dict[str, list[tuple[OneOffCount, Decimal]]]()
        for said, count in counts:
            if said.vat_treatment == "reverse_charge" and not self.has_vat_id():
                cause = f"account {self.account} has no vat_id, which a one-off charge under reverse_charge needs"
                priced.holds.append(Hold(f"{cause}; add it to the account, or revise the charge", (said.key,)))
            else:
                by_kind.setdefault(said.kind or self.own_kind(said), []).append((said, count))
        priced.charges += [(self.account, self.charge(kind, own, priced.warnings)) for kind, own in by_kind.items()]
        return priced

    def has_vat_id(self) -> bool:
        return self.reference.entry(ACCOUNT + self.account, self.period, self.regime.account).vat_id is not None

    def treatment(self, said: OneOffCount) -> VatTreatment:
        return cast(VatTreatment, said.vat_treatment) or self.billing.vat_treatment

    def includes_vat(self, said: OneOffCount) -> bool:
        """The default is the regime's, so that loading a tariff with net prices does not change what a fact means."""
        is_gross = said.includes_vat == "yes" if said.includes_vat else self.regime.prices_include_vat
        return is_gross and self.treatment(said) == "standard"

    def own_kind(self, said: OneOffCount) -> str:
        """An invoice has one VAT treatment, and all its amounts are either with VAT or without."""
        if (treatment := self.treatment(said)) != "standard":
            return f"{OWN_KIND}_{treatment}"
        if self.includes_vat(said) == self.regime.prices_include_vat:
            return OWN_KIND
        return f"{OWN_KIND}_{'gross' if self.includes_vat(said) else 'net'}"

    def own_vat(self, alike: Sequence[OneOffCount]) -> Vat:
        if (treatment := self.treatment(alike[0])) == "standard":
            rate = trimmed(self.reference.tariffs.vat_rate(self.period.last_day))
            return Vat(rate, self.includes_vat(alike[0]))
        grounds = dict.fromkeys(said.vat_ground or self.billing.vat_ground for said in alike)
        return Vat(ZERO, False, treatment, "; ".join(grounds))

    def charge(self, kind: str, counts: Sequence[tuple[OneOffCount, Decimal]], warnings: list[str]) -> Charge:
        vat = None if counts[0][0].kind else self.own_vat([said for said, _ in counts])
        lines = tuple(self.line(said, count, self.billing.under(vat), warnings) for said, count in counts)
        return Charge(kind=kind, title=_words("title", self.regime.country.language), lines=lines, vat=vat)

    def line(self, said: OneOffCount, count: Decimal, billing: Billing, warnings: list[str]) -> Line:
        amount, day = Decimal(said.amount), date.fromisoformat(said.day)
        code = "one_off_charge" if amount > 0 else "goodwill_credit"
        stated = (" with VAT" if self.includes_vat(said) else " before VAT") * (billing.vat_treatment == "standard")
        steps = [f"It was entered as {amount:f} {billing.currency}{stated}, for {day}"]
        price, formula = amount, f"{amount:f}"
        if self.includes_vat(said) != billing.prices_include_vat:
            factor, is_gross = ONE + billing.vat_rate, billing.prices_include_vat
            price = cents(amount * factor if is_gross else amount / factor)
            formula = f"round({amount:f} {'×' if is_gross else '÷'} {plain(factor)})"
            steps.append(f"This invoice states amounts {'with' if is_gross else 'before'} VAT, so it is {price:f}")
            if not is_gross and (gross := cents(price * factor)) != amount:
                warnings.append(
                    f"a one-off amount of {amount:f} with VAT for account {self.account} comes to {gross:f} on its "
                    f"{said.kind} invoice, which is worked out from net amounts; without kind it is billed exactly"
                )
        basis, ground = _words(code, self.regime.country.language), f", {said.vat_ground}" * bool(said.vat_ground)
        clause, local_clause = (text.format(day=day) + ground for text in (basis.en, basis.local))
        words = Wording(code, Label(said.text, said.text), _UNIT, clause, steps, local_clause)
        key = blake2b(encode(said.key), digest_size=6).hexdigest()
        tariff = self.reference.tariffs.on(self.period.last_day).valid_from
        line = words.line(count, (price,), tariff, key, (said.key,))
        return replace(line, formula=f"round({plain(count)} × {formula})")
