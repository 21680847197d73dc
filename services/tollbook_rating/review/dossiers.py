"""Puts a cut's dossier together from the parts that came ahead of it."""

import msgspec

from tollbook.messages import Cut, Dossier, DossierPart, encode
from tollbook_runtime.database import Connection

_dossier = msgspec.json.Decoder(Dossier).decode


async def keep(db: Connection, part: DossierPart) -> None:
    """One that comes again behind its cut is of no more use."""
    await db.execute(
        """INSERT INTO dossier_parts SELECT $1::text, $2, $3 WHERE NOT EXISTS (SELECT FROM jobs WHERE name = $1)
           ON CONFLICT DO NOTHING""",
        *(part.request, part.position, encode(part.dossier)),
    )


async def take(db: Connection, cut: Cut) -> Dossier | None:
    """None for a cut that is about no month. That of an earlier release has a month and no dossier."""
    if cut.dossier is None:
        return Dossier(cut.period) if cut.period else None
    rows = await db.fetch("DELETE FROM dossier_parts WHERE request = $1 RETURNING position, body", cut.request)
    parts = [*(_dossier(body) for _, body in sorted(map(tuple, rows))), cut.dossier]
    return Dossier(
        cut.dossier.period,
        tuple(each for part in parts for each in part.acknowledged),
        tuple(each for part in parts for each in part.skipped),
        tuple(each for part in parts for each in part.stale),
    )
