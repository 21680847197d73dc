"""The rate-and-post job for train runs, written on the `eventsourcing` library over PostgreSQL.

It commits a batch at a time. Its messages are already in memory, its aggregates stay cached, and it charges each run at
its rate without pricing the month or publishing anything. But it stores a posting for each event, where Tollbook posts
only the change in an account's month.
"""

import time
from collections.abc import Sequence
from decimal import Decimal
from urllib.parse import parse_qs, urlsplit
from uuid import NAMESPACE_URL, UUID, uuid5

from eventsourcing.application import Application
from eventsourcing.domain import Aggregate, event

from tests.benchmarks.workloads import rail
from tollbook.events import cloud_event, event_fields, open_envelope, read_event
from tollbook_bg_rail import REGIME
from tollbook_bg_rail.events import TrainRun
from tollbook_bg_rail.tariff import RailTariff


class Run(Aggregate):
    """Its id comes from the fact's, so the store refuses a duplicate."""

    def __init__(self, name: str, fields: dict[str, str]) -> None:
        self.name = name
        self.fields = fields

    @staticmethod
    def create_id(name: str) -> UUID:
        return uuid5(NAMESPACE_URL, f"/runs/{name}")


class Carrier(Aggregate):
    def __init__(self, name: str) -> None:
        self.name = name
        self.accrued = Decimal(0)

    @event("Posted")
    def post(self, run: str, debit: str, credit: str, amount: Decimal) -> None:
        self.accrued += amount


def _charge(run: TrainRun, tariff: RailTariff) -> Decimal:
    amount = run.km * tariff.base_rates[tariff.line_groups[run.line_group]]
    for factor in tariff.weight_factors(run.segment, tariff.rules.weight_groups.group(run.segment, run.gross_tonnes)):
        amount *= factor
    return amount


class Billing(Application[UUID]):
    def __init__(self, env: dict[str, str], tariff: RailTariff, accounts: Sequence[str]) -> None:
        super().__init__(env)
        self.tariff = tariff
        self.carriers = {name: Carrier(name) for name in accounts}
        self.save(*self.carriers.values())

    def rate(self, messages: Sequence[bytes]) -> None:
        """One command and one commit."""
        changed: dict[UUID, Aggregate] = {}
        for message in messages:
            envelope = open_envelope(message)
            run = read_event(envelope, REGIME.events)
            assert isinstance(run, TrainRun)
            fact, carrier = Run(run.id, event_fields(envelope.data)), self.carriers[run.account]
            carrier.post(run.id, "accrued", "revenue", _charge(run, self.tariff))
            changed |= {fact.id: fact, carrier.id: carrier}
        self.save(*changed.values())


def rate_and_post(url: str, count: int, batch: int) -> tuple[float, Decimal, Decimal]:
    """The seconds it takes, the revenue read back from the store, and the revenue that Tollbook's rules give."""
    workload, place = rail(count), urlsplit(url)
    env = {"PERSISTENCE_MODULE": "eventsourcing.postgres", "POSTGRES_DBNAME": place.path[1:]}
    env |= {"POSTGRES_HOST": parse_qs(place.query)["host"][0], "POSTGRES_PORT": "5432"}
    env |= {"POSTGRES_USER": "postgres", "POSTGRES_PASSWORD": "unused"}
    # Its faster way to insert, and the one that does not stall on a batch of thousands.
    env["POSTGRES_ENABLE_DB_FUNCTIONS"] = "y"
    tariff = RailTariff.model_validate(workload.setup["tariffs"][0])
    billing = Billing(env, tariff, [account["id"] for account in workload.setup["accounts"]])
    messages = [cloud_event(*row, "bench") for row in workload.events()]
    started = time.perf_counter()
    for start in range(0, count, batch):
        billing.rate(messages[start : start + batch])
    seconds = time.perf_counter() - started
    stored: list[Carrier] = [billing.repository.get(carrier.id) for carrier in billing.carriers.values()]
    billing.close()
    return seconds, sum((carrier.accrued for carrier in stored), Decimal(0)), workload.expected_net()
