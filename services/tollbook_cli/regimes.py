"""The regimes that this Tollbook bills. A new one is a package, and one line here."""

import tollbook_bg_energy
import tollbook_bg_rail
import tollbook_lt_gas
import tollbook_ro_traction
from tollbook.errors import Refusal, did_you_mean, shown
from tollbook.regime import AnyRegime

_ALL: tuple[AnyRegime, ...] = (
    tollbook_bg_rail.REGIME,
    tollbook_ro_traction.REGIME,
    tollbook_bg_energy.REGIME,
    tollbook_lt_gas.REGIME,
)
REGIMES = {regime.name: regime for regime in _ALL}


def regime_named(name: str) -> AnyRegime:
    if name not in REGIMES:
        raise Refusal(
            f"there is no regime {shown(name)}; choose from {', '.join(REGIMES)}{did_you_mean(name, REGIMES)}"
        )
    return REGIMES[name]
