"""What an account itself used, on the scales that its meter has."""

from dataclasses import dataclass, field
from decimal import Decimal

from tollbook.charges import Hold, Key
from tollbook.money import ZERO, plain
from tollbook.regime import Determinants

_UNITS = {"kwh": "kWh", "kvarh": "kvarh", "export": "kvarh"}
_ORIGINS = {
    "meter": "metered",
    "received": "received through another buyer's network (art. 20)",
    "passed": "passed on to other buyers (art. 20)",
    "requested": "exported at the seller's request (art. 21)",
}
_SCALE_OF_ZONE = {1: {"peak": "day", "night": "day"}, 2: {"peak": "day"}, 3: {}}


@dataclass(slots=True)
class Register:
    """One scale's month: what it counted and what is taken off again, by tariff version."""

    counted: dict[str, Decimal] = field(default_factory=dict)
    deducted: dict[str, Decimal] = field(default_factory=dict)
    parts: dict[Key, Decimal] = field(default_factory=dict)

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

    def sources(self, version: str) -> list[Key]:
        return [key for key in self.parts if key[2] == version or self.deducted]

    def steps(self, version: str) -> list[str]:
        steps = []
        for key in self.sources(version):
            name, zone, _, origin = key
            sign = "Less " if origin in ("passed", "requested") else ""
            where = "" if zone == "all" else f", {zone} zone"
            steps.append(f"{sign}{plain(self.parts[key])} {_UNITS[name]} {_ORIGINS[origin]}{where}")
        return steps


Registers = dict[tuple[str, str], Register]
"""By quantity (kwh, kvarh, export) and scale."""


def read_registers(determinants: Determinants, scales: int) -> Registers:
    """On two scales peak counts as day, and on one scale everything does (art. 5 and 6)."""
    registers: Registers = {}
    scale_of = _SCALE_OF_ZONE[scales]
    for key, value in determinants.items():
        if key[0] in _UNITS:
            name, zone, version, origin = key
            scale = (name, scale_of.get(zone, zone))
            register = registers.get(scale) or registers.setdefault(scale, Register())
            side = register.deducted if origin in ("passed", "requested") else register.counted
            side[version] = side.get(version, ZERO) + value
            register.parts[key] = value
    return registers


def used(registers: Registers, name: str, *scales: str) -> Decimal:
    return sum((max(registers[name, scale].balance, ZERO) for scale in scales if (name, scale) in registers), ZERO)


def overdrawn(account: str, registers: Registers, metered: tuple[str, ...]) -> list[Hold]:
    """No more can be passed on, or exported on request, than the account's meters counted."""
    return [
        Hold(
            f"account {account} has {plain(-register.balance)} {_UNITS[name]} more "
            f"{'exported on request or passed on' if name == 'export' else f'passed on in the {scale} zone'} "
            "than its meter counted; send the missing reading, or revise the quantity",
            tuple(register.parts),
        )
        for (name, scale), register in registers.items()
        if register.deducted and name in metered and register.balance < 0
    ]
