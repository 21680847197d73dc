"""`verify` names what was changed behind the ledger's back, and `rebuild` mends what is derived."""

from tests.ledger.paying import payment
from tollbook_ledger import rebuild

RECORDED = [
    ("adjustments", "amount = 7", "action = 'refund' AND item IS NOT NULL", "journal = adjustments: bg-rail"),
    ("adjustments", "amount = 7", "payment IS NOT NULL", "journal = adjustments: payment s"),
    ("adjustments", "booked_on = '2026-03-01'", "action = 'write-off'", "journal = adjustments: bg-rail"),
    ("adjustments", "against = 'bank'", "action = 'opening-balance'", "journal = adjustments: bg-rail"),
    ("adjustments", "reverses = 1", "reverses IS NOT NULL", "it is not the opposite of adjustment 1"),
    ("adjustments", "id = 99", "id = 1", "numbering: adjustments: entry 1 is missing"),
    ("allocations", "(paid, settled) = (1, 1)", "claim < 0", "journal = payments"),
    ("allocations", "currency = NULL", "currency = 'EUR'", "journal = payments"),
    ("journal", "amount = 7", "credit = 'written-off'", "journal = adjustments"),
    ("journal", "amount = 7", "credit = 'conversion-differences'", "journal = restatements: bg-rail a"),
    ("journal", "amount = amount * 2", "memo LIKE '%restated%' AND currency = 'EUR'", "journal = restatements"),
    ("journal", "account = 'c'", "memo LIKE '%restated%'", "journal = balances: bg-rail c"),
    ("journal", "kind = 'x'", "memo LIKE '%restated%'", "journal = restatements"),
    ("open_items", "account = 'c'", "origin = 'opening-balance'", "journal = adjustments"),
]
DERIVED = [
    ("open_items", "own = 7", "id = 2", "open items: bg-rail b 0000000002"),
    ("open_items", "open = 7", "id = 2", "journal = balances: bg-rail b"),
    ("open_items", "derived = NULL", "origin = 'payment'", "its history is not what its changes give"),
    ("open_items", "period = '2020-01'", "id = 1", "is not that of its first document"),
    ("day_totals", "amount = 7", "ledger_account = 'bank'", "journal = totals"),
    ("payers", "paid = 7", "true", "payments: BG18RZBB91550123456789"),
    ("seller_currencies", "seller = 'x'", "true", "are not noted"),
    ("holders", "key = 'b'", "account = 'a'", "accounts: bg-rail a"),
]


async def test_a_changed_row_is_named_in_every_table_of_the_accounts(desk):
    await desk.invoices(("a", 120), ("b", 120), on="2025-12-01")
    await desk.pay(
        payment("p", "61.35", "0000000001", "2026-01-15", "EUR", payer_iban="BG18RZBB91550123456789"),
        payment("q", "150", "0000000002", "2025-12-15"),
        payment("s", "9", "not ours", "2025-12-15"),
    )
    await desk.refund("b", "2026-01-20", 5)
    await desk.refund(None, "2025-12-20", payment="s")
    await desk.bring_forward("a", 40, "2026-02-01", "EUR")
    [written] = await desk.write_off("2026-02-02", account="a")
    await desk.reverse(written.id, "2026-02-03")
    assert await desk.breaks() == []
    pool, unguarded = desk.ledger.store.pool, "SET LOCAL session_replication_role = replica"
    before = await desk.ledger_accounts(), await desk.open()
    for table, change, where, named in (*RECORDED, *DERIVED):
        await pool.execute(f"CREATE TABLE kept AS TABLE {table}")
        await pool.execute(f"{unguarded}; UPDATE {table} SET {change} WHERE {where}")
        assert any(named in each for each in await desk.breaks()), (table, change, await desk.breaks())
        if (table, change, where, named) in DERIVED:
            async with desk.ledger.store.write() as transaction:
                await rebuild.remake_accounts(transaction)
            assert await desk.breaks() == [], (table, change)
        await pool.execute(f"{unguarded}; DELETE FROM {table}; INSERT INTO {table} TABLE kept; DROP TABLE kept")
    assert (await desk.ledger_accounts(), await desk.open()) == before
