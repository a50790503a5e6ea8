"""Every benchmark, each in a process of its own. It takes about half an hour."""

import subprocess
import sys
from pathlib import Path

NAMES = ("release", "growth", "slopes", "single_wall", "embedded", "stages", "elements", "movement", "six_checks")

if __name__ == "__main__":
    codes = []
    for name in sys.argv[1:] or NAMES:
        print(f"\n== {name}", flush=True)
        codes.append(subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")]).returncode)
    sys.exit(max(codes))
