"""Runs `tollbook` once for each list of arguments on standard input, and prints each status, output and errors.

Each run is a process of its own. They are forked, so that the modules are imported only once.
"""

import io
import json
import os
import sys
import tempfile
from contextlib import redirect_stdout, suppress
from pkgutil import resolve_name

if fifth := os.environ.get("FIFTH_REGIME"):
    # The released manual adds a line to this module. A later Tollbook finds the regime by its entry point.
    regime, known = resolve_name(fifth), resolve_name("tollbook_cli.regimes:REGIMES")
    if regime.name not in known:
        known[regime.name] = regime

start = resolve_name(sys.argv[1])
sys.argv = ["tollbook", "--version"]
with suppress(SystemExit), redirect_stdout(io.StringIO()):
    start()

ended = []
for arguments in json.load(sys.stdin):
    out, errors = tempfile.TemporaryFile("w+"), tempfile.TemporaryFile("w+")  # noqa: SIM115
    if (child := os.fork()) == 0:
        os.dup2(out.fileno(), 1)
        os.dup2(errors.fileno(), 2)
        sys.argv[1:] = arguments
        sys.exit(start())
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    with out, errors:
        out.seek(0)
        errors.seek(0)
        ended.append((status, out.read(), errors.read()))
print(json.dumps(ended))
