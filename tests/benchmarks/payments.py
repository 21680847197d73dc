"""A bank statement with a payment for each household, against rating and closing their month. Then the reports."""

import tempfile
import time
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import NamedTuple

from tests.benchmarks import steps
from tests.benchmarks.bench import Bench, Result, alone, check
from tests.benchmarks.workloads import households
from tollbook.creditor_references import creditor_reference
from tollbook_app import bank_files, reports
from tollbook_app.reports import Format, Scope
from tollbook_app.system import open_system
from tollbook_app.verification import verify
from tollbook_gateway.files import ReadOptions
from tollbook_runtime.settings import Settings

_HOUSEHOLDS = "bg-energy, one reading a household"
_ISSUED, _LATER = date(2019, 2, 1), date(2019, 12, 31)
_MOST_MB, _MOST_GROWTH = 500, 12
_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>
<Stmt><Id>1</Id><Acct><Id><IBAN>{iban}</IBAN></Id></Acct>
"""
_ENTRY = """<Ntry><Amt Ccy="BGN">{amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>\
<BookgDt><Dt>2019-03-{day:02}</Dt></BookgDt><AcctSvcrRef>B{n}</AcctSvcrRef><NtryDtls><TxDtls>\
<Refs><EndToEndId>E{n}</EndToEndId></Refs><RltdPties><Dbtr><Nm>{name}</Nm></Dbtr>\
<DbtrAcct><Id><IBAN>{iban}</IBAN></Id></DbtrAcct></RltdPties><RmtInf>{words}</RmtInf></TxDtls></NtryDtls></Ntry>
"""


class Taken(NamedTuple):
    month_seconds: float
    seconds: float
    megabytes: int
    reports: dict[str, tuple[float, int]]


def _iban(number: int) -> str:
    """Invented, with right check digits. The letters of BNBG and BG count as numbers from 10."""
    account = f"9661{number:010}"
    return f"BG{98 - int(f'11231116{account}111600') % 97:02}BNBG{account}"


async def _write_statement(settings: Settings, path: Path, iban: str) -> Decimal:
    """Of a hundred payers, 50 give the reference, 25 the number, 10 a short one, 10 their id and 5 nothing.

    One in ten pays too much, and one in ten too little. Gives the sum of those that name something.
    """
    random, named = Random(6), Decimal(0)
    sql = """SELECT number, account, net + vat, name FROM documents JOIN holders USING (regime, account, seller)
             ORDER BY md5(number)"""
    async with open_system(settings) as system, (await system.ledger()).store.read() as db:
        count = await db.fetchval("SELECT count(*) FROM documents")
        with path.open("w", encoding="utf-8") as file:
            file.write(_HEAD.format(iban=iban))
            n = 0
            async for number, account, gross, name in db.cursor(sql, prefetch=5000):
                reference = f"<Strd><CdtrRefInf><Ref>{creditor_reference(number)}</Ref></CdtrRefInf></Strd>"
                texts = (f"invoice {number} for 01/2019", f"ф-ра {int(number)}", f"client {account}", "electricity")
                forms = (reference, *(f"<Ustrd>{text}</Ustrd>" for text in texts))
                [words] = random.choices(forms, (50, 25, 10, 10, 5))
                [amount] = random.choices((gross, gross + 5, round(gross / 2, 2)), (8, 1, 1))
                named += amount * (words != forms[-1])
                day, n = 1 + n * 28 // count, n + 1
                file.write(_ENTRY.format(amount=amount, day=day, n=n, name=name, iban=_iban(n), words=words))
            file.write("</Stmt></BkToCstmrStmt></Document>\n")
    return named


async def _import(settings: Settings, path: Path) -> tuple[float, Decimal]:
    """From the file to matched and posted payments. Gives also what has reached the accounts."""
    async with open_system(settings) as system:
        gateway = await system.gateway()

        async def take() -> None:
            read = await bank_files.read(gateway, path, ReadOptions(), "benchmark")
            await bank_files.take(gateway, gateway.wait, read, "benchmark")

        seconds, _ = await steps.timed(system, take())
        sql = "SELECT sum(amount) FROM journal WHERE (debit, credit) = ('unassigned', 'receivables')"
        return seconds, await (await system.ledger()).store.pool.fetchval(sql)


async def _report(settings: Settings, name: str) -> float:
    everything = date(1990, 1, 1), date(2099, 1, 1)
    async with open_system(settings) as system:
        rows = {
            "statement": lambda: reports.account_statement(system, Scope(), *everything),
            "receivables": lambda: reports.receivables(system, Scope(), _LATER),
            "open-items --all": lambda: reports.open_items(system, Scope(), _LATER, settled_too=True),
            "interest": lambda: reports.interest(system, Scope(), _LATER, None, 360),
            "payments list": lambda: reports.payments(system, *everything, False, None),
        }
        started = time.perf_counter()
        if name == "verify":
            check("the number of breaks, and one", len(await verify(system)) + 1, 1)
        elif name == "trial-balance":
            check("the trial balance's rows", bool(await reports.trial_balance(system, Scope(), _LATER)), True)
        elif name == "export":
            with tempfile.TemporaryFile() as file:
                await reports.export(system, Scope(), *everything, Format.BEANCOUNT, file)
        else:
            async with rows[name]() as found:
                check(f"the rows of {name}", bool(sum(1 for _ in found)), True)
        return time.perf_counter() - started


def _take(bench: Bench, count: int) -> Taken:
    setup = households(count).setup
    [seller] = setup["sellers"]
    setup["sellers"] = [seller | {"interest_rates": [{"valid_from": "2019-01-01", "rate": "0.1"}]}]
    with bench.books() as settings, tempfile.TemporaryDirectory() as folder:
        alone(steps.load, settings, setup)
        alone(steps.fill_topic, settings, _HOUSEHOLDS, count)
        (rated, _), (closed, _) = alone(steps.rate, settings), alone(steps.close, settings, _ISSUED)
        named, _ = alone(_write_statement, settings, path := Path(folder, "statement.xml"), seller["iban"])
        (seconds, placed), megabytes = alone(_import, settings, path)
        check("the money on the accounts", placed, named)
        names = ("verify", "statement", "receivables", "open-items --all", "interest", "payments list")
        timed = {name: alone(_report, settings, name) for name in (*names, "trial-balance", "export")}
    return Taken(rated.seconds + closed.seconds, seconds, megabytes, timed)


def payments(bench: Bench) -> Iterator[Result]:
    count = bench.size(10_000)
    small, large = _take(bench, count), _take(bench, count * 10)
    times, growth = large.seconds / large.month_seconds, large.seconds / small.seconds
    yield Result(
        f"Importing and matching {count * 10:,} payments, against rating and closing their month",
        *(f"{large.seconds:.1f} s", f"{large.month_seconds:.1f} s", f"{times:.2f}×", "≤ 1×", times <= 1),
    )
    yield Result(
        f"{count:,} payments to {count * 10:,}",
        *(f"{large.seconds:.1f} s", f"{small.seconds:.1f} s", f"{growth:.1f}×", "≤ 12×", growth <= _MOST_GROWTH),
    )
    peaks = f"{large.megabytes} MB", f"{small.megabytes} MB"
    yield Result("The same, peak memory", *peaks, "", f"< {_MOST_MB} MB", large.megabytes < _MOST_MB)
    for name, (seconds, megabytes) in large.reports.items():
        before = small.reports[name][0]
        yield Result(
            f"`{name}` after {count * 10:,} payments, against {count:,}",
            *(f"{seconds:.1f} s, {megabytes} MB", f"{before:.1f} s", f"{seconds / before:.1f}×", "≤ 12×"),
            seconds <= _MOST_GROWTH * before,
        )
