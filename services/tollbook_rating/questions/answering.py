"""Answers requests for explanations and simulations from a snapshot, while rating and closing go on."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import get_args

import asyncpg
import msgspec
import structlog
from msgspec.structs import replace

from tollbook.close_reports import CountEvents
from tollbook.errors import Refusal
from tollbook.estimates import ListEstimates
from tollbook.events import ACCOUNT
from tollbook.explanations import ExplainEvent, ExplainHold, ExplainLines, ListAnnex, Question
from tollbook.messages import Outcome, encode
from tollbook.regime import AnyRegime
from tollbook.reviews import ListFindings
from tollbook.simulations import MAX_ACCOUNTS, Simulate
from tollbook.stored_facts import ListRevisions, ListStanding
from tollbook.topics import MAX_MESSAGE_BYTES, OUTCOMES
from tollbook_rating.questions.counting import count_events
from tollbook_rating.questions.estimating import list_estimates
from tollbook_rating.questions.event_effects import explain_event
from tollbook_rating.questions.explaining import explain_hold, explain_lines, list_annex
from tollbook_rating.questions.listing import list_facts
from tollbook_rating.questions.simulating import simulate
from tollbook_rating.review.records import list_findings
from tollbook_runtime.database import UNREACHABLE, Connection
from tollbook_runtime.service.dead_letters import printable
from tollbook_runtime.service.store import Store, Transaction
from tollbook_runtime.tasks import cancel

AnyQuestion = (
    ExplainLines
    | ExplainEvent
    | ExplainHold
    | ListAnnex
    | Simulate
    | ListRevisions
    | ListStanding
    | ListEstimates
    | CountEvents
    | ListFindings
)
QUESTIONS = get_args(AnyQuestion)

_decode = msgspec.json.Decoder(AnyQuestion).decode
_MAX_ANSWER_BYTES = MAX_MESSAGE_BYTES // 2
_LOOK_SECONDS = 0.1


async def keep(transaction: Transaction, question: Question, body: bytes) -> None:
    await transaction.db.execute(
        "INSERT INTO questions (request, is_simulation, body) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING",
        question.request,
        isinstance(question, Simulate),
        body,
    )


async def answer(db: Connection, regime: AnyRegime, question: AnyQuestion) -> msgspec.Struct:
    match question:
        case ExplainLines():
            _check_is_own(question, ACCOUNT + question.account)
            return await explain_lines(db, regime, question)
        case ExplainHold():
            _check_is_own(question, question.subject)
            return await explain_hold(db, regime, question)
        case ListAnnex():
            _check_is_own(question, ACCOUNT + question.document.account)
            return await list_annex(db, regime, question)
        case ExplainEvent():
            return await explain_event(db, regime, question)
        case ListRevisions() | ListStanding():
            return await list_facts(db, regime, question)
        case CountEvents():
            return await count_events(db, question)
        case ListEstimates():
            return await list_estimates(db, regime, question)
        case ListFindings():
            return await list_findings(db, question)
        case Simulate():
            whole, offset = await simulate(db, regime, question), max(question.offset, 0)
            return replace(whole, accounts=whole.accounts[offset:][: min(max(question.limit, 0), MAX_ACCOUNTS)])


def _check_is_own(question: Question, subject: str) -> None:
    if question.only_account is not None and subject != ACCOUNT + question.only_account:
        raise Refusal("that belongs to another account")


class Answerer:
    """Simulations queue apart from the other questions, so that a long one keeps no clerk waiting."""

    def __init__(self, regime: AnyRegime, store: Store) -> None:
        self._regime = regime
        self._store = store

    async def serve(self, other_work: Callable[[], Awaitable[bool]]) -> bool:
        """Answer until no question is left, taking steps of `other_work` meanwhile. False if nothing was done."""
        running: dict[bool, asyncio.Task[bool]] = {}
        elsewhere: set[bool] = set()
        has_worked = False
        try:
            while True:
                for (queue,) in await self._store.pool.fetch("SELECT DISTINCT is_simulation FROM questions"):
                    if queue not in running and queue not in elsewhere:
                        running[queue] = asyncio.create_task(self._answer_next(queue))
                is_busy = await other_work()
                if not running:
                    return has_worked or is_busy
                timeout = 0 if is_busy else _LOOK_SECONDS
                await asyncio.wait(running.values(), timeout=timeout, return_when=asyncio.FIRST_COMPLETED)
                for queue in [queue for queue, task in running.items() if task.done()]:
                    if running.pop(queue).result():
                        has_worked = True
                    else:
                        elsewhere.add(queue)
        finally:
            await cancel(list(running.values()))

    async def _answer_next(self, is_simulation: bool) -> bool:
        """False where another replica is at this queue."""
        async with self._store.read() as db:
            body = await db.fetchval(
                """SELECT body FROM questions
                   WHERE is_simulation = $1 AND (SELECT pg_try_advisory_xact_lock(hashtextextended($2, 0)))
                   ORDER BY position LIMIT 1""",
                is_simulation,
                f"tollbook/{self._store.name}/questions/{is_simulation}",
            )
            if body is None:
                return False
            outcome = await self._outcome(db, _decode(body))
        async with self._store.write() as transaction:
            sql = "DELETE FROM questions WHERE request = $1 RETURNING true"
            if await transaction.db.fetchval(sql, outcome.request):
                transaction.send(OUTCOMES, outcome.request, outcome)
        return True

    async def _outcome(self, db: Connection, question: AnyQuestion) -> Outcome:
        """A question that fails for any cause but an outage is refused, or it would block its queue for ever."""
        try:
            result = encode(await answer(db, self._regime, question))
            if len(result) > _MAX_ANSWER_BYTES:
                raise Refusal("the answer is too large to send; ask for fewer lines or a smaller page")
        except Refusal as refusal:
            return Outcome(question.request, False, refusal.message, refusal.details)
        except Exception as error:
            if isinstance(error, UNREACHABLE) and not isinstance(error, asyncpg.DataError | ValueError):
                raise
            structlog.get_logger().warning("cannot answer", request=question.request, error=repr(error))
            return Outcome(question.request, False, printable(f"the question cannot be answered: {error!r}"[:500]))
        return Outcome(question.request, True, result=msgspec.Raw(result))
