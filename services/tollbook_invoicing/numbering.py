"""Gapless numbers. The counters live in the transaction that stores the documents, so a crash takes both back."""

from tollbook.countries import Country
from tollbook_invoicing.parties import SellerDetails
from tollbook_runtime.service.store import Transaction


class Numbering:
    """One regime's numbers within one transaction. Sellers with one VAT id and series share one numbering."""

    def __init__(self, transaction: Transaction, regime: str, country: Country, counters: dict[str, int]) -> None:
        self._transaction = transaction
        self._regime = regime
        self._country = country
        self._counters = dict(counters)
        self._runs: dict[str, str] = {}
        self.last_id = counters.get("document", 0)
        self.warnings: list[str] = []

    async def take(self, seller: SellerDetails) -> tuple[int, str, int, str]:
        """The next document's id, numbering, place in that numbering, and number."""
        run = self._runs.get(seller.id) or await self._open(seller)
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
        self._runs[seller.id] = run
        return run
