"""Many walls from a CSV schedule, six checks under DA1: time, memory, and how both grow. Linux only."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import ROOT, SIX, WALLCHECK, machine, verdict


def write_schedule(path: Path, count: int) -> None:
    """Walls that differ in size, soil and load, over an example that runs all six checks."""
    draw = random.Random(1).uniform
    with path.open("w", encoding="utf-8") as file:
        file.write("name,extends,wall.height,wall.base_width,wall.toe,soils.fill.friction_angle,loads.0.pressure,")
        file.write("ground.water.behind,ground.water.front\n")
        for index in range(count):
            height = round(draw(3, 7), 3)
            sizes = f"{height},{height * draw(0.6, 0.9):.3f},{height * draw(0.12, 0.22):.3f}"
            file.write(f"W{index},site.yaml,{sizes},{draw(33, 40):.2f},{draw(5, 20):.1f},{height},{height}\n")


def memory(pid: int) -> float:
    """MB resident in a process and its children. Pages that they share count for each."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        return 0.0
    return own + sum(memory(int(child)) for child in children)


def measure(schedule: Path, format_name: str) -> tuple[float, float]:
    start, peak = time.perf_counter(), 0.0
    command = [WALLCHECK, str(schedule), "--only", SIX, "--format", format_name]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, memory(process.pid))
            time.sleep(0.05)
    if process.returncode not in (0, 1):
        sys.exit(f"wallcheck exited with {process.returncode}")
    return time.perf_counter() - start, peak


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "site.yaml").write_bytes((ROOT / "examples" / "cantilever.yaml").read_bytes())
        for count in (10_000, 100_000):
            write_schedule(folder / f"{count}.csv", count)
        for format_name in sys.argv[1:] or ("table", "csv", "jsonl"):
            (small, small_peak), (large, large_peak) = (
                measure(folder / f"{count}.csv", format_name) for count in (10_000, 100_000)
            )
            print(f"--format {format_name}")
            print(f"  10,000 walls: {small:.1f} s")
            verdict("  10,000 walls, MB", small_peak, 300, at_least=False)
            verdict("  100,000 walls, times as long", large / small, 11, at_least=False)
            print(f"  100,000 walls: {large:.1f} s, {large_peak:.0f} MB")


if __name__ == "__main__":
    main()
