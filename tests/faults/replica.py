"""The `tollbook` command, except that SIGUSR1 brings on a spell of fetch errors."""

import signal
import time
from random import Random

from tests.faults.fetch_errors import SPELL_SECONDS, spoiling_fetches
from tollbook_cli.__main__ import start

if __name__ == "__main__":
    random, spells = Random(), [0.0]
    signal.signal(signal.SIGUSR1, lambda *_: spells.append(time.monotonic() + SPELL_SECONDS))
    with spoiling_fetches(random, lambda: time.monotonic() < spells[-1]):
        start()
