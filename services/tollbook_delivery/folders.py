"""Puts a file into a folder that another program watches."""

import os
from pathlib import Path


def drop(path: Path, content: bytes) -> None:
    """It appears whole or not at all, and is on the disk when this returns."""
    draft = path.with_name(f".{path.name}.part")
    with draft.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
