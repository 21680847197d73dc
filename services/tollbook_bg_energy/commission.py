"""The commission that the seller pays a building's agent (art. 24(4)): as a credit, or as a self-billed invoice."""

from collections.abc import Sequence
from decimal import Decimal

from tollbook.charges import SELF_BILLED, Charge, Hold, Line, Source, Vat
from tollbook.errors import Waiting
from tollbook.events import ACCOUNT
from tollbook.law import in_force
from tollbook.money import NO_CENTS, ZERO, plain, totals, trimmed
from tollbook.parties import Account
from tollbook.regime import Basis, Priced
from tollbook_bg_energy import wording
from tollbook_bg_energy.heat_split import SOURCES
from tollbook_bg_energy.measure import Commission, DwellingField
from tollbook_bg_energy.tariff import EnergyTariff
from tollbook_bg_energy.terms import Substation, Terms


def add_commission(
    basis: Basis[EnergyTariff], substation: Substation, borrowed: Sequence[Source], priced: Priced
) -> None:
    """A percentage of the heat bills in `priced`, up to a cap on all grounds together."""
    given, tariff = Commission.read(basis.determinants), basis.tariffs.on(basis.period.last_day)
    percents = {(key.account, key.ground): value for key, value in given if key.total == "percent"}
    total, cap = sum(percents.values(), ZERO), tariff.rules.commission_cap_percent
    name = f"the agent's commission of substation {basis.id} in {basis.period}"
    if any(count > 1 for key, count in given if key.total == "count"):
        priced.holds.append(Hold(f"{name} is given twice on one ground; void one", (Commission.prefix(),)))
        return
    if total > cap:
        excess = f"comes to {plain(total)}%, above the {plain(cap)}% of art. 24(4)"
        priced.holds.append(Hold(f"{name} {excess}; revise it", (Commission.prefix(),)))
        return
    is_self_billed = substation.commission == "self_billed"
    bills = sum((item.amount for _, charge in priced.charges for item in charge.lines), ZERO)
    if is_self_billed and percents and not tariff.includes_vat(True):
        bills = sum((_with_vat(basis, account, charge) for account, charge in priced.charges), NO_CENTS)
    earned: dict[str, list[Line]] = {}
    for (agent, ground), percent in percents.items():
        words = wording.commission(ground, percent, bills, tariff.currency, basis.id)
        sources = (*SOURCES, DwellingField.prefix(), Commission.prefix(agent, ground))
        line = words.line(-bills, (percent / 100,), tariff.valid_from, ground, sources, borrowed)
        earned.setdefault(agent, []).append(line)
    for agent, lines in earned.items():
        if not is_self_billed:
            charge = Charge(kind="agent_commission", title=wording.AGENT_COMMISSION, lines=tuple(lines))
            priced.charges.append((agent, charge))
            continue
        try:
            vat = _agents_vat(basis, agent)
        except Waiting as error:
            priced.holds.append(Hold(str(error), (Commission.prefix(agent),)))
            continue
        said = (wording.commission_base(basis.id, bills, tariff.currency),)
        kind, title = f"{SELF_BILLED}commission", wording.AGENT_COMMISSION
        priced.charges.append((agent, Charge(kind=kind, title=title, lines=tuple(lines), workings=said, vat=vat)))


def _account(basis: Basis[EnergyTariff], account: str) -> Account[Terms]:
    return basis.setup.entry(ACCOUNT + account, basis.period, Account[Terms])


def _with_vat(basis: Basis[EnergyTariff], account: str, heat: Charge) -> Decimal:
    """The clause speaks of the amount due, and so of a bill at net prices with its VAT."""
    is_taxed = _account(basis, account).vat_treatment == "standard"
    rate = basis.tariffs.vat_rate(basis.period.last_day) if is_taxed else ZERO
    return totals((item.amount for item in heat.lines), rate, prices_include_vat=False).gross


def _agents_vat(basis: Basis[EnergyTariff], agent: str) -> Vat:
    """The agent's service bears the law's standard rate, also while the tariff gives heat a lower one."""
    account, country = _account(basis, agent), basis.tariffs.country
    whose = f"account {agent}, whose commission for substation {basis.id} is self-billed,"
    if account.iban is None:
        raise Waiting(f"{whose} has no iban; add the one that it is paid to, and load the account")
    if account.vat_id is None:
        return Vat(ZERO, False, "outside_scope", wording.NOT_REGISTERED)
    if not account.vat_id.startswith(country.code):
        raise Waiting(f"{whose} has a foreign VAT id; let it issue its own invoice, and void the commission")
    if (rate := in_force(country.vat, basis.period.last_day)) is None:
        raise Waiting(f"no VAT rate is known for {basis.period}; give substation {basis.id} commission: credit")
    return Vat(trimmed(rate.value), True)
