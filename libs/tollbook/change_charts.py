"""A simulation's largest changes as bars either side of zero: as text, and as SVG."""

from decimal import Decimal
from html import escape

from tollbook.money import exact
from tollbook.simulations import Compared, Simulation

__all__ = ["BARS", "bars", "change_text", "svg"]

BARS = 20

_WIDTH, _NAME_END, _BARS_START, _BARS_END, _ROW = 900, 240, 252, 660, 24
_NAME_LENGTH = 30
_MORE, _LESS, _INK = "#b45309", "#1d4ed8", "#1f2937"


def change_text(row: Compared) -> str:
    """Such as `+1,204.50 BGN (+4.10%)`."""
    percent = "" if row.percent is None else f" ({row.percent:+f}%)"
    return f"{row.change:+,f} {row.currency}{percent}" if row.change else "no change"


def _changed(simulation: Simulation, count: int) -> list[Compared]:
    rows = [row for row in simulation.accounts[:count] if row.change]
    return sorted(rows, key=lambda row: row.change, reverse=True)


def _scaled(rows: list[Compared], width: int) -> tuple[int, list[int]]:
    """Where zero lies, and each bar's length. The smallest change still shows."""
    with exact():
        changes = [row.change for row in rows]
        low, high = min(Decimal(0), *changes), max(Decimal(0), *changes)
        lengths = [max(round(abs(change) * width / (high - low)), 1) for change in changes]
    return max((length for length, change in zip(lengths, changes, strict=True) if change < 0), default=0), lengths


def bars(simulation: Simulation, count: int = BARS, width: int = 40) -> list[tuple[Compared, str]]:
    """Each changed account with a bar of block characters, all of one width."""
    if not (rows := _changed(simulation, count)):
        return []
    zero, lengths = _scaled(rows, width)
    drawn = [
        ("█" * length).rjust(zero) + "│" if row.change < 0 else " " * zero + "│" + "█" * length
        for row, length in zip(rows, lengths, strict=True)
    ]
    return [(row, bar.ljust(max(map(len, drawn)))) for row, bar in zip(rows, drawn, strict=True)]


def svg(simulation: Simulation, count: int = BARS) -> str:
    """A whole SVG document, with no script and nothing to fetch. Account ids are escaped."""
    rows = _changed(simulation, count)
    months = simulation.first if simulation.first == simulation.last else f"{simulation.first} to {simulation.last}"
    title = f"Change by account under the proposed {simulation.regime} tariff, {months}"
    notes = [
        f"Revenue without VAT: {total.current:,f} to {total.proposed:,f}, {change_text(total)}"
        for total in simulation.totals
    ]
    changed = simulation.pay_more + simulation.pay_less
    notes.append(f"Accounts that change: {changed:,} of {simulation.account_count:,}")
    if changed > len(rows):
        notes[-1] += f"; the {len(rows)} largest changes are shown"
    if simulation.hold_count:
        notes.append("Some charges wait, so the amounts are incomplete; * marks their accounts")
    parts = [_text(16, 30, title, 'font-size="17" font-weight="bold"')]
    parts += (_text(16, 54 + 20 * number, note) for number, note in enumerate(notes))
    top = 52 + 20 * len(notes)
    bottom = top + _ROW * len(rows)
    if rows:
        zero, lengths = _scaled(rows, _BARS_END - _BARS_START)
        axis = _BARS_START + zero
        parts += (_bar(row, lengths[number], axis, top + _ROW * number) for number, row in enumerate(rows))
        parts.append(f'<path d="M{axis} {top}V{bottom}" stroke="{_INK}"/>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {bottom + 16}" role="img" '
        f'font-family="sans-serif" font-size="13" fill="{_INK}">\n<title>{escape(title)}</title>\n'
        '<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _bar(row: Compared, length: int, axis: int, y: int) -> str:
    name = row.name if len(row.name) <= _NAME_LENGTH else row.name[: _NAME_LENGTH - 1] + "…"
    x, colour = (axis - length, _LESS) if row.change < 0 else (axis, _MORE)
    return (
        _text(_NAME_END, y + 16, name + (" *" if row.is_held else ""), 'text-anchor="end"')
        + f'<rect x="{x}" y="{y + 4}" width="{length}" height="16" fill="{colour}"/>'
        + _text(_WIDTH - 16, y + 16, change_text(row), 'text-anchor="end"')
    )


def _text(x: int, y: int, text: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y}" {style}>{escape(text)}</text>'
