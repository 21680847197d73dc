"""The topics, by their names before any prefix."""

SETUP = "setup"
REQUESTS = "requests"
CHARGES = "charges"
NOTICES = "notices"
POSTINGS = "postings"
BILL_RUNS = SEALS = "seals"
DOCUMENTS = "documents"
OUTCOMES = "outcomes"
DEAD_LETTERS = "dead-letters"

ORDERED = (SETUP, REQUESTS, BILL_RUNS, OUTCOMES, DEAD_LETTERS)
"""Topics of one partition."""
KEYED = (CHARGES, NOTICES, POSTINGS, DOCUMENTS)

MAX_MESSAGE_BYTES = 32 * 1024 * 1024


def events_topic(regime: str) -> str:
    return f"{regime}.events"
