"""One wall: four stability checks beside slipsurface-wall, and the whole process beside its imports."""

import json
import sys
import tempfile
from pathlib import Path

from slipsurface.wall.engine import RetainingWall
from timing import FOUR, ROOT, SIX, WALLCHECK, interleaved, machine, process, verdict

import wallcheck


def same_wall(peer: dict) -> dict:
    """The peer's example, as a design."""
    size, soils = peer["geometry"], peer["soils"]
    return {
        "code": "asd",
        "wall": {
            "type": "cantilever",
            "height": size["H"] + size["t_f"],
            "embedment": size["D"] + size["t_f"],
            "base_width": size["toe"] + size["t_bot"] + size["heel"],
            "base_thickness": size["t_f"],
            "toe": size["toe"],
            "stem_top": size["t_top"],
            "stem_bottom": size["t_bot"],
            "batter": size["taper"],
        },
        "soils": {
            name: {"unit_weight": soil["gamma"], "friction_angle": soil["phi"], "cohesion": soil["c"]}
            for name in ("backfill", "foundation")
            for soil in [soils[name]]
        },
        "ground": {"retained": "backfill", "foundation": "foundation"},
        "loads": [{"type": "surcharge", "pressure": peer["loads"]["q_live"], "action": "variable"}],
        "methods": {"bearing": "vesic"},
    }


def main() -> None:
    print(machine())
    with tempfile.TemporaryDirectory() as folder:
        example = Path(folder, "example.json")
        process(Path(sys.executable).with_name("slipsurface-wall"), "example", "-o", example)()
        peer = json.loads(example.read_text(encoding="utf-8"))
    design = wallcheck.load(same_wall(peer))

    times = interleaved(
        {
            "slipsurface-wall": lambda: RetainingWall(peer).run(False, False, False),
            "wallcheck": lambda: wallcheck.check(design, only=FOUR),
        },
        rounds=40,
        calls=50,
    )
    imports = "import typer, rich, yaml, jsonschema"
    times |= interleaved(
        {
            imports: process(sys.executable, "-c", imports),
            "six-check process": process(WALLCHECK, ROOT / "examples" / "cantilever.yaml", "--only", SIX),
        },
        rounds=30,
    )
    for name, seconds in times.items():
        print(f"{name}: {seconds * 1000:.3f} ms")
    print(f"Four checks, times as fast: {times['slipsurface-wall'] / times['wallcheck']:.2f}")
    verdict("Process over imports", times["six-check process"] / times[imports], 1.5, at_least=False)


if __name__ == "__main__":
    main()
