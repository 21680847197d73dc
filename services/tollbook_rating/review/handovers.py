"""Accounts that pass to another party within a month, for which there is only one invoice."""

from tollbook.buyers import by_account
from tollbook.events import ACCOUNT
from tollbook.findings import Finding
from tollbook_rating.pricing import entries
from tollbook_rating.review.subjects import MonthUnderReview


async def findings(month: MonthUnderReview) -> list[Finding]:
    period = month.period
    changed = await month.db.fetch(
        """SELECT DISTINCT subject FROM entries
           WHERE extract(day FROM valid_from) <> 1 AND valid_from BETWEEN $1 AND $2 AND subject ^@ $3""",
        *(period.first_day, period.last_day, ACCOUNT),
    )
    versions = await entries.versions_of(month.db, [subject for (subject,) in changed])
    return [
        Finding(
            "party-changes",
            ACCOUNT + account,
            f"account {account} passes to {holders.on(period.last_day).name} within {period}, "
            "who is then billed for all of that month",
            "give each party an account of its own, or let the change begin on the first of a month",
            accounts=(account,),
        )
        for account, holders in by_account((valid_from, body) for _, valid_from, body in versions).items()
        if holders.changes_hands(period)
    ]
