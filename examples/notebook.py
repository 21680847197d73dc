"""A carrier's month, explained and then tried under a dearer tariff. The parties and rates are invented."""

from datetime import date

from tollbook.formulas import evaluate
from tollbook.notebook import Study
from tollbook.samples import sample_account, sample_seller
from tollbook_bg_rail import REGIME

tariff = {
    "regime": "bg-rail",
    "valid_from": "2019-01-01",
    "currency": "BGN",
    "base_rates": {"A": "2.00"},
    "modulation": {"passenger": ["1"] * 4, "freight": ["1.5"] * 7, "isolated": "1"},
    "out_of_group": "1.25",
    "electric_rate": "30",
    "unused_rate": "0.40",
}
setup = {
    "sellers": [sample_seller("bg-rail", "BG", "Infrastructure manager")],
    "accounts": [sample_account("bg-rail", "BG", "cargo", "Cargo", 1)],
    "tariffs": [tariff],
}
run = {"account": "cargo", "train": "40101", "segment": "freight", "gross_tonnes": "1100", "line_group": "A"}
events = [
    ("bg-rail.train-run", {"id": "run-1", "date": "2019-03-04", "km": "120.5", **run}),
    ("bg-rail.train-run", {"id": "run-2", "date": "2019-03-18", "km": "80", **run}),
]
study = Study(REGIME, setup, events)

bill = study.month("2019-03").bills["cargo", "passage"]
for line in bill.charge.lines:
    print(line.formula, "=", evaluate(line.formula), "under", line.clause)
    print([fact.id for fact in study.facts_behind("cargo", "2019-03", line)])
print("With VAT:", bill.totals().gross, bill.billing.currency)

cheapest = min(study.prices_on(date(2019, 3, 1)), key=lambda price: price.value)
print(cheapest.item, cheapest.value, cheapest.unit)

dearer = tariff | {"valid_from": "2020-01-01", "base_rates": {"A": "2.10"}}
for row in study.simulate([dearer], "2019-03").accounts:
    print(f"{row.name}: {row.current} becomes {row.proposed} ({row.percent:+}%)")
