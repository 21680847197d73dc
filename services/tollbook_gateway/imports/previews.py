"""What importing a file would do."""

from collections import Counter
from collections.abc import Iterable, Mapping

from tollbook.events import ACCOUNT
from tollbook.regime import AnyRegime
from tollbook_gateway.files.events import Models, models_of
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.rows import Row, says_the_same
from tollbook_runtime.database import Pool

Findings = list[tuple[str, str]]

_NAMED = 20
_COUNTED = 100_000


def outcome_of(row: Row, revisions: dict[int, Row], models: Models) -> str:
    """What the rating service would make of a row, given its fact's stored revisions. The row is added to them."""
    head = max(revisions, default=0)
    if row.revision in revisions:
        return "kept" if says_the_same(row, revisions[row.revision], models) else "conflict"
    revisions[row.revision] = row
    if row.revision < head or says_the_same(row, revisions.get(head), models):
        return "kept"
    return "added" if says_the_same(revisions.get(head), None, models) else "changed"


def counts(outcomes: Counter[str], withdrawn: int = 0) -> Findings:
    found = [
        ("New rows", outcomes["added"]),
        ("Changed rows", outcomes["changed"] + outcomes["withdrawn"] + outcomes["conflict"]),
        ("Already there", outcomes["kept"]),
    ]
    texts = [(label, f"{count:,}") for label, count in found]
    if outcomes["conflict"]:
        cure = "of the changed rows would not be billed; raise their revision, or give --replace"
        texts.append(("In conflict", f"{outcomes['conflict']:,} {cure}"))
    return texts + ([("To be withdrawn", f"{withdrawn:,}")] if withdrawn else [])


async def without_books(
    file: EventFile, regimes: Mapping[str, AnyRegime], at_hand: Iterable[tuple[str, str]]
) -> Findings:
    return counts(Counter(added=file.events.count)) + await unknown_parties(file, regimes, None, at_hand)


async def unknown_parties(
    file: EventFile, regimes: Mapping[str, AnyRegime], pool: Pool | None, at_hand: Iterable[tuple[str, str]] = ()
) -> Findings:
    """Accounts and the like that are neither in the books nor `at_hand`, as regime and subject. Their rows wait."""
    models, known = models_of(regimes), set(at_hand)
    unknown: dict[str, dict[str, None]] = {}
    for regime, rows in file.parcels():
        kinds, subjects = {"account", *regimes[regime].entries}, set[str]()
        for event in (row.event(models) for row in rows):
            subjects.update(event.subjects(), [ACCOUNT + name] if (name := getattr(event, "account", None)) else [])
        if pool is not None:
            sql = "SELECT DISTINCT subject FROM entries WHERE regime = $1 AND subject = ANY($2)"
            subjects -= {subject for (subject,) in await pool.fetch(sql, regime, list(subjects))}
        for subject in sorted(subjects):
            kind, _, name = subject.partition(":")
            if kind in kinds and (regime, subject) not in known and len(unknown.setdefault(kind, {})) < _COUNTED:
                unknown[kind][name] = None
    return [(f"Unknown {kind}s", _some(list(names))) for kind, names in unknown.items()]


def _some(names: list[str]) -> str:
    more = f" and {'over ' * (len(names) == _COUNTED)}{len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
    return ", ".join(names[:_NAMED]) + more
