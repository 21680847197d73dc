from collections.abc import Iterator, Mapping
from pathlib import Path

import yaml
from pydantic import ValidationError

from tollbook.errors import Refusal, describe
from tollbook.regime import AnyRegime
from tollbook.setup import SetupEntry, parse_setup
from tollbook_gateway.files.options import ReadOptions


def read_setup(path: Path, regimes: Mapping[str, AnyRegime], options: ReadOptions) -> Iterator[SetupEntry]:
    try:
        yield from parse_setup(regimes, yaml.load(path.read_text("utf-8-sig"), yaml.CBaseLoader))
    except ValidationError as error:
        raise Refusal(f"{path}: {describe(error)}") from None
