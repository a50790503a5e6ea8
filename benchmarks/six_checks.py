"""Many walls with only six checks under DA1: time, memory, and how both grow."""

import sys
import tempfile
from pathlib import Path

import schedules
from timing import SIX, machine, verdict


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as name:
        paths = [schedules.write(Path(name), "cantilever", count) for count in (10_000, 100_000)]
        for form in sys.argv[1:] or ("table", "csv", "jsonl"):
            small, large = (schedules.measure(path, "--only", SIX, "--format", form) for path in paths)
            print(f"--format {form}: 10,000 walls in {small[0]:.1f} s and {small[1]:.0f} MB")
            print(f"  100,000 walls in {large[0]:.1f} s and {large[1]:.0f} MB")
            verdict("  Times as long", large[0] / small[0], 11, at_least=False)


if __name__ == "__main__":
    main()
