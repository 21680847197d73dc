"""The `tollbook` command, except that SIGUSR1 starts a few seconds of fetch errors."""

import signal
import time
from random import Random

from tests.faults.fetch_errors import ERROR_SECONDS, corrupting_fetches
from tollbook_cli.__main__ import start

if __name__ == "__main__":
    random, deadlines = Random(), [0.0]
    signal.signal(signal.SIGUSR1, lambda *_: deadlines.append(time.monotonic() + ERROR_SECONDS))
    with corrupting_fetches(random, lambda: time.monotonic() < deadlines[-1]):
        start()
