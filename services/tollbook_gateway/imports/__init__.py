"""Files of events on record: importing one, replacing an earlier one, and undoing either."""

from tollbook_gateway.imports.comparison import Mode
from tollbook_gateway.imports.event_file import EventFile
from tollbook_gateway.imports.facts import AskedFacts, Facts
from tollbook_gateway.imports.use_cases import Imports

__all__ = ["AskedFacts", "EventFile", "Facts", "Imports", "Mode"]
