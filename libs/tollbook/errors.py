"""The two ways in which Tollbook says no."""

from collections.abc import Iterable
from difflib import get_close_matches

from pydantic import ValidationError

__all__ = ["Refusal", "Waiting", "causes", "describe", "did_you_mean", "shown"]


class Refusal(Exception):
    """Something a user can mend. It is shown as a message with its details, never as a traceback."""

    def __init__(self, message: str, details: Iterable[str] = ()) -> None:
        self.message = message
        self.details = tuple(details)
        super().__init__("\n  ".join((message, *self.details)))


class Waiting(Exception):
    """Rating lacks something that may still arrive, such as a tariff. The text says what."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A hint to append to a message, or nothing where no choice is close."""
    close = get_close_matches(word, list(choices), n=1)
    return f"; did you mean {close[0]}?" if close else ""


def shown(value: object, limit: int = 60) -> str:
    """Quote a user's value in a message: short, and with control characters escaped."""
    text = str(value)
    return repr(text if len(text) <= limit else text[:limit] + "…")


def causes(error: ValidationError) -> list[tuple[tuple[str | int, ...], str]]:
    """Each finding of a validation, as the path to the field and a sentence for a clerk."""
    found = []
    for item in error.errors(include_url=False):
        text = item["msg"].removeprefix("Value error, ").replace("Input should be", "must be")
        if item["type"] == "missing":
            text = "is required"
        elif item["type"] == "extra_forbidden":
            text = "is not a known field"
        elif item["type"] == "string_pattern_mismatch":
            text = "must not hold control characters"
        elif item["type"] != "value_error" and not isinstance(item["input"], dict | list):
            text = f"{text[0].lower()}{text[1:]} (got {shown(item['input'])})"
        found.append((item["loc"], text))
    return found


def describe(error: ValidationError) -> str:
    return "; ".join(
        f"{shown('.'.join(map(str, path)))[1:-1]}: {text}" if path else text for path, text in causes(error)[:10]
    )
