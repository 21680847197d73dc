"""Rate setting: base rates from last year's costs, and the modulation from its trains (III.A.4)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from pydantic import ValidationError

from tollbook.countries import COUNTRIES
from tollbook.errors import describe
from tollbook.money import ONE, ZERO, rounded
from tollbook.worksheets import Worksheet
from tollbook_bg_rail.derive_inputs import RailInputs, Train
from tollbook_bg_rail.tariff import METHODOLOGY, RailTariff, WeightGroups, law_on

_SECTION = f"{METHODOLOGY} III.A"


def derive(inputs: RailInputs) -> Worksheet:
    """Call it under `money.exact`."""
    sheet, currency = Worksheet(), COUNTRIES["BG"].currency_on(inputs.valid_from)

    def unit_cost(section: str, name: str, figures: dict[str, Decimal], per: str, point: str) -> str:
        (costs, amount), (volume, divisor) = figures.items()
        clause = f"{METHODOLOGY} {point}"
        if not divisor:
            sheet.find(f"{name}: {volume} is zero, and the rate divides by it", clause)
            return "0"
        formula, rate = f"round({costs} ÷ {volume}, {inputs.decimals})", rounded(amount / divisor, inputs.decimals)
        return f"{sheet.step(section, name, formula, figures, rate, f'{currency}/{per}', clause):f}"

    groups = inputs.weight_groups or law_on(inputs.valid_from).weight_groups
    tariff: dict[str, Any] = {
        "regime": "bg-rail",
        "valid_from": inputs.valid_from.isoformat(),
        "currency": currency,
        **inputs.model_dump(mode="json", include={"note", "weight_groups"}, exclude_none=True),
        "base_rates": {
            name: unit_cost("Base rates", f"Base rate, line group {name}", dict(year), "train-km", "III.A.3")
            for name, year in inputs.line_groups.items()
        },
        "modulation": Modulator(sheet, inputs, groups).modulation(),
        "out_of_group": f"{inputs.out_of_group:f}",
        "electric_rate": unit_cost("Other rates", "Electric rate", dict(inputs.electric_supply), "MWh", "III.Б.1"),
        "unused_rate": unit_cost("Other rates", "Unused-capacity rate", dict(inputs.capacity), "train-km", "IV.2"),
    }
    if not sheet.failed:
        try:
            RailTariff.model_validate(tariff)
            sheet.tariff = tariff
        except ValidationError as error:
            sheet.find(f"The derived rates do not make a tariff: {describe(error)}", METHODOLOGY)
    return sheet


class Run(NamedTuple):
    train: Train
    axle_load: Decimal
    speed: Decimal


class Means(NamedTuple):
    name: str
    axle_load: Decimal
    speed: Decimal


class Clauses(NamedTuple):
    """The points of III.A for the axle load and for the speed."""

    axle_load: str
    speed: str


@dataclass(frozen=True)
class Modulator:
    sheet: Worksheet
    inputs: RailInputs
    groups: WeightGroups

    def modulation(self) -> dict[str, Any]:
        """The `modulation` of a tariff. It is incomplete where the sheet has a fatal finding."""
        self._check_groups()
        runs = self._at_category_speed([run for train in self.inputs.trains if (run := self._run(train))])
        result: dict[str, Any] = {}
        for segment in ("passenger", "freight"):
            own = [run for run in runs if run.train.segment == segment]
            whole = self._means(f"all {segment} trains", own, Clauses("4.3.3", "4.4.4"))
            result[segment] = []
            for group in range(1, len(getattr(self.groups, segment)) + 1):
                members = [run for run in own if self.groups.group(segment, run.train.gross_tonnes) == group]
                means = self._means(f"{segment} group {group}", members, Clauses("4.3.2", "4.4.3"))
                result[segment].append(self._coefficient(segment, group, means, whole, Clauses("4.2.1", "4.2.3")))
        trains = [run for run in runs if run.train.segment != "isolated"]
        vehicles = [run for run in runs if run.train.segment == "isolated"]
        whole = self._means("all trains", trains, Clauses("4.3.4", "4.4.5"))
        means = self._means("isolated vehicles", vehicles, Clauses("4.3.6", "4.4.6"))
        return result | {"isolated": self._coefficient("isolated", 1, means, whole, Clauses("4.2.2", "4.2.4"))}

    def _check_groups(self) -> None:
        for name in ("balancing", "empty_groups"):
            for segment in ("passenger", "freight"):
                last = len(getattr(self.groups, segment))
                for group in getattr(getattr(self.inputs, name), segment):
                    if group > last:
                        text = f"{name}.{segment} names group {group}, but only groups 1 to {last} have a modulation"
                        self.sheet.find(text, f"{_SECTION}.4.1")

    def _run(self, train: Train) -> Run | None:
        is_isolated = train.segment == "isolated"
        load_clause, speed_clause = f"{_SECTION}.{'4.3.5' if is_isolated else '4.3.1'}", f"{_SECTION}.4.4.1"
        if not train.axles:
            self.sheet.find(f"Train {train.train} has zero axles, and its axle load divides by them", load_clause)
        if not train.running_minutes:
            self.sheet.find(
                f"Train {train.train} has zero running_minutes, and its speed divides by them", speed_clause
            )
        if not train.axles or not train.running_minutes:
            return None
        tonnes = "gross_tonnes" if is_isolated else "wagon_tonnes"
        weights = {tonnes: train.loaded_tonnes, "axles": Decimal(train.axles)}
        path = {"km": train.km, "running_minutes": train.running_minutes}
        load, speed = train.loaded_tonnes / train.axles, train.km * 60 / train.running_minutes
        step, name = self.sheet.step, f"train {train.train}"
        step("Trains", f"Axle load, {name}", f"{tonnes} ÷ axles", weights, load, "t/axle", load_clause)
        step("Trains", f"Technical speed, {name}", "km × 60 ÷ running_minutes", path, speed, "km/h", speed_clause)
        return Run(train, load, speed)

    def _at_category_speed(self, runs: Sequence[Run]) -> list[Run]:
        """Each train counts at the mean speed of its category within its segment."""
        categories: dict[tuple[str, str], list[Run]] = {}
        for run in runs:
            categories.setdefault((run.train.segment, run.train.category), []).append(run)
        levelled = []
        for (segment, category), members in categories.items():
            name = f"Mean speed, {segment} category {category}"
            speed = self._mean("Categories", name, members, lambda run: run.speed, "km/h", "4.4.2")
            levelled += [run._replace(speed=speed) for run in members]
        return levelled

    def _mean(
        self, section: str, name: str, runs: Sequence[Run], value: Callable[[Run], Decimal], unit: str, point: str
    ) -> Decimal:
        total = sum((value(run) * run.train.count for run in runs), ZERO)
        count = Decimal(sum(run.train.count for run in runs))
        inputs = {"sum_over_trains": total, "trains": count}
        clause = f"{_SECTION}.{point}"
        return self.sheet.step(section, name, "sum_over_trains ÷ trains", inputs, total / count, unit, clause)

    def _means(self, name: str, runs: Sequence[Run], points: Clauses) -> Means | None:
        if not runs:
            return None
        section = "Modulation"
        load = self._mean(
            section, f"Mean axle load, {name}", runs, lambda run: run.axle_load, "t/axle", points.axle_load
        )
        speed = self._mean(section, f"Mean speed, {name}", runs, lambda run: run.speed, "km/h", points.speed)
        return Means(name, load, speed)

    def _ratio(self, name: str, own: Decimal, whole: Decimal, divisor: str, point: str) -> Decimal:
        clause = f"{_SECTION}.{point}"
        if not whole:
            text = f"The {divisor} is zero, and the coefficients divide by it"
            if all(finding.text != text for finding in self.sheet.findings):
                self.sheet.find(text, clause)
            return ZERO
        inputs = {"own_mean": own, "overall_mean": whole}
        return self.sheet.step("Modulation", name, "own_mean ÷ overall_mean", inputs, own / whole, "", clause)

    def _coefficient(self, segment: str, group: int, own: Means | None, whole: Means | None, points: Clauses) -> str:
        name = "isolated vehicles" if segment == "isolated" else f"{segment} group {group}"
        clause, given = f"{_SECTION}.4.1", self.inputs.empty_groups.of(segment, group)
        if own is None or whole is None:
            cause = f"The modulation of {name} divides by a count of trains that is zero"
            if given is None:
                self.sheet.find(f"{cause}; add trains, or give its value under empty_groups", clause)
                return "0"
            self.sheet.find(f"{cause}, so it is the value under empty_groups", clause, fatal=False)
            self.sheet.step("Modulation", f"Modulation, {name}", "given", {"given": given}, given, "", clause)
            return f"{given:f}"
        if given is not None:
            self.sheet.find(f"Trains ran in {name}, so its value under empty_groups is not used", clause, fatal=False)
        load, speed = f"mean axle load of {whole.name}", f"mean speed of {whole.name}"
        balancing = self.inputs.balancing.of(segment, group)
        factors = {
            "axle_load": self._ratio(
                f"Axle-load coefficient, {name}", own.axle_load, whole.axle_load, load, points.axle_load
            ),
            "speed": self._ratio(f"Speed coefficient, {name}", own.speed, whole.speed, speed, points.speed),
            "balancing": ONE if balancing is None else balancing,
        }
        places = self.inputs.decimals
        value = _settled(factors["axle_load"] * factors["speed"] * factors["balancing"], places)
        formula = f"round(axle_load × speed × balancing, {places})"
        return f"{self.sheet.step('Modulation', f'Modulation, {name}', formula, factors, value, '', clause):f}"


def _settled(value: Decimal, places: int) -> Decimal:
    """Round a product of quotients, whose last digits could otherwise push an exact half the wrong way."""
    return rounded(rounded(value, 100), places)
