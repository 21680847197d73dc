"""Runs the embedded PostgreSQL for as long as any command holds the folder's `users.lock`.

It is a process of its own, so that the server also stops when its last user is killed outright.
Run as a script, with the standard library only: LOCK_FILE USER FOLDERS_TO_REMOVE(JSON) COMMAND...
"""

import fcntl
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path


def main(lock_file: str, user: str, litter: str, *command: str) -> None:
    lock = Path(lock_file).open("rb")  # noqa: SIM115 - held until this process ends
    uid, _, gid = user.partition(":")
    identity = {"user": int(uid), "group": int(gid), "extra_groups": []} if user else {}
    server = subprocess.Popen(command, close_fds=False, **identity)  # type: ignore[call-overload]

    def stop_when_unused() -> None:
        fcntl.flock(lock, fcntl.LOCK_EX)
        server.send_signal(signal.SIGINT)

    threading.Thread(target=stop_when_unused, daemon=True).start()
    signal.signal(signal.SIGTERM, lambda *_: server.send_signal(signal.SIGINT))
    status = server.wait()
    for folder in json.loads(litter):
        shutil.rmtree(folder, ignore_errors=True)
    os._exit(status != 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
