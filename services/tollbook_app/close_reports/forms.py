"""A close report's text, JSON and PDF. They and the console's page show the same sections."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from functools import reduce
from itertools import groupby
from pathlib import Path
from typing import Literal

import msgspec

from tollbook.charges import is_self_billed
from tollbook.close_reports import CloseReport, KindTotals, Sums
from tollbook.messages import encode
from tollbook.money import rounded, trimmed
from tollbook.periods import Period
from tollbook.reviews import ListedFinding
from tollbook_app.feedback import counted
from tollbook_invoicing.formats.typesetting import typeset

Form = Literal["txt", "json", "pdf"]
FORMS: dict[Form, str] = {"txt": "text/plain; charset=utf-8", "json": "application/json", "pdf": "application/pdf"}
"""Each with its media type."""
LISTED = 1000
"""How many findings, and how many accounts that are kept back, a page or a PDF lists."""

_NOT_RECORDED = "Not recorded: an earlier release made this close."


class Section(msgspec.Struct, kw_only=True):
    title: str
    header: Sequence[str] = ()
    words: int = 1
    """How many columns hold words. The rest hold numbers."""
    rows: list[list[str]] = []
    totals: list[list[str]] = []
    items: list[list[str]] = []
    """Each has a heading and further lines."""
    note: str = ""


def title(report: CloseReport) -> str:
    return f"Close report for {Period(report.period).first_day:%B %Y}"


def file_name(report: CloseReport, form: Form) -> str:
    return f"close-{report.period}-{report.closed_at.astimezone(UTC):%Y%m%dT%H%M%S}-{report.request[:8]}.{form}"


def _moment(at: datetime) -> str:
    return f"{at.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def particulars(report: CloseReport) -> list[tuple[str, str]]:
    options = ["strict"] * report.strict + ["except held"] * report.except_held
    return [
        ("Result", report.summary),
        ("Regimes", ", ".join(report.regimes)),
        ("Confirmed" if report.draft else "Closed", f"{_moment(report.closed_at)} by {report.closed_by}"),
        *([("Draft", f"{report.draft} by {report.drafted_by}")] if report.draft else []),
        ("Options", ", ".join(options) or "none"),
        ("Close", report.request),
    ]


def _numbers(*values: int | Decimal) -> list[str]:
    return [f"{Decimal(value):,f}" for value in values]


def _named(row: KindTotals) -> list[str]:
    treatment = "" if row.vat_treatment == "standard" else f" {row.vat_treatment.replace('_', ' ')}"
    kind, rate = row.kind.replace("_", " "), f"{trimmed(row.vat_rate * 100):f}%{treatment}"
    return [f"{row.regime}/{row.seller}", kind, rate, row.currency]


def _sum(parts: Iterable[Sums]) -> Sums:
    return reduce(Sums.plus, parts, Sums())


def _by_currency(rows: Sequence[KindTotals]) -> Iterator[tuple[list[str], list[KindTotals]]]:
    """What is self-billed is bought, and so does not lower the sales or their VAT."""
    for is_bought, currency in sorted({(is_self_billed(row.kind), row.currency) for row in rows}):
        own = [row for row in rows if (is_self_billed(row.kind), row.currency) == (is_bought, currency)]
        yield ["Self-billed" if is_bought else "Total", "", "", currency], own


def _issued(report: CloseReport) -> Section:
    def cells(rows: Sequence[KindTotals]) -> list[str]:
        return _numbers(*msgspec.structs.astuple(_sum(row.this_close for row in rows)))

    rows = [row for row in report.totals if row.this_close.documents]
    return Section(
        title="Issued by this close",
        header=("Seller", "Kind", "VAT rate", "", "Documents", "Net", "VAT", "Gross"),
        words=4,
        rows=[_named(row) + cells([row]) for row in rows],
        totals=[name + cells(own) for name, own in _by_currency(rows)],
        note="" if rows else "Nothing.",
    )


def _against_last_month(report: CloseReport) -> Section:
    def cells(rows: Sequence[KindTotals]) -> list[str]:
        now, last = _sum(row.month for row in rows), _sum(row.last_month for row in rows)
        change = f"{rounded((now.net - last.net) / abs(last.net) * 100, 1):+,f}%" if last.net else ""
        return [*_numbers(now.net, last.net), change, *_numbers(now.vat, last.vat)]

    now, last = report.period, Period(report.period).plus(-1)
    return Section(
        title="The month against the last",
        header=("Seller", "Kind", "VAT rate", "", f"Net {now}", f"Net {last}", "Change", f"VAT {now}", f"VAT {last}"),
        words=4,
        rows=[_named(row) + cells([row]) for row in report.totals],
        totals=[name + cells(own) for name, own in _by_currency(report.totals)],
        note="Each month has all its invoices and notes up to this close." if report.totals else "Nothing was billed.",
    )


def _events(report: CloseReport) -> Section:
    if not report.events:
        return Section(title="Events in", note=_NOT_RECORDED if report.events is None else "None.")
    return Section(
        title="Events in",
        header=("Type", "In the month", "New or corrected", "Withdrawn"),
        rows=[[each.type, *_numbers(each.standing, each.new, each.gone)] for each in report.events],
        note="The last two columns count from the month's previous close, if it had one.",
    )


def _accounts(report: CloseReport) -> Section:
    rows = [
        [a.regime, *_numbers(a.this_close, sum(k.regime == a.regime for k in report.kept_back), a.month, a.last_month)]
        for a in report.accounts
    ]
    header = ("Regime", "Billed by this close", "Kept back", "Billed in the month", "Billed last month")
    return Section(title="Accounts", header=header, rows=rows)


def _cut_short(count: int, limit: int | None) -> str:
    return f"The text and the JSON list {count - limit:,} more." if limit and count > limit else ""


def _kept_back(report: CloseReport, limit: int | None) -> Section:
    by_regime = groupby(report.kept_back[:limit], lambda each: each.regime)
    items = [[regime, ", ".join(each.account for each in own)] for regime, own in by_regime]
    note = _cut_short(len(report.kept_back), limit)
    return Section(title="Kept back", items=[*items, ["Because", *report.kept_for]], note=note)


def _finding(each: ListedFinding) -> list[str]:
    stake = "" if each.amount is None else f", {each.amount:,f} {each.currency} at stake"
    heading = f"{each.regime}: {each.kind}, {each.subject}{stake}"
    if (accepted := each.acknowledgement) is None:
        return [heading, each.cause, f"Nobody had accepted it. Cure: {each.cure}"]
    return [heading, each.cause, f"Accepted by {accepted.actor} on {_moment(accepted.at)}: {accepted.reason}"]


def _findings(report: CloseReport, limit: int | None) -> Section:
    if not (found := report.findings):
        return Section(title="Findings", note=_NOT_RECORDED if found is None else "None.")
    accepted = sum(each.acknowledgement is not None for each in found)
    note = f"{counted(len(found), 'finding')}, {accepted:,} accepted. {_cut_short(len(found), limit)}"
    return Section(title="Findings", items=list(map(_finding, found[:limit])), note=note.strip())


def sections(report: CloseReport, limit: int | None = LISTED) -> list[Section]:
    return [
        *(_events(report), _accounts(report)),
        *([_kept_back(report, limit)] if report.kept_back or report.kept_for else []),
        *(_issued(report), _against_last_month(report), _findings(report, limit)),
        *([Section(title="Warnings", items=[["", *report.warnings]])] if report.warnings else []),
    ]


def _lines(section: Section) -> Iterator[str]:
    yield from ("", section.title, "─" * len(section.title))
    if section.rows:
        table = [section.header, *section.rows, *section.totals]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        for row in table:
            cells = (c.ljust(widths[n]) if n < section.words else c.rjust(widths[n]) for n, c in enumerate(row))
            yield "  ".join(cells).rstrip()
    for heading, *lines in section.items:
        yield from filter(None, [heading, *(f"  {line}" for line in lines)])
    if section.note:
        yield section.note


def text(report: CloseReport) -> str:
    lines = [title(report), "", *(f"{label:<11}{value}" for label, value in particulars(report))]
    return "\n".join([*lines, *(line for each in sections(report, None) for line in _lines(each))]) + "\n"


def render(report: CloseReport, form: Form) -> bytes:
    if form != "pdf":
        return text(report).encode() if form == "txt" else msgspec.json.format(encode(report)) + b"\n"
    page = {"title": title(report), "particulars": particulars(report), "sections": sections(report)}
    day = report.closed_at.astimezone(UTC).timetuple()[:3]
    return typeset(Path(__file__).with_name("report.typ"), page | {"day": day, "request": report.request})


def write(report: CloseReport, folder: Path) -> None:
    for form in FORMS:
        (folder / file_name(report, form)).write_bytes(render(report, form))
