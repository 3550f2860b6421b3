"""A company's logo, redrawn so that its pixels alone go out: no author, camera, place or editing history."""

import io
import warnings
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.locale.findings import client as problems
from cfp_xl.model.findings import Refusal

_MOST_MEGAPIXELS = 50
_LONGEST_SIDE = 900  # pixels: sharp in print, and light enough to mail


class Logo(NamedTuple):
    png: bytes
    width: int
    height: int

    def scale(self, width: float, height: float) -> float:
        """What its size is multiplied by to fit such a box."""
        return min(width / self.width, height / self.height)


@lru_cache(maxsize=1)
def redrawn(content: bytes) -> Logo:
    """Raises Refusal for what is not a usable PNG or JPEG."""
    from PIL import Image, ImageOps

    too_large = Refusal(problems.LOGO_TOO_LARGE.at(megapixels=_MOST_MEGAPIXELS))
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height > _MOST_MEGAPIXELS * 1e6:
                raise too_large
            upright = ImageOps.exif_transpose(image)
            if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
                upright = upright.point(lambda level: level / 256)
            picture = upright.convert("RGBA")
    except Image.DecompressionBombError as fault:
        raise too_large from fault
    except (OSError, SyntaxError, ValueError) as fault:
        raise Refusal(problems.LOGO_UNUSABLE.at()) from fault
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    picture.info.clear()
    buffer = io.BytesIO()
    picture.save(buffer, "PNG")
    return Logo(buffer.getvalue(), *picture.size)
