"""Splits the costs and return of the domestic exit between the two groups (§41-45, formula 1)."""

from decimal import Decimal
from typing import NamedTuple

from tollbook.money import ZERO, plain
from tollbook_lt_gas.derive.inputs import DomesticInputs, LocalNetwork, Network
from tollbook_lt_gas.derive.working import EUR, Working
from tollbook_lt_gas.tariff import GROUPS, Group


class Split(NamedTuple):
    total: Decimal
    """What both groups bear, after §44."""
    local: Decimal
    """The local network's part of it."""
    coefficients: dict[Group, Decimal]


def split(work: Working, domestic: DomesticInputs) -> Split:
    main = _main_network(work.under("Main network"), domestic)
    local = _local_network(work.under("Local network"), domestic.local_network)
    work = work.under("Shares of the groups")
    networks = {"main": sum(main.values(), ZERO), "local": sum(local.values(), ZERO)}
    total = work.step("Both networks", "main + local", networks, sum(networks.values(), ZERO), EUR, "§41")
    borne = min(total, domestic.allowed_revenue)
    limits = {"both networks": total, "allowed_revenue": domestic.allowed_revenue}
    work.step("S + ROI of the domestic exit", "min(both networks, allowed_revenue)", limits, borne, EUR, "§44")
    if borne < total:
        text = f"Costs and return of {total:.2f} EUR at {domestic.name} are scaled down to the {plain(borne)} allowed"
        work.find(text, "§44", fatal=False)

    scale = work.divide(borne, total, f"the costs and return of {domestic.name}", "§45, formula 1")
    coefficients = {}
    for group in GROUPS:
        numbers = {"main": main[group], "local": local[group], "scale": scale}
        own = work.step(
            f"Group {group}", "(main + local) × scale", numbers, (main[group] + local[group]) * scale, EUR, "§44"
        )
        share = (main[group] + local[group]) / total if total else ZERO
        numbers = {"group": own, "S + ROI": borne}
        coefficients[group] = work.step(
            f"K_gr, group {group}", "group ÷ (S + ROI)", numbers, share, "", "§45, formula 1"
        )
    return Split(borne, networks["local"] * scale, coefficients)


def _within_allowance(work: Working, network: Network, clause: str) -> Decimal:
    if network.total > network.allowed_revenue:
        text = f"The {work.section.lower()}'s costs and return of {plain(network.total)} EUR are cut"
        work.find(f"{text} to the {plain(network.allowed_revenue)} allowed", clause, fatal=False)
    numbers = {name: getattr(network, name) for name in Network.model_fields}
    formula = "min(costs + return_on_investment, allowed_revenue)"
    return work.step("To share", formula, numbers, min(network.total, network.allowed_revenue), EUR, clause)


def _main_network(work: Working, domestic: DomesticInputs) -> dict[Group, Decimal]:
    """In proportion to the capacity that each group plans to book (§42)."""
    amount, capacity = _within_allowance(work, domestic.main_network, "§42"), domestic.capacity
    per_mwh = work.divide(amount, capacity.total, f"the capacity of both groups at {domestic.name}", "§42")
    return {
        group: work.step(
            f"Group {group}",
            "to share × capacity ÷ both groups' capacity",
            {"to share": amount, "capacity": capacity.of(group), "both groups' capacity": capacity.total},
            per_mwh * capacity.of(group),
            EUR,
            "§42",
        )
        for group in GROUPS
    }


def _local_network(work: Working, local: LocalNetwork) -> dict[Group, Decimal]:
    """Group II bears its share of the branches and stations that it uses, and group I the rest (§43)."""
    amount = _within_allowance(work, local, "§43")
    _check_parts(work, local)
    used = _branches(work, local) + _stations(work, local)
    large = used * amount / local.total if local.total else ZERO
    numbers = {"branches and stations": used, "to share": amount, "whole network": local.total}
    work.step("Group II", "branches and stations × to share ÷ whole network", numbers, large, EUR, "§43.1")
    numbers = {"to share": amount, "group II": large}
    return {"I": work.step("Group I", "to share − group II", numbers, amount - large, EUR, "§43.3"), "II": large}


def _check_parts(work: Working, local: LocalNetwork) -> None:
    parts = local.indirect + sum(part.total for part in (*local.branches.values(), *local.stations.values()))
    if parts > local.total:
        text = f"Branches, stations and indirect costs come to {plain(parts)} EUR"
        work.find(f"{text}, more than the whole local network's {plain(local.total)}", "§43.3")
    km = sum((branch.length_km for branch in local.branches.values()), ZERO)
    if km > local.length_km:
        work.find(f"The branches have {plain(km)} km, more than the local network's {plain(local.length_km)}", "§43.4")


def _branches(work: Working, local: LocalNetwork) -> Decimal:
    total = ZERO
    for name, branch in local.branches.items():
        indirect = work.step(
            f"Branch {name}, indirect costs",
            "indirect × length_km ÷ the network's km",
            {"indirect": local.indirect, "length_km": branch.length_km, "the network's km": local.length_km},
            work.divide(local.indirect * branch.length_km, local.length_km, "the local network's length_km", "§43.4"),
            EUR,
            "§43.4",
        )
        users, what = branch.consumption_capacity, f"the consumption_capacity on branch {name}"
        total += work.step(
            f"Branch {name}, group II",
            "(direct + indirect) × II ÷ (I + II), by consumption capacity",
            {"direct": branch.total, "indirect": indirect, **dict(users)},
            work.divide((branch.total + indirect) * users.II, users.total, what, "§43.2"),
            EUR,
            "§43.2",
        )
    return total


def _stations(work: Working, local: LocalNetwork) -> Decimal:
    total = ZERO
    for name, station in local.stations.items():
        users, what = station.design_capacity, f"the design_capacity of station {name}"
        total += work.step(
            f"Station {name}, group II",
            "direct × II ÷ (I + II), by design capacity",
            {"direct": station.total, **dict(users)},
            work.divide(station.total * users.II, users.total, what, "§43.2"),
            EUR,
            "§43.2",
        )
    return total
