"""What a channel is given, and what it answers."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

from tollbook.delivery import ChannelName, Delivery
from tollbook.delivery_messages import Sendable
from tollbook.demands import Demand
from tollbook.documents import Document, Party
from tollbook.errors import Refusal

Progress = Mapping[str, str]
"""What a channel remembers of one delivery between steps, such as the number that an upload got."""


class Renderers(NamedTuple):
    """Invoicing's, which the application layer hands over."""

    pdf: Callable[[Sendable, bytes | None], bytes]
    """Takes the seller's logo too."""
    xml: Callable[[Document], bytes]
    file_stem: Callable[[Sendable], str]
    peppol_endpoint: Callable[[Party], tuple[str, str] | None]
    """The scheme and id by which the XML addresses a party."""


class Deadline(NamedTuple):
    last_day: date
    working_days: tuple[date, ...] = ()
    """Those up to it, where the law counts no others."""


class Proof(NamedTuple):
    name: str
    content: bytes


@dataclass(frozen=True)
class Task:
    """One step of one document's delivery on one channel."""

    document: Sendable
    delivery: Delivery
    """The seller's settings: the latest in which this channel was on."""
    recipient: str
    render: Renderers
    now: datetime
    progress: Progress
    save: Callable[[Progress], Awaitable[None]]
    """Replaces the progress, and commits at once. A delivery that has some is under way: it is seen through even if
    its document is annulled or its channel turned off. A retry of a failed delivery starts with none."""
    logo: bytes | None = None

    def xml(self) -> bytes:
        if isinstance(self.document, Demand):
            raise Refusal("an interest note or a reminder is no e-invoice, and goes only by e-mail or print")
        return self.render.xml(self.document)


class Delivered(NamedTuple):
    note: str
    proof: Proof | None = None


class Failed(NamedTuple):
    """Trying again is of no use until a person has mended something."""

    note: str
    proof: Proof | None = None


class Later(NamedTuple):
    """This delivery needs another step. Without `seconds` the wait doubles each time, from a minute to an hour."""

    note: str
    seconds: float | None = None


class Outage(NamedTuple):
    """Nothing of this seller's can go on this channel for now: no server, no login, or a rate limit."""

    note: str
    seconds: float = 60


Result = Delivered | Failed | Later | Outage


class Channel:
    """One process at a time takes a channel's steps, one after another. It may be killed at any point of a step, which
    is then taken again with the progress last saved. Notes are shown to people, so they hold no secret."""

    name: ChannelName

    async def step(self, task: Task) -> Result:
        """A `Refusal` counts as `Failed`, and any other error as `Later`."""
        raise NotImplementedError

    def deadline(self, document: Document) -> Deadline | None:
        """Where the law sets one."""
        return None

    async def rest(self) -> None:
        """Nothing is due for now, so let go of any connection."""
