"""Tries to make Tollbook lose or double a cent. Run `python -m tests.faults --help`."""
