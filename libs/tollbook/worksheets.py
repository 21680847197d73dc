"""What rate setting hands to an analyst: the steps of a derivation, and a price list."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

__all__ = ["Finding", "Price", "Step", "Worksheet", "law_of"]


@dataclass(frozen=True)
class Step:
    section: str
    name: str
    formula: str
    """In words or symbols, naming the inputs."""
    inputs: dict[str, Decimal]
    value: Decimal
    unit: str
    clause: str


@dataclass(frozen=True)
class Finding:
    """A breached cap, a zero divisor or a doubt. A fatal one means that no tariff is written."""

    text: str
    clause: str
    fatal: bool = True


@dataclass
class Worksheet:
    steps: list[Step] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    tariff: dict[str, Any] | None = None
    """An entry for the `tariffs` list of a setup file, unless a finding is fatal."""

    def step(
        self, section: str, name: str, formula: str, inputs: dict[str, Decimal], value: Decimal, unit: str, clause: str
    ) -> Decimal:
        """Record a step and hand its value back."""
        self.steps.append(Step(section, name, formula, inputs, value, unit, clause))
        return value

    def find(self, text: str, clause: str, *, fatal: bool = True) -> None:
        self.findings.append(Finding(text, clause, fatal))

    @property
    def failed(self) -> bool:
        return any(finding.fatal for finding in self.findings)


@dataclass(frozen=True)
class Price:
    """One price of a price list. A section is a table, with a row for each item and a column for each variant."""

    section: str
    item: str
    variant: str
    value: Decimal
    unit: str
    clause: str


def law_of(clauses: Iterable[str]) -> str:
    """The words with which some clauses all begin, so that a table need name their law only once."""
    words = []
    for column in zip(*(clause.split()[:-1] for clause in clauses), strict=False):
        if len(set(column)) > 1 or column[0].endswith((",", ".")):
            break
        words.append(column[0])
    return " ".join(words)
