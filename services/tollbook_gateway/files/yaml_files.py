from pathlib import Path

import yaml
from pydantic import ValidationError

from tollbook.errors import Refusal, describe
from tollbook.regime import M


def read_yaml(path: Path, model: type[M]) -> M:
    try:
        return model.model_validate(yaml.load(path.read_text("utf-8-sig"), yaml.CBaseLoader))
    except ValidationError as error:
        raise Refusal(f"{path}: {describe(error)}") from None
