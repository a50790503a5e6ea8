"""The default run, with every check, beside release 0.1.0, which is built from the repository's history."""

import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import schedules
from timing import ROOT, WALLCHECK, interleaved, machine, process, verdict

RELEASE = "fa1838b"
WALLS = 1000
SIZED = {
    "cantilever.yaml": ("wall.base_width", "wall.toe"),
    "keyed-on-clay.yaml": ("wall.base_width", "wall.toe"),
    "mse.yaml": ("wall.length", "wall.embedment"),
    "sheet-pile.yaml": ("wall.embedment", "wall.props.0.depth=0.5:3"),
}


def install_release(folder: Path) -> tuple[dict[str, str], Path]:
    """An environment that runs it, and the folder of its examples. It shares this environment's dependencies."""
    archive, target = folder / "release.tar.gz", folder / "release"
    subprocess.run(["git", "archive", "--prefix", "wallcheck/", "-o", archive, RELEASE], cwd=ROOT, check=True)
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target, archive], check=True)
    with tarfile.open(archive) as files:
        files.extractall(folder, filter="data")
    return {**os.environ, "PYTHONPATH": str(target)}, folder / "wallcheck" / "examples"


def many_walls(folder: Path, released: dict[str, str], examples: Path) -> None:
    for kind in schedules.KINDS:
        path = schedules.write(folder, kind, WALLS, examples)
        # Ours runs on both sides of the release's, so that a change in the machine's speed counts for both.
        (before, _), (theirs, _), (after, peak) = (schedules.measure(path, env=env) for env in (None, released, None))
        ours = (before + after) / 2
        print(f"{WALLS:,} {kind} walls: {ours:.1f} s and {peak:.0f} MB; the release {theirs:.1f} s")
        verdict("  Times as fast", theirs / ours, 5, at_least=True)
        if kind == "cantilever":
            seconds, peak = schedules.measure(schedules.write(folder, kind, 10 * WALLS, examples))
            print(f"{10 * WALLS:,} of them: {seconds:.1f} s and {peak:.0f} MB")
            verdict("  Times as long", seconds / ours, 11, at_least=False)


def single_walls(released: dict[str, str], examples: Path) -> None:
    designs = sorted([*(ROOT / "examples").glob("*.*"), *(ROOT / "benchmarks" / "designs").glob("*.yaml")])
    jobs = {path.name: (process(WALLCHECK, path), 5) for path in designs}
    for name, keys in SIZED.items():
        jobs[f"size {name}"] = (
            process(WALLCHECK, "size", ROOT / "examples" / name, *(f"--vary={key}" for key in keys)),
            10,
        )
    theirs = process(WALLCHECK, examples / "cantilever.yaml", env=released)
    print("Whole processes, as multiples of the release's for its cantilever.yaml:")
    for name, (job, target) in jobs.items():
        times = interleaved({"ours": job, "theirs": theirs}, rounds=3)
        verdict(f"  {name}, {times['ours']:.2f} s", times["ours"] / times["theirs"], target, at_least=False)


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as name:
        released, examples = install_release(Path(name))
        if "single" in sys.argv[1:] or not sys.argv[1:]:
            single_walls(released, examples)
        if "many" in sys.argv[1:] or not sys.argv[1:]:
            many_walls(Path(name), released, examples)


if __name__ == "__main__":
    main()
