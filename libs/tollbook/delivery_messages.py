"""What the services say to each other about deliveries."""

from datetime import UTC, date, datetime
from typing import Literal

from msgspec import Struct, field

from tollbook.countries import COUNTRIES
from tollbook.delivery import ChannelName
from tollbook.demands import Demand
from tollbook.documents import Document
from tollbook.messages import Message

__all__ = ["Attempt", "DeliveryState", "Dispatch", "DispatchDemand", "Printed", "Retry", "Sendable", "State"]

State = Literal["waiting", "delivered", "failed", "withdrawn"]
Sendable = Document | Demand


def _now() -> datetime:
    return datetime.now(UTC)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


class Dispatch(Message, frozen=True, tag="tollbook.dispatch"):
    """Deliver a document. Nothing else makes the service send one, so publishing a document again sends nothing.

    On `documents` it follows a document whose seller has a channel on. On `requests` a person has asked for it.
    """

    document: Document
    channels: tuple[ChannelName, ...]
    """Those of them that can reach the buyer are used, each once."""
    setup_sequence: int
    at: datetime = field(default_factory=_now)
    """One from before a restore may have been carried out already, in the books that were lost."""


class DispatchDemand(Message, frozen=True, tag="tollbook.dispatch-demand"):
    """As `Dispatch`, for an interest note or a reminder. Only e-mail and print take one."""

    demand: Demand
    channels: tuple[ChannelName, ...]
    setup_sequence: int
    at: datetime = field(default_factory=_now)


class Retry(Message, frozen=True, tag="tollbook.retry-delivery"):
    """On `requests`: try some deliveries again now, with the addresses that are set up."""

    deliveries: tuple[tuple[int, ChannelName, int], ...]
    """Each one's document and channel, and the version that the person saw."""
    setup_sequence: int
    is_named: bool = False
    """The person named the document, and so has read why it failed."""
    at: datetime = field(default_factory=_now)


class Printed(Message, frozen=True, tag="tollbook.printed"):
    """On `requests`: a person has taken these documents to be printed and posted."""

    documents: tuple[int, ...]
    note: str


class Attempt(Struct, frozen=True):
    at: datetime
    note: str


class DeliveryState(Message, frozen=True, kw_only=True, tag="tollbook.delivery"):
    """On `notices`: how one document stands on one channel. The highest version stands."""

    document: int
    channel: ChannelName
    version: int = 0
    regime: str
    seller: str
    account: str
    period: str
    number: str
    buyer: str
    is_demand: bool = False
    """Then `document` is the id of an interest note or a reminder."""
    country: str = "RO"
    """By whose calendar the deadline is counted."""
    recipient: str = ""
    state: State = "waiting"
    note: str = ""
    """What happened last. For a refusal it has the other side's own words."""
    deadline: date | None = None
    """The last day that the law allows."""
    working_days: tuple[date, ...] = ()
    """Those up to the deadline, where the law counts no others."""
    attempts: tuple[Attempt, ...] = ()
    """The latest ten. The service keeps all."""
    proof: str = ""
    """The name of a file that the service keeps."""

    def countdown(self, today: date | None = None) -> str:
        """Empty unless a deadline is still to be met."""
        if self.deadline is None or self.state in ("delivered", "withdrawn"):
            return ""
        today = today or COUNTRIES[self.country].today()
        if (days := (self.deadline - today).days) <= 0:
            return f"due by {self.deadline}, {_counted(-days, 'day') + ' ago' if days else 'today'}"
        if self.working_days:
            return (
                f"due by {self.deadline}, {_counted(sum(day > today for day in self.working_days), 'working day')} left"
            )
        return f"due by {self.deadline}, {_counted(days, 'day')} left"
