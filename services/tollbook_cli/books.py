"""The commands of the books. Each module adds its own."""

from importlib import import_module

for _module in ("payments", "receivables", "journal", "verify"):
    import_module(f"tollbook_cli.{_module}")
