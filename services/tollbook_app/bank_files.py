"""Takes payments in, from bank files or as a program gives them."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import msgspec

from tollbook.bookings import is_currency
from tollbook.errors import Refusal
from tollbook.explanations import answer
from tollbook.money import cents
from tollbook.payments import Payment, Recorded
from tollbook_app.feedback import counted
from tollbook_app.payments import Wait, is_money
from tollbook_app.site import Site
from tollbook_gateway import audit, bank
from tollbook_gateway.answers import BankImport, UploadResult
from tollbook_gateway.bank import BankFile, Calendar
from tollbook_gateway.bank.sending import sellers
from tollbook_gateway.files import ReadOptions, Report
from tollbook_gateway.files.limits import MAX_LISTED
from tollbook_gateway.files.report import BadCell
from tollbook_gateway.service import Gateway
from tollbook_gateway.uploads import Upload, saved

_PATIENCE = 4
"""The ledger may take several of a file's requests at once."""


class Read(NamedTuple):
    """A bank file that has passed its checks, and is not yet stored."""

    name: str
    file: BankFile
    warnings: list[str]


async def _calendar(gateway: Gateway) -> Calendar:
    return Calendar({each.iban: gateway.regimes[each.regime].country.zone for each in await sellers(gateway)})


async def read(
    gateway: Gateway,
    path: Path,
    options: ReadOptions,
    actor: str,
    *,
    dry_run: bool = False,
    strict: bool = False,
    plain: Callable[[str], str] = str,
) -> Read:
    """`strict` refuses balances that do not agree. `plain` rewords a message, as to hide a folder."""
    name, report = plain(str(path)), Report()
    try:
        file = await asyncio.to_thread(bank.read_bank_file, path, options, report, await _calendar(gateway))
        if strict and (wrong := [check.summary for check in file.balances if check.difference]):
            raise Refusal(f"{path} does not agree with its balances, so nothing of it was imported", wrong[:MAX_LISTED])
    except Refusal as error:
        refusal = Refusal(plain(error.message), list(map(plain, error.details)))
        if not dry_run:
            await audit.record_refusal(gateway.store, actor, "payments", name, refusal)
        raise refusal from None
    warnings = (*report.warnings, *(f"skipped {row}" for row in report.listed_bad_rows()))
    return Read(name, file, list(map(plain, warnings)))


async def take(gateway: Gateway, wait: Wait, read: Read, actor: str, *, dry_run: bool = False) -> BankImport:
    file = read.file
    requests = await bank.send_payments(gateway, file.bookings, actor, read.name, dry_run=dry_run)
    # The ledger may run in this process, and needs the memory more.
    file.bookings.clear()
    recorded = await _recorded(wait, requests)
    warnings = [*read.warnings, *recorded.warnings]
    if recorded.outgoing:
        warnings.append(
            f"passed over {counted(recorded.outgoing, 'booking')} of money going out, or coming back from that; "
            + "mark a returned payment as a reversal, and " * (file.source == "table")
            + "record a refund that is not named here with `tollbook refund`"
        )
    counts = (
        recorded.new,
        recorded.repeated + file.doubles,
        None if dry_run else recorded.unassigned,
        recorded.conflicts,
    )
    return BankImport(read.name, *counts, file.source, file.sums, file.not_booked, file.balances, warnings, not dry_run)


async def _recorded(wait: Wait, requests: Sequence[str]) -> Recorded:
    outcomes = [await wait(request) for request in requests]
    parts = [answer(outcome, Recorded) for outcome in outcomes]
    new, repeated, unassigned, conflicts, outgoing = (
        sum(getattr(part, name) for part in parts)
        for name in ("new", "repeated", "unassigned", "conflicts", "outgoing")
    )
    warnings = list(dict.fromkeys(detail for outcome in outcomes for detail in outcome.details))
    if (more := len(warnings) - 2 * MAX_LISTED) > 0:
        warnings[-more:] = [f"and {more:,} more"]
    return Recorded(new, repeated, unassigned, conflicts, outgoing, tuple(warnings))


async def take_upload(
    site: Site, upload: Upload, mapping: Upload | None, choices: Mapping[str, str], actor: str, *, dry_run: bool
) -> BankImport:
    """`choices` holds the reading options by their names, and `strict`."""
    async with saved(upload, mapping, choices) as (path, options, plain):
        strict = bool(choices.get("strict"))
        file = await read(site.gateway, path, options, actor, dry_run=dry_run, strict=strict, plain=plain)
    return await take(site.gateway, partial(site.answered, patience=_PATIENCE), file, actor, dry_run=dry_run)


async def take_if_bank_file(
    site: Site, upload: Upload, mapping: Upload | None, choices: Mapping[str, str], actor: str, *, store: bool
) -> UploadResult | None:
    """For an upload that may hold anything. None where it holds events or setup."""
    async with saved(upload, mapping, choices) as (path, options, _):
        if not await asyncio.to_thread(bank.is_bank_file, path, options):
            return None
    try:
        done = await take_upload(site, upload, mapping, choices, actor, dry_run=not store)
    except Refusal as refusal:
        return UploadResult(0, [], False, (refusal.message, *refusal.details))
    counts = {"New": done.new, "Imported before": done.repeated, "Need attention": done.unassigned}
    findings = [*done.findings(), *((label, f"{count:,}") for label, count in counts.items() if count is not None)]
    return UploadResult(0, [*findings, *(("Warning", text) for text in done.warnings)], store, payments=done.new)


async def record(site: Site, payments: Sequence[Payment], actor: str) -> Recorded:
    """Payments with ids of the caller's own."""
    async with audit.refusals(site.gateway.store, actor, "payments", "API"):
        given = _checked(payments, await _calendar(site.gateway))
    return await _recorded(site.answered, await bank.send_payments(site.gateway, given, actor, "API"))


def _fault(payment: Payment, calendar: Calendar) -> str | None:
    if not 0 < len(payment.id) <= 128 or not payment.id.isprintable():
        return "id: must be 1 to 128 printable characters"
    if not is_money(payment.amount):
        return "amount: must be in whole cents, and not zero"
    if payment.fee and not (is_money(payment.fee) and payment.fee > 0 and payment.is_return):
        return "fee: must be in whole cents and above zero, and only a return has one"
    if not all(each.amount is None or not each.amount or is_money(each.amount) for each in payment.remitted):
        return "remitted: each amount must be in whole cents"
    if len(payment.payer_iban) > 64 or not payment.payer_iban.isprintable():
        return "payer_iban: must be at most 64 printable characters"
    if not is_currency(payment.currency):
        return "currency: must be the code of a currency, such as EUR"
    try:
        calendar.booked(payment.booked_on, payment.iban)
    except BadCell as error:
        return str(error).replace("date", "booked_on", 1)
    return None


def _checked(payments: Sequence[Payment], calendar: Calendar) -> list[Payment]:
    """Payments that no file reader has checked."""
    if causes := [
        f"payment {number}: {fault}" for number, p in enumerate(payments, 1) if (fault := _fault(p, calendar))
    ]:
        raise Refusal("nothing was stored, since some payments cannot be taken", causes[:100])
    return [
        msgspec.structs.replace(payment, amount=cents(payment.amount), fee=cents(payment.fee)) for payment in payments
    ]
