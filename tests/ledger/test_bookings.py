"""Which bookings are the same, and which payment a return undoes. Each case has a day of its own."""

from datetime import date, timedelta
from decimal import Decimal
from itertools import count

import pytest

from tests.ledger.paying import invoiced, pay, payment, states
from tests.support.bank import IBAN, RETURNED, REVERSAL, amount, camt, entry, mt940, tag, tx
from tollbook.errors import Refusal
from tollbook.payments import AssignPayment
from tollbook_app import bank_files
from tollbook_app.verification import verify
from tollbook_gateway.bank import sending
from tollbook_gateway.files import ReadOptions
from tollbook_ledger.payments.states import every_state


class Bank:
    def __init__(self, books, folder):
        self.books, self._path, self._days = books, folder / "file", count()
        self.day = date(2019, 4, 20)

    def next_day(self):
        self.day = date(2019, 5, 1) + timedelta(days=next(self._days))

    async def take(self, text, **options):
        self._path.write_text(text.replace("2019-04-20", str(self.day)).replace("190420", f"{self.day:%y%m%d}"))
        gateway = self.books.gateway
        read = await bank_files.read(gateway, self._path, ReadOptions(), "test", **options)
        return await bank_files.take(gateway, gateway.wait, read, "test", dry_run=options.get("dry_run", False))

    async def listed(self):
        async with (await self.books.system.ledger()).store.read() as db:
            return [state async for state in every_state(db) if state.payment.booked_on == self.day]

    async def amounts(self):
        return sorted(state.payment.amount for state in await self.listed())

    async def balance(self):
        sql = "SELECT coalesce(sum(amount), 0) FROM journal WHERE debit = 'bank' AND booked_on = $1"
        return (await self.books.sql("ledger", sql, self.day))[0][0]


@pytest.fixture
async def bank(books, tmp_path):
    await invoiced(books)
    return Bank(books, tmp_path)


def notice(*entries, **more):
    return camt("".join(entries), kind=54, **more)


def statement(*entries):
    return camt("".join(entries))


PARTS = tx("a", "10", AcctSvcrRef="T1"), tx("b", "20", AcctSvcrRef="T2"), tx("c", "20", AcctSvcrRef="T3")
POINTER = tag("AddtlInfInd/MsgId", "N7")
BY_VALUE = tag("ValDt/Dt", "2019-04-01")
TABLE = "id,date,amount,currency,reference\n"

TWO_FILES = {
    "the same reference": (notice(entry("60", "B", tx("a"))), statement(entry("60.00", "B", tx("A.", TxId="T"))), [60]),
    "no references": (notice(entry("60", "", tx("a")) * 2), statement(entry("60", "", tx("a")) * 3), [60] * 3),
    "other kinds of reference": (
        notice(entry("60", "", tx("a", TxId="T1")), entry("60", "", tx("a", TxId="T2"))),
        statement(entry("60", "B1", tx("a")), entry("60", "B2", tx("a"))),
        [60, 60],
    ),
    "lines numbered anew": (
        statement(entry("60", "", tx("a"), more=tag("NtryRef", "1"))),
        statement(entry("5", more=tag("NtryRef", "1")), entry("60", "", tx("a"), more=tag("NtryRef", "2"))),
        [5, 60],
    ),
    "MT940 and camt": (mt940(":61:190420C60,NTRFNONREF//B", ":86:a"), statement(entry("60", "B", tx("b"))), [60]),
    "a bare entry": (notice(entry("60", "B", tx("a"))), statement(entry("60", "B")), [60]),
    "a batch in another order": (
        notice(entry("50", "B", *PARTS)),
        statement(entry("50", "B", *PARTS[::-1])),
        [10, 20, 20],
    ),
    "a batch and its lump": (notice(entry("50", "B", *PARTS)), statement(entry("50", "B")), [10, 20, 20]),
    "a lump in MT940": (notice(entry("50", "B", *PARTS)), mt940(":61:190420C50,NTRFNONREF//B"), [10, 20, 20]),
    "a batch without a reference": (notice(entry("50", "", *PARTS)), statement(entry("50", "B")), [10, 20, 20]),
    "a lump that points to a notification": (
        notice(entry("10", "N1", tx("a")), entry("40", "N2", tx("b")), message="N7"),
        statement(entry("50", "B", more=POINTER)),
        [10, 40],
    ),
    "entries that share a reference": (
        notice(entry("10", "B", tx("a")), entry("40", "B", tx("b"))),
        statement(entry("50", "B")),
        [10, 40],
    ),
    "a batch told one by one": (
        notice(entry("10", "T1", tx("a")), entry("20", "T2", tx("b"))),
        statement(entry("50", "B", *PARTS)),
        [10, 20, 20],
    ),
    "another lump": (notice(entry("50", "B", *PARTS)), statement(entry("50", "C")), [10, 20, 20, 50]),
    "another line": (
        statement(entry("60", "", tx("a"), more=tag("NtryRef", "L1"))),
        statement(entry("60", "", tx("a"), more=tag("NtryRef", "L2"))),
        [60, 60],
    ),
    "one more under a reference": (
        statement(entry("60", "B", tx("a"))),
        statement(entry("70", "B", tx("b")), entry("60", "B", tx("a"))),
        [60, 70],
    ),
} | {
    f"another {name}": (
        notice(entry("60", "B", tx("a", **{name: "1"}))),
        statement(entry("60", "B", tx("a", **{name: "2"}))),
        [60, 60],
    )
    for name in ("AcctSvcrRef", "EndToEndId", "InstrId")
}


@pytest.mark.parametrize("in_a_request", [2000, pytest.param(1, marks=pytest.mark.slow)])
async def test_a_booking_counts_once_whichever_file_comes_first(bank, monkeypatch, in_a_request):
    monkeypatch.setattr(sending, "PAYMENTS_IN_A_REQUEST", in_a_request)
    for name, (one, other, expected) in TWO_FILES.items():
        for first, second in ((one, other), (other, one)):
            if in_a_request == 1 and name == "one more under a reference":
                continue
            bank.next_day()
            done = [await bank.take(text) for text in (first, second, first)]
            assert (await bank.amounts(), await bank.balance()) == (expected, sum(expected)), name
            assert (done[-1].new, [each.conflicts for each in done]) == (0, [0, 0, 0]), name
    assert await verify(bank.books.system) == []


async def test_conflicts_doubts_and_dry_runs(bank):
    for first, second, kept in (
        (f"{TABLE}b1,2019-04-20,60,BGN,a\n", f"{TABLE}b1,2019-04-20,61,BGN,a\n", [60]),
        (notice(entry("60", "B")), statement(entry("61", "B")), [60]),
        (notice(entry("50", "B", *PARTS)), statement(entry("51", "B")), [10, 20, 20]),
        (statement(entry("51", "B")), notice(entry("50", "B", *PARTS)), [51]),
        (*(statement(entry(10 + n, "B", tx("a", "10"), tx("b", n))) for n in (20, 21)), [10, 20]),
    ):
        bank.next_day()
        await bank.take(first)
        done = await bank.take(second)
        assert (done.new, await bank.amounts()) == (0, kept)
        assert done.conflicts and done.warnings[0].startswith("conflict: payment ")

    bank.next_day()
    await bank.take(f"{TABLE},2019-04-20,60,BGN,typed by a clerk\n")
    text = statement(entry("60", "B", tx("a")), entry("-2", "C"))
    done = await bank.take(text, dry_run=True)
    assert (done.new, done.is_stored, await bank.amounts()) == (1, False, [60])
    assert "it counts twice" in done.warnings[0]
    with pytest.raises(Refusal, match="does not agree with its balances"):
        await bank.take(mt940(":61:190420C60,NTRFNONREF//X", closing="61,"), strict=True)
    with pytest.raises(Refusal, match="1 bad row"):
        await bank.take(TABLE + "".join(f"r{n},2019-04-20,1,BGN,a\n" for n in range(2100)) + "x,2019-04-20,1,BGX,a\n")
    assert await bank.amounts() == [60]

    # A notification without a booking day has only its value day in common with the statement.
    bank.next_day()
    await bank.take(statement(entry("60", "B", tx("a"), more=BY_VALUE)))
    assert (await bank.take(notice(entry("60", "B", tx("a"), day="", more=BY_VALUE)))).new == 0


async def test_a_lumps_details_pay_their_invoices_unless_a_clerk_has_assigned_it(bank):
    gateway = bank.books.gateway

    async def assign(*what, **options):
        await gateway.wait(await gateway.request(lambda request, _: AssignPayment(request, *what, **options)))

    details = notice(entry("360", "B", tx("0000000001", "120"), tx("0000000002", "240")))
    await bank.take(statement(entry("360", "B")))
    [lump] = await bank.listed()
    await assign(lump.payment.id, 1)
    assert "stays the one payment" in (await bank.take(details)).warnings[0]
    assert await bank.amounts() == [360]
    await assign(lump.payment.id, None, afresh=True)
    done = await bank.take(details)
    assert (done.new, done.repeated, done.unassigned) == (0, 2, 0)
    assert sorted((await states(bank.books)).values(), key=str) == [
        ("matched", 0, {"1": 120}),
        ("matched", 0, {"2": 240}),
    ]
    assert await verify(bank.books.system) == []


async def test_a_return_undoes_its_own_payment_in_either_order_and_its_fee_is_left_out(bank):
    def returned(value, more="", **refs):
        return entry(value, "R", tx(more=RETURNED + more, **refs))

    for back, is_paired in (
        (returned("-120", EndToEndId="E2"), True),
        (returned("-122.50", tag("AmtDtls/TxAmt", amount("120")), EndToEndId="E2"), True),
        (returned("-122.50", EndToEndId="E2"), True),
        (returned("-120", tag("AmtDtls/TxAmt", amount("117.50")), EndToEndId="E2"), True),
        (entry("-120", "R", tx(payer="Second"), more=REVERSAL), True),
        (returned("-500", EndToEndId="E2"), False),
        (returned("-120", EndToEndId="E9"), False),
    ):
        batch = entry(
            "240",
            "B",
            tx("x", "120", payer="First", EndToEndId="E1"),
            tx("0000000001", "120", payer="Second", EndToEndId="E2"),
        )
        for files in ((batch, back), (back, batch)) if is_paired else ((batch, back),):
            bank.next_day()
            for text in files:
                await bank.take(statement(text.replace(">E", f">{bank.day}E").replace("Second", f"Second {bank.day}")))
            found = {s.payment.text: s.status for s in await bank.listed()}
            assert (found["x"], found["0000000001"] == "reversed", found[""] == "reversal") == (
                "unmatched",
                is_paired,
                is_paired,
            )
            assert not is_paired or await bank.balance() == 120
    assert await verify(bank.books.system) == []


async def test_the_amounts_that_a_statement_states_go_to_their_invoices(bank):
    blocks = (
        tag("Strd", tag("RfrdDocInf/Nb", f"000000000{number}") + tag("RfrdDocAmt", amount(value, "RmtdAmt")))
        for number, value in ((1, "50"), (2, "100"))
    )
    await bank.take(statement(entry("150", "B", tx(more=tag("RmtInf", "".join(blocks))))))
    assert list((await states(bank.books)).values()) == [("partial", 0, {"1": 50, "2": 100})]


async def test_a_debit_is_posted_only_where_it_is_plainly_a_refund(bank):
    rows = ("A,0000000001,150,K", "Stationer,Invoice 2,240,D", ",refund on invoice 0000000001,30,D")
    text = "payer,reference,amount,D/K,date,currency\n" + "".join(f"{row},2019-04-20,BGN\n" for row in rows)
    for _ in range(2):
        await bank.take(text)
        [state] = await bank.listed()
        assert (state.payment.amount, state.unassigned, state.refunded) == (150, 0, 30)
    assert await verify(bank.books.system) == []


async def test_two_payers_with_one_end_to_end_id_are_not_mixed_up(bank):
    paid = [entry("9", f"B{name}", tx("x", payer=name, EndToEndId="1")) for name in "AB"]
    await bank.take(statement(*paid, entry("-9", "R1", tx(more=RETURNED, EndToEndId="1"))))
    assert {state.status for state in await bank.listed()} == {"unmatched"}
    await bank.take(statement(entry("-9", "R2", tx(more=RETURNED, payer="A", EndToEndId="1"))))
    assert [state.payment.payer for state in await bank.listed() if state.status == "reversed"] == ["A"]

    bank.next_day()
    lines = (("C", "rent"), ("C", "rent"), ("C", "for the heat"), ("RC", "rent"), ("RC", "For the heat"))
    await bank.take(mt940(*(f":61:190420{mark}9,NTRFNONREF\n:86:{text}" for mark, text in lines)))
    assert [state.payment.text for state in await bank.listed() if state.status == "reversed"] == ["for the heat"]


OLD = {
    "merged": statement(*(entry("60", "B1", tx("a", AcctSvcrRef=ref)) for ref in ("T1", "T2"))),
    "split": statement(entry("50", "B2", *PARTS)),
    "lumped": statement(entry("10", "B3", tx("a", "30"), tx("b", "-20"))),
    "late": statement(entry("7", "", tx("z"), day="2019-04-19T22:30:00Z")),
    "table": "date,amount,currency,D/K,Details\n2019-04-20,8,BGN,K,k\n2019-04-20,9,BGN,D,d\n",
}
# What commit 292578b stored of them.
STORED = {"26fe1113e4367f4a": "60", "1d8e870c2cf8e7db": "10", "af6103628677f53a": "7"}
STORED |= {"0b18d9ac17812321": "10", "3e8775dcf1c74ea1": "20", "3ef21f507ce30b1f": "20"}
STORED |= {"a5a3578d167eca2c": "8", "2f9d2bcb58b95968": "9"}


async def test_what_the_release_stored_keeps_its_identity(bank):
    await pay(bank.books, *(payment(id, value, "", iban=IBAN * (value not in "89")) for id, value in STORED.items()))
    await bank.books.sql("ledger", "DROP TRIGGER append_only ON bookings")
    await bank.books.sql("ledger", "DELETE FROM bookings")
    assert len(await verify(bank.books.system)) == len(STORED)
    for table in ("payment_links", "counters WHERE name = 'sightings'"):
        await bank.books.sql("ledger", f"DELETE FROM {table}")
    for new_at_first in (1, 0):
        done = {name: await bank.take(text) for name, text in OLD.items()}
        assert {name: each.new for name, each in done.items()} == dict.fromkeys(OLD, 0) | {"merged": new_at_first}
        assert "now comes as -9.00 BGN, a transfer of the seller's own" in done["table"].warnings[0]
    assert (await bank.take(notice(entry("50", "B2")))).new == 0
    assert {state.payment.id for state in await bank.listed()} > STORED.keys()
    assert await bank.balance() == sum(map(Decimal, STORED.values())) + 60
