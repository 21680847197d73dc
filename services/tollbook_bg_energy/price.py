"""An account's month is its electricity, briquettes and gas. A substation's month is its dwellings' heat."""

from tollbook.charges import Hold
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.periods import Period
from tollbook.regime import Basis, Cell, Determinants, Needs, Priced
from tollbook_bg_energy.electricity import price_electricity
from tollbook_bg_energy.fuel import price_briquettes, price_gas
from tollbook_bg_energy.heat import price_substation
from tollbook_bg_energy.heat_events import SUBSTATION
from tollbook_bg_energy.intervals import check_intervals
from tollbook_bg_energy.tariff import EnergyTariff

_PRODUCTS = (
    (("edge",), check_intervals),
    (("kwh", "kvarh", "export"), price_electricity),
    (("briquettes",), price_briquettes),
    (("natural_gas",), price_gas),
)
_NOTHING = Needs()


def price(basis: Basis[EnergyTariff]) -> Priced:
    """A product that waits holds the close, while the account's other products go on accruing."""
    if basis.subject.startswith(SUBSTATION):
        return price_substation(basis)
    priced, present = Priced(), {key[0] for key in basis.determinants}
    for names, price_product in _PRODUCTS:
        if not present.isdisjoint(names):
            try:
                price_product(basis, priced)
            except Waiting as error:
                priced.holds.append(Hold(str(error), tuple((name,) for name in names)))
    return priced


def needs(cell: Cell, determinants: Determinants) -> Needs:
    """A substation reads the accounts that it charges, and the base periods of its meter's faults."""
    if not cell.subject.startswith(SUBSTATION):
        return _NOTHING
    bases = sorted({key[1] for key in determinants if key[0] == "fault"})
    accounts = sorted({key[1] for key in determinants if key[0] in ("dwelling", "commission")})
    return Needs(tuple(Cell(cell.subject, Period(base)) for base in bases), tuple(ACCOUNT + name for name in accounts))
