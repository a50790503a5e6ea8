"""Schedules of walls that differ in size, soil and load, and the time and memory that a run of one takes."""

import csv
import random
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from timing import ROOT, WALLCHECK

Draw = Callable[[float, float], float]


def cantilever(draw: Draw) -> dict[str, float]:
    height = draw(3, 7)
    sizes = {"wall.height": height, "wall.base_width": height * draw(0.6, 0.9), "wall.toe": height * draw(0.12, 0.22)}
    water = {"ground.water.behind": height, "ground.water.front": height}
    return sizes | water | {"soils.fill.friction_angle": draw(33, 40), "loads.0.pressure": draw(5, 20)}


def mse(draw: Draw) -> dict[str, float]:
    height = draw(7, 7.5)
    sizes = {"wall.height": height, "wall.length": height * draw(0.7, 1.0), "wall.embedment": draw(0.6, 1.2)}
    return sizes | {"soils.select.friction_angle": draw(32, 38), "soils.embankment.friction_angle": draw(28, 34)}


def embedded(draw: Draw) -> dict[str, float]:
    height = draw(4, 8)
    sizes = {"wall.retained_height": height, "wall.embedment": height * draw(0.8, 1.3)}
    return sizes | {"soils.sand.friction_angle": draw(32, 38), "loads.0.pressure": draw(5, 20)}


KINDS = {"cantilever": cantilever, "mse": mse, "embedded": embedded}
EXAMPLES = {"cantilever": "cantilever.yaml", "mse": "mse.yaml", "embedded": "sheet-pile.yaml"}


def write(folder: Path, kind: str, count: int, examples: Path = ROOT / "examples") -> Path:
    """Each row extends an example."""
    draw, path = random.Random(1).uniform, folder / f"{kind}-{count}.csv"
    (folder / EXAMPLES[kind]).write_bytes((examples / EXAMPLES[kind]).read_bytes())
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for index in range(count):
            row = KINDS[kind](draw)
            if not index:
                writer.writerow(["name", "extends", *row])
            writer.writerow([f"W{index}", EXAMPLES[kind], *(f"{value:.3f}" for value in row.values())])
    return path


def memory(pid: int) -> float:
    """MB resident in a process and its children. Pages that they share count for each."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0.0
    return own + sum(memory(int(child)) for child in children)


def measure(*arguments: str | Path, env: dict[str, str] | None = None) -> tuple[float, float]:
    """The seconds and the greatest MB of one run. Linux only."""
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen([WALLCHECK, *arguments], stdout=subprocess.DEVNULL, env=env) as process:
        while process.poll() is None:
            peak = max(peak, memory(process.pid))
            time.sleep(0.02)
    if process.returncode not in (0, 1):
        sys.exit(f"wallcheck exited with {process.returncode}")
    return time.perf_counter() - start, peak
