"""The topics, by their names before any prefix."""

__all__ = ["BALANCES", "BILL_RUNS", "CHARGES", "DEAD_LETTERS", "DOCUMENTS", "KEYED", "MAX_MESSAGE_BYTES", "NOTICES"]
__all__ += ["ORDERED", "OUTCOMES", "POSTINGS", "REQUESTS", "SEALS", "SETUP", "events_topic"]

SETUP = "setup"
REQUESTS = "requests"
CHARGES = "charges"
NOTICES = "notices"
POSTINGS = "postings"
BALANCES = "balances"
BILL_RUNS = SEALS = "seals"
DOCUMENTS = "documents"
OUTCOMES = "outcomes"
DEAD_LETTERS = "dead-letters"

ORDERED = (SETUP, REQUESTS, BILL_RUNS, OUTCOMES, DEAD_LETTERS)
"""Topics of one partition."""
KEYED = (CHARGES, NOTICES, POSTINGS, DOCUMENTS, BALANCES)

MAX_MESSAGE_BYTES = 32 * 1024 * 1024


def events_topic(regime: str) -> str:
    return f"{regime}.events"
