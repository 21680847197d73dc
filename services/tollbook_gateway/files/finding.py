from collections.abc import Iterable
from pathlib import Path

from tollbook.errors import Refusal


def find_files(paths: Iterable[Path]) -> tuple[list[Path], list[Path]]:
    found = []
    for path in paths:
        if not path.exists():
            raise Refusal(f"{path} does not exist")
        found += sorted(p for p in path.rglob("*") if p.is_file()) if path.is_dir() else [path]
    return [p for p in found if p.suffix in (".yaml", ".yml")], [p for p in found if p.suffix in (".csv", ".jsonl")]
