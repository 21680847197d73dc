"""A seller's logo. Setup holds the picture, and a document only its digest, since a month may have a million."""

import base64
import hashlib
import io
from functools import lru_cache
from typing import TYPE_CHECKING, Annotated

from pydantic import AfterValidator

if TYPE_CHECKING:
    from PIL.Image import Image

__all__ = ["MAX_FILE_BYTES", "Logo", "logo_digest", "logo_of", "logo_picture"]

MAX_FILE_BYTES = 5_000_000
_MAX_PIXELS = 16_000_000
_MAX_BYTES = 100_000
_SIZE = (480, 160)
"""In pixels: about 250 to the inch, where it is printed."""
_PREFIX = "data:image/png;base64,"


def _opened(content: bytes, formats: tuple[str, ...]) -> "Image":
    from PIL import Image

    try:
        picture = Image.open(io.BytesIO(content), formats=formats)
        if picture.width * picture.height <= _MAX_PIXELS:
            picture.load()
            return picture
    except Image.DecompressionBombError:
        pass
    except (OSError, SyntaxError, ValueError):
        raise ValueError(f"is not a whole {' or '.join(formats)} picture; save it as one") from None
    raise ValueError(f"has more than {_MAX_PIXELS:,} pixels; save it smaller")


def logo_of(content: bytes) -> str:
    """A PNG or JPEG file as setup keeps it: on white, and no larger than it is printed. Raises `ValueError`."""
    from PIL import Image, ImageOps

    if len(content) > MAX_FILE_BYTES:
        raise ValueError(f"is larger than {MAX_FILE_BYTES:,} bytes; save it smaller")
    picture = ImageOps.exif_transpose(_opened(content, ("PNG", "JPEG"))).convert("RGBA")
    picture.thumbnail(_SIZE)
    on_white, saved = Image.new("RGB", picture.size, "white"), io.BytesIO()
    on_white.paste(picture, mask=picture)
    on_white.quantize().save(saved, "PNG")
    return _PREFIX + base64.b64encode(saved.getvalue()).decode()


def logo_picture(logo: str) -> bytes:
    """As a PNG file."""
    return base64.b64decode(logo.removeprefix(_PREFIX), validate=True)


@lru_cache(maxsize=64)
def logo_digest(logo: str) -> str:
    return hashlib.sha256(logo_picture(logo)).hexdigest()[:32]


@lru_cache(maxsize=64)
def _checked(logo: str) -> str:
    if not logo.startswith(_PREFIX):
        raise ValueError(f"must name a PNG or JPEG file beside the setup file, or begin with {_PREFIX}")
    if len(content := logo_picture(logo)) > _MAX_BYTES:
        raise ValueError(f"is larger than {_MAX_BYTES:,} bytes; name its file instead, and it is made smaller")
    _opened(content, ("PNG",))
    return logo


Logo = Annotated[str, AfterValidator(_checked)]
