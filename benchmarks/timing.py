"""Side-by-side timing. Only ratios from one run mean anything."""

import os
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parent.parent
WALLCHECK = str(Path(sys.executable).with_name("wallcheck"))
FOUR = ("sliding", "bearing", "overturning", "eccentricity")
SIX = ",".join((*FOUR, "compaction", "sls_rotation"))


def interleaved(jobs: dict[str, Callable[[], object]], rounds: int, calls: int = 1) -> dict[str, float]:
    """Median seconds a call, with the jobs taking turns so that they share any noise."""
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for _ in range(rounds + 1):
        for name, job in jobs.items():
            start = time.perf_counter()
            for _ in range(calls):
                job()
            times[name].append((time.perf_counter() - start) / calls)
    return {name: statistics.median(samples[1:]) for name, samples in times.items()}


def process(*command: str | Path, env: dict[str, str] | None = None) -> Callable[[], object]:
    """Exit code 1 is a wall that fails, which takes as long to check."""

    def run() -> None:
        if subprocess.run(command, stdout=subprocess.DEVNULL, env=env).returncode > 1:
            raise RuntimeError(f"{command} did not run")

    return run


def verdict(label: str, value: float, target: float, at_least: bool) -> None:
    met = value >= target if at_least else value <= target
    bound = "at least" if at_least else "at most"
    print(f"{label}: {value:.2f} (target {bound} {target:g}): {'met' if met else 'MISSED'}")


def machine() -> str:
    return (
        f"{platform.python_implementation()} {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores"
    )
