"""The regimes that this Tollbook bills: its own, and those of the entry-point group `tollbook.regimes`."""

from importlib.metadata import entry_points

import tollbook_bg_energy
import tollbook_bg_rail
import tollbook_lt_gas
import tollbook_ro_traction
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.regime import AnyRegime, Regime

_SHIPPED = tollbook_bg_rail, tollbook_ro_traction, tollbook_bg_energy, tollbook_lt_gas
_SERVICES = "gateway", "ledger", "invoicing", "console", "api", "clerk"


def _installed() -> dict[str, AnyRegime]:
    """The shipped ones are imported by name, so that they do not depend on the installed metadata."""
    found: dict[str, AnyRegime] = {package.REGIME.name: package.REGIME for package in _SHIPPED}
    owners = dict.fromkeys([*found, *_SERVICES], "Tollbook itself")
    for point in sorted(entry_points(group="tollbook.regimes"), key=lambda each: (each.name, each.value)):
        origin = f"the entry point `{point.name} = {point.value}` of {point.dist.name if point.dist else 'a package'}"
        try:
            if not isinstance(regime := point.load(), Regime):
                raise TypeError(f"it names a {type(regime).__name__}")
        except Exception as error:
            raise Refusal(f"{origin} gives no regime ({error!r}); mend or uninstall that package") from error
        if regime.name in owners:
            raise Refusal(
                f"{origin} repeats the name {regime.name}, used by {owners[regime.name]}; rename or remove it"
            )
        found[regime.name], owners[regime.name] = regime, origin
    return found


REGIMES = _installed()


def regime_named(name: str) -> AnyRegime:
    if name not in REGIMES:
        raise Refusal(
            f"there is no regime {shown(name)}; choose from {', '.join(REGIMES)}{did_you_mean(name, REGIMES)}"
        )
    return REGIMES[name]
