"""Slip surfaces: ACADS 1(a) beside lythosle and xslope, and a wall's whole process beside slipsurface-wall."""

import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from lythosle import AnalysisOptions, SlopeModel, analyze
from peers import ACADS, GROUND, quietly, xslope_model
from single_wall import same_wall
from timing import WALLCHECK, interleaved, machine, process, verdict
from xslope.search import circular_search

import wallcheck


def ours(method: str, surface: str) -> Callable[[], float]:
    design = wallcheck.load(ACADS, overrides={"methods.slope": method, "methods.slip_surface": surface})
    return lambda: wallcheck.check(design).get("global_stability").factor_of_safety


def lythosle(method: str, optimize: bool) -> Callable[[], float]:
    soil = {"name": "fill", "unit_weight": 20, "cohesion": 3, "friction_angle": 19.6}
    model = SlopeModel.from_dict({"profile": GROUND, "materials": [soil], "layers": [{"material": "fill"}]})
    options = AnalysisOptions.from_dict({"methods": [method], "search": {"optimize": optimize}})
    return lambda: analyze(model, options).results[method].fs


def xslope() -> Callable[[], float]:
    model = xslope_model()
    return lambda: quietly(lambda: circular_search(model, "spencer"))[0][0]["FS"]


def main() -> None:
    print(machine())
    for name, peer, theirs, own, rounds, target in (
        ("Bishop", "lythosle", lythosle("bishop", False), ours("bishop", "circular"), 5, 60),
        ("Spencer", "xslope", xslope(), ours("spencer", "circular"), 1, 300),
        ("Noncircular", "lythosle", lythosle("spencer", True), ours("spencer", "noncircular"), 3, 20),
    ):
        times = interleaved({peer: theirs, "wallcheck": own}, rounds)
        print(
            f"{name}: {peer} {theirs():.4f} in {times[peer]:.3f} s, wallcheck {own():.4f} in {times['wallcheck']:.3f} s"
        )
        verdict(f"{name}, times as fast", times[peer] / times["wallcheck"], target, at_least=True)

    command = Path(sys.executable).with_name("slipsurface-wall")
    with tempfile.TemporaryDirectory() as folder:
        example, design = Path(folder, "example.json"), Path(folder, "wall.yaml")
        process(command, "example", "-o", example)()
        design.write_text(json.dumps(same_wall(json.loads(example.read_text(encoding="utf-8")))), encoding="utf-8")
        times = interleaved({"peer": process(command, "run", example), "wallcheck": process(WALLCHECK, design)}, 10)
    print(f"Whole process: slipsurface-wall {times['peer']:.3f} s, wallcheck {times['wallcheck']:.3f} s")
    verdict("Whole process, times as fast", times["peer"] / times["wallcheck"], 2.5, at_least=True)


if __name__ == "__main__":
    main()
