"""How a step ends early."""

from tollbook_delivery.channel import Failed, Later, Outage


class Interruption(Exception):
    def __init__(self, result: Failed | Later | Outage, *, may_have_arrived: bool = False) -> None:
        super().__init__(result.note)
        self.result = result
        self.may_have_arrived = may_have_arrived
        """The agency may have acted on the call, although its answer does not say so."""
