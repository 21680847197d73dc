"""Makes invented books with a release, from the starter files that its `init` writes."""

import csv
import json
import shutil

import yaml

MONTHS = {"bg-rail": "2019-03", "ro-traction": "2019-07", "bg-energy": "2000-02", "lt-gas": "2018-01"}
TOKENS = {
    "operator": "--role operator",
    "viewer": "--role viewer",
    "producer": "--role producer",
    "customer": "--role customer --regime bg-rail --account cargo",
    "revoked": "--role operator",
}
WITHOUT_IDS = (
    "bg-rail/bg-rail.energy-reading.csv",
    "bg-rail/bg-rail.schedule-change.csv",
    "ro-traction/ro-traction.supply-cost.csv",
    "bg-energy/bg-energy.interval-reading.csv",
    "bg-energy/bg-energy.gas-reading.csv",
    "lt-gas/lt-gas.interruption.csv",
)
RUN = {"account": "cargo", "train": "40101", "segment": "freight", "gross_tonnes": "1450", "line_group": "A"}


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def read_table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_table(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def revise(folder, into, event_type, event_id, revision, **changes):
    """Write a file with one of the starter events changed."""
    rows = read_table(folder / event_type.partition(".")[0] / f"{event_type}.csv")
    [row] = [row for row in rows if row["id"] == event_id]
    write_table(folder / into / f"{event_type}.{event_id}.{revision}.csv", [row | {"revision": revision} | changes])


def cloud_event(event_id, source="dispatch", **fields):
    data = RUN | {"date": "2019-03-20", "km": "77.7"} | fields
    return {"specversion": "1.0", "id": event_id, "source": source, "type": "bg-rail.train-run", "data": data}


def closes(day, months=MONTHS):
    return [f"close --regime {regime} --period {month} --issue-date {day} --json" for regime, month in months.items()]


def _setup(folder, regime):
    return yaml.load((folder / regime / "setup.yaml").read_text("utf-8"), yaml.BaseLoader)


def write_files(old, folder):
    """All that will be sent to the books, before the upgrade and after it."""
    old.run(folder, *(f"init {regime}" for regime in MONTHS))
    for name in WITHOUT_IDS:
        rows = [{key: value for key, value in row.items() if key != "id"} for row in read_table(folder / name)]
        write_table(folder / name, rows + rows[:1] * ("energy-reading" in name))
    shutil.copytree(old.root / "examples/payments", folder / "bank")

    revise(folder, "corrections", "bg-rail.train-run", "run-1", 2, km="170.25")
    revise(folder, "corrections", "bg-rail.train-run", "run-3", 2, km="99.5")
    revise(folder, "corrections", "ro-traction.energy-reading", "reading-1", 2, mwh="140.05")
    revise(folder, "corrections", "bg-energy.scale-reading", "scale-1", 2, day_kwh="301")
    revise(folder, "corrections", "bg-energy.briquette-sale", "briquettes-1", 2, void="true")
    revise(folder, "corrections", "lt-gas.flow", "flow-2", 2, mwh="3990.25")
    revise(folder, "conflict", "bg-rail.train-run", "run-2", 1, km="999")
    rail, energy, gas = (_setup(folder, regime) for regime in ("bg-rail", "bg-energy", "lt-gas"))
    rail["sellers"][0]["interest_rates"] = [{"valid_from": "2000-01-01", "rate": "0.10"}]
    renamed = rail["accounts"][0] | {"name": "Балкан Експрес & синове АД (sample)"}
    write(folder / "renamed.yaml", yaml.dump({"sellers": rail["sellers"], "accounts": [renamed]}))

    revise(folder, "unread/1", "bg-rail.train-run", "run-1", 3, km="181.75")
    revise(folder, "unread/2", "lt-gas.flow", "flow-2", 3, mwh="3100.5")
    revise(folder, "unread/3", "ro-traction.energy-reading", "reading-3", 2, mwh="220.13")
    revise(folder, "unread/4", "bg-energy.scale-reading", "scale-2", 2, day_kwh="211")
    write(folder / "unread/5/setup.yaml", yaml.dump({"accounts": [energy["accounts"][1] | {"id": "flat-3"}]}))
    write(folder / "unread/5/bg-energy.scale-reading.csv", "account,date,day_kwh\nflat-3,2000-02-29,173\n")
    gas["tariffs"][0]["valid_from"] = "2018-02-01"
    gas["tariffs"][0]["points"]["domestic-exit"]["consumption"] = "63.35"
    write(folder / "unread/6/setup.yaml", yaml.dump({"tariffs": gas["tariffs"]}))
    write(folder / "unread/6/lt-gas.flow.csv", "account,point,date,mwh\nsiluma,domestic-exit,2018-02-05,2718.28\n")
    # One fact from two sources, which the release counts once.
    raw = [cloud_event("raw-1"), cloud_event("raw-2", km=12.5), cloud_event("raw-1", "depot")]
    write(folder / "unread/raw", "\n".join(map(json.dumps, raw)))

    revise(folder, "later", "bg-rail.train-run", "run-2", 2, km="150")
    revise(folder, "later", "ro-traction.energy-reading", "reading-1", 3, mwh="151.51")
    revise(folder, "later", "bg-energy.scale-reading", "scale-1", 3, day_kwh="250")
    revise(folder, "later", "lt-gas.flow", "flow-2", 4, mwh="4001")


def make_books(old, folder, log_options):
    """Bill, correct, annul and take payments. Gives each token's secret."""
    regimes = " ".join(MONTHS)
    _, *printed = old.run(
        folder,
        f"load {regimes} {log_options}",
        *(f"token create {name} {options}" for name, options in TOKENS.items()),
        f"token revoke {len(TOKENS)}",
    )
    write(folder / "rejected.json", json.dumps(cloud_event("no-such-day", date="2019-03-32")))
    old.python(old.scripts / "publish.py", "rejected.json", cwd=folder)
    with old.up(folder):
        *_, waiting = old.run(
            folder,
            f"import {regimes}",
            *closes("2019-08-01"),
            "import corrections conflict",
            *closes("2019-08-15"),
            "load renamed.yaml",
            "annul 0000000005 --reason 'Wrong name' --issue-date 2019-08-16",
            "payments import bank/payments.csv bank/statement.xml",
            "payments list --unassigned --json",
        )
        old.run(folder, f"payments assign {json.loads(waiting)[0]['id']} 0000000003 --amount 10.01")
    return {name: secret.strip() for name, secret in zip(TOKENS, printed, strict=False)}
