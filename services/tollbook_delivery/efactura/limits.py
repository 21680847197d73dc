"""The agency's limits on calls. They are counted in the database, so that a restart does not forget them."""

from datetime import UTC, datetime, time, timedelta
from zoneinfo import ZoneInfo

from tollbook_delivery.channel import Later, Outage
from tollbook_delivery.efactura.interruption import Interruption
from tollbook_runtime.database import Pool

CALLS_A_MINUTE = 900
"""The agency allows 1,000, by its own clock."""
STATUS_QUERIES_A_DAY, DOWNLOADS_A_DAY = 100, 10
"""For each message."""

_AGENCY_TIME = ZoneInfo("Europe/Bucharest")
_CLOCKS_DIFFER = timedelta(minutes=5)
_PAUSE = "pause"
"""In place of a call's subject. Its time is that until which the agency wants no call."""


def _midnight(now: datetime, days_on: int = 0) -> datetime:
    day = now.astimezone(_AGENCY_TIME).date() + timedelta(days=days_on)
    return datetime.combine(day, time(), _AGENCY_TIME).astimezone(UTC)


def tomorrow(note: str, now: datetime) -> Later:
    return Later(note, (_midnight(now, 1) + _CLOCKS_DIFFER - now).total_seconds())


async def pause(pool: Pool, now: datetime, seconds: int) -> None:
    """It holds for all sellers, and no retry cuts it short: the agency blocks an application that keeps calling."""
    await pool.execute("INSERT INTO efactura_calls VALUES ($1, $2)", now + timedelta(seconds=seconds), _PAUSE)


async def count_call(pool: Pool, now: datetime, subject: str, a_day: int | None) -> None:
    """Note a call that is about to be made, or interrupt the step if it would be one too many."""
    [(last_minute, today, paused_until)] = await pool.fetch(
        """SELECT (SELECT count(*) FROM efactura_calls WHERE at > $1),
                  (SELECT count(*) FROM efactura_calls WHERE subject = $2 AND at >= $3),
                  (SELECT max(at) FROM efactura_calls WHERE subject = $4)""",
        now - timedelta(minutes=1),
        subject if a_day else None,
        _midnight(now),
        _PAUSE,
    )
    if paused_until and paused_until > now:
        raise Interruption(Outage("pausing, as the agency has asked", (paused_until - now).total_seconds()))
    if a_day and today >= a_day:
        raise Interruption(tomorrow(f"the agency allows {a_day} such calls a day, so the next is tomorrow", now))
    if last_minute >= CALLS_A_MINUTE:
        raise Interruption(Outage("pausing, to keep within the agency's limit on calls a minute", 20))
    await pool.execute(
        "WITH old AS (DELETE FROM efactura_calls WHERE at < $3) INSERT INTO efactura_calls VALUES ($1, $2)",
        now,
        subject,
        _midnight(now, -1),
    )
