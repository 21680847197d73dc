"""What the gateway tells the console and the API about uploads, imports and closes."""

from datetime import datetime
from decimal import Decimal
from typing import Literal

from msgspec import Struct

SKIPPED_LETTER = "import-"
"""Begins the id of a skipped row's dead letter. The import's number comes next."""


class UploadResult(Struct, frozen=True):
    """How an uploaded file was read."""

    events: int
    findings: list[tuple[str, str]]
    """Labels and values: its encoding, columns, totals and bad rows."""
    is_stored: bool
    refusal: tuple[str, ...] = ()
    """Why it cannot be stored."""
    import_id: int | None = None
    payments: int | None = None
    """How many are new, if it is a bank file."""


class CloseRequest(Struct, frozen=True):
    request: str
    period: str
    regimes: list[str]
    requested_at: datetime
    done: bool | None
    """None while it is under way, and false if it was refused."""


class Total(Struct, frozen=True):
    """The good rows of one type in a file, and the sum of each of their quantities."""

    type: str
    rows: int
    sums: dict[str, Decimal]


class Import(Struct, frozen=True):
    """One file of events, as it was taken."""

    id: int
    at: datetime
    actor: str
    name: str
    sha256: str
    rows: int
    totals: list[Total]
    skipped: int
    open_skipped: int
    """Of the skipped rows, those that nobody has dealt with."""
    replaces: int | None
    withdrawn: int
    """The rows of earlier imports that it withdrew or changed by `--replace`."""
    replaced_by: int | None
    undone_at: datetime | None
    undone_by: str | None
    state: Literal["standing", "replaced", "undone"]


class SkippedRow(Struct, frozen=True):
    """A bad row that an import left out. An import's last one may stand for `rows` more that are not listed."""

    import_id: int
    position: int
    name: str
    cause: str
    rows: int
    settled: Literal["mended", "dismissed", "undone"] | None

    @property
    def summary(self) -> str:
        return f"{self.name} (import {self.import_id}), {self.cause}"


class Undone(Struct, frozen=True):
    """What undoing an import did to the facts that it held or had replaced."""

    withdrawn: int
    restored: int
    kept: int
    """Those that stay as they are, since another import or sender gave them too, or has revised them since."""

    @property
    def summary(self) -> str:
        return f"{self.withdrawn:,} withdrawn, {self.restored:,} brought back, {self.kept:,} left as they are"


class BankSums(Struct, frozen=True):
    """What a bank file books in one currency. Each transaction of a batch counts, and returns are among those out."""

    currency: str
    count_in: int
    sum_in: Decimal
    count_out: int
    sum_out: Decimal
    count_returned: int
    sum_returned: Decimal
    count_payments: int
    sum_payments: Decimal
    """These two are of the customers' money alone: the receipts and their returns, which are negative."""


class BalanceCheck(Struct, frozen=True):
    """One statement's own balances, against the bookings that were read of it."""

    statement: str
    currency: str
    opening: Decimal
    booked: Decimal
    closing: Decimal
    difference: Decimal
    """By how much the closing balance is more than the other two."""

    @property
    def summary(self) -> str:
        sums = f"opening balance {self.opening:,f} and bookings of {self.booked:+,f}"
        closing = f"closing balance {self.closing:,f} {self.currency}"
        if not self.difference:
            return f"{sums} give the {closing}"
        return (
            f"statement {self.statement}: the balances do not agree: {sums} give {self.opening + self.booked:,f}, "
            f"which differs by {abs(self.difference):,f} from the {closing}; a booking may be missing or wrong"
        )


class BankImport(Struct, frozen=True):
    """What a bank file held, and what became of it."""

    file: str
    new: int
    repeated: int
    unassigned: int | None
    """Of those stored, how many need attention. A dry run does not match them, and so cannot say."""
    conflicts: int
    """Of the repeated ones."""
    source: str
    sums: list[BankSums]
    not_booked: int
    balances: list[BalanceCheck]
    warnings: list[str]
    is_stored: bool

    def findings(self) -> list[tuple[str, str]]:
        """What was read, as labels and values."""
        found = [("Read as", self.source)]
        for s in self.sums:
            returns = f", of which {s.count_returned:,} returned {s.sum_returned:,f}" * bool(s.count_returned)
            found.append(("In", f"{s.count_in:,} for {s.sum_in:,f} {s.currency}"))
            found.append(("Out", f"{s.count_out:,} for {s.sum_out:,f} {s.currency}{returns}"))
            if s.count_payments != s.count_in or s.sum_payments != s.sum_in:
                found.append(
                    ("Payments", f"{s.count_payments:,} for {s.sum_payments:,f} {s.currency}, returns taken off")
                )
        found += [("In and out", "nothing is booked")] * (not self.sums)
        found += [("Not yet booked", f"{self.not_booked:,}, passed over")] * bool(self.not_booked)
        if wrong := sum(bool(each.difference) for each in self.balances):
            return [*found, ("Balances", f"do not agree in {wrong:,} of {len(self.balances):,}")]
        if len(self.balances) == 1:
            return [*found, ("Balances", self.balances[0].summary)]
        return [*found, ("Balances", f"all {len(self.balances):,} agree" if self.balances else "none to check")]
