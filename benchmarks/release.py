"""This tree beside release 0.1.0, which is built from the repository's history."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from batch import write_schedule
from timing import ROOT, SIX, WALLCHECK, interleaved, machine, process, verdict

RELEASE = "fa1838b"
WALLS = 2000


def install_release(folder: Path) -> Path:
    """Into a folder of its own. It shares this environment's dependencies."""
    archive, target = folder / "release.tar.gz", folder / "release"
    subprocess.run(["git", "archive", "--prefix", "wallcheck/", "-o", archive, RELEASE], cwd=ROOT, check=True)
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target, archive], check=True)
    return target


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        released = {**os.environ, "PYTHONPATH": str(install_release(folder))}
        (folder / "site.yaml").write_bytes((ROOT / "examples" / "cantilever.yaml").read_bytes())
        write_schedule(folder / "walls.csv", WALLS)
        command = (WALLCHECK, folder / "walls.csv", "--only", SIX)
        times = interleaved({"now": process(*command), RELEASE: process(*command, env=released)}, rounds=5)
    for side, seconds in times.items():
        print(f"{WALLS:,} walls, six checks, {side}: {seconds:.2f} s")
    verdict("Times as long as the release", times["now"] / times[RELEASE], 1.25, at_least=False)


if __name__ == "__main__":
    main()
