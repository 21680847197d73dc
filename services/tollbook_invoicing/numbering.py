"""Gapless numbers. The counters live in the transaction that stores the documents, so a crash takes both back."""

from tollbook.charges import is_self_billed
from tollbook.countries import Country
from tollbook.documents import Document
from tollbook_invoicing.parties import SellerDetails
from tollbook_runtime.service.store import Transaction

_SELF_BILLED = "self-billed/"
_SELF_BILLED_FROM, _OR_ELSE_FROM, _NUMBERS_FOR_A_SUPPLIER = 9 * 10**9, 8 * 10**9, 10_000


class Numbering:
    """One regime's numbers within one transaction. Sellers with one VAT id and series share one numbering."""

    def __init__(self, transaction: Transaction, regime: str, country: Country, counters: dict[str, int]) -> None:
        self._transaction = transaction
        self._regime = regime
        self._country = country
        self._counters = dict(counters)
        self._runs: dict[tuple[str, str | None], str] = {}
        self.last_id = counters.get("document", 0)
        self.warnings: list[str] = []

    async def take(self, seller: SellerDetails, document: Document) -> tuple[int, str, int, str]:
        """The next document's id, numbering, place in that numbering, and number."""
        supplier = document.account if is_self_billed(document.kind) else None
        if (run := self._runs.get((seller.id, supplier))) is None:
            opening = self._open(seller) if supplier is None else self._open_for_supplier(seller, supplier)
            run = self._runs[seller.id, supplier] = await opening
        serial = self._counters[f"serial/{run}"] = self._counters[f"serial/{run}"] + 1
        self.last_id += 1
        return self.last_id, run, serial, self._country.number_format.format(series=self._series(seller), number=serial)

    async def save(self) -> None:
        await self._transaction.set_counter("document", self.last_id)
        for run in set(self._runs.values()):
            await self._transaction.set_counter(f"serial/{run}", self._counters[f"serial/{run}"])

    def _series(self, seller: SellerDetails) -> str:
        return seller.series or self._country.code

    async def _open(self, seller: SellerDetails) -> str:
        db, series = self._transaction.db, self._series(seller)
        sql = "SELECT numbering FROM numberings WHERE (regime, seller, series) = ($1, $2, $3)"
        run: str | None = await db.fetchval(sql, self._regime, seller.id, series)
        is_new = run is None
        run = run or f"{seller.vat_id}/{series}"
        last = self._counters.setdefault(f"serial/{run}", seller.next_number - 1)
        if is_new:
            await db.execute(
                "INSERT INTO numberings VALUES ($1, $2, $3, $4, $5)", self._regime, seller.id, series, run, last + 1
            )
        if seller.next_number > last + 1:
            self.warnings.append(
                f"{self._regime}: next_number {seller.next_number} of seller {seller.id} was passed over, "
                "since its numbering has begun and must have no gap"
            )
        return run

    async def _open_for_supplier(self, seller: SellerDetails, account: str) -> str:
        """A self-billed document is its supplier's, so it takes no number of the seller's, and each supplier has a
        run of its own. The runs lie far from the seller's and from each other, so that a number names one document."""
        db, key = self._transaction.db, (self._regime, seller.id, _SELF_BILLED + account)
        sql = "SELECT numbering FROM numberings WHERE (regime, seller, series) = ($1, $2, $3)"
        if run := await db.fetchval(sql, *key):
            return str(run)
        earlier = await self._transaction.advance("self_billed_runs") - 1
        start = _OR_ELSE_FROM if seller.next_number >= _SELF_BILLED_FROM else _SELF_BILLED_FROM
        last = start + earlier * _NUMBERS_FOR_A_SUPPLIER
        run = f"{_SELF_BILLED}{last + 1}"
        await db.execute("INSERT INTO numberings VALUES ($1, $2, $3, $4, $5)", *key, run, last + 1)
        self._counters[f"serial/{run}"] = last
        return run
