"""The releases whose programs and books today's code must still serve."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Release:
    format_version: int
    """`scripts/format_N` holds what needs this release's internals."""
    commit: str
    unneeded: tuple[str, ...] = ()
    """Dependencies of the release that nothing here makes it import. All its others must be installed."""
    corrected: dict[str, str] = field(default_factory=dict)
    """Results that change on purpose: a pattern for the reported difference, and why. See docs/upgrading.md."""


_SET_OFF = dict.fromkeys(
    (
        r"^later/.*/(left_open|payable) was '-10\.01', and is '0\.00'$",
        r"^later/.*/left_open was '1003\.24', and is '993\.23'$",
        r"^later/rebuilt/receivables .*/days_31_60 was '446\.74', and is '436\.73'$",
        r"^later/rebuilt/interest .* had 7 items, and has 8$",
    ),
    "A credit of 10.01 is set off against the account's oldest debt, which bears interest on less from that day.",
)

_WIDENED = {
    r"^demo/[0-9]/[345] was ": "The demo's ten invented bg-energy invoices now come from meters.",
    r"^/tollbook\.topics:KEYED/value was .*'documents', 'balances'\)\"$": "There is one more topic.",
    r"^/tollbook interest had the default 360 for `--days-in-year`": "It is 360 unless the seller sets another.",
}

RELEASES = (Release(1, "292578b", unneeded=("xlrd",), corrected=_SET_OFF | _WIDENED),)
