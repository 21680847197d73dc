"""What an account itself used, on the scales that its meter has."""

from dataclasses import dataclass, field
from decimal import Decimal

from tollbook.charges import Hold
from tollbook.money import ZERO, plain
from tollbook.regime import Determinants
from tollbook_bg_energy import wording
from tollbook_bg_energy.measure import ExportedKvarh, Kvarh, Kwh, Metered

_KINDS = {kind.prefix(): kind for kind in (Kwh, Kvarh, ExportedKvarh)}
_SCALE_OF_ZONE = {1: {"peak": "day", "night": "day"}, 2: {"peak": "day"}, 3: {}}


@dataclass(slots=True)
class Register:
    """One scale's month: what it counted and what is taken off again, by tariff version."""

    counted: dict[str, Decimal] = field(default_factory=dict)
    deducted: dict[str, Decimal] = field(default_factory=dict)
    parts: list[tuple[Metered, Decimal]] = field(default_factory=list)

    @property
    def balance(self) -> Decimal:
        return sum(self.counted.values(), ZERO) - sum(self.deducted.values(), ZERO)

    def net(self) -> dict[str, Decimal]:
        """A deduction comes off its own version first, and what is left of it off the others, earliest first."""
        if not self.deducted:
            return self.counted
        net = {version: self.counted.get(version, ZERO) for version in sorted(self.counted | self.deducted)}
        left = ZERO
        for version, quantity in self.deducted.items():
            left += max(quantity - net[version], ZERO)
            net[version] = max(net[version] - quantity, ZERO)
        for version, quantity in net.items():
            net[version], left = max(quantity - left, ZERO), max(left - quantity, ZERO)
        return net

    def behind(self, version: str) -> list[tuple[Metered, Decimal]]:
        """The determinants on which a version's net quantity rests."""
        return [part for part in self.parts if part[0].version == version or self.deducted]


Registers = dict[tuple[type[Metered], str], Register]
"""By quantity and scale."""


def read_registers(determinants: Determinants, scales: int) -> Registers:
    """On two scales peak counts as day, and on one scale everything does (art. 5 and 6)."""
    registers: Registers = {}
    scale_of = _SCALE_OF_ZONE[scales]
    for stored, value in determinants.items():
        if kind := _KINDS.get(stored[:1]):
            key = kind(*stored[1:])  # type: ignore[arg-type]
            scale = (kind, scale_of.get(key.zone, key.zone))
            register = registers.get(scale) or registers.setdefault(scale, Register())
            side = register.deducted if key.is_deducted else register.counted
            side[key.version] = side.get(key.version, ZERO) + value
            register.parts.append((key, value))
    return registers


def used(registers: Registers, kind: type[Metered], *scales: str) -> Decimal:
    return sum((max(registers[kind, scale].balance, ZERO) for scale in scales if (kind, scale) in registers), ZERO)


def overdrawn(account: str, registers: Registers, metered: list[type[Metered]]) -> list[Hold]:
    """No more can be passed on, or exported on request, than the account's meters counted."""
    return [
        Hold(
            f"account {account} has {plain(-register.balance)} {wording.UNITS[kind]} more "
            f"{'exported on request or passed on' if kind is ExportedKvarh else f'passed on in the {scale} zone'} "
            "than its meter counted; send the missing reading, or revise the quantity",
            tuple(key.key for key, _ in register.parts),
        )
        for (kind, scale), register in registers.items()
        if register.deducted and kind in metered and register.balance < 0
    ]
