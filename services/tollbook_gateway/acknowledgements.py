"""Who has accepted which finding, and why."""

from collections.abc import Collection, Sequence

from tollbook.errors import Refusal
from tollbook.reviews import Acknowledgement, ListedFinding
from tollbook_gateway import audit
from tollbook_runtime.database import Pool
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store

MAX_REASON = 500
_AUDITED_SINGLY = 100
_IDS_IN_AN_ENTRY = 500


def checked_reason(reason: str) -> str:
    if not (reason := " ".join(reason.split())) or not reason.isprintable() or len(reason) > MAX_REASON:
        raise Refusal(f"reason: say why it may be billed as it stands, in at most {MAX_REASON} characters")
    return reason


async def add(store: Store, findings: Sequence[ListedFinding], reason: str, actor: str) -> list[ListedFinding]:
    """Gives those that were still open. The others keep their first reason."""
    reason = checked_reason(reason)
    async with store.write() as transaction:
        rows = await transaction.db.fetch(
            """INSERT INTO acknowledgements (finding, regime, period, actor, reason)
               SELECT *, $4, $5 FROM unnest($1::text[], $2::text[], $3::text[])
               ON CONFLICT DO NOTHING RETURNING finding""",
            *([getattr(each, name) for each in findings] for name in ("id", "regime", "period")),
            printable(actor),
            reason,
        )
        new = {row[0] for row in rows}
        added = [each for each in findings if each.id in new]
        for what in _audited(added):
            await audit.record(transaction, actor, "acknowledge", f"{what}. Reason: {reason}")
    return added


def _audited(findings: Sequence[ListedFinding]) -> list[str]:
    if len(findings) <= _AUDITED_SINGLY:
        return [f"{each.kind} {each.id} in {each.period} of {each.regime}: {each.cause}" for each in findings]
    groups: dict[str, list[str]] = {}
    for each in findings:
        groups.setdefault(f"{each.kind} in {each.period} of {each.regime}", []).append(each.id)
    return [
        f"{name}: {' '.join(ids[start : start + _IDS_IN_AN_ENTRY])}"
        for name, ids in groups.items()
        for start in range(0, len(ids), _IDS_IN_AN_ENTRY)
    ]


async def of(pool: Pool, finding_ids: Collection[str]) -> dict[str, Acknowledgement]:
    sql = "SELECT finding, actor, at, reason FROM acknowledgements WHERE finding = ANY($1)"
    return {name: Acknowledgement(*rest) for name, *rest in await pool.fetch(sql, list(finding_ids))}
