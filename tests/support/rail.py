"""A small invented railway on which a train-km costs what a test says."""

from tollbook.samples import sample_account, sample_seller

RUN = "bg-rail.train-run"


def tariff(rate="1", valid_from="2018-01-01", **changes):
    return {
        "regime": "bg-rail",
        "valid_from": valid_from,
        "currency": "BGN",
        "base_rates": {"A": rate},
        "modulation": {"passenger": ["1"] * 4, "freight": ["1"] * 7, "isolated": "1"},
        "out_of_group": "1",
        "electric_rate": "1",
        "unused_rate": "1",
    } | changes


def accounts(*names):
    return [sample_account("bg-rail", "BG", name, name, number) for number, name in enumerate(names, 1)]


def setup(*names, rate="1"):
    return {
        "sellers": [sample_seller("bg-rail", "BG", "Railway")],
        "accounts": accounts(*names or ("a", "b")),
        "tariffs": [tariff(rate)],
    }


def run(name, km="100", account="a", date="2019-03-01", **changes):
    fields = {"id": name, "account": account, "date": date, "train": "1", "segment": "passenger"}
    return RUN, fields | {"gross_tonnes": "100", "line_group": "A", "km": km} | changes


def void(name, revision):
    return RUN, {"id": name, "revision": str(revision), "void": "true"}


def brief(documents):
    return [(d.type, d.account, str(d.net)) for d in documents]
