"""Rejected and conflicting events that are still open, and may belong to the month."""

from collections.abc import AsyncIterator, Sequence
from contextlib import suppress

from tollbook.bad_rows import EVENT, Place, place_of
from tollbook.events import ACCOUNT, InvalidEvent, event_fields, open_envelope
from tollbook.findings import Finding
from tollbook.messages import DeadLetter
from tollbook.regime import AnyRegime
from tollbook.topics import events_topic
from tollbook_rating import attention
from tollbook_rating.review.subjects import MonthUnderReview

_STORED = """
    SELECT wanted.letter, subject, other_subjects, first_period <= $4 AND last_period >= $4
    FROM unnest($1::text[], $2::text[], $3::text[]) AS wanted (letter, id, type), LATERAL (
        SELECT DISTINCT ON (id) * FROM facts WHERE (id = wanted.id OR shared_id = wanted.id) AND type = wanted.type
        ORDER BY id, revision DESC
    ) found WHERE subject IS NOT NULL ORDER BY found.id"""
_CURES = {
    "rejected": "send it again as a valid event; if it is not to be billed, `tollbook dismiss {}`",
    "conflict": "do as its cause says; if what is stored is right, `tollbook dismiss {}`",
}


async def findings(month: MonthUnderReview) -> AsyncIterator[list[Finding]]:
    """An event bears on the months that it names, and on those of the stored fact that it was meant to change."""
    async for batch in attention.every_open_letter(month.db):
        # A gap has no message, and is a hold.
        letters = [each for each in batch if each.topic == events_topic(month.regime.name) and not _is_gap(each)]
        stored: dict[str, list[tuple[Sequence[str], bool]]] = {}
        columns = ([getattr(each, name) for each in letters] for name in ("id", "event_id", "event_type"))
        for letter_id, subject, others, is_of_month in await month.db.fetch(_STORED, *columns, month.period):
            stored.setdefault(letter_id, []).append(((subject, *(others or ())), is_of_month))
        found = []
        for letter in letters:
            place, facts = _place(month.regime, letter), stored.get(letter.id, [])
            is_of_month = month.period in place.periods or not (place.periods or facts)
            subjects = [subject for own, counts in facts if counts for subject in own]
            if is_of_month or subjects:
                named = place.subjects if is_of_month or not place.periods else ()
                found.append(_finding(letter, list(dict.fromkeys((*subjects, *named)))))
        yield found


def _is_gap(letter: DeadLetter) -> bool:
    return letter.message.startswith(f"{letter.topic}/{letter.partition} ") and letter.cause.startswith(letter.message)


def _place(regime: AnyRegime, letter: DeadLetter) -> Place:
    with suppress(InvalidEvent):
        envelope = open_envelope(letter.message.encode())
        return place_of(regime.events.get(envelope.type), event_fields(envelope.data))
    return Place()


def _finding(letter: DeadLetter, subjects: list[str]) -> Finding:
    subject, *others = subjects or [EVENT + (letter.event_id or letter.id)]
    is_conflict = letter.kind == "conflict"
    return Finding(
        "conflicting-row" if is_conflict else "rejected-row",
        subject,
        letter.summary if is_conflict else f"an event was rejected, and is not billed: {letter.summary}",
        _CURES[letter.kind].format(letter.id),
        accounts=tuple(each.removeprefix(ACCOUNT) for each in others if each.startswith(ACCOUNT)),
    )
