"""How the time of the default run grows with the number of loads, and with the points of a surveyed profile."""

import math
from collections.abc import Callable
from functools import partial

from timing import ROOT, interleaved, machine, verdict

import wallcheck

EXAMPLES = {"cantilever.yaml": (1.2, 4.5), "sheet-pile.yaml": (0.0, 11.5), "mse.yaml": (0.0, 7.2)}
"""With the x and the y of each one's crest."""


def loads(count: int, crest: tuple[float, float]) -> dict:
    """Strips over the same 10 m, with the same force in all."""
    strip = {"type": "strip", "width": 1, "pressure": 100 / count, "action": "variable"}
    return {"loads": [strip | {"offset": 0.2 + 9 * index / count} for index in range(count)]}


def points(count: int, crest: tuple[float, float]) -> dict:
    """A gentle, wavy rise over 30 m."""
    xs = [30 * index / count for index in range(1, count + 1)]
    return {"ground.surface": [[crest[0] + x, crest[1] + 0.06 * x + 0.03 * math.sin(3 * x)] for x in xs]}


def grows(
    changes: Callable[[int, tuple[float, float]], dict], names: list[str], few: int, many: int, power: float
) -> None:
    for name in names:
        designs = {
            n: wallcheck.load(ROOT / "examples" / name, overrides=changes(n, EXAMPLES[name])) for n in (few, many)
        }
        times = interleaved({str(count): partial(wallcheck.check, design) for count, design in designs.items()}, 1)
        short, long = times.values()
        print(f"{name}: {few} {changes.__name__} in {short:.2f} s, and {many} in {long:.2f} s")
        verdict("  Grows as the power", math.log(long / short) / math.log(many / few), power, at_least=False)


if __name__ == "__main__":
    print(machine())
    grows(loads, list(EXAMPLES), 10, 30, power=2)
    grows(points, ["cantilever.yaml", "mse.yaml"], 500, 2000, power=1)
