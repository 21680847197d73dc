"""Prometheus metrics of the services in this process."""

from prometheus_client import Counter, Gauge, Histogram

MESSAGES = Counter("tollbook_messages", "Messages handled", ["service"])
BATCH_SECONDS = Histogram("tollbook_batch_seconds", "Time to handle one batch", ["service"])
DEAD_LETTERS = Counter("tollbook_dead_letters", "Messages set aside", ["service", "kind"])
FAILURES = Counter("tollbook_failures", "Steps that failed and were tried again", ["service", "step"])
LAG = Gauge("tollbook_lag_messages", "Messages that the service has yet to handle", ["service"])
OUTBOX = Gauge("tollbook_outbox_parcels", "Parcels of messages that the service has yet to publish", ["service"])
